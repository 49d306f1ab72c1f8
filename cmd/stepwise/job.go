package main

import (
	"errors"
	"os"

	"github.com/spf13/cobra"

	"example.com/stepwise/cmd/stepwise/internal/batch"
	"example.com/stepwise/cmd/stepwise/internal/load"
	"example.com/stepwise/cmd/stepwise/internal/output"
)

// jobFlags belong to the commands that run a program without the workbench.
type jobFlags struct {
	programFlags
	code     string
	maxSteps stepNumber
}

func (f *jobFlags) addTo(cmd *cobra.Command) {
	f.programFlags.addTo(cmd)
	f.maxSteps = noLimit
	addEvalFlag(cmd, &f.code)
	cmd.Flags().Var(&f.maxSteps, "max-steps", "fail if the program needs more than N steps")
}

func (f *jobFlags) job(cmd *cobra.Command, args []string) (*batch.Job, error) {
	program, err := f.program(cmd, args)
	if err != nil {
		return nil, err
	}
	job, err := batch.New(program, batch.Options{World: f.world, Link: f.link(),
		MaxSteps: int64(f.maxSteps), MaxMemory: int64(f.maxMemory)})
	if err == nil {
		noteIfEmpty(program)
	}
	return job, err
}

// noteIfEmpty is for a language that allows an empty program, where silence would puzzle.
func noteIfEmpty(program load.Program) {
	if empty := program.Empty(); empty != nil {
		note(program.Source.Name + ": " + empty.Error())
	}
}

func (f *jobFlags) program(cmd *cobra.Command, args []string) (load.Program, error) {
	program, err := codeOrFile(cmd, args, f.code, f.lang)
	if err != nil {
		return program, err
	}
	return program.With(f.semantics)
}

func addEvalFlag(cmd *cobra.Command, code *string) {
	cmd.Flags().StringVarP(code, "eval", "e", "", "take `CODE` as the program; needs --lang")
}

func codeOrFile(cmd *cobra.Command, args []string, code, lang string) (load.Program, error) {
	hasCode, hasFile := cmd.Flags().Changed("eval"), len(args) > 0
	switch {
	case hasCode && hasFile:
		return load.Program{}, usageError(cmd, errors.New("give a FILE or -e CODE, not both"))
	case hasCode:
		return load.Code(code, lang)
	}
	return namedProgram(cmd, args, lang)
}

// namedProgram reads the FILE that args start with, or standard input for - or none.
func namedProgram(cmd *cobra.Command, args []string, lang string) (load.Program, error) {
	switch {
	case len(args) > 0 && args[0] != "-":
		return load.File(args[0], lang)
	case len(args) == 0 && lang == "":
		return load.Program{}, usageError(cmd, errors.New("no program: give a FILE, or --lang to read standard input"))
	}
	if lang != "" && output.IsTerminal(os.Stdin) {
		note("type the program, then Ctrl-D on a line of its own (Ctrl-Z and Enter on Windows)")
	}
	return load.Stdin(lang)
}
