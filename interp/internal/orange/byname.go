package orange

import (
	"fmt"

	"example.com/stepwise/interp/internal/haskell"
	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

// Under byName an argument becomes a function of no parameters, which each use of its name calls.
var byName = vm.Switch{Key: "args", Value: "by-name", Usual: "by-value", About: "an argument is evaluated at each use, and never if unused"}

var (
	argumentRule = &vm.Rule{Name: "Arg-By-Name", Kind: vm.CallStep, About: "an argument is evaluated at each use, where it was written",
		Explain: func(s *vm.Step, _ *vm.Event) {
			s.Text = fmt.Sprintf("%s is needed, so evaluate its argument %s", s.Before.Focus, source.Head(s.After.Focus, 60))
		}}
	argumentReturnRule = &vm.Rule{Name: "Arg-Value", Kind: vm.ReturnStep, About: "the argument's value serves this one use, and is not kept"}

	isDelayedRule = &vm.Rule{Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) {
		if isDelayed(args[0]) {
			return vm.NewInt(0), nil
		}
		return vm.NewInt(1), nil
	}}
)

func isDelayed(v vm.Value) bool { return isClosure(v) && v.Closure().Fn.Scoping == vm.Delayed }

// isValue reports whether an argument has nothing to evaluate, and so is passed as it is.
func isValue(t *term) bool {
	switch t.Text {
	case "Literal":
		_, ok := valueOf(t.Items[0])
		return ok
	case "Lambda":
		_, twice := repeated(paramsOf(t))
		return !twice
	}
	return false
}

// delay pushes an argument, whose code emit gives, together with the present environment.
func (c *compiler) delay(arg *term, emit func()) {
	const longest = 40
	text := source.Head(c.Quote(arg.Span), longest)
	s := &scope{outer: c.scope, language: c.scope.language, label: "<delayed " + text,
		lambda: &term{Kind: haskell.Word, Text: "Delayed", Items: []*term{haskell.ListOf(), arg}}}
	s.fn = c.Declare("argument "+text, arg.Span, c.Function(), 0, nil)
	s.fn.Scoping = vm.Delayed
	c.enter(s)
	c.Define(s.fn, arg.Span, argumentReturnRule, emit)
	c.enter(s.outer)
	c.Closure(nil, s.fn)
}

// force evaluates the top operand if it is a delayed argument.
func (c *compiler) force() {
	delayed, done := c.Label(), c.Label()
	c.Load(nil, c.Hold(""))
	c.Branch(isDelayedRule, delayed, done)
	c.Place(delayed)
	c.Call(argumentRule, 0)
	c.Place(done)
}

// argumentVarRule is Var inside a delayed argument, which says whose variable it is.
func argumentVarRule(binder *scope) *vm.Rule {
	return &vm.Rule{Name: varRule.Name, Kind: vm.LookupStep, About: "a name in an argument gives its value where the argument was written",
		Explain: func(s *vm.Step, _ *vm.Event) { s.Text += ", from the environment of " + binder.fn.Name }}
}

// labelOf is how a function or a delayed argument reads on screen. The latter names its scope as the diagram does.
func labelOf(v vm.Value) string {
	label := scopeOf(v).label
	if !isDelayed(v) {
		return label
	}
	if step := v.Closure().Parent.Step; step > 0 {
		label += fmt.Sprint(" in E", step)
	}
	return label + ">"
}
