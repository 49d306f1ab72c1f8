package pimp

import (
	"fmt"

	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

// rounded is an expression whose value gets rounded, with that value if it is known without running.
type rounded struct {
	expr  *expr
	value vm.Value
}

func (k checker) checkRounding(at source.Span, who, hint string, operands ...rounded) {
	var values []vm.Value
	for _, operand := range operands {
		values = append(values, operand.value)
	}
	if message := roundings(who, values...); message != "" {
		k.Warn(at, message, hint)
		return
	}
	for _, operand := range operands {
		if isNumber(operand.value) {
			continue
		}
		if origin := k.fractionIn(operand.expr); origin != nil {
			k.Warn(at, fmt.Sprintf("%s rounds `%s`, which can be a fraction because of the %s on line %d",
				who, k.quote(operand.expr.span), k.quote(origin.span), k.source.LineOf(origin.span.From)), hint)
			return
		}
	}
}

// fractionIn is the literal that plainly leaves a fraction in e, or nil. A product may be a scaling
// and two fractions may add up to a whole, so neither counts.
func (k checker) fractionIn(e *expr) *expr {
	switch {
	case e.kind == literal && isFraction(e.value):
		return e
	case e.kind == variable:
		return k.fractions[e.name]
	case e.kind != list && !sums.has(e.op):
		return nil
	}
	var found *expr
	for _, operand := range e.operands {
		switch origin := k.fractionIn(operand); {
		case origin == nil:
		case e.kind == list:
			return origin
		case found != nil:
			return nil
		default:
			found = origin
		}
	}
	return found
}

// noteFraction follows an assignment. Only one that surely replaces the whole variable takes a fraction out.
func (k checker) noteFraction(assignment *command) {
	target := assignment.target
	if origin := k.fractionIn(assignment.value); origin != nil || !k.nested && len(target.operands) == 0 {
		k.fractions[target.name] = origin
	}
}

// foresee notes the assignments inside a loop, since its next round sees them all.
func (k checker) foresee(commands ...*command) {
	for _, cmd := range commands {
		if cmd == nil {
			continue
		}
		if cmd.keyword == "=" {
			k.noteFraction(cmd)
		}
		k.foresee(cmd.first, cmd.update)
		k.foresee(cmd.body...)
		k.foresee(cmd.otherwise...)
		for _, sc := range cmd.cases {
			k.foresee(sc.body...)
		}
	}
}
