package vm

import (
	"slices"
	"strings"

	"example.com/stepwise/interp/internal/source"
)

// Inference is a step as a rule: premises over a conclusion, filled in with the step's values.
type Inference struct {
	Premises   []Claim
	Condition  string // what else the rule needed or found; may be empty
	Conclusion Claim
}

// Claim says that code evaluates to a value, or else what it leads to.
type Claim struct {
	Code, Outcome string
	IsValue       bool
}

// Infer lays out the step that was taken from a state. Literals need no premise.
func Infer(before *State, step *Step) Inference {
	const most = 8 // premises
	f := before.Frame(0)
	in, p := f.at, f.at.node.fn.program
	quote := func(span source.Span) string { return source.Head(p.Quote(span), briefBytes) }
	if in.op == opReturn && step.Kind != ErrorStep {
		return Inference{Premises: []Claim{{quote(in.node.fn.body.Span), step.Value, true}}, Conclusion: Claim{f.Title(), step.Value, true}}
	}
	rule := Inference{Conclusion: Claim{Code: quote(in.node.Head), Outcome: step.After.Focus}}
	for o, n := in.live, 0; o != nil && n < min(in.args, most); o, n = o.below, n+1 {
		if o.node != nil {
			rule.Premises = append(rule.Premises, Claim{quote(o.node.Span), f.language().Format.Show(f.operand(o)), true})
		}
	}
	slices.Reverse(rule.Premises)
	switch step.Kind {
	case ErrorStep:
		rule.Condition, rule.Conclusion.Outcome = step.Text, "error"
	case MatchStep:
		rule.Condition = step.Text
		if matched := step.Attempts[len(step.Attempts)-1].Matched; !matched {
			rule.Conclusion.Outcome = "try the next"
		} else if step.After == step.Before {
			rule.Conclusion.Outcome = "take this one"
		}
	case CallStep:
		rule.Condition = step.Text
	case LookupStep, ReduceStep:
		rule.Condition = strings.Replace(step.Text, step.Before.Focus+" → ", step.Before.Focus+" = ", 1)
	}
	if gives := step.Kind == LookupStep || step.Kind == ReduceStep || step.Kind == RobotStep; gives && step.Value != "" {
		rule.Conclusion.Outcome, rule.Conclusion.IsValue = step.Value, true
	} else if rule.Conclusion.Outcome == step.Before.Focus {
		rule.Conclusion.Outcome = step.Text
	}
	return rule
}
