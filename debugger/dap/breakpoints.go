package dap

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	protocol "github.com/google/go-dap"

	"example.com/stepwise/debugger"
)

// breakpoints is all that the client has asked to stop at. It outlives a run.
type breakpoints struct {
	all            []*breakpoint
	lastID         int
	onError, onEnd bool
}

// family says which request made a breakpoint, and so which replaces it.
type family int

const (
	onLine family = iota
	onFunction
	onData
	onException
)

type breakpoint struct {
	id        int
	family    family
	source    protocol.Source // of one on a line
	asked     debugger.Breakpoint
	malformed error // why no program could have it

	resolved debugger.Breakpoint
	problem  string // empty if it is verified
}

// breakpointReport can tell line 0 from no line, which go-dap's type cannot.
type breakpointReport struct {
	protocol.Breakpoint
	Line *int `json:"line,omitempty"`
}

type breakpointReports struct {
	Breakpoints []breakpointReport `json:"breakpoints"`
}

type breakpointChange struct {
	Reason     string           `json:"reason"`
	Breakpoint breakpointReport `json:"breakpoint"`
}

func newBreakpoint(f family, place debugger.Breakpoint, condition, hit string) *breakpoint {
	b := &breakpoint{family: f, asked: place}
	b.asked.Condition = strings.TrimSpace(condition)
	if hit = strings.TrimSpace(hit); hit != "" {
		var err error
		if b.asked.Hit, err = strconv.Atoi(strings.TrimLeft(hit, "= ")); err != nil || b.asked.Hit < 1 {
			b.malformed = errors.New("give the number of the one hit to stop at, such as 3")
		}
	}
	if place == (debugger.Breakpoint{}) {
		b.malformed = errors.New("give a name")
	}
	return b
}

func (s *server) setBreakpoints(args protocol.SetBreakpointsArguments) (breakpointReports, error) {
	if args.Source.Path == "" && args.Source.SourceReference == 0 {
		return breakpointReports{}, errors.New("the source has no path")
	}
	if args.Breakpoints == nil { // the protocol's older form
		for _, line := range args.Lines {
			args.Breakpoints = append(args.Breakpoints, protocol.SourceBreakpoint{Line: line})
		}
	}
	var fresh []*breakpoint
	for _, asked := range args.Breakpoints {
		line := asked.Line - s.place.firstLine + 1
		b := newBreakpoint(onLine, debugger.Breakpoint{Line: line}, asked.Condition, asked.HitCondition)
		if b.source = args.Source; line < 1 {
			b.malformed = fmt.Errorf("lines count from %d", s.place.firstLine)
		} else if asked.LogMessage != "" {
			b.malformed = errors.New("log points are not supported")
		}
		fresh = append(fresh, b)
	}
	target := s.target()
	if target == nil && len(fresh) > 0 {
		// Editors send these ahead of the launch. The file alone can nearly always verify them.
		if likely, err := s.load(Launch{Program: localPath(args.Source.Path)}); err == nil {
			target = &likely
		}
	}
	return s.replace(func(b *breakpoint) bool { return b.family == onLine && sameSource(b.source, args.Source) }, fresh, target), nil
}

func (s *server) setFunctionBreakpoints(args protocol.SetFunctionBreakpointsArguments) (breakpointReports, error) {
	var fresh []*breakpoint
	for _, b := range args.Breakpoints {
		fresh = append(fresh, newBreakpoint(onFunction, debugger.Breakpoint{Function: strings.TrimSpace(b.Name)}, b.Condition, b.HitCondition))
	}
	return s.replaceFamily(onFunction, fresh), nil
}

// dataBreakpointInfo gives a watch's own text as its id.
func (s *server) dataBreakpointInfo(args protocol.DataBreakpointInfoArguments) (info protocol.DataBreakpointInfoResponseBody, err error) {
	if s.run == nil {
		return info, errNotLaunched
	}
	watch := strings.TrimSpace(args.Name)
	if args.VariablesReference != 0 {
		rows, err := s.rows(args.VariablesReference)
		if err != nil {
			return info, err
		}
		watch = rows.watchOf(args.Name)
	}
	if watch == "" {
		info.Description = "only a variable or an element of one can be watched"
	} else if _, err := debugger.Resolve(s.run.Program, debugger.Breakpoint{Watch: watch}); err != nil {
		info.Description = err.Error()
	} else {
		info.DataId, info.Description, info.CanPersist = watch, watch, true
		info.AccessTypes = []protocol.DataBreakpointAccessType{"write"}
	}
	return info, nil
}

func (s *server) setDataBreakpoints(args protocol.SetDataBreakpointsArguments) (breakpointReports, error) {
	var fresh []*breakpoint
	for _, asked := range args.Breakpoints {
		b := newBreakpoint(onData, debugger.Breakpoint{Watch: asked.DataId}, asked.Condition, asked.HitCondition)
		if cmp.Or(asked.AccessType, "write") != "write" {
			b.malformed = errors.New("only writes can be watched")
		}
		fresh = append(fresh, b)
	}
	return s.replaceFamily(onData, fresh), nil
}

// The exception filters that are no debugger.Event.
const (
	errorFilter = "error"
	endFilter   = "end"
)

func filters() []protocol.ExceptionBreakpointsFilter {
	return []protocol.ExceptionBreakpointsFilter{
		{Filter: errorFilter, Label: "Errors", Default: true},
		{Filter: string(debugger.Collision), Label: "The robot hits a wall"},
		{Filter: string(debugger.OffLine), Label: "The robot leaves the line"},
		{Filter: endFilter, Label: "The last step", Description: "Stay at the end of the run, to go back from there"},
	}
}

func (s *server) setExceptionBreakpoints(args protocol.SetExceptionBreakpointsArguments) (breakpointReports, error) {
	var fresh []*breakpoint
	for _, filter := range args.Filters {
		b := &breakpoint{family: onException}
		switch filter {
		case string(debugger.Collision), string(debugger.OffLine):
			b.asked.Event = debugger.Event(filter)
		case errorFilter, endFilter:
		default:
			b.malformed = fmt.Errorf("there is no filter %q", filter)
		}
		fresh = append(fresh, b)
	}
	s.breakpoints.onError, s.breakpoints.onEnd = slices.Contains(args.Filters, errorFilter), slices.Contains(args.Filters, endFilter)
	return s.replaceFamily(onException, fresh), nil
}

// target is nil before a launch.
func (s *server) target() *Target {
	if s.run == nil {
		return nil
	}
	return &s.run.Target
}

func (s *server) replaceFamily(f family, fresh []*breakpoint) breakpointReports {
	return s.replace(func(b *breakpoint) bool { return b.family == f }, fresh, s.target())
}

func (s *server) replace(old func(*breakpoint) bool, fresh []*breakpoint, target *Target) breakpointReports {
	reports := []breakpointReport{}
	for _, b := range fresh {
		s.breakpoints.lastID++
		b.id = s.breakpoints.lastID
		b.resolve(target)
		reports = append(reports, s.report(b))
	}
	s.breakpoints.all = append(slices.DeleteFunc(s.breakpoints.all, old), fresh...)
	s.arm()
	return breakpointReports{reports}
}

// resolveAgain fits the breakpoints to a new run, and gives those of which the client must hear.
func (s *server) resolveAgain() (changed []*breakpoint) {
	for _, b := range s.breakpoints.all {
		resolved, problem := b.resolved, b.problem
		if b.resolve(s.target()); b.resolved != resolved || b.problem != problem {
			changed = append(changed, b)
		}
	}
	s.arm()
	return changed
}

func (b *breakpoint) resolve(target *Target) {
	b.resolved, b.problem = b.asked, ""
	switch {
	case b.malformed != nil:
		b.problem = b.malformed.Error()
	case !b.inSession():
	case target == nil:
		b.problem = "it is checked when the program is launched"
	case b.family == onLine && !target.isIn(b.source):
		b.problem = "this file is not the program that was launched"
	default:
		if resolved, err := debugger.Resolve(target.Program, b.asked); err != nil {
			b.problem = err.Error()
		} else {
			b.resolved = resolved
		}
	}
}

// inSession is false for the filters that the server looks after itself.
func (b *breakpoint) inSession() bool { return b.asked != debugger.Breakpoint{} }

// arm gives the session its breakpoints, which it takes even during a move.
func (s *server) arm() {
	if s.run == nil || s.run.launch.NoDebug {
		return
	}
	var armed []debugger.Breakpoint
	for _, b := range s.breakpoints.all {
		if b.problem == "" && b.inSession() && !slices.Contains(armed, b.resolved) {
			armed = append(armed, b.resolved)
		}
	}
	s.run.session.SetBreakpoints(armed)
}

func (s *server) report(b *breakpoint) breakpointReport {
	report := breakpointReport{Breakpoint: protocol.Breakpoint{Id: b.id, Verified: b.problem == "", Message: b.problem}}
	if b.family == onLine {
		report.Source = &b.source
	}
	if b.resolved.Line > 0 {
		report.Line = new(s.place.line(b.resolved.Line))
	}
	return report
}
