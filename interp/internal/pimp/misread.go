package pimp

import (
	"fmt"

	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

// The warnings about expressions that are not read as mathematics reads them.

// continues reports whether e's right operand has an operator of the same level, with no brackets to settle the order.
func continues(e *expr) bool {
	right := e.operands[1]
	return !right.bracketed() && (sums.has(e.op) && sums.has(right.op) || products.has(e.op) && products.has(right.op))
}

// unusual reports whether `a first (b second c)` differs from the way mathematics reads it without the brackets.
func unusual(first, second string) bool {
	return first != "+" && second != "^" && (first != "*" || second == "%")
}

const longestQuote = 60

func (k checker) quote(span source.Span) string { return source.Head(k.Quote(span), longestQuote) }

func (k checker) warnGrouping(e *expr) {
	hint := "every operator groups to the right"
	if products.has(e.op) {
		hint = "* / ^ and % share one level and group to the right"
	}
	k.Warn(e.span, fmt.Sprintf("`%s` is read as `%s`", k.quote(e.span), k.grouped(e, 6)), hint+": write the brackets that you mean")
}

// grouped writes a chain with the first few of the brackets that it is read with.
func (k checker) grouped(e *expr, most int) string {
	if !continues(e) || most == 0 {
		return k.quote(e.span)
	}
	right := e.operands[1]
	left := k.quote(e.span.Through(e.at))
	if e.at.To < right.span.From {
		left += " "
	}
	return left + "(" + k.grouped(right, most-1) + ")"
}

// checkSignedBase is silent for an odd exponent, where both readings agree.
func (k checker) checkSignedBase(e *expr, exponent vm.Value) {
	base := e.operands[0]
	if f, _ := base.value.AsFloat(); !isNumber(base.value) || f >= 0 || base.bracketed() {
		return
	}
	if n, fits := round(exponent); isNumber(exponent) && !isFraction(exponent) && fits && n%2 != 0 {
		return
	}
	k.Warn(e.span, fmt.Sprintf("`%s` is read as `(%s)%s`", k.quote(e.span), k.quote(base.span), k.quote(source.Span{From: e.at.From, To: e.span.To})),
		"a sign is part of its number; to negate a power, subtract it from 0")
}
