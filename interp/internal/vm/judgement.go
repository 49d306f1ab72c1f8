package vm

import "slices"

// Judgement says what a piece of syntax came to, and by which rule from which premises.
type Judgement struct {
	Rule     string // empty where no step joins the premises, as in a sequence
	Premises []Premise

	Bindings []Binding // for a body, its variables and those that it reads further out; for a loop, what the round before assigned
	Text     string
	Value    string   // empty for a statement
	Effect   string   // in words, what a statement did other than assign
	Changes  []Change // what it did to the store, all told

	Failed   bool // the run's error is in it
	MidWay   bool // it began before the first step, so there may be more Changes
	Unended  bool // it goes on after the last step
	Line     int
	From, To int64 // its steps; 0 if it has none

	node *Node
	kept bool // its value is not dropped at once
}

// Premise is one thing that stands above a rule's line. One of its fields is set.
type Premise struct {
	Judgement *Judgement
	Attempt   *Attempt
	Remark    string // a loop's binding, a warning or a note on what is left out
	Error     string
	Elided    bool // steps that were left out
}

func (j *Judgement) add(p Premise) { j.Premises = append(j.Premises, p) }

// last is the final premise, if that is a judgement.
func (j *Judgement) last() *Judgement {
	if len(j.Premises) == 0 {
		return nil
	}
	return j.Premises[len(j.Premises)-1].Judgement
}

// cover widens the judgement's steps.
func (j *Judgement) cover(from, to int64) {
	if from > 0 && (j.From == 0 || from < j.From) {
		j.From = from
	}
	j.To = max(j.To, to)
}

// change adds a later change, which replaces earlier ones of the same place or of its elements.
func (j *Judgement) change(c Change) {
	j.Changes = slices.DeleteFunc(j.Changes, func(earlier Change) bool {
		if earlier.Name != c.Name || len(earlier.Path) < len(c.Path) || !slices.Equal(earlier.Path[:len(c.Path)], c.Path) {
			return false
		}
		if c.Old = earlier.Old; len(earlier.Path) > len(c.Path) {
			c.Old = Datum{}
		}
		return true
	})
	j.Changes = append(j.Changes, c)
}

// conclude takes in a finished premise.
func (j *Judgement) conclude(premise *Judgement) {
	j.add(Premise{Judgement: premise})
	j.cover(premise.From, premise.To)
	for _, c := range premise.Changes {
		j.change(c)
	}
}

// essence is the judgement without a wrapper that only repeats its one premise, such as a pair of brackets.
func (j *Judgement) essence() *Judgement {
	inner := j.last()
	if j.Rule != "" || len(j.Premises) != 1 || inner == nil || j.Value != "" && j.Value != inner.Value {
		return j
	}
	if n := inner.node; j.node != nil && (j.node.Scope != n.Scope || n.context == n && n.Span != j.node.Span) {
		return j // it brings definitions into view, or is a sequence whose other parts are literals
	}
	inner.Bindings = append(j.Bindings, inner.Bindings...)
	return inner
}
