package komainski

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

// checker warns of what is sure to surprise, whichever way the program runs.
type checker struct {
	*vm.Builder
	*inference
	loopEnd int // of the outermost loop around the statement at hand, or 0
	horizon int // the assignments before this offset may have run in an earlier round of that loop
	warned  int
	hints   map[string]string // what each name that is never assigned may stand for
}

// check must come before the program is compiled, when b has only the variables given from outside.
func check(b *vm.Builder, statements []*statement) *checker {
	given := func(name string) bool { _, found := b.Find(name); return found }
	c := &checker{Builder: b, inference: infer(statements, given), hints: map[string]string{}}
	c.block(statements)
	return c
}

func (c *checker) warn(at source.Span, message, hint string) {
	if c.warned++; c.warned <= source.MaxWarnings {
		c.Warn(at, message, hint)
	}
}

func (c *checker) block(statements []*statement) {
	known := map[string]guess{} // from the assignments since the last branch
	for _, s := range statements {
		switch s.keyword {
		case ":=":
			known[s.name] = c.expr(s.args[0], known)
		case "printski":
			c.expr(s.args[0], known)
		case "ifski", "whileski":
			c.compound(s, known)
			known = map[string]guess{}
		default:
			c.command(s, known)
		}
	}
}

func (c *checker) command(s *statement, known map[string]guess) {
	for _, arg := range s.args {
		if g := c.expr(arg, known); g.isNever(intType) {
			keyword, _, _ := strings.Cut(s.keyword, " ")
			c.warn(arg.span, "this is "+g.String()+", not an Int, so "+keyword+" is skipped", "robot commands take only Ints; #sensorski and 1.0 are Decimals")
		}
	}
}

func (c *checker) compound(s *statement, known map[string]guess) {
	effect := "no block runs"
	if s.keyword == "whileski" {
		effect, known = "the loop fails", nil
	}
	if g := c.expr(s.args[0], known); g.isNever(boolType) {
		c.warn(s.args[0].span, "this condition is "+g.String()+", not a Bool, so "+effect, "compare it with something: (a > 0)")
	}
	loopEnd, horizon := c.loopEnd, c.horizon
	if c.horizon = loopEnd; loopEnd == 0 && s.keyword == "whileski" {
		c.loopEnd = s.span.To
	}
	c.block(s.blocks[0])
	c.block(s.blocks[1])
	c.loopEnd, c.horizon = loopEnd, horizon
}

func (c *checker) expr(e *expr, known map[string]guess) guess {
	if e.name != "" {
		return c.variable(e, known)
	}
	operands := make([]guess, len(e.operands))
	for i, operand := range e.operands {
		operands[i] = c.expr(operand, known)
	}
	g := outcome(e, operands)
	switch {
	case len(operands) == 0, slices.ContainsFunc(operands, guess.isWrong):
	case g.isWrong():
		names := make([]string, len(operands))
		for i, operand := range operands {
			names[i] = operand.String()
		}
		c.warn(e.at, e.op+" does not apply to "+strings.Join(names, " and ")+", so the value is Wrong", "")
	case e.op == "/" && g.types == intType:
		c.division(e, operands[0].value, operands[1].value)
	case g.types == decimalType:
		for i, operand := range e.operands {
			if operand.op == "/" && operands[i].types == intType && !operands[i].value.IsSet() {
				c.warn(operand.at, "two Ints divide to an Int, rounded down, before the Decimal joins in", keepFraction)
			}
		}
	}
	return g
}

const keepFraction = "to keep the fraction, make one side a Decimal: (7 / 2.0)"

// division speaks only of known operands, because dividing Ints is most often meant.
func (c *checker) division(e *expr, a, b vm.Value) {
	switch {
	case !b.IsSet():
	case b.Int() == 0:
		c.warn(e.at, "this divides an Int by zero, so it fails if it is reached", "")
	case a.IsSet() && a.Int()%b.Int() != 0:
		quotient, _ := divideInts(a.Int(), b.Int())
		c.warn(e.at, "two Ints divide to an Int, rounded down: ("+show(a)+" / "+show(b)+") is "+show(vm.NewInt(quotient)), keepFraction)
	}
}

func (c *checker) variable(e *expr, known map[string]guess) guess {
	if g, ok := known[e.name]; ok {
		return g
	}
	first, assigned := c.firstSet[e.name]
	switch {
	case c.given(e.name), assigned && first <= max(e.span.From, c.horizon):
		return c.guessName(e.name)
	case c.warned >= source.MaxWarnings: // spares the search for a hint
	case assigned, c.isTarget(e.name):
		c.warn(e.span, e.name+" has no value yet, so it is Wrong", "give it one first: "+e.name+" := 0;")
	default:
		c.hints[e.name] = cmp.Or(hashHint(e.name), c.didYouMean(e.name))
		c.warn(e.span, e.name+" is never assigned, so it is Wrong", c.hints[e.name])
	}
	return guess{}
}

// didYouMean gives up once all the searches together would be slow.
func (c *checker) didYouMean(name string) string {
	const mostCompared = 200_000
	if c.warned*len(c.types) > mostCompared {
		return ""
	}
	return source.DidYouMean(name, slices.Collect(maps.Keys(c.types)))
}
