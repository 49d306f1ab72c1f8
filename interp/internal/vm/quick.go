package vm

// runQuick takes at most budget steps by fused instructions. It stops, having changed nothing of it,
// at the first one that is trapped, costs too much or meets something unusual, and leaves that to execute.
//
// This is the machine's inner loop, in one function so that its variables stay in registers.
func (m *Machine) runQuick(budget int64) {
	end := m.steps + budget
	in := m.at
	slots := m.stack[m.base:]
	var result Value
	var truth bool
	var callee *Function
	if m.tried > 0 {
		return
	}
	for budget >= int64(in.cost) {
		b := in.k
		if in.b >= 0 {
			b = slots[in.b]
		}
		switch in.do {
		case quickOp(Add):
			if a := slots[in.a]; a.IsInt() && b.IsInt() {
				if n, ok := AddInts(a.Int(), b.Int()); ok {
					result = NewInt(n)
					goto store
				}
				goto rule
			}
			fallthrough
		case quickOp(AddFloats):
			if x, y, ok := AsFloats(slots[in.a], b); ok && finite(x+y) {
				result = NewFloat(x + y)
				goto store
			}
			goto rule
		case quickOp(Subtract):
			if a := slots[in.a]; a.IsInt() && b.IsInt() {
				if n, ok := SubInts(a.Int(), b.Int()); ok {
					result = NewInt(n)
					goto store
				}
				goto rule
			}
			fallthrough
		case quickOp(SubtractFloats):
			if x, y, ok := AsFloats(slots[in.a], b); ok && finite(x-y) {
				result = NewFloat(x - y)
				goto store
			}
			goto rule
		case quickOp(Multiply):
			if a := slots[in.a]; a.IsInt() && b.IsInt() {
				if small(a.Int()) && small(b.Int()) {
					result = NewInt(a.Int() * b.Int())
					goto store
				}
				goto rule
			}
			fallthrough
		case quickOp(MultiplyFloats):
			if x, y, ok := AsFloats(slots[in.a], b); ok && finite(x*y) {
				result = NewFloat(x * y)
				goto store
			}
			goto rule
		case quickOp(Divide):
			if a := slots[in.a]; a.IsInt() && b.IsInt() {
				if a.Int() >= 0 && b.Int() > 0 {
					result = NewInt(int64(a.bits / b.bits))
					goto store
				}
				goto rule
			}
			fallthrough
		case quickOp(DivideFloats):
			if x, y, ok := AsFloats(slots[in.a], b); ok && finite(x/y) {
				result = NewFloat(x / y)
				goto store
			}
			goto rule
		case quickOp(Modulo):
			x, okA := whole(slots[in.a])
			if y, okB := whole(b); okA && okB && x >= 0 && y > 0 {
				result = NewInt(int64(uint64(x) % uint64(y)))
				goto store
			}
			goto rule

		case quickOp(Less):
			if a := slots[in.a]; a.IsInt() && b.IsInt() {
				truth = a.Int() < b.Int()
			} else if x, y, ok := AsFloats(a, b); ok {
				truth = x < y
			} else {
				goto rule
			}
			goto test
		case quickOp(Greater):
			if a := slots[in.a]; a.IsInt() && b.IsInt() {
				truth = a.Int() > b.Int()
			} else if x, y, ok := AsFloats(a, b); ok {
				truth = x > y
			} else {
				goto rule
			}
			goto test
		case quickOp(Equal):
			if a := slots[in.a]; a.IsInt() && b.IsInt() {
				truth = a.Int() == b.Int()
			} else if x, y, ok := AsFloats(a, b); ok {
				truth = x == y
			} else {
				goto rule
			}
			goto test
		case quickOp(WholeLess), quickOp(WholeAtMost), quickOp(WholeEqual),
			quickOp(WholeUnequal), quickOp(WholeAtLeast), quickOp(WholeGreater):
			x, okA := whole(slots[in.a])
			if y, okB := whole(b); okA && okB {
				truth = compareWholes(Shortcut(in.do), x, y)
				goto test
			}
			goto rule
		case quickOp(And):
			if a := slots[in.a]; a.IsBool() && b.IsBool() {
				truth = a.bits&b.bits&1 != 0
				goto test
			}
			goto rule
		case quickOp(Or):
			if a := slots[in.a]; a.IsBool() && b.IsBool() {
				truth = (a.bits|b.bits)&1 != 0
				goto test
			}
			goto rule
		case quickOp(Not):
			if b.IsBool() {
				truth = !b.Bool()
				goto test
			}
			goto rule
		case quickOp(Condition):
			if b.IsBool() {
				truth = b.Bool()
				goto branch
			}
			goto stop
		case qBinary:
			goto rule

		case qJump:
			in = in.next
			continue
		case qIfSet:
			truth = !slots[in.a].IsSet()
			goto branch
		case qConst:
			result = in.k
			goto store
		case qMove:
			if result = b; result.IsSet() {
				goto store
			}
			goto stop
		case qOuter:
			result = m.stack[m.base-1].Closure().outer(in.hops).Values[in.slot]
			goto store
		case qApply:
			v, err := in.rule.Apply(m, slots[in.a:in.top])
			if err != nil {
				goto stop
			}
			slots[in.a] = v
			budget -= int64(in.cost)
			in = in.next
			continue
		case qNext:
			truth = bindNext(slots[in.a:], &slots[in.dst])
			goto branch
		case qCheck:
			if result = b; callable(b, in.last.slot) {
				goto store
			}
			goto stop

		case qMatch:
			frame := slots[in.a:]
			for i := range in.clauses {
				if clause := &in.clauses[i]; clause.matches(frame) {
					if callee = clause.Fn; callee.Parent == nil {
						slots[in.a-1] = callee.closed
					} else {
						slots[in.a-1] = m.closure(callee)
					}
					budget -= int64(i + 1)
					in = in.last
					goto call
				}
			}
			goto stop
		case qCall:
			callee = slots[in.a-1].Closure().Fn
			goto call
		case qReturn:
			n := len(m.frames) - 1
			if n < m.floor || !b.IsSet() {
				goto stop
			}
			caller := &m.frames[n]
			m.frames = m.frames[:n]
			m.low = min(m.low, n)
			m.stack[m.base-1] = b
			m.base = caller.base
			slots = m.stack[m.base:]
			budget -= int64(in.cost)
			in = caller.call.next
			continue
		default:
			goto stop
		}

	call:
		if n := len(m.frames); n < cap(m.frames) && int(in.a)+callee.size <= len(slots) {
			budget--
			m.frames = m.frames[:n+1]
			m.frames[n] = frame{in, m.base, end - budget}
			m.base += int(in.a)
			slots = slots[in.a:]
			in = callee.entry
			continue
		}
		break

	rule:
		if result = m.applyFused(in, slots[in.a], b); !result.IsSet() {
			break
		}
		if in.alt != in.next {
			if truth = result.Bool(); result.IsBool() {
				goto branch
			}
			// The branch has a rule of its own for other values, so it is left to take its step.
			slots[in.dst] = result
			budget -= int64(in.cost) - int64(steps(skip(in.last.after)))
			in = skip(in.last.after)
			continue
		}
	store:
		slots[in.dst] = result
		budget -= int64(in.cost)
		in = in.next
		continue

	test:
		slots[in.dst] = NewBool(truth)
	branch:
		budget -= int64(in.cost)
		if truth {
			in = in.next
			continue
		}
		in = in.alt
	}
stop:
	m.at, m.steps = in, end-budget
}

// applyFused applies the rule of a fused instruction to b, or to a and b. Unset leaves it to execute.
func (m *Machine) applyFused(in *instr, a, b Value) Value {
	m.pair = [2]Value{a, b}
	args := m.pair[2-in.last.args:]
	if !args[0].IsSet() || !b.IsSet() {
		return Value{}
	}
	v, err := in.last.rule.Apply(m, args)
	if err != nil {
		return Value{}
	}
	return v
}

func finite(f float32) bool { return f-f == 0 }

func small(n int64) bool { return n == int64(int32(n)) }

func whole(v Value) (int64, bool) {
	if v.IsInt() {
		return v.Int(), true
	}
	f := v.Float()
	n := int32(f)
	return int64(n), v.IsFloat() && float64(n) == float64(f)
}

func compareWholes(how Shortcut, x, y int64) bool {
	// Bit i of each says whether the i-th of the Whole shortcuts holds.
	const whenLess, whenEqual, whenGreater = 0b001011, 0b010110, 0b111000
	holds := whenEqual
	if x < y {
		holds = whenLess
	}
	if x > y {
		holds = whenGreater
	}
	return holds>>(how-WholeLess)&1 != 0
}
