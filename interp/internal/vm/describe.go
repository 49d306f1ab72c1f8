package vm

import (
	"fmt"
	"strings"

	"example.com/stepwise/interp/internal/source"
)

// Step is one application of a rule, in the student's terms.
type Step struct {
	Number int64
	Kind   Kind
	Rule   string
	About  string // the rule in a few words
	Text   string // what happened, in one line
	Value  string // empty if the step has none
	Site   Site
	Span   source.Span // the text at work
	Depth  int         // unfinished calls after the step

	Before, After Marked // the statement or body around the step, with values put in place

	Subject  string    // what is being matched
	Attempts []Attempt // of the match at hand, up to this step
	Change   *Change   // of an assignment
	Warning  string    // a surprise that the rule holds for these operands
}

// Change is a variable, or one element of it, getting a value.
type Change struct {
	Name     string
	Path     []int // the element's indices
	Old, New Datum
}

// Target is the name with its indices.
func (c *Change) Target() string {
	target := c.Name
	for _, i := range c.Path {
		target += fmt.Sprintf("[%d]", i)
	}
	return target
}

// Event is what a rule's Explain is told about a step.
type Event struct {
	Args    []Value // the operands; for a lookup, the variable's value, which may be Unset
	Result  Value   // for a branch, the index of the way taken
	Node    *Node
	Program *Program
}

// Becomes says what the part at work turned into, in Text and in After.
func (s *Step) Becomes(text string) {
	s.After.Focus = text
	s.Text = s.Before.Focus + " → " + text
}

// Describe puts into words the step that led from one state to the next.
func Describe(before, after *State) *Step {
	f := before.Frame(0)
	in := f.at
	s := &Step{Number: after.steps, Kind: in.rule.Kind, Rule: in.rule.Name, About: in.rule.About,
		Site: Site{in}, Span: in.node.Head, Depth: after.Depth(), Before: f.inPlace()}
	s.After = s.Before
	e := &Event{Args: f.slots(in.top-in.args, in.args), Node: in.node, Program: in.node.fn.program}
	if after.fault != nil {
		s.Kind, s.Text, s.About = ErrorStep, after.fault.Message, "the run ends here"
		if in.op == opMatch {
			s.describeAttempts(f, e.Args, len(in.clauses))
		}
		return s
	}
	switch in.op {
	case opMatch:
		s.describeMatch(f, after, e)
	case opCall:
		s.describeCall(after.Frame(0))
	case opReturn:
		e.Result = e.Args[0]
		s.describeReturn(f, e.Result)
	case opBranch:
		e.Result, _ = in.rule.Apply(nil, e.Args)
		s.Value = f.language().Format.Show(e.Args[0])
		s.Text = s.Before.Focus
	case opStore, opNext:
		e.Result = after.Frame(0).slot(in.slot)
		s.describeAssignment(f, e.Result)
	default:
		e.Result = after.result
		if in.op == opLoad {
			e.Args = []Value{f.slot(in.slot)}
		}
		if s.Text = s.Before.Focus; e.Result.IsSet() {
			s.Value = f.language().Format.Show(e.Result)
			s.Becomes(f.language().Format.Brief(e.Result, in.node.Mode, briefBytes))
			s.Text = s.Before.Focus + " → " + s.Value
		}
	}
	if in.rule.Explain != nil {
		in.rule.Explain(s, e)
	}
	return s
}

// Gave is the value of the step that led to s, which is not set if the step has none.
func (s *State) Gave(step *Step) Datum {
	v, in := s.result, step.Site.in
	switch {
	case step.Value == "":
		v = Value{}
	case step.Kind == ReturnStep: // its site is the call, whose place the value has taken
		v = s.stack.at(s.base + in.top - in.args - 1)
	}
	return s.program.Language.Datum(v)
}

func (s *Step) describeAssignment(f Frame, v Value) {
	l := f.language()
	s.Change = &Change{Name: s.Site.Writes(), Old: l.Datum(f.slot(f.at.slot)), New: l.Datum(v)}
	if v.IsSet() {
		s.Value = s.Change.New.String()
	}
	s.Text = s.Change.Name + " is now " + s.Change.New.String()
	if s.After.Focus = s.Text; f.at.node.context != f.at.node && f.at.op == opStore {
		s.After.Focus = s.Value
	}
	if s.Change.Old.IsSet() {
		s.Text += " (was " + s.Change.Old.String() + ")"
	}
}

func (s *Step) describeAttempts(f Frame, args []Value, n int) {
	s.Subject = s.Before.Focus
	s.Attempts = attempts(f.at.clauses[:n], args)
}

func (s *Step) describeMatch(f Frame, after *State, e *Event) {
	tried := f.state.tried
	s.describeAttempts(f, e.Args, tried+1)
	attempt := s.Attempts[len(s.Attempts)-1]
	if !attempt.Matched {
		s.Text = fmt.Sprintf("%s does not match: %s", attempt.Pattern, attempt.Reason)
		return
	}
	s.Text = attempt.Pattern + " matches"
	if len(attempt.Bindings) > 0 {
		s.Text += ": " + ShowBindings(attempt.Bindings)
	}
	if fn := f.at.clauses[tried].Fn; fn != nil {
		s.After.Focus = s.bracket(after.Frame(0).instantiate(fn, f.at.top-f.at.args))
	}
}

func (s *Step) describeCall(callee Frame) {
	fn := callee.at.node.fn
	s.Span, s.Text = fn.Title, "enter "+callee.Title()
	s.After.Focus = s.bracket(callee.instantiate(fn, 0))
	if groups := callee.language().groups(callee.Env()); len(groups) > 0 && groups[0].Called == s.Number {
		s.Text += " with " + ShowBindings(groups[0].Bindings)
	}
}

// bracket keeps a body together where it stands for a call among operators.
func (s *Step) bracket(body string) string {
	if s.Site.in.node.Mode > 0 && strings.ContainsAny(body, " +-*/^=<>") {
		return "(" + body + ")"
	}
	return body
}

func (s *Step) describeReturn(callee Frame, v Value) {
	caller := Frame{state: callee.state, at: callee.made.call, base: callee.made.base}
	format := callee.language().Format
	s.Site, s.Span, s.Before = Site{caller.at}, caller.at.node.Head, caller.inPlace()
	s.After, s.Value = s.Before, format.Show(v)
	s.After.Focus = format.Brief(v, caller.at.node.Mode, briefBytes)
	s.Text = callee.Title() + " → " + s.Value
}

// ShowBindings writes bindings as "a = 1, b = 2".
func ShowBindings(bindings []Binding) string {
	var out strings.Builder
	for i, b := range bindings {
		if out.Len() > maxQuoted {
			return out.String() + ", …"
		}
		if i > 0 {
			out.WriteString(", ")
		}
		out.WriteString(b.Name + " = " + b.Value.String())
	}
	return out.String()
}
