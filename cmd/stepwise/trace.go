package main

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"example.com/stepwise/cmd/stepwise/internal/batch"
	"example.com/stepwise/cmd/stepwise/internal/output"
	"example.com/stepwise/debugger/export"
	"example.com/stepwise/tui"
)

// interrupted is the status that shells give to Ctrl-C.
const interrupted = 130

type traceFlags struct {
	jobFlags
	lookFlags
	format, output string
	from, to       stepNumber
}

// cast is the one format that package export cannot make itself.
func (f *traceFlags) cast(world func() tui.World) export.Format {
	return tui.CastFormat(tui.Options{Manner: f.manner, Theme: f.theme, ASCII: f.ascii, MaxMemory: int64(f.maxMemory),
		LoadWorld: func(string, string) (tui.World, error) { return world(), nil }})
}

func traceCommand() *cobra.Command {
	flags := traceFlags{from: 1, to: noLimit}
	cmd := &cobra.Command{
		Use:   "trace [FILE | -]",
		Short: "Print the steps of a run, or export them as a document",
		Long: `Print the steps of a run, one a line, numbered as in the workbench,
or export them as a document. With - or no FILE, read standard input.`,
		Example: `  stepwise trace derive.hcas
  stepwise trace collatz.kom --from 100 --to 120
  stepwise trace derive.hcas --format jsonl > steps.jsonl
  stepwise trace derive.hcas --format html -o derive.html`,
		Args: atMostOne("FILE"),
		RunE: flags.trace,
	}
	flags.addTo(cmd)
	flags.addLookTo(cmd)
	cmd.Flags().StringVar(&flags.format, "format", "text", "the `FORMAT`: "+strings.Join(export.Names(flags.cast(nil)), ", "))
	cmd.Flags().StringVarP(&flags.output, "output", "o", "", "write to `FILE`, which is replaced only when the export is complete")
	cmd.Flags().Var(&flags.from, "from", "start at step N")
	cmd.Flags().Var(&flags.to, "to", "stop after step N")
	return cmd
}

func (f *traceFlags) trace(cmd *cobra.Command, args []string) error {
	if strings.EqualFold(f.format, "cast") && f.realRobot() {
		return errors.New("a cast shows the simulator: leave out --robot, or choose --format html")
	}
	var job *batch.Job
	format, err := export.ByName(f.format, f.cast(func() tui.World { return tui.World{World: job.World()} }))
	if err != nil {
		return err
	}
	asked := cmd.Flags().Changed("from")
	if asked && f.from > f.to {
		return fmt.Errorf("--from %d comes after --to %d: give the earlier step to --from", f.from, f.to)
	}
	if job, err = f.job(cmd, args); err != nil {
		return err
	}
	err = job.Trace(output.Stdout(), f.output, format, export.Range{From: int64(f.from), To: int64(f.to)})
	if errors.Is(err, context.Canceled) {
		return explained(interrupted)
	}
	if err == nil && asked && job.Steps() < int64(f.from) {
		note(fmt.Sprintf("the run ends at step %d, before --from %d", job.Steps(), f.from))
	}
	return err
}
