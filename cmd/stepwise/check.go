package main

import (
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"example.com/stepwise/cmd/stepwise/internal/load"
	"example.com/stepwise/interp"
)

// worldLang is what check's --lang calls a world.
const worldLang = "world"

func checkCommand() *cobra.Command {
	var lang string
	var semantics settings
	cmd := &cobra.Command{
		Use:   "check FILE...",
		Short: "Report errors and warnings without running",
		Long: `Report the errors and warnings of programs and worlds, without running anything.
A sound file gets no message, and warnings leave the exit status 0. With -, read standard input.
A world is a file that ends in .world, or any file with --lang world.`,
		Example: `  stepwise check mine.kom mine.world
  stepwise check --lang hcas - < script`,
		RunE: func(cmd *cobra.Command, files []string) error {
			if len(files) == 0 && lang == "" {
				return usageError(cmd, errors.New("nothing to check: give a FILE, or --lang to read standard input"))
			} else if len(files) == 0 {
				files = []string{"-"}
			}
			if err := semantics.known(); err != nil && len(files) > 1 {
				return err
			}
			worst := success
			for _, file := range files {
				warnings, err := checkFile(cmd, file, lang, semantics, len(files) > 1)
				for _, warning := range warnings {
					fmt.Fprint(os.Stderr, warning.Report())
				}
				worst = max(worst, explain(err))
			}
			return explained(worst)
		},
	}
	addLangFlag(cmd, &lang)
	semantics.addTo(cmd)
	return cmd
}

// checkFile gives a file that is one of several only the settings that its language has.
func checkFile(cmd *cobra.Command, file, lang string, semantics settings, several bool) (warnings []*interp.Diagnostic, err error) {
	switch asWorld := strings.EqualFold(lang, worldLang); {
	case asWorld && file == "-":
		world, err := load.StdinWorld()
		return world.Warnings, err
	case asWorld, load.IsWorld(file):
		world, err := load.FindWorld(file, load.Program{})
		return world.Warnings, err
	}
	text, err := namedProgram(cmd, []string{file}, lang)
	if err != nil {
		return nil, err
	}
	if several {
		text.Language = semantics.suiting(text.Language)
	} else if text, err = text.With(semantics); err != nil {
		return nil, err
	}
	program, err := text.Compile()
	if err != nil {
		return nil, err
	}
	noteIfEmpty(text)
	return program.Warnings, nil
}
