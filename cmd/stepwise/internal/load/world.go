package load

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"example.com/stepwise/interp"
	"example.com/stepwise/robotview/sim"
	"example.com/stepwise/samples"
)

// WorldExtension ends the name of a world that lies beside its program.
const WorldExtension = ".world"

// World is a world and where it came from.
type World struct {
	*sim.World
	Title string
	Text  string
	Path  string // empty for a built-in world

	Warnings []*interp.Diagnostic
}

// IsWorld reports whether a file's name says that it holds a world.
func IsWorld(path string) bool {
	return strings.EqualFold(filepath.Ext(withoutTxt(path)), WorldExtension)
}

// WorldError is a fault in the text of a world, as opposed to one in the program.
type WorldError struct{ *interp.Diagnostic }

func (e WorldError) Unwrap() error { return e.Diagnostic }

// FindWorld loads the file or built-in world of that name. With no name it takes the world beside the
// program, else that of the sample which the program began as, else the default. The program may be zero.
func FindWorld(name string, program Program) (World, error) {
	if name == "" {
		if beside := program.worldBeside(); program.Path != "" && isFile(beside) {
			return worldFile(beside)
		}
		return builtInWorld(usualWorld(program.Source))
	}
	if _, ok := samples.World(name); ok && !isFile(name) {
		return builtInWorld(name)
	}
	return worldFile(name)
}

// usualWorld knows a sample by its first line, so that a copy keeps its world when it is renamed or edited.
func usualWorld(src *interp.Source) string {
	for _, sample := range samples.All() {
		if src != nil && sample.World != "" && firstLine(sample.Text) == firstLine(src.Text) {
			return sample.World
		}
	}
	return samples.DefaultWorld
}

func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return strings.TrimSpace(line)
}

func builtInWorld(name string) (World, error) {
	text, _ := samples.World(name)
	return parseWorld(name, []byte(text))
}

// StdinWorld reads a world from standard input.
func StdinWorld() (World, error) {
	data, err := readAll("standard input", os.Stdin)
	if err != nil {
		return World{}, err
	}
	return parseWorld("<stdin>", data)
}

func worldFile(path string) (World, error) {
	data, err := readFile(path, "world")
	if errors.Is(err, fs.ErrNotExist) && isFile(path+".txt") {
		err = fmt.Errorf("no such world: %s; did you mean %[1]s.txt?", path)
	} else if errors.Is(err, fs.ErrNotExist) {
		err = fmt.Errorf("no such world: %s; name a world file, or one of %s", path, strings.Join(samples.Worlds(), ", "))
	}
	if err != nil {
		return World{}, err
	}
	world, err := parseWorld(path, data)
	world.Path = path
	return world, err
}

func parseWorld(name string, data []byte) (World, error) {
	src, err := interp.Decode(name, data)
	if diagnostic, ok := errors.AsType[*interp.Diagnostic](err); ok {
		return World{}, WorldError{diagnostic}
	}
	if err != nil {
		return World{}, err
	}
	plain := interp.ReadPlain(src)
	world, err := sim.ParseWorld(plain.Text)
	if fault, ok := errors.AsType[*sim.Error](err); ok {
		at := plain.Origin(fault.Offset)
		return World{}, WorldError{&interp.Diagnostic{Source: src, Span: interp.Span{From: at, To: at},
			Message: fault.Message, Hint: fault.Hint, WholeFile: strings.TrimSpace(plain.Text) == ""}}
	}
	return World{World: world, Title: filepath.Base(name), Text: src.Text, Warnings: plain.Warnings}, err
}
