package komainski

import (
	"cmp"
	"fmt"
	"math"
	"strconv"

	"example.com/stepwise/interp/internal/vm"
)

// wrong is the value of an operation that makes no sense. It is no error.
var wrong = vm.NewAtom(0, 0)

func format(p *vm.Printer, v vm.Value, _ int) { p.Text(show(v)) }

func show(v vm.Value) string {
	switch {
	case v.IsInt():
		return strconv.FormatInt(v.Int(), 10)
	case v.IsFloat():
		return vm.ShowFloat(v.Float())
	case v == wrong:
		return "Wrong"
	case v.Bool():
		return "True"
	}
	return "False"
}

// printed is a value as printski writes it.
func printed(v vm.Value) string {
	switch {
	case v.IsInt():
		return "Int " + show(v)
	case v.IsFloat():
		return "Decimal " + show(v)
	}
	return show(v)
}

var (
	assignRule = &vm.Rule{Name: "Assign", Kind: vm.AssignStep, About: "the variable takes the value"}

	variableRule = &vm.Rule{Name: "Variable", Kind: vm.LookupStep, About: "a name gives its value",
		Apply: func(*vm.Machine, []vm.Value) (vm.Value, error) { return wrong, nil },
		Explain: func(s *vm.Step, e *vm.Event) {
			if !e.Args[0].IsSet() {
				s.Warning = s.Before.Focus + " was never assigned, so it is Wrong"
				if hint := hashHint(s.Before.Focus); hint != "" {
					s.Warning += "; " + hint
				}
			}
		}}

	printRule = &vm.Rule{Name: "Print", Kind: vm.PrintStep, About: "the value is written on a line",
		Apply: func(m *vm.Machine, args []vm.Value) (vm.Value, error) { return args[0], m.Print(printed(args[0])) },
		Explain: func(s *vm.Step, e *vm.Event) {
			s.Value = printed(e.Result)
			s.Becomes("prints " + s.Value)
		}}
)

// The ways of a condition.
const (
	onTrue = iota
	onFalse
	onOther
)

func way(condition vm.Value) vm.Value {
	switch {
	case !condition.IsBool():
		return vm.NewInt(onOther)
	case condition.Bool():
		return vm.NewInt(onTrue)
	}
	return vm.NewInt(onFalse)
}

var (
	ifRule     = conditional("True runs the block, False skips it", "skip the block")
	ifElseRule = conditional("True picks the first block, False the second", "run the elski block")
)

func conditional(about, ifFalse string) *vm.Rule {
	return &vm.Rule{Name: "If", Kind: vm.BranchStep, About: about, Shortcut: vm.Condition,
		Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) { return way(args[0]), nil },
		Explain: func(s *vm.Step, e *vm.Event) {
			switch e.Result.Int() {
			case onTrue:
				s.Rule = "If-True"
				s.Becomes("run the thenski block")
			case onFalse:
				s.Rule = "If-False"
				s.Becomes(ifFalse)
			default:
				s.Rule, s.Warning = "If-Neither", s.Value+" is neither True nor False, so no block runs"
				s.Becomes("run no block")
			}
		}}
}

// whileRule takes the hint for a condition that is a misspelt name, or "".
func whileRule(hint string) *vm.Rule {
	return &vm.Rule{Name: "While", Kind: vm.BranchStep, About: "True goes round again, False ends the loop", Shortcut: vm.Condition,
		Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) {
			if args[0].IsBool() {
				return way(args[0]), nil
			}
			fault := &vm.Fault{Message: "whileski needs True or False, but its condition is " + printed(args[0])}
			if args[0] == wrong {
				fault.Hint = cmp.Or(hint, "Wrong comes from a name that was never assigned, or from operands of the wrong type")
			}
			return vm.Value{}, fault
		},
		Explain: func(s *vm.Step, e *vm.Event) {
			if e.Result.Int() == onTrue {
				s.Rule = "While-True"
				s.Becomes("run the block, then test again")
			} else {
				s.Rule = "While-False"
				s.Becomes("the loop ends")
			}
		}}
}

var operators = map[string]*vm.Rule{
	"+":  arithmetic("Add", "+", vm.Add, vm.AddInts, func(x, y float32) float32 { return x + y }),
	"-":  arithmetic("Subtract", "-", vm.Subtract, vm.SubInts, func(x, y float32) float32 { return x - y }),
	"*":  arithmetic("Multiply", "*", vm.Multiply, vm.MulInts, func(x, y float32) float32 { return x * y }),
	"/":  arithmetic("Divide", "/", vm.Divide, divideInts, func(x, y float32) float32 { return x / y }),
	"<":  operator("Less", "compares two numbers", vm.Less, less),
	">":  operator("Greater", "compares two numbers", vm.Greater, func(a, b vm.Value) vm.Value { return less(b, a) }),
	"==": operator("Equal", "compares two numbers or two Bools", vm.Equal, equal),
	"&&": logic("And", vm.And, func(x, y bool) bool { return x && y }),
	"||": logic("Or", vm.Or, func(x, y bool) bool { return x || y }),
	"~": operator("Not", "True and False change places", vm.Not, func(a, _ vm.Value) vm.Value {
		if !a.IsBool() {
			return wrong
		}
		return vm.NewBool(!a.Bool())
	}),
	"#sensorski":         distanceRule,
	"#lightski leftski":  lineRule(true),
	"#lightski rightski": lineRule(false),
}

// operator makes the rule of an operator that cannot fail.
func operator(name, about string, shortcut vm.Shortcut, compute func(a, b vm.Value) vm.Value) *vm.Rule {
	return &vm.Rule{Name: name, Kind: vm.ReduceStep, About: about, Shortcut: shortcut, Explain: explainOperator,
		Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) {
			return compute(args[0], args[len(args)-1]), nil
		}}
}

func explainOperator(s *vm.Step, e *vm.Event) {
	a, b := e.Args[0], e.Args[len(e.Args)-1]
	switch {
	case a == wrong || b == wrong:
		s.Warning = "an operand is Wrong, so the value is too"
	case e.Result == wrong && len(e.Args) == 1:
		s.Warning = fmt.Sprintf("%s does not apply to %s, so the value is Wrong", s.Rule, printed(a))
	case e.Result == wrong:
		s.Warning = fmt.Sprintf("%s does not apply to %s and %s, so the value is Wrong", s.Rule, printed(a), printed(b))
	case s.Rule == "Divide" && e.Result.IsInt() && a.Int()%b.Int() != 0:
		s.Warning = "two Ints divide to an Int, rounded down"
	}
}

func arithmetic(name, op string, shortcut vm.Shortcut, ints func(x, y int64) (int64, bool), decimals func(x, y float32) float32) *vm.Rule {
	return &vm.Rule{Name: name, Kind: vm.ReduceStep, About: "two Ints give an Int, other numbers a Decimal", Shortcut: shortcut,
		Explain: explainOperator,
		Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) {
			a, b := args[0], args[1]
			if !a.IsInt() || !b.IsInt() {
				if x, y, ok := vm.AsFloats(a, b); ok {
					return vm.NewFloat(decimals(x, y)), nil
				}
				return wrong, nil
			}
			if op == "/" && b.Int() == 0 {
				return vm.Value{}, &vm.Fault{Message: "division by zero"}
			}
			n, fits := ints(a.Int(), b.Int())
			if !fits {
				return vm.Value{}, &vm.Fault{Message: fmt.Sprintf("overflow: (%d %s %d) does not fit in an Int of 64 bits", a.Int(), op, b.Int())}
			}
			return vm.NewInt(n), nil
		}}
}

func divideInts(x, y int64) (int64, bool) {
	quotient, _ := vm.FloorDiv(x, y)
	return quotient, x != math.MinInt64 || y != -1
}

func less(a, b vm.Value) vm.Value {
	if a.IsInt() && b.IsInt() {
		return vm.NewBool(a.Int() < b.Int())
	}
	if x, y, ok := vm.AsFloats(a, b); ok {
		return vm.NewBool(x < y)
	}
	return wrong
}

func equal(a, b vm.Value) vm.Value {
	if a.IsInt() && b.IsInt() || a.IsBool() && b.IsBool() {
		return vm.NewBool(a == b)
	}
	if x, y, ok := vm.AsFloats(a, b); ok {
		return vm.NewBool(x == y)
	}
	return wrong
}

func logic(name string, shortcut vm.Shortcut, compute func(x, y bool) bool) *vm.Rule {
	return operator(name, "two Bools; both sides are always evaluated", shortcut, func(a, b vm.Value) vm.Value {
		if !a.IsBool() || !b.IsBool() {
			return wrong
		}
		return vm.NewBool(compute(a.Bool(), b.Bool()))
	})
}
