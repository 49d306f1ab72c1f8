package vm

// Gave is the value of the step that led to s, which is not set if the step has none.
func (s *State) Gave(step *Step) Datum {
	v, in := s.result, step.Site.in
	switch {
	case step.Value == "":
		v = Value{}
	case step.Kind == ReturnStep: // its site is the call, whose place the value has taken
		v = s.stack.at(s.base + in.top - in.args - 1)
	}
	return s.program.Language.Datum(v)
}

// Returning is the value that the next step returns; ok is false if it is no return.
func (m *Machine) Returning() (value Datum, ok bool) {
	if m.at.op != opReturn {
		return Datum{}, false
	}
	return m.program.Language.Datum(m.stack[m.base+m.at.top-1]), true
}

// Decides reports whether the step picks the way through a loop or a branch.
func (s Site) Decides() bool {
	return s.in.node.block != nil && (s.in.op == opNext || s.in.op == opMatch || s.Kind() == BranchStep)
}

// Calls reports whether the program has a function to call.
func (p *Program) Calls() bool { return len(p.functions) > 1 }

// Program is the program that the function is part of.
func (fn *Function) Program() *Program { return fn.program }
