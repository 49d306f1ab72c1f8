package hcas

import (
	"cmp"
	"fmt"
	"math"

	"example.com/stepwise/interp/internal/vm"
)

var (
	nameRule   = &vm.Rule{Name: "Name", Kind: vm.LookupStep, About: "a name gives the value that a pattern bound to it"}
	callRule   = &vm.Rule{Name: "Call", Kind: vm.CallStep, About: "the body runs with the names that its patterns bound"}
	returnRule = &vm.Rule{Name: "Return", Kind: vm.ReturnStep, About: "the body's value takes the place of the call"}

	symbolRule = &vm.Rule{Name: "Symbol", Kind: vm.LookupStep, About: "a name without a definition stands for itself",
		Apply:   func(_ *vm.Machine, args []vm.Value) (vm.Value, error) { return args[0], nil },
		Explain: func(s *vm.Step, _ *vm.Event) { s.Text = s.Value + " is a symbol" }}

	listRule = &vm.Rule{Name: "List", Kind: vm.ReduceStep, About: "the items' values make a list",
		Apply: func(m *vm.Machine, args []vm.Value) (vm.Value, error) {
			return prepend(args, empty), m.ReserveValues(2 * int64(len(args)))
		},
		Explain: func(s *vm.Step, _ *vm.Event) { s.Text = "the items make the list " + s.Value }}

	negateRule = &vm.Rule{Name: "Negate", Kind: vm.ReduceStep, About: "a number changes sign; anything else gains or loses a minus",
		Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) { return negate(args[0]), nil },
		Explain: func(s *vm.Step, e *vm.Event) {
			if isNegation(e.Result) {
				s.Text = show(e.Args[0]) + " is no number, so it gains a minus: " + s.Value
			}
		}}

	// Brackets are remembered around math values, so that they print as written. That is no step.
	groupRule = &vm.Rule{Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) {
		if isMath(args[0]) {
			return vm.NewCell(groupTag, 0, args[0], vm.Value{}), nil
		}
		return args[0], nil
	}}
)

var operators = map[string]*vm.Rule{
	"+": arithmetic("Add", '+', vm.Add, func(x, y float32) float32 { return x + y }),
	"-": arithmetic("Subtract", '-', vm.Subtract, func(x, y float32) float32 { return x - y }),
	"*": arithmetic("Multiply", '*', vm.Multiply, func(x, y float32) float32 { return x * y }),
	"/": arithmetic("Divide", '/', vm.Divide, func(x, y float32) float32 { return x / y }),
	"^": arithmetic("Power", '^', vm.NoShortcut, func(x, y float32) float32 { return float32(math.Pow(float64(x), float64(y))) }),
	"=": {Name: "Equation", Kind: vm.ReduceStep, About: "= builds an equation and solves nothing", Explain: explainNode,
		Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) {
			return vm.NewCell('=', 0, args[0], args[1]), nil
		}},
	"==": {Name: "Equal", Kind: vm.ReduceStep, About: "the same shape and parts, brackets aside; no algebra is done", Shortcut: vm.Equal,
		Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) {
			return vm.NewBool(equal(args[0], args[1])), nil
		}},
	"<":  ordering("Less", "<", vm.Less, -1),
	">":  ordering("Greater", ">", vm.Greater, +1),
	"&&": logic("And", "&&", vm.And, func(x, y bool) bool { return x && y }),
	"||": logic("Or", "||", vm.Or, func(x, y bool) bool { return x || y }),
	"++": {Name: "Join", Kind: vm.ReduceStep, About: "two lists become one", Apply: joinLists},
}

// arithmetic computes on two numbers, and builds a node of any other operands.
func arithmetic(name string, op uint8, shortcut vm.Shortcut, compute func(x, y float32) float32) *vm.Rule {
	return &vm.Rule{Name: name, Kind: vm.ReduceStep, About: "two numbers give a number", Shortcut: shortcut,
		Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) {
			a, b := args[0], args[1]
			switch {
			case !a.IsFloat() || !b.IsFloat():
				return vm.NewCell(op, 0, a, b), nil
			case op == '/' && b.Float() == 0:
				return vm.Value{}, &vm.Fault{Message: "division by zero"}
			}
			return vm.NewFloat(compute(a.Float(), b.Float())), nil
		},
		Explain: explainBuild}
}

// explainNode names the parts, because a node prints just as it was written.
func explainNode(s *vm.Step, e *vm.Event) {
	s.Text = fmt.Sprintf("%s and %s make %s: %s", show(e.Args[0]), show(e.Args[1]), kindOf(e.Result), s.Value)
}

func explainBuild(s *vm.Step, e *vm.Event) {
	if !isNode(e.Result) {
		return
	}
	explainNode(s, e)
	s.Rule, s.About = "Build", "anything but two numbers makes a formula, unsimplified"
	for _, arg := range e.Args {
		if kind := kindOf(arg); !isMath(arg) && kind != "a number" {
			s.Warning = fmt.Sprintf("%s is %s, yet it becomes part of a formula", show(arg), kind)
		}
	}
}

func negate(v vm.Value) vm.Value {
	switch {
	case v.IsFloat():
		return vm.NewFloat(0 - v.Float())
	case isNegation(v):
		return v.Left()
	case isExact(v):
		return negateExact(v)
	}
	return vm.NewCell(negationTag, 0, v, vm.Value{})
}

func ordering(name, op string, shortcut vm.Shortcut, want int) *vm.Rule {
	return &vm.Rule{Name: name, Kind: vm.ReduceStep, About: "compares two numbers or two strings", Shortcut: shortcut,
		Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) {
			a, b := args[0], args[1]
			switch {
			case a.IsFloat() && b.IsFloat():
				x, y := a.Float(), b.Float() // not cmp.Compare, which orders NaN
				return vm.NewBool(want < 0 && x < y || want > 0 && x > y), nil
			case isString(a) && isString(b):
				return vm.NewBool(compareStrings(a, b) == want), nil
			case isExact(a) && isExact(b):
				return vm.NewBool(fraction(a).Cmp(fraction(b)) == want), nil
			}
			return wrongOperands(op, "two numbers or two strings", args)
		}}
}

func compareStrings(a, b vm.Value) int {
	for ; a != empty && b != empty; a, b = a.Right(), b.Right() {
		if order := cmp.Compare(a.Left().Payload(), b.Left().Payload()); order != 0 {
			return order
		}
	}
	return cmp.Compare(length(a), length(b))
}

func logic(name, op string, shortcut vm.Shortcut, compute func(x, y bool) bool) *vm.Rule {
	return &vm.Rule{Name: name, Kind: vm.ReduceStep, About: "two Booleans; both sides are always evaluated", Shortcut: shortcut,
		Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) {
			if !args[0].IsBool() || !args[1].IsBool() {
				return wrongOperands(op, "two Booleans", args)
			}
			return vm.NewBool(compute(args[0].Bool(), args[1].Bool())), nil
		}}
}

// joinLists copies the left list and shares the right.
func joinLists(m *vm.Machine, args []vm.Value) (vm.Value, error) {
	left, right := args[0], args[1]
	switch {
	case !isList(left) || !isList(right):
		return wrongOperands("++", "two lists", args)
	case right == empty:
		return left, nil
	case length(left) == 1:
		return cons(left.Left(), right), nil
	}
	if err := m.ReserveValues(3 * int64(length(left))); err != nil {
		return vm.Value{}, err
	}
	return prepend(appendItems(make([]vm.Value, 0, length(left)), left), right), nil
}

func wrongOperands(op, want string, args []vm.Value) (vm.Value, error) {
	return vm.Value{}, &vm.Fault{Message: fmt.Sprintf("%s needs %s, but got %s (%s) and %s (%s)",
		op, want, show(args[0]), kindOf(args[0]), show(args[1]), kindOf(args[1])), Hint: valueHint(args)}
}
