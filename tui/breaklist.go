package tui

import (
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/debugger"
	"example.com/stepwise/tui/internal/text"
)

// breakpointsPane lists the breakpoints.
type breakpointsPane struct{ scroll }

func (p *breakpointsPane) follow(*scene) {}

func (p *breakpointsPane) press(b *bench, msg tea.KeyMsg) tea.Cmd {
	p.cursor = clamp(p.cursor+p.distance(msg), 0, len(b.breakpoints)-1)
	switch {
	case len(b.breakpoints) == 0:
	case key.Matches(msg, keys.choose):
		b.breakpoints[p.cursor].Disabled = !b.breakpoints[p.cursor].Disabled
		b.setBreakpoints(b.breakpoints)
	case key.Matches(msg, keys.remove):
		b.setBreakpoints(slices.Delete(b.breakpoints, p.cursor, p.cursor+1))
	case b.breakpoints[p.cursor].Line > 0:
		b.panes.source.browse(b.breakpoints[p.cursor].Line, &b.scene)
	}
	return nil
}

func (p *breakpointsPane) click(b *bench, x, y int) tea.Cmd {
	if p.top+y >= len(b.breakpoints) {
		return nil
	}
	if p.cursor = p.top + y; x < 2 {
		return p.press(b, tea.KeyMsg{Type: tea.KeyEnter})
	}
	return p.press(b, tea.KeyMsg{})
}

func (p *breakpointsPane) draw(s *scene, in area) content {
	t, c := s.theme, content{title: "Breakpoints", footer: "enter on/off  x delete  esc close"}
	if len(s.breakpoints) == 0 {
		c.rows = prose(t.dim, "None yet. b sets one at the cursor, :break sets one with a condition, and :watch one on a variable.", in.width)
		return c
	}
	p.reveal(len(s.breakpoints), in.height)
	return p.fill(c, len(s.breakpoints), func(i int) text.Row {
		one, pen := s.breakpoints[i], text.Plain
		var note text.Row
		if one.Disabled {
			pen, note = t.dim, text.Row{t.dim.Of("off")}
		} else if s.view.Stop != nil && s.view.Stop.Breakpoint == one {
			note = text.Row{t.warning.Of("◂ here")}
		}
		if i == p.cursor && in.focused {
			pen = t.selected
		}
		return text.Row{breakpointSign(t, one), text.Space(1), pen.Of(one.String())}.Spread(note, in.width)
	})
}

func breakpointSign(t *theme, b debugger.Breakpoint) text.Piece {
	switch {
	case b.Disabled:
		return t.dim.Of("○")
	case b != b.Place():
		return t.bad.Of("◆")
	}
	return t.bad.Of("●")
}
