package subscript

import "example.com/stepwise/interp/internal/vm"

var leakingLoops = vm.Switch{Key: "loop-variable", Value: "leak", Usual: "restore", About: "a comprehension's variable is not restored"}

// leakingLoop is loop under loop-variable=leak: nothing is put aside, and the variable keeps what it last held.
func (c *compiler) leakingLoop(name string, rest func()) {
	v := c.Variable(name)
	c.assigned[name] = true
	c.Apply(iterableRule, 1)
	c.Each(leakingForRule, v, "", func() {
		rest()
		c.Retain(v)
	})
}

var leakingForRule = &vm.Rule{Name: forRule.Name, Kind: forRule.Kind, About: forRule.About,
	Explain: func(s *vm.Step, e *vm.Event) {
		if explainBinding(s, e, "is overwritten") {
			return
		}
		s.Rule, s.About = "For-Leak", "the variable keeps its last value"
		explainLoopEnd(s, e, s.Change.Name+" stays "+s.Change.New.String())
	}}
