package tui

import (
	"errors"
	"slices"

	"example.com/stepwise/interp"
	"example.com/stepwise/tui/internal/files"
)

// document is a program as it was read, with its world.
type document struct {
	path     string
	file     string // its absolute path; empty for a sample
	code     *code
	language *interp.Language
	program  *interp.Program    // nil if it did not compile
	fault    *interp.Diagnostic // why not
	notes    notes
	assigns  bool                       // it has variables that change
	warnings map[int]*interp.Diagnostic // the first on each line

	world     World  // zero unless the program uses the robot
	worldName string // that the user asked for, or ""
}

func openingDocument(options Options) (*document, error) {
	if p := options.Program; p != nil {
		d := &document{path: p.Source.Name, code: &code{source: p.Source}, language: p.Language, program: p}
		return d, d.prepare(options, options.World)
	}
	return loadDocument(options, options.File, options.World)
}

// loadDocument fails only if a file cannot be read: a program with a syntax error still opens.
func loadDocument(options Options, path, world string) (*document, error) {
	src, language, err := options.Open(path)
	if err != nil {
		return nil, err
	}
	d := &document{path: path, file: files.OnDisk(path), worldName: world, code: &code{source: src}, language: language}
	if d.program, err = interp.Compile(language, src); errors.As(err, &d.fault) {
		return d, nil
	} else if err != nil {
		return nil, err
	}
	return d, d.prepare(options, world)
}

func (d *document) noteWarnings() {
	d.warnings = map[int]*interp.Diagnostic{}
	for _, warning := range slices.Backward(d.program.Warnings) {
		d.warnings[d.code.source.LineOf(warning.Span.From)] = warning
	}
}

func (d *document) prepare(options Options, world string) (err error) {
	d.noteWarnings()
	d.notes = readNotes(d.program)
	for site := range d.program.Sites {
		d.assigns = d.assigns || site.Kind() == interp.AssignStep
	}
	if d.program.UsesRobot {
		d.world, err = options.LoadWorld(world, d.path)
	}
	return err
}

func (d *document) usesRobot() bool { return d.world.World != nil }
