package source

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"
)

// EOF is what a Scanner gives at the end of the text.
const EOF rune = -1

// Scanner is what the languages' lexers and parsers share: reading characters, nesting, comments,
// warnings and syntax errors. A syntax error unwinds by panic, so the entry point defers Catch.
type Scanner struct {
	Source   *Source
	Offset   int
	Comments []Span // in order, for leaving them out of quoted code
	Warnings []*Diagnostic
	open     []nest
	chain    int    // operators since EndChain
	pasted   []rune // the typographic characters already warned of
}

// Raw is the next character as written, for use inside strings and comments.
func (s *Scanner) Raw() rune {
	if s.Offset >= len(s.Source.Text) {
		return EOF
	}
	r, _ := utf8.DecodeRuneInString(s.Source.Text[s.Offset:])
	return r
}

// Peek is the next character, with typographic ones read as their ASCII forms.
func (s *Scanner) Peek() rune { return Plain(s.Raw()) }

// PeekAfter is the character after the next, read as Peek does.
func (s *Scanner) PeekAfter() rune {
	ahead := Scanner{Source: s.Source, Offset: s.Offset}
	ahead.NextRaw()
	return ahead.Peek()
}

// NextRaw takes one character as written.
func (s *Scanner) NextRaw() rune {
	r := s.Raw()
	_, size := utf8.DecodeRuneInString(s.Source.Text[s.Offset:])
	s.Offset += size
	return r
}

// Next takes the character that Peek gives, and warns once of each typographic one.
func (s *Scanner) Next() rune {
	start := s.Offset
	raw := s.NextRaw()
	r := Plain(raw)
	if r != raw && !slices.Contains(s.pasted, raw) {
		s.pasted = append(s.pasted, raw)
		s.Warn(s.Since(start), fmt.Sprintf("the typographic character %U is read as %q", raw, r),
			"a PDF or a word processor probably put it there; type the plain one")
	}
	return r
}

// Accept takes text if it comes next.
func (s *Scanner) Accept(text string) bool {
	ahead := Scanner{Source: s.Source, Offset: s.Offset}
	for _, want := range text {
		if Plain(ahead.NextRaw()) != want {
			return false
		}
	}
	for range text {
		s.Next()
	}
	return true
}

// While takes characters as long as they pass the test.
func (s *Scanner) While(test func(rune) bool) {
	for r := s.Peek(); r != EOF && test(r); r = s.Peek() {
		s.Next()
	}
}

// Since is the span from start to the present offset.
func (s *Scanner) Since(start int) Span { return Span{start, s.Offset} }

// Warn records a warning.
func (s *Scanner) Warn(at Span, message, hint string) {
	if len(s.Warnings) >= MaxWarnings {
		return
	}
	s.Warnings = append(s.Warnings, &Diagnostic{Source: s.Source, Span: at, Warning: true, Message: message, Hint: hint})
}

// Fail raises a syntax error.
func (s *Scanner) Fail(at Span, message, hint string) {
	panic(&Diagnostic{Source: s.Source, Span: at, Message: message, Hint: hint})
}

// Unclosed raises the syntax error for something opened at a place and still open at the end of the text.
func (s *Scanner) Unclosed(at Span, what, closer string) {
	panic(&Diagnostic{Source: s.Source, Span: at, Unfinished: true,
		Message: fmt.Sprintf("this %s is never closed: expected %s, found the end of the file", what, closer)})
}

// Expected raises the syntax error for a token that does not fit. An empty span at the end of the
// text stands for the end of the file. If a bracket is open, the error says where.
func (s *Scanner) Expected(want string, found Span, hint string) {
	d := &Diagnostic{Source: s.Source, Span: found, Hint: hint, Unfinished: found.From >= len(s.Source.Text)}
	d.Message = fmt.Sprintf("expected %s, found `%s`", want, Head(s.Source.Slice(found), 40))
	if d.Unfinished {
		end := s.lastCode()
		d.Span, d.Message = Span{end, end}, fmt.Sprintf("expected %s, found the end of the file", want)
	}
	if open, ok := s.innermost("{"); ok && d.Unfinished {
		d.Span, d.Message = open, "this `{` is never closed: "+d.Message
	} else if open, ok := s.innermost("(", "["); ok && (d.Unfinished || hint == "" && strings.ContainsAny(want, ")]")) {
		at := s.Source.Position(open.From)
		d.Notes = []string{fmt.Sprintf("the `%s` at line %d, column %d is still open", s.Source.Slice(open), at.Line, at.Col)}
	}
	panic(d)
}

func (s *Scanner) innermost(brackets ...string) (Span, bool) {
	for _, open := range slices.Backward(s.open) {
		if slices.Contains(brackets, s.Source.Slice(open.at)) {
			return open.at, true
		}
	}
	return Span{}, false
}

// lastCode is the offset just past the last character that is neither blank nor in a comment.
func (s *Scanner) lastCode() int {
	end, comments := len(s.Source.Text), s.Comments
	for end > 0 {
		if n := len(comments); n > 0 && comments[n-1].To >= end {
			end, comments = min(end, comments[n-1].From), comments[:n-1]
		} else if r, size := utf8.DecodeLastRuneInString(s.Source.Text[:end]); Plain(r) <= ' ' {
			end -= size
		} else {
			break
		}
	}
	return end
}

// Catch, deferred, turns a raised syntax error into *err.
func Catch(err *error) {
	switch raised := recover().(type) {
	case nil:
	case *Diagnostic:
		*err = raised
	default:
		panic(raised)
	}
}

// IsDigit reports whether r is an ASCII digit.
func IsDigit(r rune) bool { return '0' <= r && r <= '9' }
