package tui

import (
	"fmt"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/robotview"
	"example.com/stepwise/robotview/mirror"
	"example.com/stepwise/tui/internal/text"
)

type robotPane struct{}

func (*robotPane) follow(*scene)                    {}
func (*robotPane) press(*bench, tea.KeyMsg) tea.Cmd { return nil }

func (*robotPane) draw(s *scene, in area) content {
	if s.link != nil {
		return drawMirror(s, in)
	}
	lines := robotview.Render(robotview.Scene{World: s.world.World, State: s.robot}, in.width, in.height, s.theme.robot)
	return content{title: "Robot", detail: s.world.Title, lines: lines}
}

// atNewest reports whether going forward from here is live.
func (s *scene) atNewest() bool { return s.steps() == s.view.Furthest }

func drawMirror(s *scene, in area) content {
	status := s.link.Status()
	shown := robotview.Scene{State: s.robot, Real: true, History: s.readings}
	if s.sensing && len(status.History) > 0 {
		shown.History, shown.State.Sensors = status.History, status.History[len(status.History)-1]
	}
	rows := linkRows(s, status, in.width)
	if most := max(4, in.height/4); status.Connected && !in.focused && len(rows) > most {
		rows = append(rows[:most-1], append(rows[most-1].Cut(in.width-1), s.theme.dim.Of("…"))) // advice never goes away
	}
	rows = rows[:min(len(rows), in.height)]
	lines := slices.Concat(text.Block(rows, in.width, len(rows)), robotview.Render(shown, in.width, in.height-len(rows), s.theme.robot))
	return content{title: "Robot", detail: "path is an estimate", lines: lines}
}

func linkRows(s *scene, status mirror.Status, width int) []text.Row {
	t := s.theme
	mode := text.Row{t.result.Of(" LIVE ")}
	var rows []text.Row
	switch {
	case !status.Connected && status.Fault == nil:
		return []text.Row{{t.warning.Of("Connecting…")}}
	case !status.Connected:
		mode = text.Row{t.fault.Of(" NO LINK "), t.strong.Of(" R reconnects")}
		rows = prose(text.Plain, status.Fault.Error(), width)
	default:
		facts := fmt.Sprintf("firmware %s  %d ms", status.Firmware, status.Latency.Milliseconds())
		rows = []text.Row{text.Row{t.dim.Of(text.Tail(status.Name, width-len(facts)-1))}.Spread(text.Row{t.dim.Of(facts)}, width)}
		if n := len(status.Advice); n > 0 {
			rows = append(rows, text.Row{t.warning.Of("! "), text.Plain.Of(status.Advice[n-1])}.Wrap(width, 2)...)
		}
		if s.sensing {
			mode = append(mode, t.dim.Of(" paused: motors off, sensors live"))
		}
	}
	if !s.atNewest() {
		replay := text.Row{t.atWork.Of(" REPLAY "), t.dim.Of(" from the log; nothing is sent")}
		if status.Connected {
			mode = replay
		} else {
			rows = append(rows, replay)
		}
	}
	return append([]text.Row{mode}, rows...)
}
