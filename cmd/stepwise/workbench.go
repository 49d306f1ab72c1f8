package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"example.com/stepwise/cmd/stepwise/internal/load"
	"example.com/stepwise/cmd/stepwise/internal/output"
	"example.com/stepwise/debugger"
	"example.com/stepwise/interp"
	"example.com/stepwise/robotview/mirror"
	"example.com/stepwise/tui"
)

type workbenchFlags struct {
	programFlags
	lookFlags
	step    stepNumber
	compare []string
}

func (f *workbenchFlags) workbench(_ *cobra.Command, args []string) error {
	var file string
	if len(args) > 0 {
		file = args[0]
	}
	if err := f.check(file); err != nil {
		return err
	}
	if !output.IsTerminal(os.Stdin) || !output.IsTerminal(os.Stdout) {
		return fmt.Errorf("the workbench needs a terminal: use `stepwise run %[1]s` for the output, or `stepwise trace %[1]s` for the steps",
			cmp.Or(file, "FILE"))
	}
	return tui.Run(f.options(file))
}

func (f *workbenchFlags) options(file string) tui.Options {
	options := tui.Options{Manner: f.manner, Theme: f.theme, ASCII: f.ascii, Compare: f.compare,
		File: file, World: f.world, Step: int64(f.step), MaxMemory: int64(f.maxMemory),
		Open: f.open, LoadWorld: f.loadWorld, Store: debugger.Store{Folder: statePath("breakpoints")}}
	if f.realRobot() {
		options.Connect = func(ctx context.Context) (mirror.Device, error) { return f.connect(ctx) }
	}
	return options
}

// check finds file trouble before the screen is taken over. A fault in the program is the workbench's to show.
func (f *workbenchFlags) check(file string) error {
	if file == "-" {
		return errors.New("the workbench takes its keys from standard input: save the program in a file, or use `stepwise run -`")
	}
	if f.lang != "" {
		language, err := interp.ByName(f.lang)
		if err != nil {
			return err
		}
		if _, err := language.With(f.semantics...); err != nil {
			return err
		}
	}
	var text load.Program
	if file != "" {
		var err error
		if text, err = load.File(file, f.lang); err != nil {
			return err
		}
		if text, err = text.With(f.semantics); err != nil {
			return err
		}
		if err := text.Empty(); err != nil {
			return fmt.Errorf("%s: %w", file, err)
		}
	}
	if err := f.semantics.known(); err != nil {
		return err
	}
	// The workbench compiles the program anyway, so do it here only to learn whether a bad world matters.
	if _, err := load.FindWorld(f.world, text); err != nil && (f.world != "" || file != "" && usesRobot(text)) {
		return err
	}
	return nil
}

func usesRobot(text load.Program) bool {
	program, err := text.Compile()
	return err == nil && program.UsesRobot
}

func (f *workbenchFlags) open(path string) (*interp.Source, *interp.Language, error) {
	program, err := load.File(path, f.lang)
	if err != nil {
		return nil, nil, err
	}
	return program.Source, f.semantics.suiting(program.Language), nil
}

func (f *workbenchFlags) loadWorld(name, programPath string) (tui.World, error) {
	program, _ := load.File(programPath, f.lang) // one that has gone since it was opened gets the default world
	world, err := load.FindWorld(name, program)
	return tui.World{World: world.World, Title: world.Title, Text: world.Text, Path: world.Path}, err
}
