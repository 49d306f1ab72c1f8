package vm

import (
	"context"
	"fmt"
	"slices"
	"sync"

	"example.com/stepwise/interp/internal/source"
)

// Query is an expression that sees the names at one site of a program.
type Query struct{ program *Program }

// compilingQuery guards what a language caches in its scopes.
var compilingQuery sync.Mutex

// Query compiles an expression for the site. It fails with a *source.Diagnostic. Any goroutine may call it.
func (s Site) Query(text string) (*Query, error) {
	compilingQuery.Lock()
	defer compilingQuery.Unlock()
	outer := s.in.node.fn.program
	program, err := outer.Language.Compile(source.New("expression", text), Options{Within: s.in.node, Semantics: outer.Semantics})
	if err != nil {
		return nil, err
	}
	return &Query{program}, nil
}

// Evaluate runs the query on a machine of its own, with copies of the variables of a frame at its site.
func (q *Query) Evaluate(ctx context.Context, env *Env, config Config) (Datum, error) {
	const stretch = 1 << 16
	m := q.program.startIn(env, config)
	for !m.ended() {
		if m.steps >= maxQuerySteps {
			return Datum{}, fmt.Errorf("the expression has no value after %d steps", maxQuerySteps)
		}
		if _, err := m.Run(min(m.steps+stretch, maxQuerySteps)); err != nil {
			return Datum{}, err
		}
		if !m.ended() && ctx.Err() != nil {
			return Datum{}, ctx.Err()
		}
	}
	if m.fault != nil {
		return Datum{}, m.fault
	}
	return env.Fn.program.Language.Datum(m.stack[m.base+m.at.top-1]), nil
}

// Env is a copy of the variables of the running call, or of its caller. The program has no caller, so that is nil.
func (m *Machine) Env(caller bool) *Env {
	base, n := m.base, len(m.frames)
	if caller {
		if n == 0 {
			return nil
		}
		base = m.frames[n-1].base
	}
	called := m.stack[base-1].Closure()
	return &Env{Fn: called.Fn, Parent: called.Parent, Values: slices.Clone(m.stack[base:][:len(called.Fn.Vars)])}
}

// Lookup is the innermost value of a name, which is not set if it has none. e may be nil.
func (e *Env) Lookup(name string) Datum {
	if e == nil {
		return Datum{}
	}
	return e.Fn.program.Language.Datum(e.Find(name))
}

// Binds lists the variables of the function that begins at this entry.
func (s Site) Binds() []string {
	if fn := s.in.node.fn; s.in == &fn.code[0] && fn != fn.program.root {
		return fn.Vars
	}
	return nil
}

// Truth is the value as a condition; ok is false if it is no truth value.
func (d Datum) Truth() (truth, ok bool) { return d.value.Bool(), d.value.IsBool() }

// Number is the value for a chart; ok is false if it is no number.
func (d Datum) Number() (n float64, ok bool) {
	switch d.value.Type() {
	case Int:
		return float64(d.value.Int()), true
	case Float:
		return float64(d.value.Float()), true
	case Exact:
		n, _ = d.value.Exact().Float64()
		return n, true
	}
	return 0, false
}
