package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"example.com/stepwise/cmd/stepwise/internal/load"
	"example.com/stepwise/cmd/stepwise/internal/repl"
	"example.com/stepwise/interp"
	"example.com/stepwise/robotview/sim"
	"example.com/stepwise/tui"
)

type replFlags struct {
	workbenchFlags
	maxSteps stepNumber
}

func replCommand() *cobra.Command {
	flags := replFlags{maxSteps: noLimit}
	cmd := &cobra.Command{
		Use:   "repl --lang LANGUAGE",
		Short: "Evaluate entries one after another",
		Long: `Read an entry, evaluate it, print its answer, and go on. Variables and definitions last.
:step opens the last entry in the workbench.`,
		Example: `  stepwise repl --lang hcas
  echo '1 + 2' | stepwise repl --lang pimp`,
		Args: cobra.NoArgs,
		RunE: flags.repl,
	}
	flags.addTo(cmd)
	cmd.Flags().Var(&flags.maxSteps, "max-steps", "stop an entry that needs more than N steps")
	return cmd
}

func (f *replFlags) repl(cmd *cobra.Command, _ []string) error {
	if f.lang == "" {
		return usageError(cmd, fmt.Errorf("give --lang with one of %s", load.LanguageIDs()))
	}
	language, err := interp.ByName(f.lang)
	if err != nil {
		return err
	}
	if language, err = language.With(f.semantics...); err != nil {
		return err
	}
	world, err := load.FindWorld(f.world, load.Program{})
	if err != nil {
		return err
	}
	return repl.Run(repl.Options{Language: language, Robot: sim.New(world.World), Link: f.link(),
		MaxSteps: int64(f.maxSteps), MaxMemory: int64(f.maxMemory), HistoryFile: statePath("history-" + language.ID),
		Step: func(entry *interp.Program) error {
			simulated := f.workbenchFlags
			simulated.robot = simulator // the real one has done this entry, and is in use
			options := simulated.options("")
			options.Program = entry
			return tui.Run(options)
		}})
}
