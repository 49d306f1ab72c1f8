package tui

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"path/filepath"

	"github.com/muesli/termenv"

	"example.com/stepwise/debugger/export"
	"example.com/stepwise/interp"
	"example.com/stepwise/tui/internal/terminal"
)

// The size of a cast, and the most steps in one.
const (
	castWidth, castHeight = 80, 24
	mostCastSteps         = 5000
)

// CastFormat is asciicast v2 of the workbench. Of the options it takes the look, the manner and LoadWorld.
func CastFormat(options Options) export.Format {
	return export.Document("cast", mostCastSteps, func(ctx context.Context, w io.Writer, run *export.Recording) error {
		if run.Robot != nil && run.Robot.Estimated {
			return errors.New("a cast shows the simulator: export a real robot's run as html")
		}
		theme := &theme{profile: termenv.ANSI256}
		if err := theme.adopt(options); err != nil {
			return err
		}
		options.Program = run.Program
		doc, err := openingDocument(options)
		if err != nil {
			return err
		}
		doc.code.tokens = tokenize(doc.language, doc.code.source)
		return newBench(doc, theme, nil, &options).cast(ctx, w, run.Start.State.Steps(), run.End().Steps())
	})
}

// cast sends only the lines that change from one step to the next.
func (b *bench) cast(ctx context.Context, w io.Writer, from, to int64) error {
	session := b.runner.session
	if err := session.Goto(ctx, to); err != nil { // so that the timeline knows its length
		return err
	}
	const longest, shortest = 1.0, 0.03 // seconds a step; a long run is shown faster
	pace := max(shortest, min(longest, 120/float64(to-from+1)))
	out := json.NewEncoder(w)
	err := out.Encode(struct {
		Version int    `json:"version"`
		Width   int    `json:"width"`
		Height  int    `json:"height"`
		Title   string `json:"title"`
	}{2, castWidth, castHeight, "stepwise " + interp.Visible(filepath.Base(b.path))})
	event := func(frame int64, sent string) {
		if quoted, _ := json.Marshal(sent); err == nil {
			_, err = fmt.Fprintf(w, "[%.3f, \"o\", %s]\n", float64(frame)*pace, quoted)
		}
	}
	event(0, "\x1b[?25l")
	var shown []string
	for step := from; step <= to && err == nil; step++ {
		if err = ctx.Err(); err == nil {
			err = session.Goto(ctx, step)
		}
		b.show(b.runner.moment())
		lines := b.theme.finish(b.draw(castWidth, castHeight))
		event(step-from, terminal.Changes(shown, lines))
		shown = lines
	}
	event(to-from+2, "\x1b[?25h\r\n")
	return err
}
