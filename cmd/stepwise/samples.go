package main

import (
	"fmt"
	"io"
	"path"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"example.com/stepwise/cmd/stepwise/internal/load"
	"example.com/stepwise/samples"
)

func samplesCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "samples [NAME]",
		Short: "List the built-in samples, or print one",
		Long: `List the built-in samples, or print one. A sample's name works wherever a FILE does.
The built-in worlds can be printed too: ` + strings.Join(samples.Worlds(), ", ") + `.`,
		Example: `  stepwise samples
  stepwise samples derive.hcas > mine.hcas
  stepwise samples track.world > mine.world`,
		Args: atMostOne("NAME"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 {
				return listSamples(cmd.OutOrStdout())
			}
			text, ok := sampleText(args[0])
			if !ok {
				return fmt.Errorf("no such sample: %s; `stepwise samples` lists them", args[0])
			}
			_, err := io.WriteString(cmd.OutOrStdout(), text)
			return err
		},
	}
}

func listSamples(w io.Writer) error {
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	for _, sample := range samples.All() {
		fmt.Fprintf(table, "%s\t%s\n", sample.Name, sample.Summary)
	}
	return table.Flush()
}

// sampleText finds a program or else a world, with or without its extension.
func sampleText(name string) (text string, ok bool) {
	for _, sample := range samples.All() {
		if name == sample.Name || name+path.Ext(sample.Name) == sample.Name {
			return sample.Text, true
		}
	}
	return samples.World(strings.TrimSuffix(name, load.WorldExtension))
}
