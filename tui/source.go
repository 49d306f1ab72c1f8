package tui

import (
	"slices"
	"strconv"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/debugger"
	"example.com/stepwise/interp"
	"example.com/stepwise/tui/internal/text"
)

// sourcePane counts its top and its cursor in lines of the file, from 1.
type sourcePane struct {
	scroll
	browsing bool  // the user has moved the cursor off the step
	shown    []int // the line on each row
}

func (p *sourcePane) follow(s *scene) {
	p.cursor, p.browsing = s.lineOf(s.chosenPlace()), false
	if s.steps() == 0 && s.error == nil && s.view.Stop == nil {
		p.cursor = s.lineOf(interp.Span{From: s.code.source.Start}) // the opening comment says what to watch for
	}
}

func (p *sourcePane) press(b *bench, msg tea.KeyMsg) tea.Cmd {
	by := p.distance(msg)
	line := p.cursor + by
	for by != 0 && b.notes.hidden[line] {
		line += by / max(by, -by)
	}
	if by != 0 && !b.notes.hidden[clamp(line, 1, b.code.source.Lines())] {
		p.browse(line, &b.scene)
	}
	return nil
}

func (p *sourcePane) browse(line int, s *scene) {
	p.cursor, p.browsing = clamp(line, 1, s.code.source.Lines()), true
}

// click sets a breakpoint if it is in the gutter.
func (p *sourcePane) click(b *bench, x, y int) tea.Cmd {
	if y >= len(p.shown) {
		return nil
	}
	if p.browse(p.shown[y], &b.scene); x <= numberWidth(&b.scene) {
		b.toggleBreakpoint(p.cursor)
	}
	return nil
}

func numberWidth(s *scene) int { return max(2, len(strconv.Itoa(s.code.source.Lines()))) }

func (p *sourcePane) draw(s *scene, in area) content {
	marks, count := sourceMarks(s), s.code.source.Lines()
	wrapped := map[int][]text.Row{} // scrolling measures the lines that are then shown
	draw := func(n int) []text.Row {
		if wrapped[n] == nil {
			wrapped[n] = p.line(s, n, marks, in)
		}
		return wrapped[n]
	}
	p.page = in.height
	height := func(n int) int { return len(draw(n)) }
	if tried := s.tried(); tried != nil && !p.browsing { // in view too, if both fit
		p.revealLine(tried.Line, 0, count, len(s.notes.hidden), height)
		p.revealLine(p.cursor, 0, count, len(s.notes.hidden), height)
	} else {
		p.revealLine(p.cursor, min(2, p.page/6), count, len(s.notes.hidden), height)
	}
	c := content{title: "Source", above: p.top > 1, gutter: true}
	n := p.top
	for p.shown = nil; n <= count && len(c.rows) < in.height; n++ {
		for _, row := range draw(n) {
			c.rows, p.shown = append(c.rows, row), append(p.shown, n)
		}
	}
	c.below = n <= count || len(c.rows) > in.height
	return c
}

// revealLine scrolls as little as shows a line with a margin of others around it.
func (p *sourcePane) revealLine(line, margin, count, hidden int, height func(line int) int) {
	// topFor is the first line on show when last is at the bottom.
	topFor := func(last int) int {
		for rows := 0; last >= 1; last-- {
			if rows += height(last); rows > p.page {
				break
			}
		}
		return last + 1
	}
	p.top = max(min(p.top, line-margin), topFor(min(count, line+margin)))
	if p.top+p.page+hidden > count {
		p.top = min(p.top, topFor(count))
	}
	p.top = clamp(p.top, 1, line)
}

func (p *sourcePane) line(s *scene, n int, marks []mark, in area) []text.Row {
	const mostRows = 4 // that one line wraps to
	if s.notes.hidden[n] && !(p.browsing && n == p.cursor) {
		return nil // it appears when the run reaches it
	}
	t := s.theme
	number := t.dim
	if n == p.cursor && in.focused {
		number = t.selected
	}
	gutter := text.Row{lineSign(s, n), lineArrow(s, n), number.Number(n, numberWidth(s)), text.Space(1)}
	width := in.width + 1 - gutter.Width()
	rows := s.code.line(t, n, max(8, width*mostRows), s.withMatches(marks, n)).Wrap(width, s.code.indent(n)+2)
	for i := range rows {
		rows[i] = slices.Concat(gutter, rows[i])
		gutter = text.Row{text.Space(gutter.Width())}
	}
	return rows
}

func lineSign(s *scene, n int) text.Piece {
	switch i := slices.IndexFunc(s.breakpoints, func(b debugger.Breakpoint) bool { return b.Line == n }); {
	case i >= 0:
		return breakpointSign(s.theme, s.breakpoints[i])
	case s.warnings[n] != nil:
		return s.theme.warning.Of("!")
	}
	return text.Space(1)
}

func lineArrow(s *scene, n int) text.Piece {
	here, tried := s.lineOf(s.chosenPlace()), s.tried()
	switch {
	case n == here && s.error != nil && s.chosen == 0:
		return s.theme.bad.Of("✗")
	case n == here:
		return s.theme.warning.Of("▶")
	case tried != nil && tried.Line == n:
		return verdict(s.theme, *tried)
	}
	return text.Space(1)
}

func sourceMarks(s *scene) []mark {
	switch tried := s.tried(); {
	case s.chosen > 0:
	case s.error != nil:
		return []mark{{s.place(), s.theme.fault}}
	case s.steps() == 0 || s.atLine():
		return nil // nothing on the line has run yet
	case tried != nil:
		return []mark{{s.place(), s.theme.atWork}, {tried.Span, s.theme.clause}}
	}
	return []mark{{s.chosenPlace(), s.theme.atWork}}
}

// tried is the attempt that the step made, or nil.
func (s *scene) tried() *interp.Attempt {
	if step := s.view.Step; step != nil && step.Kind == interp.MatchStep && len(step.Attempts) > 0 && s.chosen == 0 {
		return &step.Attempts[len(step.Attempts)-1]
	}
	return nil
}
