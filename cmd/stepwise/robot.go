package main

import (
	"fmt"
	"io"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"example.com/stepwise/robotview/mbot"
)

func robotCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "robot",
		Short: "Find, test or emulate a real mBot",
		Args:  cobra.NoArgs,
		RunE:  func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	cmd.AddCommand(robotListCommand(), robotCheckCommand(), emulateCommand())
	return cmd
}

func robotListCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "list",
		Short: "List the devices that may be an mBot",
		Long: `List the devices that may be an mBot, without opening any.
Other boards have the same USB chip, so only ` + "`stepwise robot check`" + ` can tell for sure.`,
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return listRobots(cmd.OutOrStdout(), mbot.Find()) },
	}
}

func listRobots(w io.Writer, survey mbot.Survey) error {
	if len(survey.Devices) == 0 {
		return survey.NothingFound()
	}
	if survey.Trouble != "" {
		note(survey.Trouble)
	}
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	for _, device := range survey.Devices {
		use := "only with --robot " + device.Path
		if device.Probed {
			use = "tried by --robot auto"
		}
		fmt.Fprintf(table, "%s\t%s\t%s\n", device.Path, device.Kind, use)
	}
	return table.Flush()
}

// showLine puts a reading of the line sensor into words.
func showLine(leftWhite, rightWhite bool) string {
	shade := map[bool]string{true: "white", false: "black"}
	return fmt.Sprintf("left %s, right %s", shade[leftWhite], shade[rightWhite])
}
