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

// IsDigit reports whether r is an ASCII digit.
func IsDigit(r rune) bool { return '0' <= r && r <= '9' }

// SkipLine passes over the rest of a line as written, and stops before its line end.
func (s *Scanner) SkipLine() {
	for s.Raw() != '\n' && s.Raw() != EOF {
		s.NextRaw()
	}
}

// SkipNested passes over the rest of a comment that may hold others. Its opener, at a place, is already taken.
func (s *Scanner) SkipNested(at Span, opener, closer string) {
	for depth := 1; depth > 0; {
		switch rest := s.Source.Text[s.Offset:]; {
		case rest == "":
			s.Unclosed(at, "comment", "`"+closer+"`")
		case strings.HasPrefix(rest, opener):
			depth, s.Offset = depth+1, s.Offset+len(opener)
		case strings.HasPrefix(rest, closer):
			depth, s.Offset = depth-1, s.Offset+len(closer)
		default:
			s.NextRaw()
		}
	}
}
