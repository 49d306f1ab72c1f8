// Package export writes the steps of a run in a form that can be kept or read by other programs.
//
// Choose a [Format] with [ByName] and give it to [Trace].
package export

import (
	"fmt"
	"io"
	"strings"

	"example.com/stepwise/interp"
)

// Format is a way of writing steps down.
type Format struct {
	name  string
	start func(w io.Writer, src *interp.Source) stepWriter
}

// stepWriter is given the steps of one run in order.
type stepWriter interface {
	write(step *interp.Step) error
}

var formats = []Format{
	{"text", startText},
	{"jsonl", startJSONL},
}

// Names lists the formats.
func Names() []string {
	var names []string
	for _, format := range formats {
		names = append(names, format.name)
	}
	return names
}

// ByName finds a format by its name, in any letter case.
func ByName(name string) (Format, error) {
	for _, format := range formats {
		if strings.EqualFold(name, format.name) {
			return format, nil
		}
	}
	return Format{}, fmt.Errorf("unknown format %q: choose one of %s", name, strings.Join(Names(), ", "))
}

// Range is the steps From to To, both included. The first step of a run is 1.
type Range struct{ From, To int64 }

// Trace runs m up to the end of the range or of the program, and writes each step of the range as it is
// taken. The steps before it run at full speed. An error comes from w or from the robot: a fault of the
// program is a step like any other.
func Trace(w io.Writer, m *interp.Machine, format Format, steps Range) error {
	if _, err := m.Run(min(steps.From-1, steps.To)); err != nil {
		return err
	}
	before := m.Save()
	out := format.start(w, before.Program().Source)
	for m.Steps() < steps.To && !m.Ended() {
		if _, err := m.Step(); err != nil {
			return err
		}
		after := m.Save()
		if err := out.write(interp.Describe(before, after)); err != nil {
			return err
		}
		before = after
	}
	return nil
}
