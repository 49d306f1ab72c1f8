package pimp

import (
	"fmt"

	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

var skipRule = &vm.Rule{Name: "Skip", Kind: vm.ReduceStep, About: "the command that does nothing",
	Apply:   func(*vm.Machine, []vm.Value) (vm.Value, error) { return vm.Value{}, nil },
	Explain: func(s *vm.Step, _ *vm.Event) { s.Becomes("nothing happens") }}

var (
	ifRule     = conditional("If", "true runs the block, false skips it", "run the block", "skip the block")
	ifElseRule = conditional("If", "true picks the first block, false the second", "run the first block", "run the else block")
	whileRule  = conditional("While", "true goes round again, false ends the loop", "run the block, then test again", "the loop ends")
	forRule    = conditional("For", "true goes round again, false ends the loop", "run the block, update, test again", "the loop ends")

	connectives = map[string]*vm.Rule{
		"AND": connective("And", "after false, the right side is skipped", false),
		"OR":  connective("Or", "after true, the right side is skipped", true),
	}
)

// fork is a rule that takes the first way on true and the second on false. It is named after which it took.
func fork(name, about string, kind vm.Kind, explain func(s *vm.Step, e *vm.Event, truth bool)) *vm.Rule {
	return &vm.Rule{Name: name, Kind: kind, About: about, Shortcut: vm.Condition,
		Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) {
			if args[0].Bool() {
				return vm.NewInt(0), nil
			}
			return vm.NewInt(1), nil
		},
		Explain: func(s *vm.Step, e *vm.Event) {
			truth := e.Args[0].Bool()
			if s.Rule = name + "-False"; truth {
				s.Rule = name + "-True"
			}
			explain(s, e, truth)
		}}
}

func conditional(name, about, onTrue, onFalse string) *vm.Rule {
	return fork(name, about, vm.BranchStep, func(s *vm.Step, _ *vm.Event, truth bool) {
		if truth {
			s.Becomes(onTrue)
		} else {
			s.Becomes(onFalse)
		}
	})
}

// connective is the rule of an operator whose value is decided by a left side that is decisive.
func connective(name, about string, decisive bool) *vm.Rule {
	return fork(name, about, vm.ReduceStep, func(s *vm.Step, e *vm.Event, left bool) {
		if left == decisive {
			s.Becomes(s.Value)
			return
		}
		s.Value, s.About = "", "the right side decides"
		s.Becomes(e.Program.Quote(source.Span{From: e.Node.Blame.To, To: e.Node.Span.To}))
	})
}

// switchRule needs no Apply, because default always matches.
var switchRule = &vm.Rule{Name: "Case", Kind: vm.MatchStep, About: "labels are tried from the top",
	Explain: func(s *vm.Step, e *vm.Event) { s.Warning = roundings("switch", e.Args[0]) }}

func (c *compiler) clause(sc switchCase) vm.Clause {
	language := c.language
	tried := vm.Attempt{Line: c.source.LineOf(sc.head.From), Span: sc.head, Pattern: c.Quote(sc.head)}
	label := sc.label
	matches := func(frame []vm.Value) bool {
		n, fits := round(frame[0])
		return !label.IsSet() || fits && n == label.Int()
	}
	return vm.Clause{Label: c.Label(), Match: matches, Explain: func(args []vm.Value) vm.Attempt {
		attempt, v := tried, args[0]
		cover := vm.Cover{Value: language.Datum(v), Pattern: sc.head, Fit: vm.Disagrees}
		attempt.Overlay = func() []vm.Cover { return []vm.Cover{cover} }
		if attempt.Matched = matches(args); attempt.Matched {
			cover.Fit = vm.Agrees
			return attempt
		}
		attempt.Failed, attempt.Found = attempt.Span, language.Datum(v)
		attempt.Reason = fmt.Sprintf("%s is not %d", showNumber(v), label.Int())
		if n, _ := round(v); isFraction(v) {
			attempt.Reason = fmt.Sprintf("%s rounds to %d, not %d", showNumber(v), n, label.Int())
		}
		return attempt
	}}
}
