package orange

import (
	"cmp"
	"fmt"

	"example.com/stepwise/interp/internal/haskell"
	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

const closureHint = "in Racket, two functions made separately are never equal"

var (
	varRule    = &vm.Rule{Name: "Var", Kind: vm.LookupStep, About: "a name gives its value in the innermost scope that has it"}
	returnRule = &vm.Rule{Name: "Return", Kind: vm.ReturnStep, About: "the body's value takes the place of the call"}
	defineRule = &vm.Rule{Name: "Define", Kind: vm.AssignStep, About: "later entries see this name"}
	lambdaRule = &vm.Rule{Name: "Lambda", Kind: vm.ReduceStep, About: "a closure keeps the function and the variables in view",
		Explain: explainLambda}

	literalRule = failing("Literal", vm.ReduceStep, func([]vm.Value) (message, hint string) {
		return "a literal cannot hold a Closure or an Error", "Lambda makes a closure"
	})
)

var operators = map[string]*vm.Rule{
	"Plus":  arithmetic("Plus", "add", vm.Add, vm.AddInts),
	"Times": arithmetic("Times", "multiply", vm.Multiply, vm.MulInts),
	"First": half("First", "first", vm.LeftHalf, vm.Value.Left),
	"Rest":  half("Rest", "second", vm.RightHalf, vm.Value.Right),
	"Cons": {Name: "Cons", Kind: vm.ReduceStep, About: "two values make a pair; a list is pairs that end in the empty list",
		Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) { return cons(args[0], args[1]), nil }},
	"Equal": {Name: "Equal", Kind: vm.ReduceStep, About: "values are equal if they have the same kind and equal parts", Shortcut: vm.Identical,
		Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) {
			return vm.NewBool(equal(args[0], args[1])), nil
		},
		Explain: func(s *vm.Step, e *vm.Event) {
			if isClosure(e.Args[0]) && isClosure(e.Args[1]) {
				s.Warning = "closures are compared by parameters, body and all that they captured; " + closureHint
			}
		}},
}

func appRule(dynamic, byName bool) *vm.Rule {
	name, whose, parameters := "App", "closure's", "parameters"
	if dynamic {
		name, whose = name+"-Dynamic", "caller's"
	}
	if byName {
		name, parameters = name+"-By-Name", "parameters, whose arguments are not evaluated yet"
	}
	return &vm.Rule{Name: name, Kind: vm.CallStep, About: "the body runs in the " + whose + " environment, plus the " + parameters}
}

// fault is the failure of a rule, which is also the program's result.
func fault(rule, message, hint string) (vm.Value, error) {
	return vm.Value{}, &vm.Fault{Message: message, Hint: hint, Output: "Error " + haskell.Show(rule) + "\n"}
}

// failing is a rule that is applied only where it cannot succeed.
func failing(name string, kind vm.Kind, why func(args []vm.Value) (message, hint string)) *vm.Rule {
	return &vm.Rule{Name: name, Kind: kind, Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) {
		message, hint := why(args)
		return fault(name, message, hint)
	}}
}

// describe names a value and its kind, in the notation of the program that is running.
func describe(m *vm.Machine, v vm.Value) string {
	return fmt.Sprintf("%s, which is %s", m.Language().Format.Show(v), kindOf(v))
}

// arithmetic wraps around where compute says that the result does not fit.
func arithmetic(name, verb string, shortcut vm.Shortcut, compute func(a, b int64) (int64, bool)) *vm.Rule {
	return &vm.Rule{Name: name, Kind: vm.ReduceStep, About: verb + " two numbers", Shortcut: shortcut,
		Apply: func(m *vm.Machine, args []vm.Value) (vm.Value, error) {
			for _, arg := range args {
				if !arg.IsInt() {
					return fault(name, fmt.Sprintf("%s needs two numbers, but got %s", name, describe(m, arg)), "")
				}
			}
			n, _ := compute(args[0].Int(), args[1].Int())
			return vm.NewInt(n), nil
		},
		Explain: func(s *vm.Step, e *vm.Event) {
			if _, fits := compute(e.Args[0].Int(), e.Args[1].Int()); !fits {
				s.Warning = "the true result does not fit in 64 bits, so it wraps around"
			}
		}}
}

func half(name, which string, shortcut vm.Shortcut, take func(vm.Value) vm.Value) *vm.Rule {
	return &vm.Rule{Name: name, Kind: vm.ReduceStep, About: "a pair gives its " + which + " half", Shortcut: shortcut,
		Apply: func(m *vm.Machine, args []vm.Value) (vm.Value, error) {
			if isPair(args[0]) {
				return take(args[0]), nil
			}
			hint := ""
			if args[0] == empty {
				hint = "test for the empty list before taking a list apart"
			}
			return fault(name, fmt.Sprintf("%s needs a pair, but got %s", name, describe(m, args[0])), hint)
		}}
}

func ifRule(yes, no source.Span) *vm.Rule {
	return &vm.Rule{Name: "If", Kind: vm.BranchStep, About: "only one side runs; every value but false counts as true", Shortcut: vm.Condition,
		Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) {
			if args[0] == vm.NewBool(false) {
				return vm.NewInt(1), nil
			}
			return vm.NewInt(0), nil
		},
		Explain: func(s *vm.Step, e *vm.Event) {
			side, name := yes, "then"
			if e.Result.Int() == 1 {
				side, name = no, "else"
			}
			s.After.Focus = e.Program.Quote(side)
			s.Text = fmt.Sprintf("the condition is %s, so take the %s side: %s", s.Value, name, source.Head(s.After.Focus, 60))
			if v := e.Args[0]; v == empty || v == vm.NewInt(0) {
				s.Warning = fmt.Sprintf("%s counts as true: only %s is false", s.Value, e.Program.Language.Format.Show(vm.NewBool(false)))
			}
		}}
}

// checkRule says why a value cannot be called with so many arguments. name is empty unless a variable is called.
// The hint is for a value that is no function.
func checkRule(name string, given int, hint string) *vm.Rule {
	return &vm.Rule{Name: "App", Apply: func(m *vm.Machine, args []vm.Value) (vm.Value, error) {
		if !isClosure(args[0]) {
			return fault("App", "only a function can be called, but got "+describe(m, args[0]), hint)
		}
		fn := args[0].Closure().Fn
		return fault("App", fmt.Sprintf("%s takes %s, but is given %d", cmp.Or(name, fn.Name), source.Count(fn.Params, "argument"), given), "")
	}}
}

func explainLambda(s *vm.Step, e *vm.Event) {
	const most = 6
	parts := e.Program.Language.Datum(e.Result).Parts()
	var kept []vm.Binding
	for i := range min(parts.Count, most) {
		kept = append(kept, parts.At(i))
	}
	s.Text = "make " + s.Value + ", capturing " + cmp.Or(vm.ShowBindings(kept), "nothing")
	if parts.Count > most {
		s.Text += ", …"
	}
}
