// Package source holds program text, places in it, and the diagnostics that point at them.
package source

import (
	"sort"
	"strings"
	"unicode/utf8"
)

// Source is the decoded text of one file, with LF line ends. It never changes.
type Source struct {
	Name  string
	Text  string
	Start int   // where the program begins; the text before it is earlier entries of a REPL
	lines []int // the offset at which each line starts
	chars []int // the number of characters before each stride
}

// stride is the most bytes that finding a column has to count, however long the line.
const stride = 256

// Span is the bytes From up to but not including To.
type Span struct{ From, To int }

// Contains reports whether other lies inside s.
func (s Span) Contains(other Span) bool { return s.From <= other.From && other.To <= s.To }

// Through is the span from the start of s to the end of last.
func (s Span) Through(last Span) Span { return Span{s.From, last.To} }

// Position counts lines and characters from 1, as editors do.
type Position struct{ Line, Col int }

// New indexes text that is already decoded.
func New(name, text string) *Source {
	lines, chars := []int{0}, []int{0}
	for i := range len(text) {
		if text[i] == '\n' {
			lines = append(lines, i+1)
		}
	}
	for i := 0; (i+1)*stride <= len(text); i++ {
		chars = append(chars, chars[i]+countChars(text[i*stride:][:stride]))
	}
	return &Source{Name: name, Text: text, lines: lines, chars: chars}
}

// countChars counts the characters that start in text, which may be cut anywhere.
func countChars(text string) (n int) {
	for i := range len(text) {
		if utf8.RuneStart(text[i]) {
			n++
		}
	}
	return n
}

func (s *Source) charsBefore(offset int) int {
	return s.chars[offset/stride] + countChars(s.Text[offset-offset%stride:offset])
}

// Slice is the text of a span.
func (s *Source) Slice(span Span) string { return s.Text[span.From:span.To] }

// LineOf is the number of the line that holds an offset.
func (s *Source) LineOf(offset int) int { return sort.SearchInts(s.lines, offset+1) }

// Position is the line and column of an offset.
func (s *Source) Position(offset int) Position {
	line := s.LineOf(offset)
	start := s.lines[line-1]
	if offset-start < stride {
		return Position{line, countChars(s.Text[start:offset]) + 1}
	}
	return Position{line, s.charsBefore(offset) - s.charsBefore(start) + 1}
}

// Lines counts the lines. A final line end does not start another.
func (s *Source) Lines() int {
	if strings.HasSuffix(s.Text, "\n") {
		return len(s.lines) - 1
	}
	return len(s.lines)
}

// Line is the span of line n without its line end.
func (s *Source) Line(n int) Span {
	if n < len(s.lines) {
		return Span{s.lines[n-1], s.lines[n] - 1}
	}
	return Span{s.lines[len(s.lines)-1], len(s.Text)}
}
