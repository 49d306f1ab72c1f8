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

// SetTraps makes Run stop after each site that trap accepts. Nil removes all traps.
// Code without a trap runs as fast as ever.
func (m *Machine) SetTraps(trap func(Site) bool) {
	changed := map[*Function]bool{}
	for site := range m.program.Sites {
		if want := trap != nil && trap(site); want != site.in.trapped {
			site.in.trapped = want
			changed[site.in.node.fn] = true
		}
	}
	for fn := range changed {
		fn.fuse()
	}
}

// StopBelow makes Run stop at each step that leaves fewer than depth unfinished calls. 0 turns it off.
func (m *Machine) StopBelow(depth int) {
	if m.floor = depth; depth > 0 {
		m.floor += m.program.hidden
	}
}

// Last is the site of the last step. It is known only after Step, or a Run that sprang that step's trap.
func (m *Machine) Last() (site Site, known bool) { return Site{m.last}, m.last != nil }

// Entered lists the entries passed since the last step. After Run only the trapped ones are sure to be there.
func (m *Machine) Entered() []Site { return m.entered }
