package pimp

import (
	"slices"

	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

type compiler struct {
	*vm.Builder
	*names
	language  *vm.Language
	school    bool // grouping=left
	unrounded bool // compare=exact
	load      *vm.Rule
	whole     bool // the text is a whole program, so its assignments are all that there are

	// The names that are sure to have a value here, as a set and in the order in which they became so.
	certain map[string]bool
	trail   []string
}

func compile(language *vm.Language, src *source.Source, options vm.Options) (program *vm.Program, err error) {
	defer source.Catch(&err)
	s, err := parse(src, options)
	if err != nil {
		return nil, err
	}
	c := &compiler{Builder: vm.NewBuilder(language, s.scanner, options), language: language,
		school: options.Semantics.Has(leftGrouping), unrounded: options.Semantics.Has(exactCompare),
		whole: options.Within == nil && options.Dialogue == nil, certain: map[string]bool{}}
	c.names = &names{source: src, assigned: s.assigned, inherited: slices.Clone(c.Function().Vars)}
	if outer := c.Function().Parent; outer != nil {
		c.inherited = outer.Vars
	}
	c.load = c.loadRule()
	check(c, s)
	switch e := s.question; {
	case e == nil:
		c.block(s.commands)
	case e.kind == variable && len(e.operands) == 0: // on its own it may be an array or a matrix
		c.Begin(e.span, vm.Expression)
		c.Load(c.load, c.Variable(e.name))
		c.End()
	default:
		c.expr(e, alone)
	}
	return c.Finish(), nil
}

func (c *compiler) block(commands []*command) {
	before := len(c.trail)
	for _, cmd := range commands {
		c.command(cmd)
	}
	for _, name := range c.trail[before:] { // the block may not run
		delete(c.certain, name)
	}
	c.trail = c.trail[:before]
}

func (c *compiler) command(cmd *command) {
	switch cmd.keyword {
	case "=":
		c.Begin(cmd.span, vm.Statement).Blame = cmd.target.at
		c.assignment(cmd.target, cmd.value)
		c.Drop(1)
	case "skip":
		c.Begin(cmd.span, vm.Statement)
		c.Apply(skipRule, 0)
		c.Drop(1)
	default:
		c.Begin(cmd.span, vm.Block).Head = cmd.head
		switch cmd.keyword {
		case "if":
			c.choice(cmd)
		case "switch":
			c.cases(cmd)
		default:
			c.loop(cmd)
		}
	}
	c.End()
}

func (c *compiler) assignment(target, value *expr) {
	v, indices := c.Variable(target.name), len(target.operands)
	if indices == 0 {
		c.noteOrder(target.name)
		c.expr(value, alone)
		c.Store(assignRule, v)
		return
	}
	c.Load(nil, v)
	c.exprs(target.operands, alone)
	c.expr(value, alone)
	c.Apply(c.writeRule(target.name, indices), indices+2)
	c.Store(nil, v)
}

// noteOrder records a name that is about to get its first value. It comes before the right side, so
// that the last operator and the store can be fused.
func (c *compiler) noteOrder(name string) {
	if c.certain[name] || !c.whole {
		return
	}
	c.certain[name], c.trail = true, append(c.trail, name)
	order, known := c.Variable(orderVariable), c.Label()
	c.JumpIfSet(c.Variable(name), known)
	c.Const(vm.NewText(0, name))
	c.Load(nil, order)
	c.Apply(orderRule, 2)
	c.Store(nil, order)
	c.Drop(1)
	c.Place(known)
}

func (c *compiler) choice(cmd *command) {
	rule := ifRule
	if cmd.otherwise != nil {
		rule = ifElseRule
	}
	then, otherwise, end := c.Label(), c.Label(), c.Label()
	c.expr(cmd.value, alone)
	c.Branch(rule, then, otherwise)
	c.way(then, cmd.body, end)
	c.way(otherwise, cmd.otherwise, end)
	c.Place(end)
}

func (c *compiler) way(start *vm.Label, body []*command, end *vm.Label) {
	c.Place(start)
	c.block(body)
	c.Jump(end)
}

func (c *compiler) cases(cmd *command) {
	var clauses []vm.Clause
	for _, sc := range cmd.cases {
		clauses = append(clauses, c.clause(sc))
	}
	end := c.Label()
	c.expr(cmd.value, alone)
	c.Match(switchRule, 1, clauses)
	for i, sc := range cmd.cases {
		c.way(clauses[i].Label, sc.body, end)
	}
	c.Place(end)
}

func (c *compiler) loop(cmd *command) {
	rule := whileRule
	if cmd.first != nil {
		rule = forRule
		c.command(cmd.first)
	}
	test, body, end := c.Label(), c.Label(), c.Label()
	c.Place(test)
	c.expr(cmd.value, alone)
	c.Branch(rule, body, end)
	c.Place(body)
	c.block(cmd.body)
	c.EnterLine() // once a round, before both the update and the test
	if cmd.update != nil {
		c.block([]*command{cmd.update})
	}
	c.Jump(test)
	c.Place(end)
}

func (c *compiler) exprs(all []*expr, mode int) {
	for _, e := range all {
		c.expr(e, mode)
	}
}

// expr compiles e, whose value will be shown in its place in the given mode.
func (c *compiler) expr(e *expr, mode int) {
	node := c.Begin(e.outer, vm.Expression)
	node.Blame, node.Mode = e.at, mode
	switch {
	case e.kind == literal:
		c.Const(e.value)
	case e.kind == list:
		c.list(e)
	case e.kind == variable:
		c.variable(e, mode)
	case connectives[e.op] != nil:
		c.connective(e)
	case comparisons.has(e.op):
		c.exprs(e.operands, alone)
		if c.unrounded {
			c.Apply(exactComparisons[e.op], 2)
		} else {
			c.Apply(roundedComparisons[e.op], 2)
		}
	case e.op == "-" && len(e.operands) == 1:
		c.exprs(e.operands, asOperand)
		c.Apply(negateRule, 1)
	default:
		c.exprs(e.operands, asOperand)
		c.Apply(operators[e.op], len(e.operands))
	}
	c.End()
}

// variable has a node without the brackets, so that its step marks the name alone.
func (c *compiler) variable(e *expr, mode int) {
	node := c.Begin(e.span, vm.Expression)
	if node.Blame = e.at; !e.bracketed() {
		node.Mode = mode
	}
	if v := c.Variable(e.name); len(e.operands) == 0 && c.whole && !c.assigned[e.name].list {
		c.Load(c.load, v) // it can only hold a number
	} else {
		c.Load(nil, v)
		c.exprs(e.operands, alone)
		c.Apply(c.readRule(e.name, len(e.operands)), 1+len(e.operands))
	}
	c.End()
}

func (c *compiler) list(e *expr) {
	if v := writtenOut(e); v.IsSet() {
		c.Const(v) // a machine copies an array before it first changes it
		return
	}
	c.exprs(e.operands, alone)
	c.Apply(listRule, len(e.operands))
}

// writtenOut is the value of a literal or of a list of them, and otherwise Unset.
func writtenOut(e *expr) vm.Value {
	if e.kind != list {
		return e.value
	}
	items := make([]vm.Value, len(e.operands))
	for i, item := range e.operands {
		if items[i] = writtenOut(item); !items[i].IsSet() {
			return vm.Value{}
		}
	}
	return vm.NewArray(items)
}

// connective has a node without the brackets, which must stay in view around the right side.
func (c *compiler) connective(e *expr) {
	c.Begin(e.span, vm.Expression).Blame = e.at
	right, decided, end := c.Label(), c.Label(), c.Label()
	c.expr(e.operands[0], alone)
	if e.op == "AND" {
		c.Branch(connectives[e.op], right, decided)
	} else {
		c.Branch(connectives[e.op], decided, right)
	}
	c.Place(decided)
	c.Const(vm.NewBool(e.op == "OR"))
	c.Jump(end)
	c.Place(right) // last, so that a long chain ends in one place and not in a chain of jumps
	c.Begin(e.operands[1].outer, vm.Arm)
	c.expr(e.operands[1], alone)
	c.End()
	c.Place(end)
	c.End()
}
