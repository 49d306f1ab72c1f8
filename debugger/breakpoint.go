package debugger

import (
	"slices"

	"example.com/stepwise/interp"
)

// Breakpoint stops a run each time it enters a line, before that line's work.
type Breakpoint struct {
	Line int
}

// Stop is a breakpoint being hit.
type Stop struct {
	Breakpoint Breakpoint
	Site       interp.Site
}

// SetBreakpoints replaces the breakpoints, even during a move.
func (s *Session) SetBreakpoints(breakpoints []Breakpoint) {
	breakpoints = slices.Clone(breakpoints)
	s.breakpoints.Store(&breakpoints)
}

// BreakableLine is the first line from line on that execution can enter, or 0.
func BreakableLine(program *interp.Program, line int) int {
	best := 0
	for site := range program.Sites {
		if site.Entry() && site.Line() >= line && (best == 0 || site.Line() < best) {
			best = site.Line()
		}
	}
	return best
}

func (b Breakpoint) traps(site interp.Site) bool { return site.Entry() && site.Line() == b.Line }

func anyTraps(breakpoints []Breakpoint, site interp.Site) bool {
	return slices.ContainsFunc(breakpoints, func(b Breakpoint) bool { return b.traps(site) })
}

func stopAt(breakpoints []Breakpoint, entered []interp.Site) *Stop {
	for _, site := range entered {
		for _, b := range breakpoints {
			if b.traps(site) {
				return &Stop{Breakpoint: b, Site: site}
			}
		}
	}
	return nil
}

// stopAhead is the breakpoint between the step on view and the next, unless the view shows it already.
func (s *Session) stopAhead() *Stop {
	if s.view.Stop != nil {
		return nil
	}
	return stopAt(*s.breakpoints.Load(), s.view.State.Entered())
}
