package tui

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/debugger"
	"example.com/stepwise/samples"
)

// command is what can be typed after a colon. Any start of its name will do; the first in the list wins.
type command struct {
	name, arguments, does string
	run                   func(a *app, argument string) (tea.Cmd, error)
	complete              completer // may be nil
}

var (
	errUsage     = errors.New("usage") // makes a command show its arguments
	errNoProgram = errors.New("open a program first")
)

func commands() []command {
	switchOff := func(off bool) func(*debugger.Breakpoint) bool {
		return func(b *debugger.Breakpoint) bool { b.Disabled = off; return true }
	}
	return []command{
		{"goto", "N", "go to step N", onBench((*bench).gotoCommand), nil},
		{"break", "LINE|NAME [hit N] [if EXPR]", "stop at a line, a function, or a robot's collision or off-line", onBench((*bench).breakCommand), completeName},
		{"watch", "NAME", "stop when a variable or element changes", onBench((*bench).watchCommand), completeName},
		{"disable", "[LINE|NAME]", "switch a breakpoint off, or all", onBench(changeBreakpoints("Disabled", switchOff(true))), completeName},
		{"enable", "[LINE|NAME]", "switch it on", onBench(changeBreakpoints("Enabled", switchOff(false))), completeName},
		{"delete", "[LINE|NAME]", "delete it", onBench(changeBreakpoints("Deleted", func(*debugger.Breakpoint) bool { return false })), completeName},
		{"print", "EXPR", "evaluate in the chosen frame", onBench((*bench).printCommand), completeName},
		{"why", "NAME", "go to the step that gave it its value", onBench((*bench).whyCommand), completeName},
		{"history", "NAME", "list the values it has had", onBench((*bench).historyCommand), completeName},
		{"world", "NAME|FILE", "start again in another world", onBench((*bench).worldCommand), pathOr(samples.Worlds)},
		{"compare", "KEY=VALUE", "run under other rules, side by side", onBench((*bench).compareCommand), completeSwitch},
		{"connect", "", "connect to the real robot again", onBench(func(b *bench, _ string) (tea.Cmd, error) { return b.connect(), nil }), nil},
		{"open", "FILE", "open a program or a sample", (*app).openCommand, pathOr(sampleNames)},
		{"edit", "[FILE]", "edit the program, or a copy named FILE", (*app).editCommand, completePath},
		{"save", "FILE", "save the program as a new file", (*app).saveCommand, completePath},
		{"semantics", "[KEY=VALUE]", "start again under other rules", onBench((*bench).semanticsCommand), completeSwitch},
		{"theme", "NAME", strings.Join(Themes(), ", "), func(a *app, name string) (tea.Cmd, error) { return nil, a.theme.choose(name) }, oneOf(Themes)},
		{"ascii", "", "draw with ASCII only, or not", func(a *app, _ string) (tea.Cmd, error) { a.theme.setASCII(!a.theme.ascii); return nil, nil }, nil},
		{"export", "FORMAT FILE [FROM TO]", "as markdown, latex, html, cast, text or jsonl", onBench((*bench).exportCommand), completeExport},
		{"quit", "", "leave the workbench", func(*app, string) (tea.Cmd, error) { return tea.Quit, nil }, nil},
	}
}

func findCommand(start string) (command, bool) {
	all := commands()
	if i := slices.IndexFunc(all, func(c command) bool { return strings.HasPrefix(c.name, start) }); i >= 0 {
		return all[i], true
	}
	return command{}, false
}

func (a *app) execute(line string) tea.Cmd {
	name, argument, _ := strings.Cut(strings.TrimSpace(line), " ")
	if name == "" {
		return nil
	}
	c, known := findCommand(name)
	if !known {
		a.complain(fmt.Errorf("there is no command :%s; ? lists them", name))
		return nil
	}
	cmd, err := c.run(a, strings.TrimSpace(argument))
	if errors.Is(err, errUsage) {
		err = fmt.Errorf("write :%s %s", c.name, c.arguments)
	}
	a.complain(err)
	return cmd
}

// onBench is for the commands that need a program.
func onBench(run func(*bench, string) (tea.Cmd, error)) func(*app, string) (tea.Cmd, error) {
	return func(a *app, argument string) (tea.Cmd, error) {
		switch {
		case a.picker != nil:
			return nil, errNoProgram
		case a.bench.program == nil:
			return nil, errors.New("mend the error in the program first")
		}
		return run(a.bench, argument)
	}
}

func (a *app) openCommand(path string) (tea.Cmd, error) {
	if path == "" {
		a.pick()
		return nil, nil
	}
	return a.open(a.options, expandHome(path), "")
}

func (b *bench) gotoCommand(argument string) (tea.Cmd, error) {
	step, err := strconv.ParseInt(strings.NewReplacer(",", "", "_", "").Replace(argument), 10, 64)
	if err != nil || step < 0 {
		return nil, errUsage
	}
	return b.jump(goTo(step)), nil
}

func (b *bench) worldCommand(name string) (tea.Cmd, error) {
	switch {
	case name == "":
		return nil, errUsage
	case b.link != nil:
		return nil, errors.New("a real robot has no world file")
	case !b.usesRobot():
		return nil, errors.New("this program does not use the robot")
	}
	name = expandHome(name)
	world, err := b.options.LoadWorld(name, b.path)
	if err != nil {
		return nil, err
	}
	b.world, b.worldName = world, name
	b.restart()
	return tea.Batch(b.watchFiles(), b.refreshAside()), nil
}
