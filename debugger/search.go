package debugger

import (
	"cmp"
	"context"
	"slices"

	"example.com/stepwise/interp"
)

// goal says where a search stops. Both directions use the same test at the same steps, which is why they agree.
type goal struct {
	sites func(interp.Site) bool // the steps that are wanted; nil for none
	when  func() bool            // a further test after such a step; may be nil
	also  *trigger               // a breakpoint for this search only; may be nil
	alone bool                   // the session's breakpoints do not count

	// A stepwise goal wants only steps that leave at most depth calls unfinished. It takes those one
	// by one, and runs through deeper calls at full speed.
	stepwise bool
	depth    int

	earliest, latest int64 // where the search gives up; a latest of 0 is the end
}

// found is a step at which a search may stop.
type found struct {
	step int64
	stop *Stop // nil if it is the goal and no breakpoint
}

func (s *Session) search(ctx context.Context, way Direction, g goal) error {
	if way == Backward {
		s.searchBack(ctx, g)
		return nil
	}
	if !g.stepwise && !s.view.Stop.isAhead() && !s.pastLast() {
		if stop := s.stopAhead(ctx, g); stop != nil {
			s.view.Stop = stop
			return nil
		}
	}
	var first found
	scan := func(to int64) error {
		return s.scan(ctx, to, g, func(f found) bool {
			first = f
			return false
		})
	}
	limit := cmp.Or(g.latest, End)
	err := s.approach(limit, scan)
	if err == nil && first.step == 0 {
		err = scan(limit)
	}
	s.show(s.machine.Steps(), first.stop)
	return err
}

// pastLast reports whether the view is at the end, which lies beyond a stop at the last step.
func (s *Session) pastLast() bool {
	return s.view.State.Ended() && s.position() > 0 && s.view.Stop == nil
}

// stopAhead is the breakpoint between the step on view and the next.
func (s *Session) stopAhead(ctx context.Context, g goal) *Stop {
	triggers := s.arm(ctx, g, *s.breakpoints.Load())
	if ctx.Err() != nil {
		return nil // earlier hits may be uncounted
	}
	_, ahead := s.test(ctx, triggers, true)
	return ahead
}

// isAhead reports whether the stop lies after its step, before the work of a line. It may be nil.
func (s *Stop) isAhead() bool { return s != nil && s.Site.Entry() }

func (s *Session) searchBack(ctx context.Context, g goal) {
	to := s.position() - 1
	if (s.pastLast() || s.view.Stop.isAhead()) && g.sites == nil && g.earliest == 0 {
		to++ // this very step may have a stop that lies behind
	}
	last := s.latest(ctx, to, g)
	switch {
	case ctx.Err() != nil:
		s.show(s.position(), s.view.Stop)
	case last.step > 0:
		s.show(last.step, last.stop)
	default:
		s.show(g.earliest, nil)
		s.view.Stop = s.stopAhead(ctx, g)
	}
}

// latest is the last stop up to a step, or step 0. It scans the stretches between checkpoints from the last to the first.
func (s *Session) latest(ctx context.Context, to int64, g goal) found {
	idle := g.sites == nil && g.also == nil && len(*s.breakpoints.Load()) == 0
	for to > g.earliest && !idle && ctx.Err() == nil {
		var last found
		to = s.scanUpTo(ctx, to, g, func(f found) {
			if f.step != s.position() || !f.stop.isAhead() || !s.view.Stop.isAhead() {
				last = f
			}
		})
		if last.step > 0 && last.step >= g.earliest {
			return last
		}
	}
	return found{}
}

// scanUpTo replays the stretch that ends at a step, and gives the step that it began after.
func (s *Session) scanUpTo(ctx context.Context, to int64, g goal, visit func(found)) (from int64) {
	start := s.history.before(to - 1)
	s.restore(start)
	_ = s.scan(ctx, to, g, func(f found) bool { // a replay meets no errors
		visit(f)
		return true
	})
	return start.state.Steps()
}

// arm gives the triggers of a search, ready for the step that the machine is at.
func (s *Session) arm(ctx context.Context, g goal, breakpoints []Breakpoint) []*trigger {
	var triggers []*trigger
	if !g.alone {
		triggers = s.triggersFor(breakpoints)
	}
	if g.also != nil {
		triggers = append(triggers, g.also)
	}
	for _, t := range triggers {
		s.catchUp(ctx, t)
		s.prime(t)
	}
	return triggers
}

// scan runs from where the machine is up to limit, and tells visit of each step at which a search may
// stop, for as long as visit returns true.
func (s *Session) scan(ctx context.Context, limit int64, g goal, visit func(found) bool) error {
	m := s.machine
	defer m.StopBelow(0)
	var armed *[]Breakpoint
	var triggers []*trigger
	for m.Steps() < limit && !m.Ended() && ctx.Err() == nil {
		if now := s.breakpoints.Load(); now != armed {
			armed, triggers = now, s.arm(ctx, g, *now)
			s.setTraps(g, triggers)
			continue // arming may have been cancelled
		}
		var trapped bool
		var err error
		if g.stepwise && m.Depth() <= g.depth {
			_, err = s.step()
			trapped = true
		} else {
			trapped, err = s.run(limit)
		}
		if err != nil {
			return err
		}
		var taken, ahead *Stop
		if trapped {
			taken, ahead = s.test(ctx, triggers, false)
		}
		for _, t := range triggers {
			t.counted = max(t.counted, m.Steps())
		}
		reached := trapped && g.reached(m)
		if (reached || taken != nil) && !visit(found{m.Steps(), taken}) {
			return nil
		}
		if !reached && ahead != nil && !visit(found{m.Steps(), ahead}) {
			return nil
		}
	}
	return nil
}

func (s *Session) setTraps(g goal, triggers []*trigger) {
	if g.stepwise {
		s.machine.StopBelow(g.depth + 1)
	}
	s.machine.SetTraps(func(site interp.Site) bool {
		return !g.stepwise && g.sites != nil && g.sites(site) ||
			slices.ContainsFunc(triggers, func(t *trigger) bool { return t.traps(site) })
	})
}

func (g goal) reached(m *interp.Machine) bool {
	last, known := m.Last()
	return known && g.sites != nil && g.sites(last) && (!g.stepwise || m.Depth() <= g.depth) && (g.when == nil || g.when())
}
