package export

import (
	"fmt"

	"example.com/stepwise/interp"
)

// The most rows of each kind that the page has for one step.
const (
	maxPageFrames   = 24
	maxPageScopes   = 12
	maxPageBindings = 60
	maxPageParts    = 16
	maxPageAttempts = 50
)

// packer turns moments into lists of numbers. Neighbouring steps have most things in common, so each
// text and each list is stored once and named by its index; index 0 is the empty one.
// The page's scripts unpack each list in the order in which it is made here.
type packer struct {
	texts            []string
	lists            [][]int
	textIDs, listIDs map[string]int

	run              *Recording
	offsets          []int32
	printed          *printout
	changed, matched *interp.Step // the latest assignment and match
}

func newPacker(run *Recording) *packer {
	p := &packer{run: run, offsets: scriptOffsets(run.Program.Source.Text), printed: newPrintout(run.Start.State),
		textIDs: map[string]int{}, listIDs: map[string]int{}}
	p.text("")
	p.list()
	return p
}

func (p *packer) text(text string) int {
	id, known := p.textIDs[text]
	if !known {
		id = len(p.texts)
		p.textIDs[text], p.texts = id, append(p.texts, interp.Visible(text))
	}
	return id
}

func (p *packer) list(items ...int) int {
	key := fmt.Sprint(items)
	id, known := p.listIDs[key]
	if !known {
		id = len(p.lists)
		p.listIDs[key], p.lists = id, append(p.lists, append([]int{}, items...))
	}
	return id
}

// more is the text that stands for rows left out, if there are any.
func (p *packer) more(count int) int {
	if count <= 0 {
		return 0
	}
	return p.text(fmt.Sprintf("… %d more", count))
}

func bit(b bool) int {
	if b {
		return 1
	}
	return 0
}

// moment is given the moments in order.
func (p *packer) moment(m Moment) []int {
	p.printed.follow(m)
	if m.Step != nil && m.Step.Change != nil {
		p.changed = m.Step
	}
	if m.Step != nil && m.Step.Attempts != nil {
		p.matched = m.Step
	}
	return []int{p.step(m), p.stack(m), p.scopes(m), p.matches(m), len(p.printed.Lines), p.robot(m.Robot)}
}

func (p *packer) step(m Moment) int {
	s := m.Step
	if s == nil {
		return 0
	}
	place, clause := s.Span, 0
	if s.Kind == interp.ErrorStep {
		if _, fault := m.State.Result(true); fault != nil {
			place = fault.Span
		}
	}
	if s.Kind == interp.MatchStep && len(s.Attempts) > 0 {
		clause = p.span(s.Attempts[len(s.Attempts)-1].Span)
	}
	return p.list(p.text(string(s.Kind)), p.text(s.Rule), p.text(s.About), p.text(s.Text), p.text(s.Warning),
		p.marked(s.Before), p.marked(s.After), p.span(place), clause)
}

func (p *packer) span(s interp.Span) int {
	last := len(p.offsets) - 1
	return p.list(int(p.offsets[min(s.From, last)]), int(p.offsets[min(s.To, last)]))
}

func (p *packer) marked(m interp.Marked) int {
	return p.list(p.text(m.Before), p.text(m.Focus), p.text(m.After))
}

// enclosures are the loops and branches that the run is still in.
func (m Moment) enclosures() []interp.Enclosure {
	if m.Step == nil || m.State.Ended() && m.Step.Kind != interp.ErrorStep {
		return nil
	}
	return m.Step.Site.Enclosures()
}

func (p *packer) stack(m Moment) int {
	src, around := p.run.Program.Source, m.enclosures()
	var rows []int
	for _, e := range around[:min(len(around), maxPageFrames)] {
		rows = append(rows, p.list(p.text(e.Text), src.LineOf(e.Head.From)))
	}
	for i := range min(m.State.Frames(), maxPageFrames) {
		frame := m.State.Frame(i)
		line := frame.Line()
		if i == 0 && m.Step != nil {
			line = src.LineOf(m.Step.Span.From)
		}
		rows = append(rows, p.list(p.text(frame.Title()), line))
	}
	return p.list(p.list(rows...), p.more(len(around)+m.State.Frames()-len(rows)))
}

func (p *packer) scopes(m Moment) int {
	frame := m.State.Frame(0)
	var change *interp.Change
	if c := p.changed; c != nil && c.Depth == m.State.Depth() && c.Number >= frame.Called() {
		change = c.Change
	}
	groups := frame.Groups()
	var scopes []int
	for _, group := range groups[:min(len(groups), maxPageScopes)] {
		scopes = append(scopes, p.scope(group, change))
	}
	gone := 0
	if s := m.Step; s != nil && s.Change != nil && !s.Change.New.IsSet() {
		gone = p.text(s.Change.Name + " is gone")
	}
	return p.list(p.list(scopes...), p.more(len(groups)-len(scopes)), gone)
}

func (p *packer) scope(group interp.Group, change *interp.Change) int {
	var notes, bindings []int
	for _, note := range group.Notes[:min(len(group.Notes), maxPageBindings)] {
		notes = append(notes, p.text(note))
	}
	for i, b := range group.Bindings {
		changed := 0
		if change != nil && change.Name == b.Name && !b.Shadowed {
			changed = p.text(changeNote(change))
		}
		if i < maxPageBindings || changed != 0 {
			bindings = append(bindings, p.list(p.text(b.Name), p.text(b.Value.String()), bit(b.Shadowed), changed, p.parts(b.Value)))
		}
	}
	return p.list(p.text(group.Title), p.list(notes...), p.list(bindings...),
		p.more(len(group.Notes)+len(group.Bindings)-len(notes)-len(bindings)))
}

func changeNote(c *interp.Change) string {
	switch {
	case !c.Old.IsSet():
		return "new"
	case len(c.Path) > 0:
		return c.Target() + " changed"
	}
	return "was " + c.Old.Brief(40)
}

// parts unfolds one level of a value.
func (p *packer) parts(value interp.Datum) int {
	parts := value.Parts()
	if parts.Count == 0 {
		return 0
	}
	var rows []int
	for i := range min(parts.Count, maxPageParts) {
		part := parts.At(i)
		rows = append(rows, p.list(p.text(part.Name), p.text(part.Value.String())))
	}
	return p.list(p.list(rows...), p.more(parts.Count-len(rows)))
}

func (p *packer) matches(m Moment) int {
	subject, attempts := p.attempts(m)
	if len(attempts) == 0 {
		return 0
	}
	var rows []int
	for _, a := range attempts[max(0, len(attempts)-maxPageAttempts):] {
		pattern, outcome := interp.Marked{Before: a.Pattern}, a.Reason
		if src := p.run.Program.Source; a.Matched {
			outcome = interp.ShowBindings(a.Bindings)
		} else if a.Span.Contains(a.Failed) && src.Slice(a.Span) == a.Pattern {
			pattern = interp.Marked{Before: src.Text[a.Span.From:a.Failed.From], Focus: src.Slice(a.Failed), After: src.Text[a.Failed.To:a.Span.To]}
		}
		rows = append(rows, p.list(bit(a.Matched), a.Line, p.marked(pattern), p.text(outcome)))
	}
	return p.list(p.text(subject), p.list(rows...), p.more(len(attempts)-len(rows)))
}

// attempts are those of the step, of the switch that it is in, or of the match that chose its frame.
func (p *packer) attempts(m Moment) (subject string, attempts []interp.Attempt) {
	if last := p.matched; last != nil {
		current := last == m.Step
		for _, around := range m.enclosures() {
			current = current || around.Head == last.Span
		}
		if current {
			return last.Subject, last.Attempts
		}
	}
	frame := m.State.Frame(0)
	return frame.Title(), frame.Attempts()
}
