package main

import (
	"github.com/spf13/cobra"

	"example.com/stepwise/cmd/stepwise/internal/output"
)

func runCommand() *cobra.Command {
	var flags jobFlags
	var report string
	cmd := &cobra.Command{
		Use:   "run [FILE | -]",
		Short: "Run a program and print its output",
		Long: `Run a program and print its output. With - or no FILE, read standard input.
A robot program drives the simulator, as fast as it can be computed, or with --robot a real mBot.`,
		Example: `  stepwise run derive.hcas
  stepwise run --lang hcas -e 'main = 2^10'
  stepwise run --lang hcas < script
  stepwise run follower.kom --world track --report report.json
  stepwise run follower.kom --robot auto`,
		Args: atMostOne("FILE"),
		RunE: func(cmd *cobra.Command, args []string) error {
			job, err := flags.job(cmd, args)
			if err != nil {
				return err
			}
			return job.RunAndReport(output.Stdout(), report)
		},
	}
	flags.addTo(cmd)
	cmd.Flags().StringVar(&report, "report", "", "write the step count and the robot's figures to `FILE` as JSON")
	return cmd
}
