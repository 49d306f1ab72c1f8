package tui

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/debugger"
	"example.com/stepwise/debugger/export"
	"example.com/stepwise/interp"
	"example.com/stepwise/robotview/sim"
	"example.com/stepwise/tui/footage"
)

func (b *bench) exportCommand(argument string) (tea.Cmd, error) {
	parts := regexp.MustCompile(`^(\S+)\s+(.+?)(?:\s+(\d{1,18})\s+(\d{1,18}))?$`).FindStringSubmatch(argument)
	if parts == nil {
		return nil, errUsage
	}
	format, err := export.ByName(parts[1], b.castFormat())
	if err != nil {
		return nil, err
	}
	path, steps := expandHome(parts[2]), export.Range{From: 1, To: debugger.End}
	if parts[3] != "" {
		steps.From, _ = strconv.ParseInt(parts[3], 10, 64)
		if steps.To, _ = strconv.ParseInt(parts[4], 10, 64); steps.To < steps.From {
			return nil, errors.New("give the earlier step first")
		}
	}
	b.pause()
	runner, robot, protected := b.runner, b.footage(), []string{b.file, b.world.Path}
	return runner.ask(func(ctx context.Context, s *debugger.Session) (func() tea.Cmd, error) {
		if runner.mirror != nil {
			steps.To = min(steps.To, s.View().Furthest) // an export never drives a real robot
		}
		err := s.Lend(steps.From-1, func(m *interp.Machine) error {
			return export.ToFile(path, protected, func(w io.Writer) error {
				return cmp.Or(export.Trace(ctx, w, export.Run{Machine: m, Robot: robot}, format, steps), steps.Reached(m.Steps()))
			})
		})
		if long, ok := errors.AsType[*export.TooLongError](err); ok {
			err = fmt.Errorf("%w; here, :export %s %s %d %d", err, parts[1], parts[2], long.Fits.From, long.Fits.To)
		} else if errors.Is(err, context.Canceled) {
			err = errors.New("the export was interrupted, and nothing was written")
		}
		if err != nil {
			return nil, err
		}
		return func() tea.Cmd { b.say("Exported to " + path + "."); return nil }, nil
	}), nil
}

func (b *bench) footage() *export.Robot {
	switch r := b.runner; {
	case r.mirror != nil:
		return footage.Real(func() sim.State { return r.mirror.View().State })
	case r.robot != nil:
		return footage.Simulated(b.world.World, r.robot.State)
	}
	return nil
}

// castFormat records the workbench as it looks now.
func (b *bench) castFormat() export.Format {
	options, world := *b.options, b.world
	options.Theme, options.ASCII = b.theme.name, b.theme.ascii
	options.LoadWorld = func(string, string) (World, error) { return world, nil }
	return CastFormat(options)
}

func completeExport(a *app, argument string) (string, []string) {
	format, path, spaced := strings.Cut(argument, " ")
	if !spaced {
		return "", export.Names(CastFormat(Options{}))
	}
	folder, names := completePath(a, path)
	return format + " " + folder, names
}
