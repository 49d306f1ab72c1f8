package main

import (
	"errors"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"example.com/stepwise/cmd/stepwise/internal/output"
	"example.com/stepwise/interp"
)

func convertCommand() *cobra.Command {
	var lang, notation string
	cmd := &cobra.Command{
		Use:   "convert [FILE | -] --to NOTATION",
		Short: "Print a program in its language's other notation",
		Long:  `Print a program in another notation of its language. With - or no FILE, read standard input.`,
		Example: `  stepwise convert closure.orange --to haskell
  stepwise convert squares.js --to ast > squares.ast`,
		Args: atMostOne("FILE"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if notation == "" {
				return usageError(cmd, errors.New("give --to with a notation: "+notations()))
			}
			program, err := namedProgram(cmd, args, lang)
			if err != nil {
				return err
			}
			text, err := program.Convert(strings.ToLower(notation))
			if err != nil {
				return err
			}
			out := output.Stdout()
			if _, err := io.WriteString(out, text); err != nil {
				return err
			}
			return out.Flush()
		},
	}
	addLangFlag(cmd, &lang)
	cmd.Flags().StringVar(&notation, "to", "", "the `NOTATION` to write: "+notations())
	return cmd
}

// notations lists what --to takes.
func notations() string {
	var choices []string
	for _, language := range interp.Languages() {
		if language.Convert != nil {
			choices = append(choices, strings.Join(language.Notations, " or ")+" for "+language.Name)
		}
	}
	return strings.Join(choices, ", ")
}
