package orange

import (
	"fmt"

	"example.com/stepwise/interp/internal/vm"
)

// Under dynamicScope a function captures nothing. Each call hands it the caller's environment, in which
// the names that are not its parameters are sought as it runs.
var dynamicScope = vm.Switch{Key: "scope", Value: "dynamic", Usual: "lexical", About: "a body sees its caller's environment"}

const dynamicHint = "under dynamic scope a function keeps no variables: it sees only those of the calls that are unfinished"

var (
	dynamicLambdaRule = &vm.Rule{Name: "Lambda-Dynamic", Kind: vm.ReduceStep, About: "a function keeps no variables",
		Explain: explainLambda}

	// fromHereRule gives the function of a call its environment. What is no function is left for the check.
	fromHereRule = &vm.Rule{Apply: func(m *vm.Machine, args []vm.Value) (vm.Value, error) {
		if !isClosure(args[0]) {
			return args[0], nil
		}
		return m.FromHere(args[0].Closure().Fn)
	}}

	runningRule = &vm.Rule{Apply: func(m *vm.Machine, _ []vm.Value) (vm.Value, error) { return m.Running(), nil }}
)

// dynamicHead compiles the function of a call.
func (c *compiler) dynamicHead(f *term) {
	c.Begin(f.Span, vm.Expression)
	c.expr(f, vm.Expression)
	c.Apply(fromHereRule, 1)
	c.End()
}

// dynamicVariable compiles a name that is no parameter of the function that it stands in.
func (c *compiler) dynamicVariable(name string) {
	unbound := c.unbound(name)
	c.Apply(runningRule, 0)
	c.Apply(&vm.Rule{Name: "Var-Dynamic", Kind: vm.LookupStep, About: "a name gives its value in the latest unfinished call that has it",
		Apply: func(m *vm.Machine, args []vm.Value) (vm.Value, error) {
			if v := args[0].Closure().Parent.Find(name); v.IsSet() {
				return v, nil
			}
			return unbound.Apply(m, nil)
		},
		Explain: func(s *vm.Step, e *vm.Event) {
			if binder, _ := e.Args[0].Closure().Parent.Binder(name); binder.Step == 0 {
				s.Text += ", from the definitions"
			} else {
				s.Text += fmt.Sprintf(", from the call of %s at step %d", binder.Fn.Name, binder.Step)
			}
		}}, 1)
}

// own is the scope of the function that s is part of: s itself, unless that is a delayed argument.
func (s *scope) own() *scope {
	for s.outer != nil && (s.lambda == nil || s.fn.Scoping == vm.Delayed) {
		s = s.outer
	}
	return s
}
