package tui

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/debugger"
)

// armBreakpoints hands the breakpoints to the session, each on a line that has work to do.
// One that no longer fits the program stays in the list, as the next edit may bring its place back.
func (b *bench) armBreakpoints() {
	if b.program == nil {
		return
	}
	for i, old := range b.breakpoints {
		if resolved, err := debugger.Resolve(b.program, old); err == nil {
			b.breakpoints[i] = resolved
		}
	}
	b.runner.session.SetBreakpoints(b.breakpoints)
}

func (b *bench) loadBreakpoints() {
	if b.file == "" {
		return
	}
	var err error
	b.breakpoints, err = b.options.Store.Load(b.file, b.code.source)
	b.complain(err)
}

func (b *bench) setBreakpoints(breakpoints []debugger.Breakpoint) {
	if b.breakpoints = breakpoints; b.program != nil {
		b.runner.session.SetBreakpoints(breakpoints)
	}
	if b.file != "" {
		b.complain(b.options.Store.Save(b.file, b.code.source, breakpoints))
	}
}

func (b *bench) breakpointAt(place debugger.Breakpoint) int {
	return slices.IndexFunc(b.breakpoints, func(one debugger.Breakpoint) bool { return one.Place() == place.Place() })
}

// addBreakpoint replaces any other at the same place.
func (b *bench) addBreakpoint(wanted debugger.Breakpoint) error {
	added, err := debugger.Resolve(b.program, wanted)
	if err != nil {
		return err
	}
	if added.Event == debugger.Collision && b.link != nil {
		return errors.New("a real robot cannot tell that it has hit something")
	}
	all := append(b.breakpoints, added)
	if i := b.breakpointAt(added); i >= 0 {
		all = slices.Delete(all, i, i+1)
	}
	b.say(fmt.Sprintf("Breakpoint: %s. c continues to it, B lists all.", added))
	b.setBreakpoints(all)
	return nil
}

// toggleBreakpoint acts on the first line from line on that has work to do.
func (b *bench) toggleBreakpoint(line int) {
	if b.program == nil {
		b.say("Mend the error before setting breakpoints.")
		return
	}
	place := debugger.Breakpoint{Line: line}
	if b.breakpointAt(place) < 0 {
		place.Line = max(line, debugger.BreakableLine(b.program, line))
	}
	if i := b.breakpointAt(place); i >= 0 {
		b.setBreakpoints(slices.Delete(b.breakpoints, i, i+1))
	} else {
		b.complain(b.addBreakpoint(place))
	}
}

func (b *bench) toCursor(way debugger.Direction) tea.Cmd {
	if b.program == nil {
		return b.travel(nil)
	}
	cursor, err := debugger.Resolve(b.program, debugger.Breakpoint{Line: b.panes.source.cursor})
	if b.complain(err); err != nil {
		return nil
	}
	return b.travel(toLine(way, cursor.Line))
}

func (b *bench) breakCommand(argument string) (tea.Cmd, error) {
	if argument == "" {
		return b.openAside(&breakpointsPane{}), nil
	}
	wanted, err := debugger.ParseBreakpoint(argument)
	if err != nil {
		return nil, err
	}
	return nil, b.addBreakpoint(wanted)
}

func (b *bench) watchCommand(argument string) (tea.Cmd, error) {
	wanted, err := debugger.ParseBreakpoint(argument)
	if err != nil || wanted.Function == "" {
		return nil, errUsage
	}
	wanted.Watch, wanted.Function = wanted.Function, ""
	return nil, b.addBreakpoint(wanted)
}

// changeBreakpoints makes a command that acts on the breakpoints at a line or a name, or on all.
func changeBreakpoints(done string, change func(*debugger.Breakpoint) (keep bool)) func(*bench, string) (tea.Cmd, error) {
	return func(b *bench, place string) (tea.Cmd, error) {
		var kept []debugger.Breakpoint
		changed := 0
		for _, one := range b.breakpoints {
			if place == "" || strings.HasSuffix(" "+one.Place().String(), " "+place) {
				if changed++; !change(&one) {
					continue
				}
			}
			kept = append(kept, one)
		}
		if changed == 0 {
			return nil, fmt.Errorf("there is no such breakpoint; %s lists them", keys.breakpoints.Help().Key)
		}
		b.say(fmt.Sprintf("%s %d of %d.", done, changed, len(b.breakpoints)))
		b.setBreakpoints(kept)
		return nil, nil
	}
}
