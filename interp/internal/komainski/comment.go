package komainski

import (
	"fmt"
	"slices"
	"strings"

	"example.com/stepwise/interp/internal/source"
)

const commentEnd = "a comment ends at the next `--`, not at the end of its line"

// isLongDash holds for what a word processor or TeX makes of two hyphens.
func isLongDash(r rune) bool { return r == '–' || r == '—' }

func (l *lexer) comment() {
	start := l.here()
	joined := !l.accept("--")
	if joined {
		l.NextRaw()
		l.end = l.Offset
		l.Warn(l.from(start), "this dash is read as `--`", "a PDF or a word processor probably put it there; type two plain ones")
	}
	open := l.from(start)
	// Typographic dashes are text inside a comment, unless they opened it.
	pasted := strings.Count(l.Source.Slice(open), "-") < 2
	for dashes := 0; dashes < 2; {
		switch r := l.NextRaw(); {
		case r == source.EOF:
			l.Unclosed(open, "comment", "`--`")
		case joined && isLongDash(r):
			dashes = 2
		case r == '-', pasted && source.Plain(r) == '-':
			dashes++
		case !isBlank(source.Plain(r)):
			dashes = 0
		}
	}
	l.end = l.Offset
	l.Comments = append(l.Comments, l.from(start))
	if strings.Contains(l.Source.Slice(l.from(start)), "\n") {
		l.Warn(open, "this comment spans several lines", commentEnd)
	}
}

// blameComment adds to a syntax error that a comment over several lines may have swallowed code. It passes over
// a comment that looks meant: one that ends its last line, and that a whole statement has followed.
func (p *parser) blameComment(d *source.Diagnostic) {
	for _, comment := range slices.Backward(p.Comments) {
		first, last := p.Source.LineOf(comment.From), p.Source.LineOf(comment.To)
		if first == last {
			continue
		}
		textFollows := strings.TrimSpace(p.Source.Text[comment.To:p.Source.Line(last).To]) != ""
		justBefore := p.settled < comment.To
		if textFollows || justBefore {
			d.Notes = append(d.Notes, fmt.Sprintf("the comment that opens on line %d runs on to the `--` on line %d", first, last))
			if d.Hint == "" || textFollows && justBefore {
				d.Hint = commentEnd
			}
		}
		return
	}
}
