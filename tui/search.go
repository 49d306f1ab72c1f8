package tui

import (
	"regexp"
	"slices"
	"strings"

	"example.com/stepwise/debugger"
	"example.com/stepwise/interp"
)

// search looks for text in the source. Letter case counts only if the text has a capital.
func (b *bench) search(wanted string) {
	if wanted != "" {
		flags := ""
		if wanted == strings.ToLower(wanted) {
			flags = "(?i)"
		}
		b.sought, _ = regexp.Compile(flags + regexp.QuoteMeta(wanted))
	}
	b.findNext(debugger.Forward)
}

// findNext moves the cursor to the next line with a match, going round at the end.
func (b *bench) findNext(way debugger.Direction) {
	if b.sought == nil {
		b.say("Search with / first.")
		return
	}
	src, line := b.code.source, b.panes.source.cursor
	for range src.Lines() {
		if line = (line+int(way)+src.Lines()-1)%src.Lines() + 1; b.sought.MatchString(src.Slice(src.Line(line))) {
			b.focus, b.notice = b.panes.source, hints(b.theme, "f", "next", "F", "previous", "esc", "clear")
			b.panes.source.browse(line, &b.scene)
			return
		}
	}
	b.sought = nil
	b.say("Not found.")
}

// withMatches adds marks for what the search finds on a line.
func (s *scene) withMatches(marks []mark, line int) []mark {
	if s.sought == nil {
		return marks
	}
	const most = 20
	span := s.code.source.Line(line)
	marks = slices.Clip(marks)
	for _, at := range s.sought.FindAllStringIndex(s.code.source.Slice(span), most) {
		marks = append(marks, mark{interp.Span{From: span.From + at[0], To: span.From + at[1]}, s.theme.selected})
	}
	return marks
}
