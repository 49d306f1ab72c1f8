package tui

import (
	"fmt"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/interp"
	"example.com/stepwise/tui/internal/text"
)

type stepPane struct{ scroll }

func (p *stepPane) follow(*scene) { p.top = 0 }
func (p *stepPane) press(_ *bench, msg tea.KeyMsg) tea.Cmd {
	p.top += p.distance(msg)
	return nil
}

func (p *stepPane) draw(s *scene, in area) content {
	t, c := s.theme, content{title: "Step"}
	rows := stopRows(s, in.width)
	if s.view.Step == nil {
		rows = append(rows, prose(t.strong, "Nothing has run yet.", in.width)...)
		rows = append(rows, prose(text.Plain, t.keyName("Press → to take one step and ← to take it back, or space to play."), in.width)...)
		return p.show(c, rows, in.height)
	}
	if s.manner.Present && in.width >= 60 {
		c.detail = s.view.Step.About
		return p.show(c, append(rows, presentedRows(s, in.width, in.height-len(rows))...), in.height)
	}
	c.detail = string(s.view.Step.Kind)
	return p.show(c, append(rows, stepRows(t, s.view.Step, in.width, in.height-len(rows))...), in.height)
}

func stopRows(s *scene, width int) []text.Row {
	stop := s.view.Stop
	if stop == nil {
		return nil
	}
	said := "● Stopped"
	if s.atLine() {
		said += fmt.Sprint(" before line ", stop.Site.Line())
	}
	if stop.Reason != "" {
		said += ": " + stop.Reason
	} else if stop.Breakpoint.Condition != "" {
		said += ": " + stop.Breakpoint.Condition
	}
	return text.Row{s.theme.bad.Of(said)}.Wrap(width, 2)
}

// stepRows names the rule and shows the code before and after, in about height rows.
func stepRows(t *theme, step *interp.Step, width, height int) []text.Row {
	rule := text.Row{t.accent.Of(step.Rule), t.dim.Of(": " + step.About)}
	heading := rule.Wrap(width, 0)
	before, after, changed := t.atWork, step.After, step.After != step.Before
	var notes []text.Row
	switch {
	case step.Kind == interp.ErrorStep:
		before, notes = t.fault, text.Row{t.bad.Of("✗ "), text.Plain.Of(step.Text)}.Wrap(width, 2)
	case changed && strings.HasPrefix(step.Text, step.After.Focus) && step.Kind == interp.AssignStep:
		after.After = step.Text[len(after.Focus):] + after.After
	case step.Text == "":
	case !changed || step.Text != step.Before.Focus+" → "+step.Value && step.Text != step.Before.Focus+" → "+step.After.Focus:
		notes = prose(text.Plain, step.Text, width)
	}
	if step.Warning != "" {
		notes = append(notes, text.Row{t.warning.Of("! "), text.Plain.Of(step.Warning)}.Wrap(width, 2)...)
	}
	parts := 1
	if changed {
		parts = 2
	}
	if len(heading)+parts+len(notes) > height {
		heading = []text.Row{rule}
	}
	room := height - len(heading) - len(notes)
	code := markedRows(text.Space(2), step.Before, before, width, max(1, room/parts))
	if changed {
		code = append(code, markedRows(t.strong.Of("→ "), after, t.result, width, max(1, room-len(code)))...)
	}
	if len(heading)+len(code)+len(notes)+2 <= height {
		heading, code = append(heading, nil), append(code, nil)
	}
	return slices.Concat(heading, code, notes)
}

// markedRows gives up the code far from the mark until the rest fits.
func markedRows(lead text.Piece, m interp.Marked, pen text.Pen, width, height int) []text.Row {
	for room := (width - 2) * height; ; room -= max(1, width/8) {
		focus := text.Head(m.Focus, max(room-min(6, len(m.Before)+len(m.After)), 4))
		spare := room - text.Width(focus)
		before := text.Tail(m.Before, max(spare/2, spare-text.Width(m.After), 1))
		after := text.Head(m.After, max(1, spare-text.Width(before)))
		rows := text.Row{lead, text.Plain.Of(before), pen.Of(focus), text.Plain.Of(after)}.Wrap(width, 2)
		if len(rows) <= height || room <= width/2 {
			return rows
		}
	}
}
