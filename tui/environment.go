package tui

import (
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/interp"
	"example.com/stepwise/tui/internal/text"
)

type environmentPane struct {
	scroll
	folds  map[string]*fold // by the variable's name, so that they last from step to step
	moved  bool             // the run has, so the last change should come into view
	listed listing
}

// listing is the entries of one frame, which a program of thousands of variables cannot afford at every draw.
type listing struct {
	state   *interp.State
	frame   int
	detail  string
	entries []entry
	rows    int
}

func newEnvironmentPane() *environmentPane { return &environmentPane{folds: map[string]*fold{}} }

// entry is a heading, a note, or a variable with the rows that it unfolds to.
type entry struct {
	heading, note string
	value         valueNode
	rows          int
	called        int64 // the step that made its scope, or 0
}

func (p *environmentPane) entries(s *scene) (all []entry, rows int) {
	if p.listed.state != s.view.State || p.listed.frame != s.frameIndex() {
		p.listed = p.list(s)
	}
	return p.listed.entries, p.listed.rows
}

func (p *environmentPane) list(s *scene) listing {
	l, groups := listing{state: s.view.State, frame: s.frameIndex()}, s.frame().Groups()
	if len(groups) == 1 && groups[0].Called > 0 {
		l.detail = groups[0].Title
	}
	var all []entry
	for _, group := range groups {
		if len(groups) > 1 || len(group.Notes) > 0 {
			all = append(all, entry{heading: group.Title, rows: 1})
		}
		for _, note := range group.Notes {
			all = append(all, entry{note: note, rows: 1})
		}
		for _, binding := range group.Bindings {
			node := p.node(s, binding)
			all = append(all, entry{value: node, rows: node.rows(), called: group.Called})
		}
	}
	if step := s.view.Step; step != nil && step.Change != nil && !step.Change.New.IsSet() {
		all = append(all, entry{note: step.Change.Name + " is gone ◂", rows: 1})
	}
	for _, e := range all {
		l.rows += e.rows
	}
	l.entries = all
	return l
}

func (p *environmentPane) node(s *scene, binding interp.Binding) valueNode {
	name := binding.Name
	if binding.Shadowed {
		name += " shadowed"
	}
	if p.folds[name] == nil {
		p.folds[name] = &fold{}
	}
	node := valueNode{Binding: binding, fold: p.folds[name]}
	if changed := s.view.Changed; changed != nil && changed.Change != nil && !binding.Shadowed &&
		changed.Change.Name == binding.Name && changed.Depth == s.view.State.Depth()-s.frameIndex() {
		node.change = changed.Change
	}
	return node
}

// locate is the entry that a row belongs to, and the row's place in it.
func locate(entries []entry, row int) (entry, int) {
	for _, e := range entries {
		if row < e.rows {
			return e, row
		}
		row -= e.rows
	}
	return entry{}, 0
}

// selected is the variable or part under the cursor.
func (p *environmentPane) selected(s *scene) (node valueNode, ok bool) {
	entries, rows := p.entries(s)
	e, row := locate(entries, min(p.cursor, rows-1))
	if e.value.fold == nil {
		return valueNode{}, false
	}
	return e.value.at(row), true
}

// call is the step that made the scope under the cursor, or 0.
func (p *environmentPane) call(s *scene) int64 {
	entries, rows := p.entries(s)
	e, _ := locate(entries, min(p.cursor, rows-1))
	return e.called
}

func (p *environmentPane) click(b *bench, _, y int) tea.Cmd {
	if _, rows := p.entries(&b.scene); p.top+y < rows {
		p.cursor = p.top + y
		return p.press(b, tea.KeyMsg{Type: tea.KeyEnter})
	}
	return nil
}

func (p *environmentPane) follow(*scene) { p.moved = true }

func (p *environmentPane) press(b *bench, msg tea.KeyMsg) tea.Cmd {
	_, rows := p.entries(&b.scene)
	p.cursor = clamp(p.cursor+p.distance(msg), 0, rows-1)
	if node, ok := p.selected(&b.scene); ok && key.Matches(msg, keys.choose) {
		node.toggle()
		p.listed = listing{}
	}
	return nil
}

func (p *environmentPane) draw(s *scene, in area) content {
	t, c := s.theme, content{title: "Environment", footer: "w why  h history"}
	entries, rows := p.entries(s)
	if c.detail = p.listed.detail; rows == 0 {
		c.rows = prose(t.dim, "No variables here.", in.width)
		return c
	}
	if p.moved && !in.focused {
		p.showChange(s, entries, rows, in.height)
	}
	p.moved = false
	p.reveal(rows, in.height)
	return p.fill(c, rows, func(i int) text.Row {
		e, row := locate(entries, i)
		selected := in.focused && i == p.cursor
		switch {
		case e.value.fold != nil:
			return e.value.at(row).draw(t, in.width, selected)
		case selected:
			return text.Row{t.selected.Of(e.heading + e.note)}
		case e.note != "":
			return text.Row{text.Space(2), text.Plain.Of(e.note)}
		}
		return text.Row{t.dim.Of(e.heading)}
	})
}

// showChange scrolls to the variable that was just read, or else changed last, with as many of its rows as fit.
func (p *environmentPane) showChange(s *scene, entries []entry, rows, height int) {
	row, read := 0, ""
	if step := s.view.Step; step != nil && step.Kind == interp.LookupStep {
		read = step.Before.Focus
	}
	for _, e := range entries {
		if read != "" && e.value.Name == read {
			p.cursor = row
			return
		}
		if read == "" && e.value.change != nil {
			p.cursor = row + min(e.rows, height) - 1
			p.reveal(rows, height)
			if p.cursor = row; e.rows > height && len(e.value.change.Path) > 0 {
				p.cursor += 1 + e.value.change.Path[0]
			}
			return
		}
		row += e.rows
	}
}
