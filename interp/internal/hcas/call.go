package hcas

import (
	"fmt"

	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

type signature struct {
	name string
	args int
}

// choice is the definitions that a call tries, in order.
type choice struct {
	rule      *vm.Rule
	defs      []*definition
	clauses   []vm.Clause
	hidden    *definition // the first that fits and is never used, or nil
	fitting   int         // how many of them take as many arguments as the call has
	uncounted int         // clauses that were made for it and are not yet counted as code
}

// choose is shared by all calls of one signature in a scope, so that code does not grow as calls times definitions.
func (s *scope) choose(name string, args int) *choice {
	for s.bound != nil {
		s = s.outer
	}
	key := signature{name, args}
	if known := s.choices[key]; known != nil {
		return known
	}
	c, definer := &choice{}, s
	for definer != nil && definer.byName[name] == nil {
		definer = definer.outer
	}
	if definer == s {
		c.defs = s.named(name)
		for _, d := range c.defs {
			c.clauses = append(c.clauses, d.clauseFor(args))
			if len(d.patterns) == args {
				c.fitting++
				if c.hidden == nil && d.hiddenBy != nil {
					c.hidden = d
				}
			}
		}
		c.uncounted = len(c.clauses)
	} else if definer != nil {
		shared := definer.choose(name, args)
		*c, shared.uncounted = *shared, 0
	}
	c.rule = matchRule(func(args []vm.Value) *vm.Fault { return s.noMatch(name, c.clauses, args) })
	s.choices[key] = c
	return c
}

// matchRule is the rule of a call that fails in this way when nothing matches.
func matchRule(fail func(args []vm.Value) *vm.Fault) *vm.Rule {
	return &vm.Rule{Name: "Match", Kind: vm.MatchStep, About: "definitions are tried from the top",
		Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) { return vm.Value{}, fail(args) }}
}

// callRule is that of a call with this choice. A definition that it can never reach was probably meant to end the recursion.
func (c *choice) callRule() *vm.Rule {
	if c.hidden == nil {
		return callRule
	}
	rule := *callRule
	rule.TooDeep = func(f *vm.Fault) {
		f.Hint, f.Notes = narrowerFirst, []string{fmt.Sprintf("line %d, %s", c.hidden.line, c.hidden.neverUsed())}
	}
	return &rule
}

// notFunction is the rule of a call whose name only a pattern has bound.
func notFunction(name string) *vm.Rule {
	return matchRule(func([]vm.Value) *vm.Fault {
		return &vm.Fault{Message: name + " is a value, and no function of that name is defined",
			Hint: "a function cannot be passed as an argument, and a product needs its `*`"}
	})
}

func (s *scope) noMatch(name string, clauses []vm.Clause, args []vm.Value) *vm.Fault {
	if len(clauses) == 0 {
		return &vm.Fault{Message: name + " is not defined", Hint: s.undefinedHint(name)}
	}
	const mostListed = 50
	fault := &vm.Fault{Message: fmt.Sprintf("no definition of %s matches %s", name, showCall(name, args)), Hint: valueHint(args)}
	for _, clause := range clauses[:min(len(clauses), mostListed)] {
		attempt := clause.Explain(args)
		fault.Notes = append(fault.Notes, fmt.Sprintf("line %d, %s: %s", attempt.Line, attempt.Pattern, attempt.Reason))
	}
	if len(clauses) > mostListed {
		fault.Notes = append(fault.Notes, fmt.Sprintf("… and %d more", len(clauses)-mostListed))
	}
	return fault
}

func showCall(name string, args []vm.Value) string {
	text := ""
	for i, arg := range args {
		if i > 0 {
			text += ", "
		}
		if text += show(arg); len(text) > 300 {
			break
		}
	}
	return name + "(" + source.Head(text, 300) + ")"
}

// clauseFor is the definition as a call with so many arguments sees it.
func (d *definition) clauseFor(args int) vm.Clause {
	clause := vm.Clause{Fn: d.fn, Explain: d.explain}
	if args != len(d.patterns) {
		clause.Match = func([]vm.Value) bool { return false }
		return clause
	}
	clause.Guard, clause.Match = d.compiled.matcher()
	return clause
}

func (d *definition) explain(args []vm.Value) vm.Attempt {
	attempt := vm.Attempt{Line: d.line, Span: d.head, Pattern: d.text, Failed: d.head}
	if len(args) != len(d.patterns) {
		attempt.Reason = fmt.Sprintf("it takes %s, not %d", source.Count(len(d.patterns), "argument"), len(args))
		return attempt
	}
	frame := make([]vm.Value, len(d.compiled.vars))
	copy(frame, args)
	failed, at := d.compiled.match(frame)
	attempt.Overlay = func() []vm.Cover { return d.overlay(frame[:len(args)], failed) }
	if failed != nil {
		attempt.Reason, attempt.Failed, attempt.Found = failed.reason(at, frame), failed.syntax.span, d.language.Datum(at)
		return attempt
	}
	attempt.Matched, attempt.Failed = true, source.Span{}
	for _, name := range d.compiled.names {
		attempt.Bindings = append(attempt.Bindings, vm.Binding{Name: name, Value: d.language.Datum(frame[d.compiled.slots[name]])})
	}
	return attempt
}
