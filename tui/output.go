package tui

import (
	"fmt"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/interp"
	"example.com/stepwise/tui/internal/text"
)

// outputPane scrolls from the bottom, so that a frame wraps only the lines in view.
type outputPane struct {
	scroll
	up int // rows above the end
}

// follow shows the last line, or the first of a result or an error.
func (p *outputPane) follow(*scene) { p.up = -1 }
func (p *outputPane) press(_ *bench, msg tea.KeyMsg) tea.Cmd {
	p.up = max(0, p.up-p.distance(msg))
	return nil
}

func (p *outputPane) draw(s *scene, in area) content {
	rows := endingRows(s, in.width)
	if p.up < 0 {
		p.up = max(0, len(rows)-in.height)
	}
	var lines []string
	var earlier int64
	if s.view.State != nil {
		lines, earlier = s.view.State.Printed()
	}
	const longest = 2000 // bytes of a line
	var reversed [][]text.Row
	count := len(rows)
	for i := len(lines) - 1; i >= 0 && count <= p.up+in.height; i-- {
		line := text.Head(lines[i][:min(len(lines[i]), 2*longest)], longest)
		wrapped := prose(text.Plain, text.ExpandTabs(line, 0), in.width)
		if i == 0 && earlier > 0 {
			wrapped = append(prose(s.theme.dim, fmt.Sprintf("… %d earlier lines: go back to see them", earlier), in.width), wrapped...)
		}
		reversed, count = append(reversed, wrapped), count+len(wrapped)
	}
	all := make([]text.Row, 0, count)
	for i := len(reversed) - 1; i >= 0; i-- {
		all = append(all, reversed[i]...)
	}
	if all = append(all, rows...); len(all) == 0 {
		all = prose(s.theme.dim, "Nothing yet.", in.width)
	}
	p.up = clamp(p.up, 0, len(all)-in.height)
	p.top = len(all) - in.height - p.up
	return p.show(content{title: "Output"}, all, in.height)
}

func endingRows(s *scene, width int) []text.Row {
	if s.error != nil {
		return diagnosticRows(s.theme, s.error, width)
	}
	var rows []text.Row
	for line := range strings.Lines(s.result) {
		rows = append(rows, prose(s.theme.good, strings.TrimSuffix(line, "\n"), width)...)
	}
	if rows == nil && s.ended() {
		return prose(s.theme.dim, "The program has ended.", width)
	}
	return rows
}

func diagnosticRows(t *theme, d *interp.Diagnostic, width int) []text.Row {
	at := d.Source.Position(d.Span.From)
	rows := text.Row{t.bad.Of(fmt.Sprintf("✗ %d:%d: ", at.Line, at.Col)), t.strong.Of(d.Message)}.Wrap(width, 2)
	for _, note := range d.Notes {
		rows = append(rows, text.Row{text.Space(2), text.Plain.Of(note)}.Wrap(width, 4)...)
	}
	if d.Hint != "" {
		rows = append(rows, text.Row{t.accent.Of("hint: "), text.Plain.Of(d.Hint)}.Wrap(width, 2)...)
	}
	return rows
}
