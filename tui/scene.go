package tui

import (
	"regexp"

	"example.com/stepwise/debugger"
	"example.com/stepwise/interp"
	"example.com/stepwise/robotview/mirror"
	"example.com/stepwise/robotview/sim"
)

// scene is all that the panes draw from.
type scene struct {
	*document
	moment
	theme       *theme
	manner      *Manner
	breakpoints []debugger.Breakpoint
	link        *mirror.Link   // nil unless the program drives a real robot
	sought      *regexp.Regexp // nil unless a search is shown
	sensing     bool           // its sensors are being read for the screen

	veiled      bool         // the step's outcome is yet to be revealed
	realStep    *interp.Step // with its outcome
	robotBefore sim.State    // at the moment before this one

	chosen int                // the row of the call stack
	result string             // of a run that has ended
	error  *interp.Diagnostic // of a run that has failed, or a program that did not compile
}

func (s *scene) arrive(at moment) {
	s.robotBefore, s.realStep, s.veiled = s.robot, at.view.Step, false
	s.moment, s.chosen, s.result, s.error = at, 0, "", s.fault
	if s.ended() {
		s.result, s.error = at.view.State.Result(true)
	}
}

func (s *scene) ended() bool { return s.view.State != nil && s.view.State.Ended() }

func (s *scene) steps() int64 {
	if s.view.State == nil {
		return 0
	}
	return s.view.State.Steps()
}

// enclosures are the loops and branches around the step. In the call stack they come before the frames.
func (s *scene) enclosures() []interp.Enclosure {
	if s.view.Stop == nil && (s.view.Step == nil || s.ended() && s.error == nil) {
		return nil
	}
	return s.view.Site().Enclosures()
}

// frameIndex is the chosen frame, counted from the innermost.
func (s *scene) frameIndex() int { return max(0, s.chosen-len(s.enclosures())) }

func (s *scene) frame() interp.Frame { return s.view.State.Frame(s.frameIndex()) }

// atLine reports whether a breakpoint holds the run before a line's work.
func (s *scene) atLine() bool { return s.view.Stop != nil && s.view.Stop.Site.Entry() }

// place is the text that the view stands at.
func (s *scene) place() interp.Span {
	switch {
	case s.error != nil:
		return s.error.Span
	case s.view.Step != nil && !s.atLine():
		return s.view.Step.Span
	}
	return s.view.Site().Span()
}

// chosenPlace is the text that the chosen row of the call stack stands at.
func (s *scene) chosenPlace() interp.Span {
	if s.chosen == 0 {
		return s.place()
	}
	if around := s.enclosures(); s.chosen < len(around) {
		return around[s.chosen].Head
	} else if s.chosen == len(around) {
		return s.place()
	}
	return s.frame().Site().Span()
}

func (s *scene) lineOf(span interp.Span) int {
	return min(s.code.source.LineOf(span.From), s.code.source.Lines())
}

// attempts are those of the match at hand, or else those that chose the frame.
func (s *scene) attempts() (subject string, attempts []interp.Attempt) {
	if step := s.view.Step; step != nil && step.Attempts != nil && s.frameIndex() == 0 {
		return step.Subject, step.Attempts
	}
	for _, around := range s.enclosures() { // a switch keeps its attempts while the case runs
		if step := s.view.Matched; step != nil && around.Head == step.Span {
			return step.Subject, step.Attempts
		}
	}
	return s.frame().Title(), s.frame().Attempts()
}
