package tui

import (
	"errors"
	"slices"

	"example.com/stepwise/interp"
	"example.com/stepwise/robotview/sim"
)

// document is a program as it was read, with its world.
type document struct {
	path     string
	code     *code
	language *interp.Language
	program  *interp.Program            // nil if it did not compile
	fault    *interp.Diagnostic         // why not
	warnings map[int]*interp.Diagnostic // the first on each line

	world      *sim.World // nil unless the program uses the robot
	worldTitle string
}

// loadDocument fails only if a file cannot be read: a program with a syntax error still opens.
func loadDocument(options Options, path, world string) (*document, error) {
	src, language, err := options.Open(path)
	if err != nil {
		return nil, err
	}
	d := &document{path: path, code: &code{source: src}, language: language}
	if d.program, err = interp.Compile(language, src); err != nil {
		if errors.As(err, &d.fault) {
			return d, nil
		}
		return nil, err
	}
	d.warnings = map[int]*interp.Diagnostic{}
	for _, warning := range slices.Backward(d.program.Warnings) {
		d.warnings[src.LineOf(warning.Span.From)] = warning
	}
	if d.program.UsesRobot {
		d.world, d.worldTitle, err = options.LoadWorld(world, path)
	}
	return d, err
}

// recompile gives the document a program that no session has used.
func (d *document) recompile() {
	if program, err := interp.Compile(d.language, d.code.source); err == nil {
		d.program = program
	}
}
