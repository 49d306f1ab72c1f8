package vm

// execute carries out one instruction. If it fails, the machine is as it was.
func (m *Machine) execute(in *instr) (err error) {
	slots := m.stack[m.base:]
	first := in.top - in.args
	args := slots[first:in.top]
	next := in.after
	switch in.op {
	case opJump:
		next = in.ways[0].target
	case opIfSet:
		if slots[in.slot].IsSet() {
			next = in.ways[0].target
		}
	case opConst:
		slots[in.top] = in.constant
	case opLoad:
		v := slots[in.slot]
		if !v.IsSet() && in.rule != nil {
			v, err = in.rule.Apply(m, []Value{in.constant})
		}
		slots[in.top] = v
	case opOuter:
		slots[in.top] = m.stack[m.base-1].Closure().outer(in.hops).Values[in.slot]
	case opStore:
		slots[in.slot] = args[0]
	case opApply:
		var v Value
		if v, err = in.rule.Apply(m, args); err == nil {
			slots[first] = v
		}
	case opBranch:
		var way Value
		if way, err = in.rule.Apply(m, args); err == nil {
			next = in.ways[way.Int()].target
		}
	case opNext:
		if !bindNext(windowOn(args, 0), &slots[in.slot]) {
			next = in.ways[0].target
		}
	case opClosure:
		slots[in.top] = m.closure(in.callee)
	case opCheck:
		if !callable(args[0], in.slot) {
			_, err = in.rule.Apply(m, args)
		}
	case opMatch:
		next, err = m.match(in)
	case opCall:
		next, err = m.call(in)
	case opReturn:
		caller := m.frames[len(m.frames)-1]
		m.frames = m.frames[:len(m.frames)-1]
		m.low = min(m.low, len(m.frames))
		m.stack[m.base-1] = args[0]
		m.base, next = caller.base, caller.call.after
	}
	if err == nil {
		m.at = next
	}
	return err
}

// bindNext advances a loop whose state is a vector, the variable's saved value and an index.
func bindNext(loop window, variable *Value) (more bool) {
	index := loop.at(2 * slotBytes)
	if index.bits == loop.first.bits&payloadMask {
		*variable = *loop.at(slotBytes)
		return false
	}
	*variable = loop.first.item(index.Int())
	index.bits++
	return true
}

func callable(v Value, args int) bool { return v.Is(Closure, 0) && v.Closure().Fn.Params == args }

func (m *Machine) match(in *instr) (next *instr, err error) {
	frame := m.stack[m.base+in.top-in.args:]
	if m.tried == len(in.clauses) {
		_, err = in.rule.Apply(m, frame[:in.args])
		return nil, err
	}
	clause := &in.clauses[m.tried]
	if !clause.matches(frame) {
		m.tried++
		return in, nil
	}
	m.tried = 0
	if clause.Label != nil {
		return clause.Label.target, nil
	}
	m.stack[m.base+in.top-in.args-1] = m.closure(clause.Fn)
	return in.after, nil
}

func (m *Machine) call(in *instr) (next *instr, err error) {
	base := m.base + in.top - in.args
	fn := m.stack[base-1].Closure().Fn
	most := maxCalls + m.program.hidden
	if len(m.frames) == most {
		fault := &Fault{Message: "more than 1,000,000 unfinished calls",
			Hint: "is there a case that ends the recursion, and does every call get nearer to it?"}
		if in.rule.TooDeep != nil {
			in.rule.TooDeep(fault)
		}
		return nil, fault
	}
	if base+fn.size > len(m.stack) {
		if err := m.ReserveValues(int64(2 * (base + fn.size))); err != nil {
			return nil, err
		}
		m.growStack(base + fn.size)
	}
	if n := len(m.frames); n == cap(m.frames) {
		// The quick path relies on the capacity never passing the limit.
		m.frames = append(make([]frame, 0, min(2*n+16, most)), m.frames...)
	}
	m.frames = append(m.frames, frame{in, m.base, m.steps + 1})
	m.base = base
	return &fn.code[0], nil
}

func (m *Machine) growStack(size int) {
	grown := make([]Value, 2*size)
	copy(grown, m.stack)
	m.stack = grown
}
