package main

import (
	"strings"

	"github.com/spf13/cobra"

	"example.com/stepwise/tui"
)

// lookFlags belong to the workbench, and to a cast of it.
type lookFlags struct {
	manner tui.Manner
	theme  string
	ascii  bool
}

func (f *lookFlags) addLookTo(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.BoolVar(&f.manner.Present, "present", false, "use the workbench's layout for a projector")
	flags.StringVar(&f.theme, "theme", "", "the workbench's `THEME`: "+strings.Join(tui.Themes(), ", "))
	flags.BoolVar(&f.ascii, "ascii", false, "draw the workbench with ASCII only")
	cmd.RegisterFlagCompletionFunc("theme", cobra.FixedCompletions(tui.Themes(), cobra.ShellCompDirectiveNoFileComp))
}
