package vm

// quick does in one go what an instruction and some that follow it would do one by one.
// Every instruction has its own, so a jump or a pause may land anywhere.
type quick struct {
	do   quickOp
	cost int32 // steps
	a, b int32 // the operands' slots; b < 0 stands for k
	dst  int32
	k    Value
	next *instr
	alt  *instr // where a false condition goes; next if no branch was fused
	last *instr // the instruction whose rule is applied
}

type quickOp uint8

// The quickOps below qPlain are the Shortcuts.
const (
	qPlain quickOp = quickOp(Condition) + 1 + iota // not fused: execute does it
	qJump
	qIfSet
	qConst
	qMove
	qOuter
	qBinary
	qApply
	qNext
	qCheck
	qMatch
	qCall
	qReturn
)

func (fn *Function) fuse() {
	for i := range fn.code {
		in := &fn.code[i]
		in.quick = fuseAt(in)
	}
	fn.entry = skip(&fn.code[0])
}

// skip passes the instructions that do nothing but lead on.
func skip(in *instr) *instr {
	for {
		switch {
		case in.op == opJump:
			in = in.ways[0].target
		case in.op == opLine && !in.trapped:
			in = in.after
		default:
			return in
		}
	}
}

func steps(in *instr) int32 {
	if in.isStep() {
		return 1
	}
	return 0
}

// fuseAt takes the longest form of: up to two operands fetched, a rule applied, and its value stored or tested.
func fuseAt(in *instr) quick {
	if in.trapped {
		q := quick{do: qPlain}
		if in.op == opCall {
			q.next = skip(in.after) // where a fused return goes on
		}
		return q
	}
	if in.op == opLoad {
		if second := skip(in.after); fetches(second) && second.top == in.top+1 && (second.op == opConst || second.slot != in.top) {
			if q, ok := fuseUser(skip(second.after), in, second); ok {
				return q
			}
		}
	}
	if fetches(in) {
		if q, ok := fuseUser(skip(in.after), nil, in); ok {
			return q
		}
	}
	if q, ok := fuseUser(in, nil, nil); ok {
		return q
	}
	return fuseAlone(in)
}

func fetches(in *instr) bool { return !in.trapped && (in.op == opLoad || in.op == opConst) }

// fuseUser fuses in with the fetches of its last operand and of the one before. Either may be nil.
func fuseUser(in, before, last *instr) (q quick, ok bool) {
	if in.trapped || last != nil && in.top != last.top+1 {
		return q, false
	}
	q = quick{cost: steps(in), a: int32(in.top - in.args), b: int32(in.top - 1), last: in}
	if before != nil {
		q.a, q.cost = int32(before.slot), q.cost+steps(before)
	}
	if last != nil {
		q.b, q.cost = int32(last.slot), q.cost+steps(last)
		if last.op == opConst {
			q.b, q.k = -1, last.constant
		}
	}
	switch {
	case in.op == opApply && in.args == 2 && repeatable(in.rule):
		if q.do = qBinary; in.rule.Shortcut != NoShortcut {
			q.do = quickOp(in.rule.Shortcut)
		}
		return fuseResult(q, in), true
	case before != nil:
		return q, false
	case in.op == opApply && in.args == 1 && repeatable(in.rule):
		if q.do = qBinary; in.rule.Shortcut == Not {
			q.do = quickOp(Not)
		}
		return fuseResult(q, in), true
	case in.op == opBranch && in.rule.Shortcut == Condition:
		q.do, q.next, q.alt = quickOp(Condition), skip(in.ways[0].target), skip(in.ways[1].target)
	case in.op == opStore && (last == nil || dropped(in)):
		q.do, q.dst, q.next = qMove, int32(in.slot), skip(in.after)
	case in.op == opCheck:
		q.do, q.dst, q.next = qCheck, q.a, skip(in.after)
	case in.op == opReturn:
		q.do = qReturn
	default:
		return q, false
	}
	return q, true
}

func repeatable(rule *Rule) bool { return rule.Kind != PrintStep && rule.Kind != RobotStep }

// dropped reports whether nothing uses the operand that a store leaves.
func dropped(store *instr) bool { return store.after.top < store.top }

// fuseResult sends the value of in straight to the variable or the branch that takes it.
func fuseResult(q quick, in *instr) quick {
	q.dst, q.next = int32(in.top-in.args), skip(in.after)
	q.alt = q.next
	user := q.next
	switch {
	case user.trapped || user.top != int(q.dst)+1:
	case user.op == opStore && dropped(user):
		q.cost += steps(user)
		q.dst, q.next = int32(user.slot), skip(user.after)
		q.alt = q.next
	case user.op == opBranch && user.rule.Shortcut == Condition && q.do >= quickOp(Less) &&
		skip(user.ways[0].target) != skip(user.ways[1].target): // or the branch could not be told from none
		q.cost += steps(user)
		q.next, q.alt = skip(user.ways[0].target), skip(user.ways[1].target)
	}
	return q
}

func fuseAlone(in *instr) quick {
	q := quick{do: qPlain, cost: steps(in), a: int32(in.top - in.args), dst: int32(in.top), last: in}
	switch in.op {
	case opHalt, opClosure, opBranch:
		return q
	case opLine, opJump:
		return quick{do: qJump, next: skip(in)}
	case opIfSet:
		q.do, q.a, q.alt = qIfSet, int32(in.slot), skip(in.ways[0].target)
	case opConst:
		q.do, q.k = qConst, in.constant
	case opLoad:
		q.do, q.b = qMove, int32(in.slot)
	case opOuter:
		q.do = qOuter
	case opNext:
		q.do, q.dst, q.alt = qNext, int32(in.slot), skip(in.ways[0].target)
	case opApply:
		if repeatable(in.rule) {
			q.do = qApply
		}
	case opCall:
		q.do = qCall
	case opMatch:
		if in.ways == nil && !in.after.trapped {
			// The budget must cover the worst case; what was not tried is given back.
			q.do, q.cost, q.last = qMatch, int32(len(in.clauses))+1, in.after
		}
		return q
	}
	q.next = skip(in.after)
	return q
}
