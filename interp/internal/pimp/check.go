package pimp

import (
	"fmt"
	"slices"

	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

// checker finds the surprises that can be seen without running.
type checker struct {
	*compiler
	constants map[string]vm.Value // of the names that are assigned in one place only
}

func check(c *compiler, s *syntax) {
	k := checker{c, map[string]vm.Value{}}
	k.checkAll(s.commands...)
	if s.question != nil {
		k.fold(s.question, false)
	}
}

func (k checker) checkAll(commands ...*command) {
	for _, cmd := range commands {
		if cmd == nil || cmd.value == nil {
			continue
		}
		k.checkAll(cmd.first)
		v := k.fold(cmd.value, false)
		switch cmd.keyword {
		case "=":
			k.checkAssignment(cmd.target, v)
		case "switch":
			k.checkRounding(cmd.value.outer, "switch", "", v)
			k.checkCases(cmd.cases)
		}
		k.checkAll(cmd.body...)
		k.checkAll(cmd.otherwise...)
		k.checkAll(cmd.update)
	}
}

func (k checker) checkAssignment(target *expr, v vm.Value) {
	k.fold(target, false)
	a := k.assigned[target.name]
	if a.first != target.span {
		return
	}
	if slices.Contains(keywords, target.name) {
		k.Warn(target.at, "the keyword "+target.name+" is used as a name", "that is allowed, but another name is easier to read")
	}
	if a.count == 1 && k.whole {
		k.constants[target.name] = v
	}
}

func (k checker) checkCases(cases []switchCase) {
	seen := map[vm.Value]source.Span{}
	for _, sc := range cases {
		if first, repeated := seen[sc.label]; repeated {
			k.Warn(sc.head, fmt.Sprintf("case %d never runs: line %d has the same label", sc.label.Int(), k.source.LineOf(first.From)),
				"only the first case that matches runs")
		} else {
			seen[sc.label] = sc.head
		}
		k.checkAll(sc.body...)
	}
}

func (k checker) checkRounding(at source.Span, who, hint string, values ...vm.Value) {
	if message := roundings(who, values...); message != "" {
		k.Warn(at, message, hint)
	}
}

// fold checks e, and gives its value if that is a number known without running. If told, e is the
// rest of a chain whose grouping has been pointed out.
func (k checker) fold(e *expr, told bool) vm.Value {
	switch {
	case e.kind == literal:
		return e.value
	case e.kind == operation && len(e.operands) == 2:
		return k.foldBinary(e, told)
	case e.op == "-":
		if v := k.fold(e.operands[0], false); isNumber(v) {
			v, _ = negateRule.Apply(nil, []vm.Value{v})
			return v
		}
		return vm.Value{}
	case e.kind == variable && len(e.operands) == 0:
		return k.constants[e.name]
	}
	for _, operand := range e.operands {
		if v := k.fold(operand, false); e.kind == variable {
			k.checkRounding(operand.outer, "an index", "", v)
		}
	}
	return vm.Value{}
}

func (k checker) foldBinary(e *expr, told bool) vm.Value {
	if !told && !k.school && continues(e) && unusual(e.op, e.operands[1].op) {
		k.warnGrouping(e)
		told = true
	}
	a, b := k.fold(e.operands[0], false), k.fold(e.operands[1], told && continues(e))
	switch {
	case comparisons.has(e.op) && !k.unrounded:
		k.checkRounding(e.span, "a comparison", "to compare fractions, scale both sides first, as in x*100 < 25", a, b)
	case e.op == "%":
		k.checkRounding(e.span, "`%`", "", a, b)
	case e.op == "^":
		k.checkSignedBase(e, b)
	}
	if e.isCondition() || !isNumber(a) || !isNumber(b) {
		return vm.Value{}
	}
	v, _ := operators[e.op].Apply(nil, []vm.Value{a, b}) // a fault is left to the run
	return v
}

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
