package vm

import (
	"context"
	"fmt"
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
