package debugger

import (
	"context"

	"example.com/stepwise/interp"
)

// View is a session at one step. It never changes, and any goroutine may read it.
type View struct {
	State  *interp.State
	Step   *interp.Step  // the step that led here; nil at step 0
	Before *interp.State // that step was taken from; nil at step 0
	// Changed is the latest assignment among the last few steps, or nil.
	Changed *interp.Step
	// Matched is the latest match among the last few steps, or nil.
	Matched *interp.Step
	// Stop says which breakpoint ended the move, or is nil.
	Stop *Stop

	Furthest int64 // the highest step reached so far
	Complete bool  // Furthest is the last step
}

// Site is where the view stands: the line about to run at a breakpoint, else the step just taken.
func (v View) Site() interp.Site {
	switch {
	case v.Stop.isAhead():
		return v.Stop.Site
	case v.Step != nil:
		return v.Step.Site
	}
	return v.State.Next()
}

// lookBack is how many steps are searched for the latest assignment and match.
const lookBack = 48

// show makes the view of a step that has been reached before, and leaves the machine there. It replays
// the last few steps one by one, which cannot fail: the robot only repeats itself.
func (s *Session) show(step int64, stop *Stop) {
	m := s.machine
	m.SetTraps(nil)
	_ = s.approach(step, func(to int64) error { return s.seek(context.Background(), to) })
	_ = s.seek(context.Background(), max(0, step-lookBack))
	start := s.checkpoint()
	changed, matched := s.notable(step)
	s.restore(start)
	view := View{State: start.state, Stop: stop, Furthest: s.furthest, Complete: s.ended}
	for n := m.Steps() + 1; n <= step && !m.Ended(); n++ {
		if n != changed && n != matched && n != step {
			s.step()
			continue
		}
		view.Before = m.Save()
		s.step()
		view.State = m.Save()
		view.Step = interp.Describe(view.Before, view.State)
		if n == changed {
			view.Changed = view.Step
		}
		if n == matched {
			view.Matched = view.Step
		}
	}
	s.view = view
}

// notable runs up to a step and finds the last assignment and the last match on the way, so that
// only their states need be saved.
func (s *Session) notable(step int64) (changed, matched int64) {
	m := s.machine
	for n := m.Steps() + 1; n <= step && !m.Ended(); n++ {
		s.step()
		if last, known := m.Last(); known && last.Writes() != "" {
			changed = n
		} else if known && last.Kind() == interp.MatchStep {
			matched = n
		}
	}
	return changed, matched
}
