package vm

// quick does in one go what an instruction and some that follow it would do one by one.
// Every instruction has its own, so a jump or a pause may land anywhere.
type quick struct {
	do   quickOp
	a, b offset // the operands; b < 0 stands for k
	dst  offset
	cost int64 // steps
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
	qCopy // qMove of what may be Unset
	qMove
	qMoveTwo
	qOuter
	qRule
	qApply
	qNext
	qCheck
	qClosure
	qMatch
	qCall
	qReturn
)

func (fn *Function) fuse() {
	for i := range fn.code {
		fn.code[i].landing = nil
	}
	// Backwards, so that only the jump that closes a loop has to walk.
	for i := len(fn.code) - 1; i >= 0; i-- {
		fn.code[i].landing = skip(&fn.code[i])
	}
	for i := range fn.code {
		in := &fn.code[i]
		in.quick = fuseAt(in)
	}
	fn.entry = fn.code[0].landing
}

// skip passes the instructions that do nothing but lead on.
func skip(in *instr) *instr {
	for {
		switch {
		case in.landing != nil:
			return in.landing
		case in.op == opJump:
			in = in.ways[0].target
		case in.op == opLine && !in.trapped:
			in = in.after
		default:
			return in
		}
	}
}

func steps(in *instr) int64 {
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
	if q, ok := fuseFetched(in); ok {
		return q
	}
	if q, ok := fuseUser(in, nil, nil); ok {
		return q
	}
	if q, ok := fusePushes(in); ok {
		return q
	}
	return fuseAlone(in)
}

// fuseFetched fuses a fetch, or two, with the instruction that uses them.
func fuseFetched(in *instr) (q quick, ok bool) {
	if !fetches(in) {
		return q, false
	}
	second := skip(in.after)
	if fetchesPair(in, second) {
		return fuseUser(skip(second.after), in, second)
	}
	return fuseUser(second, nil, in)
}

// fetchesPair reports whether a load and the fetch after it can be operands a and b.
func fetchesPair(first, second *instr) bool {
	return first.op == opLoad && fetches(second) && second.top == first.top+1 && (second.op == opConst || second.slot != first.top)
}

func fetches(in *instr) bool { return !in.trapped && (in.op == opLoad || in.op == opConst) }

// fuseUser fuses in with the fetches of its last operand and of the one before. Either may be nil.
func fuseUser(in, before, last *instr) (q quick, ok bool) {
	if in.trapped || last != nil && in.top != last.top+1 {
		return q, false
	}
	q = quick{cost: steps(in), a: offsetOf(in.top - in.args), b: offsetOf(in.top - 1), last: in}
	if before != nil {
		q.a, q.cost = offsetOf(before.slot), q.cost+steps(before)
	}
	if last != nil {
		q.b, q.k = last.fetched()
		q.cost += steps(last)
	}
	switch {
	case in.op == opApply && in.args == 2 && repeatable(in.rule):
		return fuseRule(q, in), true
	case before != nil:
		return q, false
	case in.op == opApply && in.args == 1 && repeatable(in.rule):
		return fuseRule(q, in), true
	case in.op == opBranch && in.rule.Shortcut == Condition:
		q.do, q.next, q.alt = quickOp(Condition), skip(in.ways[0].target), skip(in.ways[1].target)
	case in.op == opStore && (last == nil || dropped(in)):
		q.do, q.dst, q.next = qMove, offsetOf(in.slot), skip(in.after)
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

func fuseRule(q quick, in *instr) quick {
	if q.do = qRule; in.rule.Shortcut != NoShortcut {
		q.do = quickOp(in.rule.Shortcut)
	}
	return fuseResult(q, in)
}

// fusePushes joins a load with the next fetch, unless that is better fused with what uses it.
func fusePushes(in *instr) (q quick, ok bool) {
	if in.op != opLoad {
		return q, false
	}
	second := skip(in.after)
	if !fetchesPair(in, second) {
		return q, false
	}
	if _, used := fuseFetched(second); used {
		return q, false
	}
	q = quick{do: qMoveTwo, cost: steps(in) + steps(second), a: offsetOf(in.slot), dst: offsetOf(in.top), next: skip(second.after)}
	q.b, q.k = second.fetched()
	return q, true
}

// fetched is a load or a constant as operand b.
func (in *instr) fetched() (offset, Value) {
	if in.op == opConst {
		return -1, in.constant
	}
	return offsetOf(in.slot), Value{}
}

// fuseResult sends the value of in straight to the variable or the branch that takes it.
func fuseResult(q quick, in *instr) quick {
	q.dst, q.next = offsetOf(in.top-in.args), skip(in.after)
	q.alt = q.next
	user := q.next
	switch {
	case user.trapped || offsetOf(user.top-1) != q.dst:
	case user.op == opStore && dropped(user):
		q.cost += steps(user)
		q.dst, q.next = offsetOf(user.slot), skip(user.after)
		q.alt = q.next
	case user.op == opBranch && user.rule.Shortcut == Condition && q.do >= quickOp(Less) && q.do != qApply &&
		skip(user.ways[0].target) != skip(user.ways[1].target): // or the branch could not be told from none
		q.cost += steps(user)
		q.next, q.alt = skip(user.ways[0].target), skip(user.ways[1].target)
	}
	return q
}

func fuseAlone(in *instr) quick {
	q := quick{do: qPlain, cost: steps(in), a: offsetOf(in.top - in.args), dst: offsetOf(in.top), last: in}
	switch in.op {
	case opHalt, opBranch:
		return q
	case opLine, opJump:
		return quick{do: qJump, next: skip(in)}
	case opIfSet:
		q.do, q.a, q.alt = qIfSet, offsetOf(in.slot), skip(in.ways[0].target)
	case opConst, opLoad:
		if q.do = qMove; in.rule == nil {
			q.do = qCopy
		}
		q.b, q.k = in.fetched()
	case opClosure:
		q.do = qClosure
	case opOuter:
		q.do = qOuter
	case opNext:
		q.do, q.dst, q.alt = qNext, offsetOf(in.slot), skip(in.ways[0].target)
	case opApply:
		if !repeatable(in.rule) {
			return q
		}
		if q.do = qApply; in.rule.Shortcut == ReplaceElement {
			q.do, q.b = quickOp(ReplaceElement), offsetOf(in.top-1)
		}
		return fuseResult(q, in)
	case opCall:
		q.do = qCall
	case opMatch:
		// The budget must cover the worst case; what was not tried is given back.
		if in.ways != nil {
			q.do, q.cost = qMatch, int64(len(in.clauses))
		} else if !in.after.trapped {
			q.do, q.cost = qMatch, int64(len(in.clauses))+1
		}
		return q
	}
	q.next = skip(in.after)
	return q
}
