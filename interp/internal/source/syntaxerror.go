package source

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Fail raises a syntax error.
func (s *Scanner) Fail(at Span, message, hint string) {
	s.raise(&Diagnostic{Source: s.Source, Span: at, Message: message, Hint: hint})
}

// Unclosed raises the syntax error for something opened at a place and still open at the end of the text.
func (s *Scanner) Unclosed(at Span, what, closer string) {
	s.raise(&Diagnostic{Source: s.Source, Span: at, Unfinished: true,
		Message: fmt.Sprintf("this %s is never closed: expected %s, found the end of the file", what, closer)})
}

// Expected raises the syntax error for a token that does not fit. An empty span at the end of the
// text stands for the end of the file. If a bracket is never closed, the error says where.
func (s *Scanner) Expected(want string, found Span, hint string) {
	d := &Diagnostic{Source: s.Source, Span: found, Hint: hint, Unfinished: found.From >= len(s.Source.Text)}
	d.Message = fmt.Sprintf("expected %s, found %s", want, quote(s.Source.Slice(found)))
	if d.Unfinished {
		end := s.lastCode()
		d.Span, d.Message = Span{end, end}, fmt.Sprintf("expected %s, found the end of the file", want)
	}
	if open, ok := s.innermost("{"); ok && d.Unfinished {
		d.Span, d.Message = open, "this `{` is never closed: "+d.Message
	} else if open, ok := s.innermost("(", "["); ok && (d.Unfinished || hint == "" && strings.ContainsAny(want, ")]") && !s.closes(open, found.From)) {
		at := s.Source.Position(open.From)
		d.Notes = []string{fmt.Sprintf("the `%s` at line %d, column %d is still open", s.Source.Slice(open), at.Line, at.Col)}
	}
	s.raise(d)
}

func (s *Scanner) raise(d *Diagnostic) {
	if at, found := s.disguisedNear(d.Span); found {
		r, _ := utf8.DecodeRuneInString(s.Source.Text[at:])
		d.Notes = append(d.Notes, fmt.Sprintf("column %d holds %s", s.Source.Position(at).Col, describeDisguised(r)))
	}
	panic(d)
}

// quote adds the code point of a character that cannot be seen on its own.
func quote(token string) string {
	switch r, size := utf8.DecodeRuneInString(token); {
	case size == len(token) && isInvisible(r):
		return fmt.Sprintf("%U", r)
	case size == len(token) && unicode.IsMark(r):
		return fmt.Sprintf("the combining mark `◌%c` (%U)", r, r)
	}
	return "`" + Head(token, 40) + "`"
}

// closes reports whether the bracket at open, the innermost of its kind at an offset, is closed further on.
// The rest cannot be parsed, so this counts brackets, apart from those in quotes.
func (s *Scanner) closes(open Span, offset int) bool {
	opener, closer := '(', ')'
	if s.Source.Slice(open) == "[" {
		opener, closer = '[', ']'
	}
	ahead := Scanner{Source: s.Source, Offset: offset}
	for depth, inString := 1, false; depth > 0; {
		switch r := Plain(ahead.NextRaw()); {
		case r == EOF:
			return false
		case r == '"':
			inString = !inString
		case inString:
			inString = r != '\n'
		case r == '\'' && ahead.PeekAfter() == '\'':
			ahead.NextRaw()
			ahead.NextRaw()
		case r == opener:
			depth++
		case r == closer:
			depth--
		}
	}
	return true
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
