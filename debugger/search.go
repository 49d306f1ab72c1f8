package debugger

import (
	"cmp"
	"context"

	"example.com/stepwise/interp"
)

// goal says where a search stops, besides at breakpoints. Both directions use the same test at the
// same steps, which is why they agree.
type goal struct {
	sites func(interp.Site) bool // the steps that are wanted; nil for none
	when  func() bool            // a further test after such a step; may be nil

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
	if stop := s.stopAhead(); stop != nil && !g.stepwise {
		s.view.Stop = stop
		return nil
	}
	var stop *Stop
	err := s.scan(ctx, cmp.Or(g.latest, End), g, func(f found) bool {
		stop = f.stop
		return false
	})
	s.show(s.machine.Steps(), stop)
	return err
}

// searchBack scans the stretches between checkpoints from the latest to the earliest.
func (s *Session) searchBack(ctx context.Context, g goal) {
	idle := g.sites == nil && len(*s.breakpoints.Load()) == 0
	for to := s.position() - 1; to > g.earliest && !idle; {
		from := s.history.before(to - 1)
		s.restore(from)
		var last found
		_ = s.scan(ctx, to, g, func(f found) bool { // a replay meets no errors
			last = f
			return true
		})
		if ctx.Err() != nil {
			s.show(s.position(), s.view.Stop)
			return
		}
		if last.step > 0 && last.step >= g.earliest {
			s.show(last.step, last.stop)
			return
		}
		to = from.state.Steps()
	}
	s.show(g.earliest, nil)
	s.view.Stop = s.stopAhead()
}

// scan runs from where the machine is up to limit, and tells visit of each step at which a search may
// stop, for as long as visit returns true.
func (s *Session) scan(ctx context.Context, limit int64, g goal, visit func(found) bool) error {
	m := s.machine
	defer m.StopBelow(0)
	if g.stepwise {
		m.StopBelow(g.depth + 1)
	}
	var armed *[]Breakpoint
	for m.Steps() < limit && !m.Ended() && ctx.Err() == nil {
		if now := s.breakpoints.Load(); now != armed {
			armed = now
			m.SetTraps(func(site interp.Site) bool {
				return anyTraps(*armed, site) || !g.stepwise && g.sites != nil && g.sites(site)
			})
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
		if !trapped {
			continue
		}
		if g.reached(m) {
			if !visit(found{step: m.Steps()}) {
				return nil
			}
		} else if stop := stopAt(*armed, m.Entered()); stop != nil && !visit(found{m.Steps(), stop}) {
			return nil
		}
	}
	return nil
}

func (g goal) reached(m *interp.Machine) bool {
	last, known := m.Last()
	return known && g.sites != nil && g.sites(last) && (!g.stepwise || m.Depth() <= g.depth) && (g.when == nil || g.when())
}
