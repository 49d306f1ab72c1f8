package tui

import (
	tea "github.com/charmbracelet/bubbletea"
)

// wheelKey is the key that a turn of the wheel stands for.
func wheelKey(msg tea.MouseMsg) (key tea.KeyMsg, ok bool) {
	switch msg.Button {
	case tea.MouseButtonWheelUp:
		return tea.KeyMsg{Type: tea.KeyUp}, true
	case tea.MouseButtonWheelDown:
		return tea.KeyMsg{Type: tea.KeyDown}, true
	}
	return key, false
}

func isClick(msg tea.MouseMsg) bool {
	return msg.Button == tea.MouseButtonLeft && msg.Action == tea.MouseActionPress
}

func (r rect) holds(x, y int) bool {
	return r.x <= x && x < r.x+r.width && r.y <= y && y < r.y+r.height
}

func (a *app) point(msg tea.MouseMsg) tea.Cmd {
	turn, wheel := wheelKey(msg)
	switch {
	case a.prompt.open():
	case a.bench != nil && a.bench.veiled:
		if isClick(msg) {
			a.bench.setVeiled(false)
		}
	case a.help == nil && a.picker == nil:
		return a.bench.point(msg)
	case wheel:
		return a.press(turn)
	case isClick(msg) && a.help != nil:
		a.help = nil
	case isClick(msg) && a.picker.click(msg.X, msg.Y):
		return a.press(tea.KeyMsg{Type: tea.KeyEnter})
	}
	return nil
}

func (b *bench) point(msg tea.MouseMsg) tea.Cmd {
	turn, wheel := wheelKey(msg)
	if bar := b.drawn.timeline; bar.holds(msg.X, msg.Y) && msg.Button == tea.MouseButtonLeft && msg.Action != tea.MouseActionRelease {
		step := (b.timelineSpan()*int64(msg.X-bar.x) + int64(bar.width-2)) / int64(bar.width-1)
		if b.link != nil {
			step = min(step, b.view.Furthest) // a click never starts a real robot
		}
		if isClick(msg) {
			return b.jump(goTo(step))
		}
		return b.travel(goTo(step))
	}
	for _, p := range b.drawn.panes {
		if !p.holds(msg.X, msg.Y) {
			continue
		}
		if wheel {
			return p.pane.press(b, turn)
		}
		if !isClick(msg) {
			break
		}
		b.focus, b.notice = p.pane, nil
		if target, ok := p.pane.(clickable); ok && msg.Y > p.y && msg.Y < p.y+p.height-1 {
			return target.click(b, msg.X-p.x-borderWidth/2, msg.Y-p.y-1)
		}
	}
	return nil
}
