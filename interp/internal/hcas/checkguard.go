package hcas

import (
	"slices"

	"example.com/stepwise/interp/internal/vm"
)

// checkGuard warns of an && or || whose left side is there to keep the right from running.
func (c *compiler) checkGuard(e *expr) {
	const hint = "pass the test to a function with one definition for True and one for False"
	test, guarded := e.parts[0], e.parts[1]
	tested := func(x *expr) bool {
		return x.form == nameForm && contains(test, func(y *expr) bool { return y.form == nameForm && y.text == x.text })
	}
	risky := func(x *expr) bool {
		return x.form == binaryForm && x.text == "/" && (isZero(x.parts[1]) || contains(x.parts[1], tested))
	}
	switch {
	case contains(guarded, risky):
		c.warn(e.at, e.text+" always evaluates both sides, so it does not guard the division", hint)
	case c.within != nil && c.recurses(guarded) && !c.endsByPattern(guarded):
		c.warn(e.at, e.text+" always evaluates both sides, so it does not stop the recursion", hint)
	}
}

func isZero(e *expr) bool {
	return e.value.IsFloat() && e.value.Float() == 0 || e.value == vm.NewInt(0)
}

// endsByPattern reports whether a recursion in guarded takes a value apart, or has a base case that can be reached.
func (c *compiler) endsByPattern(guarded *expr) bool {
	const mostTried = 20 // keeps a long table of definitions linear
	d := c.within
	isPiece := func(arg *expr) bool { return arg.form == nameForm && d.compiled.slots[arg.text] >= len(d.patterns) }
	isBase := func(other *definition) bool {
		return len(other.patterns) == len(d.patterns) && other.hiddenBy == nil && other != d && !c.recurses(other.body)
	}
	defs := c.scope.choose(d.name, len(d.patterns)).defs
	return contains(guarded, func(x *expr) bool { return x.form == callForm && slices.ContainsFunc(x.parts, isPiece) }) ||
		slices.ContainsFunc(defs[:min(len(defs), mostTried)], isBase)
}

// recurses reports whether e calls the function being compiled, itself or by way of a few others.
func (c *compiler) recurses(e *expr) bool {
	const mostFollowed = 8
	bodies := []*expr{e}
	callsBack := func(x *expr) bool {
		if x.form != callForm {
			return false
		}
		for _, d := range c.scope.choose(x.text, len(x.parts)).defs {
			if len(bodies) > mostFollowed {
				break
			}
			if len(d.patterns) == len(x.parts) && !slices.Contains(bodies, d.body) {
				bodies = append(bodies, d.body)
			}
		}
		return x.text == c.within.name && len(x.parts) == len(c.within.patterns)
	}
	for i := 0; i < len(bodies); i++ {
		if contains(bodies[i], callsBack) {
			return true
		}
	}
	return false
}
