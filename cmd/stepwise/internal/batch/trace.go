package batch

import (
	"cmp"
	"context"
	"io"
	"os"
	"os/signal"
	"syscall"

	"example.com/stepwise/cmd/stepwise/internal/output"
	"example.com/stepwise/debugger/export"
	"example.com/stepwise/tui/footage"
)

// Trace writes steps in place of the program's output: to the file at path, or to out if path is "" or "-".
// A fault of the program is an *interp.Diagnostic. A file that a signal cuts short gives context.Canceled.
func (j *Job) Trace(out *output.Writer, path string, format export.Format, steps export.Range) error {
	defer j.release()
	j.start(out, nil)
	run := export.Run{Machine: j.machine, Robot: j.footage()}
	allowed := export.Range{From: steps.From, To: min(steps.To, j.options.MaxSteps)}
	trace := func(ctx context.Context, w io.Writer) error {
		return j.drive(func() error { return export.Trace(ctx, w, run, format, allowed) })
	}
	var err error
	if path == "" || path == "-" {
		err = cmp.Or(trace(context.Background(), out), out.Flush())
	} else {
		err = j.toFile(path, func(ctx context.Context, w io.Writer) error { return cmp.Or(trace(ctx, w), steps.Reached(j.Steps())) })
	}
	if err != nil || !j.machine.Ended() && j.Steps() == steps.To {
		return err
	}
	_, fault := j.outcome(true)
	return fault
}

// toFile catches one signal, so that no half-written file is left behind.
func (j *Job) toFile(path string, write func(context.Context, io.Writer) error) error {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop)
	return export.ToFile(path, j.inputs, func(w io.Writer) error { return write(ctx, w) })
}

func (j *Job) footage() *export.Robot {
	switch {
	case j.real != nil:
		return footage.Real(j.real.Estimate)
	case j.simulated != nil:
		return footage.Simulated(j.world, j.simulated.State)
	}
	return nil
}
