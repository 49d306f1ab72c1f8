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
	fractions map[string]*expr    // for a name, the literal that has put a fraction in it
	nested    bool                // in a block, which may not run
	looping   bool
}

func check(c *compiler, s *syntax) {
	k := checker{compiler: c, constants: map[string]vm.Value{}, fractions: map[string]*expr{}}
	k.checkAll(s.commands...)
	if s.question != nil {
		k.fold(s.question, false)
	}
}

func (k checker) checkAll(commands ...*command) {
	for _, cmd := range commands {
		if cmd != nil && cmd.value != nil {
			k.checkCommand(cmd)
		}
	}
}

func (k checker) checkCommand(cmd *command) {
	k.checkAll(cmd.first)
	if !k.looping && (cmd.keyword == "while" || cmd.keyword == "for") {
		k.looping, k.nested = true, true
		k.foresee(cmd)
	}
	v := k.fold(cmd.value, false)
	k.nested = k.nested || cmd.keyword != "="
	switch cmd.keyword {
	case "=":
		k.checkAssignment(cmd.target, v)
		k.noteFraction(cmd)
	case "switch":
		k.checkRounding(cmd.value.outer, "switch", "", rounded{cmd.value, v})
		k.checkCases(cmd.cases)
	}
	k.checkAll(cmd.body...)
	k.checkAll(cmd.otherwise...)
	k.checkAll(cmd.update)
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
			k.checkRounding(operand.outer, "an index", "", rounded{operand, v})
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
	left, right := rounded{e.operands[0], a}, rounded{e.operands[1], b}
	switch {
	case comparisons.has(e.op) && !k.unrounded:
		k.checkRounding(e.span, "a comparison", "to compare fractions, scale both sides first, as in x*100 < 25", left, right)
	case e.op == "%":
		k.checkRounding(e.span, "`%`", "", left, right)
	case e.op == "^":
		k.checkSignedBase(e, b)
	}
	if e.isCondition() || !isNumber(a) || !isNumber(b) {
		return vm.Value{}
	}
	v, _ := operators[e.op].Apply(nil, []vm.Value{a, b}) // a fault is left to the run
	return v
}
