package tui

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/muesli/termenv"
)

// The size of a cast, and the most steps in one.
const (
	castWidth, castHeight = 80, 24
	mostCastSteps         = 5000
)

// Cast writes an asciicast v2 of the workbench going through the steps from one to another, on the simulator.
// It gives the run's fault, if the cast ends on one.
func Cast(ctx context.Context, w io.Writer, options Options, from, to int64) (fault, err error) {
	theme := &theme{profile: termenv.ANSI256}
	if err := theme.adopt(options); err != nil {
		return nil, err
	}
	doc, err := openingDocument(options)
	if err != nil {
		return nil, err
	} else if doc.fault != nil {
		return nil, doc.fault
	}
	doc.file, doc.code.tokens = "", tokenize(doc.language, doc.code.source) // without its saved breakpoints
	b := newBench(doc, theme, nil, &options)
	if err := b.cast(ctx, w, max(from-1, 0), to); err != nil || b.error == nil {
		return nil, err
	}
	return b.error, nil
}

func (b *bench) cast(ctx context.Context, w io.Writer, from, to int64) error {
	session := b.runner.session
	if err := session.Goto(ctx, from+min(to-from, mostCastSteps+1)); err != nil {
		return err
	}
	to = session.View().State.Steps()
	if from = min(from, to); to-from > mostCastSteps {
		return fmt.Errorf("the run is too long for a cast, which takes %d steps: choose some with --from and --to", mostCastSteps)
	}
	const longest, shortest = 1.0, 0.03 // seconds a step; a long run is shown faster
	pace := max(shortest, min(longest, 120/float64(to-from+1)))
	out := json.NewEncoder(w)
	err := out.Encode(struct {
		Version int    `json:"version"`
		Width   int    `json:"width"`
		Height  int    `json:"height"`
		Title   string `json:"title"`
	}{2, castWidth, castHeight, "stepwise " + filepath.Base(b.path)})
	event := func(frame int64, sent string) {
		if quoted, _ := json.Marshal(sent); err == nil {
			_, err = fmt.Fprintf(w, "[%.3f, \"o\", %s]\n", float64(frame)*pace, quoted)
		}
	}
	event(0, "\x1b[?25l\x1b[2J")
	shown := make([]string, castHeight)
	for step := from; step <= to && err == nil; step++ {
		if err = ctx.Err(); err == nil {
			err = session.Goto(ctx, step)
		}
		b.show(b.runner.moment())
		var changes strings.Builder
		for y, line := range b.theme.finish(b.draw(castWidth, castHeight)) {
			if line != shown[y] {
				shown[y] = line
				fmt.Fprintf(&changes, "\x1b[%d;1H%s", y+1, line)
			}
		}
		event(step-from, changes.String())
	}
	event(to-from+2, "\x1b[?25h\r\n")
	return err
}
