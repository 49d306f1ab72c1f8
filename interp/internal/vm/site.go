package vm

import "example.com/stepwise/interp/internal/source"

// Site is a place in the code where a run can stop: a step, or the entry to a line.
type Site struct{ in *instr }

// Entry reports whether the site enters a line. It is then no step: the run stops before the line's work.
func (s Site) Entry() bool { return s.in.op == opLine }

// Enters is the name of the function that begins at this entry, or "".
func (s Site) Enters() string {
	if fn := s.in.node.fn; s.in == &fn.code[0] && fn != fn.program.root && fn.Scoping != Delayed {
		return fn.Name
	}
	return ""
}

// Binds lists the variables of the function that begins at this entry.
func (s Site) Binds() []string {
	if fn := s.in.node.fn; s.in == &fn.code[0] && fn != fn.program.root {
		return fn.Vars
	}
	return nil
}

// Kind is the kind of the step, or empty for an entry.
func (s Site) Kind() Kind {
	if s.in.rule == nil {
		return ""
	}
	return s.in.rule.Kind
}

// Span is the text that the site belongs to.
func (s Site) Span() source.Span { return s.in.node.Head }

// Line is the line on which that text starts.
func (s Site) Line() int { return s.in.node.fn.program.Source.LineOf(s.in.node.Head.From) }

// Completes reports whether the step ends a statement, a test or a call, or starts a body.
func (s Site) Completes() bool {
	switch s.Kind() {
	case CallStep, ReturnStep, AssignStep, PrintStep, BranchStep:
		return true
	case RobotStep, MatchStep:
		return s.in.node.context == s.in.node
	}
	return false
}

// Decides reports whether the step picks the way through a loop or a branch.
func (s Site) Decides() bool {
	return s.in.node.block != nil && (s.in.op == opNext || s.in.op == opMatch || s.Kind() == BranchStep)
}

// Writes is the name of the variable that the step assigns, or "".
func (s Site) Writes() string {
	in := s.in
	if in.op == opApply && s.Kind() == AssignStep {
		in = in.after // the changed array is put back without a step
	} else if !in.isStep() {
		return ""
	}
	if (in.op == opStore || in.op == opNext) && !in.held {
		return in.node.fn.Vars[in.slot]
	}
	return ""
}

// Sites visits every site of the program.
func (p *Program) Sites(yield func(Site) bool) {
	for _, fn := range p.functions {
		for i := range fn.code {
			if in := &fn.code[i]; (in.op == opLine || in.isStep()) && !yield(Site{in}) {
				return
			}
		}
	}
}

// Enclosure is a loop or a branch around a site.
type Enclosure struct {
	Span source.Span
	Head source.Span
	Text string
}

// Enclosures lists the loops and branches that the site is in, from the inside out.
func (s Site) Enclosures() []Enclosure {
	var all []Enclosure
	for n := s.in.node.block; n != nil; n = n.parent.block {
		all = append(all, Enclosure{Span: n.Span, Head: n.Head, Text: n.fn.program.Quote(n.Head)})
	}
	return all
}
