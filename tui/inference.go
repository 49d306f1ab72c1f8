package tui

import (
	"slices"
	"strings"

	"example.com/stepwise/interp"
	"example.com/stepwise/tui/internal/text"
)

// inferenceRows draws a rule with its premises over its conclusion, centred, in at most height rows.
func inferenceRows(t *theme, name string, rule interp.Inference, width, height int) []text.Row {
	const gap = 4 // cells between premises
	label := text.Row{t.accent.Of(" " + name)}.Cut(width / 3)
	room := max(1, width-label.Width())
	var premises, above []text.Row
	for _, claim := range rule.Premises {
		premises = append(premises, claimRow(t, claim, text.Plain, t.strong, room))
	}
	if rule.Condition != "" {
		premises = append(premises, text.Row{text.Plain.Of(rule.Condition)}.Wrap(room, 0)...)
	}
	for _, premise := range premises {
		if last := len(above) - 1; last >= 0 && above[last].Width()+gap+premise.Width() <= room {
			above[last] = slices.Concat(above[last], text.Row{text.Space(gap)}, premise)
		} else {
			above = append(above, premise)
		}
	}
	if most := max(1, height-2); len(above) > most {
		above = slices.Concat([]text.Row{slices.Concat(above[0].Cut(room-2), text.Row{t.dim.Of(" …")})}, above[len(above)-most+1:])
	}
	conclusion := claimRow(t, rule.Conclusion, t.strong, t.result, room)
	bar := conclusion.Width()
	for _, row := range above {
		bar = max(bar, row.Width())
	}
	bar = min(bar+2, room)
	margin := min((width-bar)/2, room-bar)
	var rows []text.Row
	for _, row := range append(above, conclusion) {
		rows = append(rows, slices.Concat(text.Row{text.Space(margin + (bar-row.Width())/2)}, row))
	}
	return slices.Insert(rows, len(above), slices.Concat(text.Row{text.Space(margin), text.Plain.Of(strings.Repeat("─", bar))}, label))
}

func claimRow(t *theme, claim interp.Claim, code, outcome text.Pen, width int) text.Row {
	sign, evaluates := " → ", " ⇓ "
	if t.ascii {
		sign, evaluates = " -> ", " => "
	}
	if claim.IsValue {
		sign = evaluates
	}
	room := width - text.Width(sign)
	left := text.Head(claim.Code, max(room/2, room-text.Width(claim.Outcome)))
	return text.Row{code.Of(left), t.accent.Of(sign), outcome.Of(text.Head(claim.Outcome, room-text.Width(left)))}
}

// presentedRows is the large Step: the rule, and below it the code before and after.
func presentedRows(s *scene, width, height int) []text.Row {
	t, step := s.theme, s.view.Step
	code := markedRows(text.Space(2), step.Before, t.atWork, width, 1)
	if step.After != step.Before {
		code = append(code, markedRows(t.strong.Of("→ "), step.After, t.result, width, 1)...)
	}
	if step.Warning != "" {
		code = append(code, text.Row{t.warning.Of("! "), text.Plain.Of(step.Warning)})
	}
	const codeRows = 3 // kept whether used or not, so that the rule's bar stays where it is
	rule := inferenceRows(t, step.Rule, s.inference(), width, height-len(code))
	spare := max(0, height-len(rule)-max(len(code)+1, codeRows))
	return slices.Concat(make([]text.Row, spare-spare/3), rule, make([]text.Row, clamp(height-len(rule)-len(code), 0, 1)), code)
}
