package vm

import (
	"slices"
	"strings"
)

// Frame is one unfinished call of a State, or the program itself.
type Frame struct {
	state *State
	at    *instr
	base  int
	made  frame // the call that made it; zero for the root
}

// Frames counts the frames, which is at least one.
func (s *State) Frames() int { return s.Depth() + 1 }

// Frame is frame i, counted from the innermost.
func (s *State) Frame(i int) Frame {
	f := Frame{state: s, at: s.at, base: s.base}
	n := s.frames.len() - i
	if i > 0 {
		waiting := s.frames.at(n)
		f.at, f.base = waiting.call, waiting.base
	}
	if n > 0 {
		f.made = s.frames.at(n - 1)
	}
	return f
}

func (f Frame) slot(i int) Value    { return f.state.stack.at(f.base + i) }
func (f Frame) language() *Language { return f.state.program.Language }

func (f Frame) slots(from, n int) []Value {
	values := make([]Value, n)
	for i := range values {
		values[i] = f.slot(from + i)
	}
	return values
}

// Called is the step that entered the frame, or 0 for the program itself.
func (f Frame) Called() int64 { return f.made.step }

// Site is where the frame is: the call that it waits for, or in the innermost the step to come.
func (f Frame) Site() Site { return Site{f.at} }

// Line is the line of Site.
func (f Frame) Line() int { return f.Site().Line() }

// Title is the call with its arguments' values.
func (f Frame) Title() string {
	fn := f.at.node.fn
	if f.made.call == nil || fn.Scoping == Delayed {
		return fn.Name
	}
	name := fn.Name
	if label := f.made.call.node.Label; label != "" {
		name = label
	}
	return f.language().showCall(name, f.slots(0, fn.Params))
}

func (l *Language) showCall(name string, args []Value) string {
	const most = 12
	var texts []string
	for _, arg := range args[:min(len(args), most)] {
		texts = append(texts, l.Format.Show(arg))
	}
	if len(args) > most {
		texts = append(texts, "…")
	}
	switch {
	case l.Call != nil:
		return l.Call(name, texts)
	case len(args) == 0:
		return name
	}
	return name + "(" + strings.Join(texts, ", ") + ")"
}

// Attempts are the match attempts that chose the frame's function.
func (f Frame) Attempts() []Attempt {
	if f.made.call == nil || f.made.call.matcher == nil {
		return nil
	}
	matcher := f.made.call.matcher
	chosen := slices.IndexFunc(matcher.clauses, func(c Clause) bool { return c.Fn == f.at.node.fn })
	return attempts(matcher.clauses[:chosen+1], f.slots(0, matcher.args))
}

// attempts explains the last of the clauses that were tried, so that its cost does not grow with the program.
func attempts(tried []Clause, args []Value) []Attempt {
	const most = 200
	var all []Attempt
	for _, clause := range tried[max(0, len(tried)-most):] {
		all = append(all, clause.Explain(args))
	}
	return all
}

// Env is the frame's variables and those around them, as they are now.
func (f Frame) Env() *Env {
	called := f.slot(-1).Closure()
	return &Env{Fn: called.Fn, Parent: called.Parent, Values: f.slots(0, len(called.Fn.Vars)), Step: f.made.step}
}

// Group is one scope of an environment.
type Group struct {
	Title    string
	Bindings []Binding
	Notes    []string // definitions, which have no value
	Called   int64    // the step that made the scope, or 0
}

// Binding is a name and its value.
type Binding struct {
	Name     string
	Value    Datum
	Shadowed bool
}

// Groups lists the frame's scopes from the inside out, leaving out empty ones.
func (f Frame) Groups() []Group {
	var groups []Group
	if held := f.held(); len(held) > 0 {
		groups = append(groups, Group{Title: "in progress", Bindings: held})
	}
	if scope := f.at.node.Scope; scope != nil {
		if definitions := scope.Definitions(); len(definitions) > 0 {
			groups = append(groups, Group{Title: "let", Notes: definitions})
		}
	}
	return append(groups, f.language().groups(f.Env())...)
}

func (f Frame) held() []Binding {
	if f.at.live == nil {
		return nil
	}
	var held []Binding
	for o := f.at.live.nearestNamed(); o != nil; o = o.named {
		held = append(held, Binding{Name: o.name, Value: f.language().Datum(f.operand(o))})
	}
	return held
}

func (f Frame) operand(o *operand) Value { return f.slot(len(f.at.node.fn.Vars) + o.index) }

func (l *Language) groups(env *Env) []Group {
	const most = 1000 // scopes
	var groups []Group
	seen := map[string]bool{}
	for n := 0; env != nil && n < most; env, n = env.Parent, n+1 {
		group := Group{Title: env.Fn.Name, Called: env.Step}
		for slot, name := range env.Fn.Vars {
			if v := env.Values[slot]; v.IsSet() && name != NoName {
				group.Bindings = append(group.Bindings, Binding{Name: name, Value: l.Datum(v), Shadowed: seen[name]})
				seen[name] = true
			}
		}
		if len(group.Bindings) > 0 {
			groups = append(groups, group)
		}
	}
	return groups
}
