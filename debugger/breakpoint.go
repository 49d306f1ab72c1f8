package debugger

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"example.com/stepwise/interp"
)

// Breakpoint stops a run, at the same steps in both directions. One of its first four fields is set.
type Breakpoint struct {
	Line     int    `json:"line,omitempty"`     // each time the run enters this line, before its work
	Function string `json:"function,omitempty"` // on entering a body of this name
	Watch    string `json:"watch,omitempty"`    // when this variable or element changes, or a call binds it anew
	Event    Event  `json:"event,omitempty"`

	Condition string `json:"condition,omitempty"` // an expression that must be true
	Hit       int    `json:"hit,omitempty"`       // if not 0, only this hit stops, counted from the start of the run
	Disabled  bool   `json:"disabled,omitempty"`
}

// Event is something that happens to the robot.
type Event string

const (
	Collision Event = "collision"
	OffLine   Event = "off-line" // the last sensor leaves the line
)

// Stop is a breakpoint being hit.
type Stop struct {
	Breakpoint Breakpoint
	Site       interp.Site // an entry that is about to run, or the step just taken
	Reason     string      // for a watch, an event or a condition that failed
	Failed     bool        // the condition could not be decided
}

// Place is the breakpoint without its condition, hit count and switch.
func (b Breakpoint) Place() Breakpoint {
	return Breakpoint{Line: b.Line, Function: b.Function, Watch: b.Watch, Event: b.Event}
}

func (b Breakpoint) String() string {
	text := string(b.Event)
	switch {
	case b.Line > 0:
		text = fmt.Sprint("line ", b.Line)
	case b.Function != "":
		text = "function " + b.Function
	case b.Watch != "":
		text = "watch " + b.Watch
	}
	if b.Hit > 0 {
		text += fmt.Sprint(" hit ", b.Hit)
	}
	if b.Condition != "" {
		text += " if " + b.Condition
	}
	return text
}

// ParseBreakpoint reads "PLACE [hit N] [if EXPR]". PLACE is a line or a name; which kind of name is for Resolve to say.
func ParseBreakpoint(text string) (Breakpoint, error) {
	parts := regexp.MustCompile(`^\s*(\S+)(?:\s+hit\s+(\d+))?(?:\s+if\b\s*(\S.*?))?\s*$`).FindStringSubmatch(text)
	if parts == nil {
		return Breakpoint{}, errors.New("give a line or a name, and after it `hit N` or `if EXPR`")
	}
	b := Breakpoint{Function: parts[1], Condition: parts[3]}
	if line, err := strconv.Atoi(parts[1]); err == nil {
		if b.Line, b.Function = line, ""; line < 1 {
			return b, errors.New("lines count from 1")
		}
	}
	if parts[2] != "" {
		if b.Hit, _ = strconv.Atoi(parts[2]); b.Hit < 1 {
			return b, errors.New("hits count from 1")
		}
	}
	return b, nil
}

// Resolve moves a breakpoint down to the first line that has work to do, or says why it could never stop the program.
// Any goroutine may call it.
func Resolve(program *interp.Program, b Breakpoint) (Breakpoint, error) {
	if event := Event(b.Function); program.UsesRobot && (event == Collision || event == OffLine) {
		b.Function, b.Event = "", event
	}
	if line := b.Line; line > 0 {
		if b.Line = BreakableLine(program, line); b.Line == 0 {
			return b, fmt.Errorf("nothing runs on line %d or below it", line)
		}
	}
	t, err := newTrigger(b)
	if err != nil {
		return b, err
	}
	for site := range program.Sites {
		if !t.traps(site) {
			continue
		}
		if b.Condition != "" {
			if _, err := site.Query(b.Condition); err != nil {
				return b, fmt.Errorf("in the condition, %s", brief(err))
			}
		}
		return b, nil
	}
	return b, neverStops(program, t)
}

func neverStops(program *interp.Program, t *trigger) error {
	functions, variables := Names(program)
	switch {
	case t.Watch != "":
		return unknown("nothing gives a value to ", t.target.name, variables)
	case slices.Contains(variables, t.Function):
		return fmt.Errorf("%s is a variable and no function: watch it instead", t.Function)
	case t.Function != "":
		return unknown("no function is named ", t.Function, functions)
	case t.Event != "":
		return errors.New("this program does not use the robot")
	}
	return errors.New("the breakpoint has no place")
}

func unknown(message, name string, known []string) error {
	return errors.New(strings.TrimSuffix(message+name+"; "+interp.DidYouMean(name, known), "; "))
}

// brief is an expression's error without its place, which is in no file.
func brief(err error) string {
	if d, ok := errors.AsType[*interp.Diagnostic](err); ok {
		return strings.TrimSuffix(strings.Replace(d.Message, "end of the file", "end of the expression", 1)+"; "+d.Hint, "; ")
	}
	return err.Error()
}

// Names lists, in order, the functions that a breakpoint can name and the variables that can be watched.
func Names(program *interp.Program) (functions, variables []string) {
	for site := range program.Sites {
		functions, variables = append(functions, site.Enters()), append(append(variables, site.Writes()), site.Binds()...)
	}
	tidy := func(names []string) []string {
		slices.Sort(names)
		return slices.DeleteFunc(slices.Compact(names), func(name string) bool { return name == "" || name == interp.NoName })
	}
	return tidy(functions), tidy(variables)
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

// SetBreakpoints replaces the breakpoints, even during a move. They should have been through Resolve.
func (s *Session) SetBreakpoints(breakpoints []Breakpoint) {
	breakpoints = slices.DeleteFunc(slices.Clone(breakpoints), func(b Breakpoint) bool { return b.Disabled })
	s.breakpoints.Store(&breakpoints)
}
