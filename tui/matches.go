package tui

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/interp"
	"example.com/stepwise/tui/internal/text"
)

type matchesPane struct{ scroll }

func (p *matchesPane) follow(*scene) { p.top = far }
func (p *matchesPane) press(_ *bench, msg tea.KeyMsg) tea.Cmd {
	p.top += p.distance(msg)
	return nil
}

func (p *matchesPane) draw(s *scene, in area) content {
	subject, attempts := s.attempts()
	c := content{title: "Matches"}
	if s.veiled && s.view.Step.Kind == interp.MatchStep && len(attempts) == 0 {
		c.detail = subject
		return p.show(c, prose(s.theme.dim, "No attempt has failed yet.", in.width), in.height)
	}
	if len(attempts) == 0 {
		return p.show(c, prose(s.theme.dim, "Nothing is being matched.", in.width), in.height)
	}
	c.detail = subject
	digits, column := len(strconv.Itoa(attempts[len(attempts)-1].Line)), 0
	for _, a := range attempts {
		column = max(column, min(text.Width(a.Pattern), in.width/3))
	}
	var rows []text.Row
	for _, a := range attempts {
		rows = append(rows, attemptRows(s, a, digits, column, in.width)...)
	}
	return p.show(c, rows, in.height)
}

func verdict(t *theme, a interp.Attempt) text.Piece {
	if a.Matched {
		return t.good.Of("✓")
	}
	return t.bad.Of("✗")
}

func attemptRows(s *scene, a interp.Attempt, digits, column, width int) []text.Row {
	t := s.theme
	row := slices.Concat(text.Row{verdict(t, a), t.dim.Number(a.Line, digits+1), text.Space(1)}, patternRow(s, a))
	outcome := reasonRow(t, a)
	if a.Matched {
		outcome = text.Row{t.good.Of(cmp.Or(interp.ShowBindings(a.Bindings), "matches"))}
	}
	beside := slices.Concat(row, text.Row{text.Space(max(0, column-text.Width(a.Pattern)) + 2)}, outcome)
	below := slices.Concat(text.Row{text.Space(digits + 3)}, outcome)
	if beside.Width() > width && below.Width() <= width {
		return append(row.Wrap(width, digits+3), below)
	}
	return beside.Wrap(width, digits+3)
}

// patternRow marks the part of the pattern that disagreed.
func patternRow(s *scene, a interp.Attempt) text.Row {
	src := s.code.source
	if a.Matched || !a.Span.Contains(a.Failed) || src.Slice(a.Span) != a.Pattern {
		return text.Row{s.theme.strong.Of(a.Pattern)}
	}
	return text.Row{text.Plain.Of(src.Text[a.Span.From:a.Failed.From]), s.theme.fault.Of(src.Slice(a.Failed)),
		text.Plain.Of(src.Text[a.Failed.To:a.Span.To])}
}

// reasonRow sets apart the part of the value that disagreed.
func reasonRow(t *theme, a interp.Attempt) text.Row {
	if a.Found.IsSet() {
		if rest, found := strings.CutPrefix(a.Reason, a.Found.String()); found {
			return text.Row{t.bad.Of(a.Found.String()), text.Plain.Of(rest)}
		}
	}
	return text.Row{text.Plain.Of(a.Reason)}
}
