package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"example.com/stepwise/cmd/stepwise/internal/contrast"
	"example.com/stepwise/cmd/stepwise/internal/output"
	"example.com/stepwise/interp"
)

// compareSteps is the default limit on each run, as changed rules often make a program endless.
const compareSteps = 10_000_000

func compareCommand() *cobra.Command {
	var flags jobFlags
	flags.maxSteps = compareSteps
	cmd := &cobra.Command{
		Use:   "compare [FILE | -] --semantics KEY=VALUE",
		Short: "Show where a change of the rules first changes a run",
		Long: `Run a program under the usual rules and under changed ones. Print the first step that differs,
with each run's stack and environment, and then both results. With - or no FILE, read standard input.
The exit status is 0 however the two runs end.`,
		Example: `  stepwise compare mine.orange --semantics scope=dynamic
  stepwise compare --lang pimp -e 'x = 10 - 3 - 2;' --semantics grouping=left`,
		Args: atMostOne("FILE"),
		RunE: flags.compare,
	}
	addLangFlag(cmd, &flags.lang)
	addEvalFlag(cmd, &flags.code)
	addMemoryFlag(cmd, &flags.maxMemory)
	flags.semantics.addTo(cmd)
	cmd.Flags().Var(&flags.maxSteps, "max-steps", "follow each run for at most N steps")
	return cmd
}

func (f *jobFlags) compare(cmd *cobra.Command, args []string) error {
	varied, err := f.program(cmd, args)
	if err != nil {
		return err
	}
	switch l := varied.Language; {
	case len(l.Switches) == 0:
		return errors.New(l.Name + " has no switches, so there is nothing to compare")
	case len(l.Semantics) == 0:
		return usageError(cmd, fmt.Errorf("give --semantics with a rule to change: %s has %s", l.Name, interp.Semantics(l.Switches)))
	}
	usual, err := varied.With(nil)
	if err != nil {
		return err
	}
	first, err := usual.Compile()
	if err != nil {
		return err
	}
	second, err := varied.Compile()
	if err != nil {
		return err
	}
	report, err := contrast.Report(cmd.Context(), first, second, contrast.Options{MaxSteps: int64(f.maxSteps), MaxMemory: int64(f.maxMemory)})
	if err != nil {
		return err
	}
	out := output.Stdout()
	_, err = io.WriteString(out, report)
	return cmp.Or(err, out.Flush())
}
