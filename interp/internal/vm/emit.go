package vm

import "slices"

// Const pushes a literal. It is no step.
func (b *Builder) Const(v Value) { b.emit(instr{op: opConst, constant: v}, 0, 1) }

// Load pushes a variable's value. If it is Unset, rule.Apply gets its name as Text and answers instead.
// With a nil rule it is no step, and pushes Unset too.
func (b *Builder) Load(rule *Rule, v Var) {
	in := instr{op: opLoad, rule: rule, slot: v.slot, held: v.held}
	for fn := b.fn; fn != v.fn; fn = fn.Parent {
		in.op = opOuter
		in.hops++
	}
	if rule != nil && !v.held {
		in.constant = NewText(0, v.fn.Vars[v.slot])
		if in.op == opLoad && b.fn != b.program.root {
			b.fn.uses = append(b.fn.uses, use{b.node, v.slot})
		}
	}
	b.emit(in, 0, 1)
}

// Store copies the top operand, which stays, to a variable of this function. With a nil rule it is no step.
func (b *Builder) Store(rule *Rule, v Var) {
	b.emit(instr{op: opStore, rule: rule, args: 1, slot: v.slot, held: v.held}, 0, 0)
}

// Apply replaces the top n operands with the rule's value.
func (b *Builder) Apply(rule *Rule, n int) { b.emit(instr{op: opApply, rule: rule, args: n}, n, 1) }

// Closure pushes fn with the environment of its Parent. With a nil rule it is no step.
func (b *Builder) Closure(rule *Rule, fn *Function) {
	b.emit(instr{op: opClosure, rule: rule, callee: fn}, 0, 1)
}

// CheckCall makes sure that the top operand is a closure of n parameters. If not, rule.Apply gives the fault.
func (b *Builder) CheckCall(rule *Rule, n int) {
	b.emit(instr{op: opCheck, rule: rule, args: 1, slot: n}, 0, 0)
}

// Call calls the closure that lies under n arguments, and leaves its value in the closure's place.
func (b *Builder) Call(rule *Rule, n int) { b.emit(instr{op: opCall, rule: rule, args: n}, n+1, 1) }

// Match tries clauses on the top n operands, a step each. If none matches, rule.Apply gives the fault.
// Clauses with a Label go there and pop the operands. Clauses with a Fn put it in the place that
// was Reserved under the operands, and a Call must follow.
func (b *Builder) Match(rule *Rule, n int, clauses []Clause) {
	in := instr{op: opMatch, rule: rule, args: n, clauses: clauses}
	if len(clauses) == 0 || clauses[0].Label == nil {
		b.emit(in, 0, 0)
		return
	}
	for _, clause := range clauses {
		in.ways = append(in.ways, clause.Label)
	}
	b.leave(in, n)
}

// Label makes a label that Place puts later.
func (b *Builder) Label() *Label {
	label := &Label{}
	b.labels = append(b.labels, label)
	return label
}

// Place puts a label here.
func (b *Builder) Place(label *Label) {
	if !b.dead {
		b.reach(label)
	}
	label.index = b.draft.count - b.first
	if label.reached {
		b.live, b.line = label.live, label.line
	}
	b.dead = false
}

func (b *Builder) reach(label *Label) {
	if !label.reached {
		label.reached, label.live, label.line = true, b.live, b.line
	} else if label.line != b.line {
		label.line = 0
	}
}

// leave emits an instruction that always goes one of its ways.
func (b *Builder) leave(in instr, pops int) {
	b.emit(in, pops, 0)
	for _, way := range in.ways {
		b.reach(way)
	}
	b.dead = true
}

// Jump goes to a label. It is no step.
func (b *Builder) Jump(to *Label) { b.leave(instr{op: opJump, ways: []*Label{to}}, 0) }

// Repeat goes back to the top of the loop being built, which counts as entering its line again.
func (b *Builder) Repeat(top *Label) {
	b.EnterLine()
	b.Jump(top)
}

// JumpIfSet goes to a label if the variable has a value. It is no step.
func (b *Builder) JumpIfSet(v Var, to *Label) {
	b.emit(instr{op: opIfSet, slot: v.slot, held: v.held, ways: []*Label{to}}, 0, 0)
	b.reach(to)
}

// Branch pops a condition and goes the way whose index, an Int, rule.Apply gives.
func (b *Builder) Branch(rule *Rule, ways ...*Label) {
	b.leave(instr{op: opBranch, rule: rule, args: 1, ways: slices.Clone(ways)}, 1)
}

// Each pops a Vector and runs body with v bound to each item. Then it gives v back what it had
// before, which Environment meanwhile shows under the name saved. Each binding and the restoring is a
// step of rule, whose Event has the Args vector, saved value and index.
func (b *Builder) Each(rule *Rule, v Var, saved string, body func()) {
	b.Load(nil, v)
	b.Hold(saved)
	b.Const(NewInt(0))
	top, done := b.Label(), b.Label()
	b.Place(top)
	b.emit(instr{op: opNext, rule: rule, args: 3, slot: v.slot, ways: []*Label{done}}, 0, 0)
	b.reach(done)
	body()
	b.Repeat(top)
	b.Place(done)
	b.Drop(3)
}

// Retain ends the body of an Each so that v is given back the value it has now, not the one it had
// before the loop. It is no step.
func (b *Builder) Retain(v Var) {
	saved := b.live.below
	b.Load(nil, v)
	b.emit(instr{op: opStore, args: 1, slot: saved.index, held: true, retains: true}, 0, 0)
	b.Drop(1)
}
