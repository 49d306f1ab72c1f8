package main

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"example.com/stepwise/cmd/stepwise/internal/output"
	"example.com/stepwise/debugger/export"
)

// interrupted is the status that shells give to Ctrl-C.
const interrupted = 130

type traceFlags struct {
	jobFlags
	format, output string
	from, to       stepNumber
}

// ownFormats are those that package export cannot make itself. See export.Document.
func ownFormats() []export.Format { return nil }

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
	cmd.Flags().StringVar(&flags.format, "format", "text", "the `FORMAT`: "+strings.Join(export.Names(ownFormats()...), ", "))
	cmd.Flags().StringVarP(&flags.output, "output", "o", "", "write to `FILE`, which is replaced only when the export is complete")
	cmd.Flags().Var(&flags.from, "from", "start at step N")
	cmd.Flags().Var(&flags.to, "to", "stop after step N")
	return cmd
}

func (f *traceFlags) trace(cmd *cobra.Command, args []string) error {
	format, err := export.ByName(f.format, ownFormats()...)
	if err != nil {
		return err
	}
	asked := cmd.Flags().Changed("from")
	if asked && f.from > f.to {
		return fmt.Errorf("--from %d comes after --to %d: give the earlier step to --from", f.from, f.to)
	}
	job, err := f.job(cmd, args)
	if err != nil {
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
