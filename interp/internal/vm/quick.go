package vm

// runQuick takes at most budget steps by fused instructions. It stops, having changed nothing of it,
// at the first one that is trapped, costs too much or meets something unusual, and leaves that to execute.
//
// This is the machine's inner loop, in one function so that its variables stay in registers. Whatever
// is needed after a Go call is saved in every round, so only in and budget are: the rest is fetched again.
func (m *Machine) runQuick(budget int64) {
	if m.tried > 0 {
		return
	}
	m.until = m.steps + budget
	in, slots := m.at, m.window()
	var result Value
	var truth bool
	var callee *Function
	for {
		if budget -= in.cost; budget < 0 {
			break
		}
		a, b := slots.at(in.a), &in.k
		if in.b >= 0 {
			b = slots.at(in.b)
		}
		switch in.do {
		case quickOp(Add):
			if a.IsInt() && b.IsInt() {
				if n, ok := AddInts(a.Int(), b.Int()); ok {
					*slots.at(in.dst), in = NewInt(n), in.next
					continue
				}
				goto rule
			}
			fallthrough
		case quickOp(AddFloats):
			if x := a.number() + b.number(); finite(x) {
				*slots.at(in.dst), in = NewFloat(x), in.next
				continue
			}
			goto rule
		case quickOp(Subtract):
			if a.IsInt() && b.IsInt() {
				if n, ok := SubInts(a.Int(), b.Int()); ok {
					*slots.at(in.dst), in = NewInt(n), in.next
					continue
				}
				goto rule
			}
			fallthrough
		case quickOp(SubtractFloats):
			if x := a.number() - b.number(); finite(x) {
				*slots.at(in.dst), in = NewFloat(x), in.next
				continue
			}
			goto rule
		case quickOp(Multiply):
			if a.IsInt() && b.IsInt() {
				if x, y := a.Int(), b.Int(); small(x) && small(y) {
					*slots.at(in.dst), in = NewInt(x*y), in.next
					continue
				}
				goto rule
			}
			fallthrough
		case quickOp(MultiplyFloats):
			if x := a.number() * b.number(); finite(x) {
				*slots.at(in.dst), in = NewFloat(x), in.next
				continue
			}
			goto rule
		case quickOp(Divide):
			if a.IsInt() && b.IsInt() {
				if a.Int() >= 0 && b.Int() > 0 {
					*slots.at(in.dst), in = NewInt(int64(a.bits/b.bits)), in.next
					continue
				}
				goto rule
			}
			fallthrough
		case quickOp(DivideFloats):
			if x := a.number() / b.number(); finite(x) {
				*slots.at(in.dst), in = NewFloat(x), in.next
				continue
			}
			goto rule
		case quickOp(Modulo):
			if x, y := a.whole(), b.whole(); x >= 0 && y > 0 {
				*slots.at(in.dst), in = NewInt(int64(uint64(x)%uint64(y))), in.next
				continue
			}
			goto rule

		case quickOp(Less):
			if a.IsInt() && b.IsInt() {
				truth = a.Int() < b.Int()
			} else if x, y := a.number(), b.number(); finite(x - y) {
				truth = x < y
			} else {
				goto rule
			}
			goto test
		case quickOp(Greater):
			if a.IsInt() && b.IsInt() {
				truth = a.Int() > b.Int()
			} else if x, y := a.number(), b.number(); finite(x - y) {
				truth = x > y
			} else {
				goto rule
			}
			goto test
		case quickOp(Equal):
			if a.IsInt() && b.IsInt() {
				truth = a.Int() == b.Int()
			} else if x, y := a.number(), b.number(); finite(x - y) {
				truth = x == y
			} else {
				goto rule
			}
			goto test
		case quickOp(Identical):
			if a.IsInt() && b.IsInt() || b.ref == nil && b.IsSet() && a.IsSet() {
				truth = *a == *b
				goto test
			}
			goto rule
		case quickOp(WholeLess):
			if x, y := a.whole(), b.whole(); x != notWhole && y != notWhole {
				truth = x < y
				goto test
			}
			goto rule
		case quickOp(WholeGreater):
			if x, y := a.whole(), b.whole(); x != notWhole && y != notWhole {
				truth = x > y
				goto test
			}
			goto rule
		case quickOp(WholeAtMost):
			if x, y := a.whole(), b.whole(); x != notWhole && y != notWhole {
				truth = x <= y
				goto test
			}
			goto rule
		case quickOp(WholeAtLeast):
			if x, y := a.whole(), b.whole(); x != notWhole && y != notWhole {
				truth = x >= y
				goto test
			}
			goto rule
		case quickOp(WholeEqual), quickOp(WholeUnequal):
			if x, y := a.whole(), b.whole(); x != notWhole && y != notWhole {
				truth = (x == y) == (in.do == quickOp(WholeEqual))
				goto test
			}
			goto rule
		case quickOp(And):
			if a.IsBool() && b.IsBool() {
				truth = a.bits&b.bits&1 != 0
				goto test
			}
			goto rule
		case quickOp(Or):
			if a.IsBool() && b.IsBool() {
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

		case quickOp(LeftHalf):
			if b.Is(Cell, 0) {
				*slots.at(in.dst), in = b.Left(), in.next
				continue
			}
			goto rule
		case quickOp(RightHalf):
			if b.Is(Cell, 0) {
				*slots.at(in.dst), in = b.Right(), in.next
				continue
			}
			goto rule
		case quickOp(Element):
			if i := b.whole(); a.Is(Array, 0) && uint64(i) < uint64(a.Len()) {
				if result = a.At(int(i)); result.IsFloat() || result.IsInt() {
					goto store
				}
			}
			goto rule
		case quickOp(ReplaceElement):
			if i := slots.at(in.a + slotBytes).whole(); a.Is(Array, 0) && uint64(i) < uint64(a.Len()) {
				if place := m.ownPlace(*a, int(i)); place != nil && (place.IsFloat() || place.IsInt()) {
					*place, result = *b, *a
					goto store
				}
			}
			fallthrough
		case qApply:
			var err error
			if result, err = in.last.rule.Apply(m, slots.from(in.a, in.last.args)); err != nil {
				goto stop
			}
			slots = m.window()
			goto store
		case qRule:
			goto rule

		case qJump:
			in = in.next
			continue
		case qIfSet:
			truth = !a.IsSet()
			goto branch
		case qCopy:
			*slots.at(in.dst), in = *b, in.next
			continue
		case qMove:
			if b.IsSet() {
				*slots.at(in.dst), in = *b, in.next
				continue
			}
			goto stop
		case qMoveTwo:
			if a.IsSet() && b.IsSet() {
				*slots.at(in.dst), *slots.at(in.dst + slotBytes), in = *a, *b, in.next
				continue
			}
			goto stop
		case qOuter:
			result = slots.called().outer(in.hops).Values[in.slot]
			goto store
		case qNext:
			if bindNext(window{a}, slots.at(in.dst)) {
				in = in.next
				continue
			}
			in = in.alt
			continue
		case qCheck:
			if callable(*b, in.last.slot) {
				*slots.at(in.dst), in = *b, in.next
				continue
			}
			goto stop
		case qClosure:
			result = m.closure(in.callee)
			slots = m.window()
			goto store

		case qMatch:
			i := passGuards(in.clauses, 0, window{a})
			if i < len(in.clauses) && in.clauses[i].Match != nil {
				i = m.firstMatch(in, i)
				slots = m.window()
			}
			if i == len(in.clauses) {
				goto stop
			}
			budget += int64(len(in.clauses) - 1 - i)
			if callee = in.clauses[i].Fn; callee == nil {
				in = in.clauses[i].Label.target.landing
				continue
			}
			if result = callee.closed; callee.Parent != nil {
				result = m.closure(callee)
				slots, callee = m.window(), result.Closure().Fn
			}
			*slots.at(in.a - slotBytes), in = result, in.after
			goto call
		case qCall:
			callee = slots.at(in.a - slotBytes).Closure().Fn
			goto call
		case qReturn:
			n := len(m.frames) - 1
			if n < m.floor || !b.IsSet() {
				goto stop
			}
			caller := &m.frames[n]
			m.frames = m.frames[:n]
			if n < m.low {
				m.low = n
			}
			*slots.at(-slotBytes) = *b
			m.base = caller.base
			in, slots = caller.call.next, m.window()
			continue
		default:
			goto stop
		}

	call:
		if n, base := len(m.frames), m.base+in.top-in.args; n < cap(m.frames) && base+callee.size <= len(m.stack) {
			m.frames = m.frames[:n+1]
			m.frames[n] = frame{in, m.base, m.until - budget}
			m.base = base
			in, slots = callee.entry, m.window()
			continue
		}
		break

	rule:
		if result = m.applyFused(in, *a, *b); !result.IsSet() {
			break
		}
		if slots = m.window(); in.alt != in.next {
			if truth = result.Bool(); result.IsBool() {
				goto branch
			}
			// The branch has a rule of its own for other values, so it is left to take its step.
			*slots.at(in.dst), in = result, in.last.after.landing
			budget += steps(in)
			continue
		}
	store:
		*slots.at(in.dst), in = result, in.next
		continue

	test:
		if in.alt == in.next {
			*slots.at(in.dst) = NewBool(truth)
		}
	branch:
		if truth {
			in = in.next
			continue
		}
		in = in.alt
	}
stop:
	m.at, m.steps = in, m.until-budget-in.cost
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

// firstMatch is the index of the first clause that matches, from i on, whose guard is passed already.
// If there is none, it is the number of clauses.
func (m *Machine) firstMatch(in *instr, i int) int {
	frame, clauses := m.stack[m.base+in.top-in.args:], in.clauses
	for i < len(clauses) && clauses[i].Match != nil && !clauses[i].Match(frame) {
		i = passGuards(clauses, i+1, windowOn(frame, 0))
	}
	return i
}

func finite(f float32) bool { return f-f == 0 }

func small(n int64) bool { return n == int64(int32(n)) }
