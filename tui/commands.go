package tui

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/debugger"
)

// command is what can be typed after a colon. Any start of its name will do; the first in the list wins.
type command struct {
	name, arguments, does string
	run                   func(a *app, argument string) (tea.Cmd, error)
}

// errUsage makes a command show its arguments.
var errUsage = errors.New("usage")

func commands() []command {
	return []command{
		{"goto", "N", "go to step N", onBench((*bench).gotoCommand)},
		{"break", "LINE", "set a breakpoint", onBench((*bench).breakCommand)},
		{"delete", "", "delete all breakpoints", onBench((*bench).deleteCommand)},
		{"world", "NAME|FILE", "start again in another world", onBench((*bench).worldCommand)},
		{"connect", "", "connect to the real robot again", onBench(func(b *bench, _ string) (tea.Cmd, error) { return b.connect(), nil })},
		{"open", "FILE", "open a program or a sample", (*app).openCommand},
		{"quit", "", "leave the workbench", func(*app, string) (tea.Cmd, error) { return tea.Quit, nil }},
	}
}

func (a *app) execute(line string) tea.Cmd {
	name, argument, _ := strings.Cut(strings.TrimSpace(line), " ")
	if name == "" {
		return nil
	}
	all := commands()
	i := slices.IndexFunc(all, func(c command) bool { return strings.HasPrefix(c.name, name) })
	if i < 0 {
		a.complain(fmt.Errorf("there is no command :%s; ? lists them", name))
		return nil
	}
	cmd, err := all[i].run(a, strings.TrimSpace(argument))
	if errors.Is(err, errUsage) {
		err = fmt.Errorf("write :%s %s", all[i].name, all[i].arguments)
	}
	a.complain(err)
	return cmd
}

// onBench is for the commands that need a program.
func onBench(run func(*bench, string) (tea.Cmd, error)) func(*app, string) (tea.Cmd, error) {
	return func(a *app, argument string) (tea.Cmd, error) {
		switch {
		case a.picker != nil:
			return nil, errors.New("open a program first")
		case a.bench.program == nil:
			return nil, errors.New("mend the error in the program first")
		}
		a.bench.notice = nil
		return run(a.bench, argument)
	}
}

func (a *app) openCommand(path string) (tea.Cmd, error) {
	if path == "" {
		a.pick()
		return nil, nil
	}
	return a.open(path, "")
}

func (b *bench) gotoCommand(argument string) (tea.Cmd, error) {
	step, err := strconv.ParseInt(strings.NewReplacer(",", "", "_", "").Replace(argument), 10, 64)
	if err != nil || step < 0 {
		return nil, errUsage
	}
	return b.travel(goTo(step)), nil
}

func (b *bench) breakCommand(argument string) (tea.Cmd, error) {
	line, err := strconv.Atoi(argument)
	if err != nil || line < 1 {
		return nil, errUsage
	}
	if !slices.Contains(b.breakpoints, debugger.Breakpoint{Line: debugger.BreakableLine(b.program, line)}) {
		b.toggleBreakpoint(line)
	}
	return nil, nil
}

func (b *bench) deleteCommand(string) (tea.Cmd, error) {
	b.setBreakpoints(nil)
	return nil, nil
}

func (b *bench) worldCommand(name string) (tea.Cmd, error) {
	switch {
	case name == "":
		return nil, errUsage
	case b.link != nil:
		return nil, errors.New("a real robot has no world file")
	case b.world == nil:
		return nil, errors.New("this program does not use the robot")
	}
	world, title, err := b.options.LoadWorld(name, b.path)
	if err != nil {
		return nil, err
	}
	b.world, b.worldTitle = world, title
	b.restart()
	return nil, nil
}
