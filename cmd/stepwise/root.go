package main

import (
	"fmt"
	"os"

	"github.com/spf13/cobra"
)

func rootCommand() *cobra.Command {
	var flags workbenchFlags
	cmd := &cobra.Command{
		Use:   "stepwise [FILE]",
		Short: "Step through a program, forward and back",
		Long: `Step through a program, forward and back, and see the rule behind each step.
FILE is a program or the name of a sample. With no FILE, pick a sample from a list.

Exit status: 0 success, 1 the program is at fault, 2 usage, file or device trouble.`,
		Example: `  stepwise                           pick a sample
  stepwise derive.hcas --step 9      open a sample at step 9
  stepwise mine.kom --world maze     watch a robot program in the maze
  stepwise run mine.hcas             print the result only`,
		Version:       describeVersion(),
		Args:          rootArgs,
		RunE:          flags.workbench,
		SilenceErrors: true,
		SilenceUsage:  true,

		SuggestionsMinimumDistance: 2,
	}
	flags.addTo(cmd)
	flags.addLookTo(cmd)
	cmd.Flags().BoolVar(&flags.manner.Predict, "predict", false, "hide each step's outcome until a key reveals it")
	cmd.Flags().BoolVar(&flags.manner.HideLookups, "hide-lookups", false, "step past lookups and other trivia")
	cmd.Flags().StringSliceVar(&flags.compare, "compare", nil, "run beside the same program under `KEY=VALUE`")
	cmd.Flags().Var(&flags.step, "step", "open at step N")
	cmd.SetVersionTemplate("stepwise {{.Version}}\n")
	cmd.SetFlagErrorFunc(usageError)
	cmd.AddCommand(runCommand(), replCommand(), traceCommand(), checkCommand(), convertCommand(), compareCommand(), samplesCommand(), robotCommand(), dapCommand())
	return cmd
}

// rootArgs tells a misspelt command from a FILE.
func rootArgs(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	if _, err := os.Stat(args[0]); err != nil {
		if near := cmd.SuggestionsFor(args[0]); len(near) > 0 {
			return fmt.Errorf("no such command or file: %s; did you mean `stepwise %s`?", args[0], near[0])
		}
		if len(args) > 1 {
			return usageError(cmd, fmt.Errorf("no such command or file: %s", args[0]))
		}
	}
	return atMostOne("FILE")(cmd, args)
}
