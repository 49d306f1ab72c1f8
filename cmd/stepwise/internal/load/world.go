package load

import (
	"errors"
	"fmt"
	"io/fs"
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
	Path  string // empty for a built-in world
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
	world, err := parseWorld(name, []byte(text))
	return World{World: world, Title: name}, err
}

func worldFile(path string) (World, error) {
	data, err := readFile(path, "world")
	if errors.Is(err, fs.ErrNotExist) {
		err = fmt.Errorf("no such world: %s; name a world file, or one of %s", path, strings.Join(samples.Worlds(), ", "))
	}
	if err != nil {
		return World{}, err
	}
	world, err := parseWorld(path, data)
	return World{World: world, Title: filepath.Base(path), Path: path}, err
}

func parseWorld(name string, data []byte) (*sim.World, error) {
	src, err := interp.Decode(name, data)
	if diagnostic, ok := errors.AsType[*interp.Diagnostic](err); ok {
		return nil, WorldError{diagnostic}
	}
	if err != nil {
		return nil, err
	}
	world, err := sim.ParseWorld(src.Text)
	if fault, ok := errors.AsType[*sim.Error](err); ok {
		at := interp.Span{From: fault.Offset, To: fault.Offset}
		return nil, WorldError{&interp.Diagnostic{Source: src, Span: at, Message: fault.Message, Hint: fault.Hint}}
	}
	return world, err
}
