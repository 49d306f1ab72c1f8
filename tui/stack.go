package tui

import (
	"fmt"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/tui/internal/text"
)

type stackPane struct{ scroll }

func stackRows(s *scene) int { return len(s.enclosures()) + s.view.State.Frames() }

func (p *stackPane) follow(*scene) {}

func (p *stackPane) press(b *bench, msg tea.KeyMsg) tea.Cmd {
	b.choose(b.chosen + p.distance(msg))
	return nil
}

func (p *stackPane) draw(s *scene, in area) content {
	t, around, count := s.theme, s.enclosures(), stackRows(s)
	c := content{title: "Call stack"}
	if count > in.height {
		c.detail = fmt.Sprintf("%d deep", count)
	}
	p.cursor = s.chosen
	p.reveal(count, in.height)
	return p.fill(c, count, func(i int) text.Row {
		var title string
		var line int
		if i < len(around) {
			title, line = around[i].Text, s.lineOf(around[i].Head)
		} else {
			frame := s.view.State.Frame(i - len(around))
			if title, line = frame.Title(), frame.Line(); i == len(around) {
				line = s.lineOf(s.place())
			}
		}
		row := text.Row{text.Space(2), text.Plain.Of(title)}
		if i == s.chosen {
			row = text.Row{t.accent.Of("▸ "), t.strong.Of(title)}
		}
		return row.Spread(text.Row{t.dim.Of(fmt.Sprintf("line %d", line))}, in.width)
	})
}

func (p *stackPane) click(b *bench, _, y int) tea.Cmd {
	if p.top+y < stackRows(&b.scene) {
		b.choose(p.top + y)
	}
	return nil
}
