package debugger

import (
	"context"
	"math"

	"example.com/stepwise/interp"
)

// End is a step number past the end of any run.
const End = math.MaxInt64

// An error from a move is the robot's. The session then stands before the step that met it.

// Goto goes to a step, or to the last if there is no such step. It ignores breakpoints.
func (s *Session) Goto(ctx context.Context, step int64) error {
	step = max(0, step)
	if step <= s.furthest {
		s.show(step, nil)
		return nil
	}
	s.machine.SetTraps(nil)
	seek := func(to int64) error { return s.seek(ctx, to) }
	err := s.approach(step, seek)
	if err == nil {
		err = seek(step)
	}
	s.show(s.machine.Steps(), nil)
	return err
}

// Step moves by one step.
func (s *Session) Step(ctx context.Context, way Direction) error {
	return s.Goto(ctx, s.position()+int64(way))
}

// Continue moves to the next breakpoint, or else to the last step or to step 0.
func (s *Session) Continue(ctx context.Context, way Direction) error {
	return s.search(ctx, way, goal{})
}

// ToLine is Continue with one more breakpoint, on a line that BreakableLine gave.
func (s *Session) ToLine(ctx context.Context, way Direction, line int) error {
	t, _ := newTrigger(Breakpoint{Line: line}) // only a watch can be malformed
	return s.search(ctx, way, goal{also: t})
}

// Over moves to where a statement, a test or a call is complete, without stopping inside calls.
func (s *Session) Over(ctx context.Context, way Direction) error {
	return s.search(ctx, way, goal{stepwise: true, depth: s.view.State.Depth(), sites: interp.Site.Completes})
}

// Out moves to the return of the call at hand, or back to where it was made. Outside any call it
// leaves the innermost loop or branch.
func (s *Session) Out(ctx context.Context, way Direction) error {
	state := s.view.State
	if around := s.view.Site().Enclosures(); len(around) > 0 {
		outside := func(site interp.Site) bool { return !site.Entry() && !around[0].Span.Contains(site.Span()) }
		return s.search(ctx, way, goal{sites: outside})
	}
	if way == Backward {
		called := state.Frame(0).Called()
		if called == state.Steps() && state.Frames() > 1 {
			called = state.Frame(1).Called()
		} else if called == state.Steps() {
			called = 0
		}
		return s.search(ctx, way, goal{earliest: called})
	}
	if state.Depth() == 0 {
		return s.Continue(ctx, way)
	}
	return s.search(ctx, way, goal{stepwise: true, depth: state.Depth() - 1, sites: func(interp.Site) bool { return true }})
}

// Play moves forward by at most so many steps. It stops early at a breakpoint, or after a robot step
// of which enough, if it is not nil, says so.
func (s *Session) Play(ctx context.Context, steps int64, enough func() bool) error {
	if steps <= 0 {
		return nil
	}
	g := goal{latest: s.position() + min(steps, End-s.position())}
	if enough != nil {
		g.sites, g.when = func(site interp.Site) bool { return site.Kind() == interp.RobotStep }, enough
	}
	return s.search(ctx, Forward, g)
}
