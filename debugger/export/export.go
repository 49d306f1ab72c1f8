// Package export writes the steps of a run in a form that can be kept or read by other programs.
//
// Choose a [Format] with [ByName] and give it to [Trace], inside [ToFile] if it is for a file.
package export

import (
	"bufio"
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"example.com/stepwise/interp"
)

// Format is a way of writing steps down: as a stream of lines, or as one document.
type Format struct {
	name   string
	stream func(w io.Writer, src *interp.Source) stepWriter

	limit    int64
	document func(ctx context.Context, w io.Writer, run *Recording) error
}

// stepWriter is given the steps of one run in order.
type stepWriter interface {
	write(step *interp.Step) error
}

var formats = []Format{
	{name: "text", stream: startText},
	{name: "jsonl", stream: startJSONL},
	Document("markdown", maxMarkdownSteps, writeMarkdown),
	Document("html", maxHTMLSteps, writeHTML),
	Document("latex", latexSteps, writeLaTeX),
}

// Document makes a format that needs all of its steps, at most limit of them, before it writes.
// Its writer is buffered and remembers an error, so write need not check each call.
func Document(name string, limit int64, write func(ctx context.Context, w io.Writer, run *Recording) error) Format {
	return Format{name: name, limit: limit, document: write}
}

// Names lists the formats of this package, and then the caller's own.
func Names(own ...Format) []string {
	var names []string
	for _, format := range slices.Concat(formats, own) {
		names = append(names, format.name)
	}
	return names
}

// ByName finds one of Names, in any letter case.
func ByName(name string, own ...Format) (Format, error) {
	for _, format := range slices.Concat(formats, own) {
		if strings.EqualFold(name, format.name) {
			return format, nil
		}
	}
	return Format{}, fmt.Errorf("unknown format %q: choose one of %s", name, strings.Join(Names(own...), ", "))
}

// Range is the steps From to To, both included. The first step of a run is 1.
type Range struct{ From, To int64 }

// Reached fails if a run that has taken so many steps ended before the range began.
func (r Range) Reached(steps int64) error {
	if r.From > max(steps, 1) {
		return fmt.Errorf("the run ends at step %d, before step %d: nothing was written", steps, r.From)
	}
	return nil
}

// Run is a machine that has not passed the step before the range.
type Run struct {
	Machine *interp.Machine
	Robot   *Robot // nil if the program has none
}

// Trace runs up to the end of the range or of the program, and writes the steps of the range. The steps
// before it run at full speed. An error is a *TooLongError or comes from ctx, w or the robot: a fault of
// the program is a step like any other.
func Trace(ctx context.Context, w io.Writer, run Run, format Format, steps Range) error {
	if err := run.skip(ctx, min(steps.From-1, steps.To)); err != nil {
		return err
	}
	if format.stream != nil {
		out := format.stream(w, run.Machine.Save().Program().Source)
		return run.each(ctx, steps.To, func(step *interp.Step, _ *interp.State) error { return out.write(step) })
	}
	recording, err := run.record(ctx, format, steps.To)
	if err != nil {
		return err
	}
	buffer := bufio.NewWriter(w)
	if err := cmp.Or(format.document(ctx, buffer, recording), ctx.Err()); err != nil {
		return err
	}
	return buffer.Flush()
}

func (r Run) skip(ctx context.Context, to int64) error {
	const stretch = 1 << 17 // steps between two looks at ctx
	for m := r.Machine; m.Steps() < to && !m.Ended() && ctx.Err() == nil; {
		if _, err := m.RunBriefly(min(to, m.Steps()+stretch)); err != nil {
			return err
		}
	}
	return ctx.Err()
}

func (r Run) each(ctx context.Context, to int64, use func(*interp.Step, *interp.State) error) error {
	m := r.Machine
	for before := m.Save(); m.Steps() < to && !m.Ended() && ctx.Err() == nil; {
		if _, err := m.Step(); err != nil {
			return err
		}
		after := m.Save()
		if err := use(interp.Describe(before, after), after); err != nil {
			return err
		}
		before = after
	}
	return ctx.Err()
}
