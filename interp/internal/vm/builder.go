package vm

import (
	"cmp"
	"slices"

	"example.com/stepwise/interp/internal/source"
)

// Builder makes a Program. A compiler walks its syntax in order of evaluation, brackets each piece
// with Begin and End, and emits instructions for an operand stack. Too many raise a syntax error, so it defers source.Catch.
type Builder struct {
	Scope Scope // given to each Node that begins

	program *Program
	draft   draft
	emitted int
	unit
}

// unit is the state of building one function.
type unit struct {
	fn     *Function
	first  int // where its code starts in the draft
	node   *Node
	live   *operand
	line   int // the line that execution is on here, or 0 if that depends on the way
	steps  int
	most   int // operands
	labels []*Label
	dead   bool // nothing falls through to here
}

// NewBuilder starts the root function of a program whose text has been read by s.
func NewBuilder(language *Language, s *source.Scanner, options Options) *Builder {
	b := &Builder{program: &Program{Language: language, Source: s.Source, Semantics: options.Semantics, comments: s.Comments, Warnings: s.Warnings}}
	var parent *Function
	if options.Within != nil {
		parent = options.Within.fn
		b.program.margin = parent.program.margin // it may try that program's clauses
	}
	b.program.root = b.Declare("program", source.Span{}, parent, 0, nil)
	b.start(b.program.root)
	if b.program.entry = options.Dialogue != nil; b.program.entry {
		for _, name := range options.Dialogue.names {
			b.Variable(name)
		}
	}
	return b
}

// HideRoot says that the root only calls the real program, and so is not shown or counted as a call.
func (b *Builder) HideRoot() { b.program.hidden = 1 }

// Warn records something that `check` should point out.
func (b *Builder) Warn(at source.Span, message, hint string) {
	if len(b.program.Warnings) >= source.MaxWarnings {
		return
	}
	b.program.Warnings = append(b.program.Warnings,
		&source.Diagnostic{Source: b.program.Source, Span: at, Warning: true, Message: message, Hint: hint})
}

// Finish ends the root function. Its top operand, if it has one, is the program's value.
func (b *Builder) Finish() *Program {
	b.node.Scope = b.Scope
	b.emit(instr{op: opHalt}, 0, 0)
	b.link()
	b.draft = draft{} // a rule may keep its compiler, and so this Builder, alive
	p := b.program
	for _, fn := range p.functions {
		fn.size += p.margin
		fn.fuse()
	}
	slices.SortStableFunc(p.Warnings, func(x, y *source.Diagnostic) int { return cmp.Compare(x.Span.From, y.Span.From) })
	return p
}

// Declare makes a function, whose code Define gives later. The first params of vars are its parameters.
func (b *Builder) Declare(name string, title source.Span, parent *Function, params int, vars []string) *Function {
	fn := &Function{Name: name, Title: title, Parent: parent, Params: params, Vars: vars, program: b.program}
	fn.slots = make(map[string]int, len(vars))
	for slot, name := range vars {
		fn.slots[name] = slot
	}
	if parent == nil {
		fn.closed = newClosure(&Env{Fn: fn})
	}
	b.program.margin = max(b.program.margin, len(vars)-params)
	b.program.functions = append(b.program.functions, fn)
	return fn
}

// Define gives fn its code. emit must leave one operand, the value of body, which ret returns.
func (b *Builder) Define(fn *Function, body source.Span, ret *Rule, emit func()) {
	outer := b.unit
	b.start(fn)
	b.Begin(fn.Title, Expression) // so that a breakpoint on the head's line stops too
	b.End()
	fn.body = b.Begin(body, Statement)
	emit()
	b.emit(instr{op: opReturn, rule: ret, args: 1}, 1, 0)
	b.link()
	b.unit = outer
}

// Quote is a span of the text on one line, without comments.
func (b *Builder) Quote(span source.Span) string { return b.program.Quote(span) }

// Function is the function being built.
func (b *Builder) Function() *Function { return b.fn }

func (b *Builder) start(fn *Function) {
	b.unit = unit{fn: fn, first: b.draft.count, node: &Node{fn: fn, Scope: b.Scope}}
}

// link fixes what was unknown while the function grew: addresses, and where its operands start.
func (b *Builder) link() {
	fn := b.fn
	fn.code = b.draft.take(b.first)
	for i := range fn.code {
		in := &fn.code[i]
		in.top += len(fn.Vars)
		if in.held {
			in.slot += len(fn.Vars)
		}
		if i+1 < len(fn.code) {
			in.after = &fn.code[i+1]
		}
		if in.op == opMatch && in.ways == nil {
			in.after.matcher = in
		}
	}
	for _, label := range b.labels {
		label.target = &fn.code[label.index]
	}
	fn.size = len(fn.Vars) + b.most + 1
}

// Begin starts a piece of syntax. The instructions up to its End belong to it, or to pieces inside it.
func (b *Builder) Begin(span source.Span, role Role) *Node {
	parent := b.node
	n := &Node{Span: span, Head: span, Blame: span, Scope: b.Scope, fn: b.fn, parent: parent,
		context: parent.context, block: parent.block, arm: parent.arm, height: b.height(), stepsWas: b.steps}
	if role >= Statement || n.context == nil {
		n.context, n.arm = n, nil
	}
	switch role {
	case Block:
		n.block = n
	case Arm:
		n.arm = n
	}
	b.node = n
	hidden := b.program.hidden > 0 && b.fn == b.program.root // the real program enters the line itself
	if !hidden && b.program.Source.LineOf(span.From) != b.line {
		b.EnterLine()
	}
	return n
}

// End ends the piece that Begin started. If it left an operand, that is shown in its place from now on.
func (b *Builder) End() {
	n := b.node
	if b.height() == n.height+1 && b.steps > n.stepsWas {
		top := *b.live
		top.node = n
		b.live = &top
	}
	b.node = n.parent
}

// EnterLine makes a line breakpoint stop here even if execution is on this piece's line already.
func (b *Builder) EnterLine() {
	b.line = b.program.Source.LineOf(b.node.Span.From)
	b.emit(instr{op: opLine}, 0, 0)
}

func (b *Builder) height() int {
	if b.live == nil {
		return 0
	}
	return b.live.index + 1
}

// Grow counts n instructions, or things as large, and enforces source.MaxCode.
func (b *Builder) Grow(n int) {
	if b.emitted += n; b.emitted > source.MaxCode {
		panic(&source.Diagnostic{Source: b.program.Source, Span: b.node.Head,
			Message: "the program is too large: it compiles to more than 5,000,000 instructions"})
	}
}

func (b *Builder) emit(in instr, pops, pushes int) {
	in.node, in.live, in.top = b.node, b.live, b.height()
	b.Grow(1)
	b.draft.add(in)
	if in.isStep() {
		b.steps++
		p, kind := b.program, in.rule.Kind
		p.UsesRobot = p.UsesRobot || kind == RobotStep
		p.Prints = p.Prints || kind == PrintStep
		p.Matches = p.Matches || len(in.clauses) > 0
	}
	b.Drop(pops)
	for range pushes {
		b.Reserve()
	}
}

// Reserve pushes an operand that has no value yet: the place of the function that a Match will choose.
func (b *Builder) Reserve() {
	top := &operand{below: b.live, index: b.height()}
	if b.live != nil {
		top.named = b.live.nearestNamed()
	}
	b.live = top
	b.most = max(b.most, b.height())
}

func (o *operand) nearestNamed() *operand {
	if o.name != "" {
		return o
	}
	return o.named
}

// Drop forgets n operands.
func (b *Builder) Drop(n int) {
	for range n {
		b.live = b.live.below
	}
}

// Hold lets the top operand be used as a variable while it lasts. With a name, Environment shows it.
func (b *Builder) Hold(name string) Var {
	top := *b.live
	top.name = name
	b.live = &top
	return Var{fn: b.fn, slot: top.index, held: true}
}

// Variable is the root function's variable of that name, which starts Unset. If the program is
// compiled Within another, it starts with the value that the name has there.
func (b *Builder) Variable(name string) Var {
	root := b.program.root
	if _, known := root.slots[name]; !known {
		root.slots[name] = len(root.Vars)
		root.Vars = append(root.Vars, name)
	}
	return Var{fn: root, slot: root.slots[name]}
}

// Find is the innermost variable of that name in this function or around it.
func (b *Builder) Find(name string) (Var, bool) {
	for fn := b.fn; fn != nil; fn = fn.Parent {
		if v, ok := fn.Var(name); ok {
			return v, true
		}
	}
	return Var{}, false
}
