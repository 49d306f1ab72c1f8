package subscript

import (
	"fmt"

	"example.com/stepwise/interp/internal/haskell"
	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

// comprehension keeps the growing array as an operand, where Environment shows it.
func (c *compiler) comprehension(e *expr) {
	name := "array so far"
	if c.depth++; c.depth > 1 {
		name = fmt.Sprintf("array %d so far", c.depth)
	}
	c.Const(vm.NewVector(nil))
	c.clauses(e.clauses, e.parts[0], c.Hold(name))
	c.Apply(comprehensionRule, 1)
	c.depth--
}

func (c *compiler) clauses(clauses []clause, body *expr, array vm.Var) {
	if len(clauses) == 0 {
		c.Begin(body.span, vm.Statement)
		c.expr(body, vm.Expression)
		c.Load(nil, array)
		c.Apply(appendRule, 2)
		c.Store(nil, array)
		c.Drop(1)
		c.End()
		return
	}
	first := clauses[0]
	rest := func() { c.clauses(clauses[1:], body, array) }
	node := c.Begin(first.head.Through(body.span), vm.Block)
	node.Head, node.Blame = first.head, first.head
	if c.expr(first.subject, vm.Expression); first.loops && c.leaks {
		c.leakingLoop(first.name, rest)
	} else if first.loops {
		c.loop(first.name, rest)
	} else {
		keep, skip := c.Label(), c.Label()
		c.Branch(ifRule, keep, skip)
		c.Place(keep)
		rest()
		c.Place(skip)
	}
	c.End()
}

func (c *compiler) loop(name string, rest func()) {
	saved := "" // not shown if the variable cannot have had a value
	if c.assigned[name] || c.looping[name] > 0 {
		saved = "outer " + name
	}
	c.looping[name]++
	c.Apply(iterableRule, 1)
	c.Each(forRule, c.Variable(name), saved, rest)
	c.looping[name]--
}

// iterableRule gives the elements that a `for` goes through.
var iterableRule = &vm.Rule{Name: "For",
	Apply: func(m *vm.Machine, args []vm.Value) (vm.Value, error) {
		switch v := args[0]; {
		case isArray(v):
			return v, nil
		case isString(v):
			return characters(m, v.Text())
		}
		fault := &vm.Fault{Message: "`for` needs an array or a string, but is given " + describe(args[0])}
		if args[0].IsInt() {
			fault.Hint = "to go round n times, write for (x of Array(n))"
		}
		return vm.Value{}, fault
	}}

func characters(m *vm.Machine, text string) (vm.Value, error) {
	if err := m.ReserveValues(int64(len(text))); err != nil {
		return vm.Value{}, err
	}
	items := make([]vm.Value, 0, len(text))
	for text != "" {
		_, size := haskell.FirstChar(text)
		items, text = append(items, newString(text[:size])), text[size:]
	}
	return vm.NewVector(items), nil
}

var forRule = &vm.Rule{Name: "For-Bind", Kind: vm.AssignStep, About: "the variable takes the next element",
	Explain: func(s *vm.Step, e *vm.Event) {
		if explainBinding(s, e, "is put aside") {
			return
		}
		s.Rule, s.About = "For-Restore", "the variable is as before the loop"
		if now := s.Change.New; now.IsSet() {
			explainLoopEnd(s, e, s.Change.Name+" is "+now.String()+" again")
		} else {
			explainLoopEnd(s, e, s.Change.Name+" has no value again")
		}
	}}

// explainBinding reports whether the step took an element. fate is what becomes of the outer value.
func explainBinding(s *vm.Step, e *vm.Event, fate string) bool {
	count, index := e.Args[0].Len(), int(e.Args[2].Int())
	if index == count {
		return false
	}
	s.After.Focus = s.Change.Name + " is now " + s.Change.New.String()
	s.Text = fmt.Sprintf("%s, element %d of %d", s.After.Focus, index+1, count)
	if index == 0 && s.Change.Old.IsSet() {
		s.Text += "; the outer " + s.Change.Name + ", " + s.Change.Old.String() + ", " + fate
	}
	return true
}

func explainLoopEnd(s *vm.Step, e *vm.Event, outcome string) {
	if s.After.Focus, s.Text = outcome, "no elements are left, so "+outcome; e.Args[0].Len() == 0 {
		s.After.Focus = s.Change.Name + " stays as it is"
		s.Text = "there are no elements, so " + s.After.Focus
	}
}

var ifRule = &vm.Rule{Name: "If", Kind: vm.BranchStep, About: "true goes on, false adds nothing", Shortcut: vm.Condition,
	Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) {
		switch v := args[0]; {
		case !v.IsBool():
			return vm.Value{}, &vm.Fault{Message: "`if` needs a boolean, but is given " + describe(v),
				Hint: "no other value counts as true or false: compare it with === or <"}
		case v.Bool():
			return vm.NewInt(0), nil
		}
		return vm.NewInt(1), nil
	},
	Explain: func(s *vm.Step, e *vm.Event) {
		if e.Args[0].Bool() {
			s.Rule = "If-True"
			s.Becomes("go on")
		} else {
			s.Rule = "If-False"
			s.Becomes("add nothing")
		}
	}}

// appendRule adds the body's value to the growing array.
var appendRule = &vm.Rule{Name: "Comprehension",
	Apply: func(m *vm.Machine, args []vm.Value) (vm.Value, error) {
		item, array := args[0], args[1]
		if n := array.Len(); n&(n-1) == 0 { // Append is about to double the room
			if err := m.ReserveValues(2 * int64(n)); err != nil {
				return vm.Value{}, err
			}
		}
		return array.Append(item), nil
	}}

var comprehensionRule = &vm.Rule{Name: "Comprehension", Kind: vm.ReduceStep, About: "the array so far is its value",
	Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) { return args[0], nil },
	Explain: func(s *vm.Step, e *vm.Event) {
		s.Text = "collected " + source.Count(e.Result.Len(), "element") + ": " + s.Value
	}}
