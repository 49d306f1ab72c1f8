package subscript

import (
	"fmt"
	"slices"
	"strconv"

	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

// function is the rule for calling name with n arguments. A wrong call fails only when it is reached.
func function(name string, n int) *vm.Rule {
	rule, known := functions[name]
	want := 2
	if rule == arrayRule {
		want = 1
	}
	switch {
	case !known:
		hint := source.DidYouMean(name, []string{"Array"})
		if hint == "" {
			hint = "there are only Array and the operators + - * % < ==="
		}
		return failing(&vm.Fault{Message: "unknown function " + quoteName(name), Hint: hint})
	case n != want:
		return failing(&vm.Fault{Message: fmt.Sprintf("`%s` takes %s, but is given %d", name, source.Count(want, "argument"), n)})
	}
	return rule
}

func failing(fault *vm.Fault) *vm.Rule {
	return &vm.Rule{Name: "Call", Kind: vm.ReduceStep,
		Apply: func(*vm.Machine, []vm.Value) (vm.Value, error) { return vm.Value{}, fault }}
}

func quoteName(name string) string { return "`" + source.Head(name, 40) + "`" }

var functions = map[string]*vm.Rule{
	"+": addRule,
	"-": {Name: "Subtract", Kind: vm.ReduceStep, About: "the difference of two integers", Shortcut: vm.Subtract,
		Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) { return arithmetic("-", vm.SubInts, args) }},
	"*": {Name: "Multiply", Kind: vm.ReduceStep, About: "the product of two integers", Shortcut: vm.Multiply,
		Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) { return arithmetic("*", vm.MulInts, args) }},
	"%":     moduloRule,
	"<":     lessRule,
	"===":   equalRule,
	"Array": arrayRule,
}

func wrongOperands(op, want string, args []vm.Value) (vm.Value, error) {
	return vm.Value{}, &vm.Fault{Message: fmt.Sprintf("`%s` needs %s, but is given %s and %s", op, want, describe(args[0]), describe(args[1]))}
}

func arithmetic(op string, compute func(x, y int64) (int64, bool), args []vm.Value) (vm.Value, error) {
	a, b := args[0], args[1]
	if !a.IsInt() || !b.IsInt() {
		return wrongOperands(op, "two integers", args)
	}
	n, fits := compute(a.Int(), b.Int())
	if !fits {
		return vm.Value{}, &vm.Fault{Message: fmt.Sprintf("overflow: %d %s %d does not fit in 64 bits", a.Int(), op, b.Int())}
	}
	return vm.NewInt(n), nil
}

var addRule = &vm.Rule{Name: "Add", Kind: vm.ReduceStep, About: "the sum of two integers", Shortcut: vm.Add,
	Apply: func(m *vm.Machine, args []vm.Value) (vm.Value, error) {
		if args[0].IsInt() && args[1].IsInt() {
			return arithmetic("+", vm.AddInts, args)
		}
		left, okLeft := asText(args[0])
		right, okRight := asText(args[1])
		if !okLeft || !okRight {
			return wrongOperands("+", "integers or strings", args)
		}
		if err := m.Reserve(int64(len(left) + len(right))); err != nil {
			return vm.Value{}, err
		}
		return newString(left + right), nil
	},
	Explain: func(s *vm.Step, e *vm.Event) {
		if isString(e.Result) {
			s.Rule, s.About = "Concatenate", "two strings are joined"
			if e.Args[0].IsInt() || e.Args[1].IsInt() {
				s.About = "an integer joins as its digits"
			}
		}
	}}

func asText(v vm.Value) (string, bool) {
	switch {
	case isString(v):
		return v.Text(), true
	case v.IsInt():
		return strconv.FormatInt(v.Int(), 10), true
	}
	return "", false
}

var moduloRule = &vm.Rule{Name: "Modulo", Kind: vm.ReduceStep, About: "the remainder, signed as the divisor", Shortcut: vm.Modulo,
	Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) {
		if args[0].IsInt() && args[1] == vm.NewInt(0) {
			return vm.Value{}, &vm.Fault{Message: fmt.Sprintf("division by zero: %d %% 0 has no value", args[0].Int())}
		}
		return arithmetic("%", modulo, args)
	},
	Explain: func(s *vm.Step, e *vm.Event) {
		if truncated := e.Args[0].Int() % e.Args[1].Int(); truncated != e.Result.Int() {
			s.Warning = fmt.Sprintf("the result has the sign of the divisor; JavaScript gives %d", truncated)
		}
	}}

func modulo(x, y int64) (int64, bool) {
	_, remainder := vm.FloorDiv(x, y)
	return remainder, true
}

var lessRule = &vm.Rule{Name: "Less", Kind: vm.ReduceStep, About: "orders two integers or two strings", Shortcut: vm.Less,
	Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) {
		switch a, b := args[0], args[1]; {
		case a.IsInt() && b.IsInt():
			return vm.NewBool(a.Int() < b.Int()), nil
		case isString(a) && isString(b):
			return vm.NewBool(a.Text() < b.Text()), nil // UTF-8 sorts as code points do
		}
		return wrongOperands("<", "two integers or two strings", args)
	}}

var equalRule = &vm.Rule{Name: "Equal", Kind: vm.ReduceStep, About: "the same kind and the same contents", Shortcut: vm.Equal,
	Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) {
		return vm.NewBool(args[0] != undefined && same(args[0], args[1])), nil
	},
	Explain: func(s *vm.Step, e *vm.Event) {
		if e.Args[0] == undefined && e.Args[1] == undefined {
			s.Warning = "undefined equals nothing, not even itself; JavaScript gives true"
		}
	}}

var arrayRule = &vm.Rule{Name: "Array", Kind: vm.ReduceStep, About: "an array of so many times undefined",
	Apply: func(m *vm.Machine, args []vm.Value) (vm.Value, error) {
		size := args[0]
		if !size.IsInt() || size.Int() < 0 {
			return vm.Value{}, &vm.Fault{Message: "`Array` needs an integer that is 0 or more, but is given " + describe(size)}
		}
		if err := m.ReserveValues(size.Int()); err != nil {
			return vm.Value{}, err
		}
		return vm.NewVector(slices.Repeat([]vm.Value{undefined}, int(size.Int()))), nil
	}}

var elementsRule = &vm.Rule{Name: "Elements", Kind: vm.ReduceStep, About: "the values make an array",
	Apply: func(m *vm.Machine, args []vm.Value) (vm.Value, error) {
		if err := m.ReserveValues(int64(len(args))); err != nil {
			return vm.Value{}, err
		}
		return vm.NewVector(slices.Clone(args)), nil
	},
	Explain: func(s *vm.Step, _ *vm.Event) { s.Text = "the array is " + s.Value }}
