// Package repl reads entries, evaluates them and prints their answers. Call [Run].
package repl

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"sync/atomic"

	"example.com/stepwise/cmd/stepwise/internal/live"
	"example.com/stepwise/cmd/stepwise/internal/output"
	"example.com/stepwise/interp"
)

// Options configure a REPL.
type Options struct {
	Language    *interp.Language
	Robot       interp.Robot
	Link        *live.Link // if not nil, the way to a real robot that takes the place of Robot
	MaxSteps    int64      // for each entry
	MaxMemory   int64
	HistoryFile string // empty for none
	// Step shows an entry in the workbench.
	Step func(*interp.Program) error
}

// input is a terminal or a pipe.
type input interface {
	// line fails with io.EOF at the end, and with errAbandoned if the user gives the entry up.
	line(continuing bool) (string, error)
	// ahead is the next line if it has arrived already.
	ahead() (string, bool)
}

var errAbandoned = errors.New("abandoned")

type repl struct {
	Options
	in          input
	out         *output.Writer
	interactive bool
	real        atomic.Pointer[live.Robot] // nil until an entry needs it

	dialogue *interp.Dialogue
	dropped  int             // lines that the dialogue has not kept, so that line numbers stay those of the input
	last     *interp.Program // for :step
}

const help = `Type an expression, a statement or a definition. One that is unfinished goes on over
more lines. Variables and definitions last. Ctrl-C stops an evaluation or drops an entry.
  :step   open the last entry in the workbench
  :reset  forget all variables and definitions
  :quit   leave, as Ctrl-D does
`

// Run ends at the end of standard input. An error in an entry is reported and does not end it, but one of the robot does.
func Run(options Options) error {
	r := &repl{Options: options, out: output.Stdout(), dialogue: interp.NewDialogue(options.Language)}
	defer r.release()
	if r.interactive = output.IsTerminal(os.Stdin) && output.IsTerminal(os.Stdout); r.interactive {
		// Between lines the terminal sends Ctrl-C as a signal, which must not end the REPL.
		signal.Notify(make(chan os.Signal, 1), os.Interrupt)
		r.in = newEditor(options.Language.ID, options.HistoryFile, r.release)
		fmt.Printf("stepwise, %s. :help helps, :step opens the last entry in the workbench, Ctrl-D leaves.\n", options.Language.Name)
	} else {
		r.in = newPipe(os.Stdin)
	}
	for {
		line, err := r.in.line(false)
		if err == nil {
			err = r.enter(line)
		}
		switch {
		case errors.Is(err, io.EOF):
			return nil
		case err != nil && !errors.Is(err, errAbandoned):
			return err
		}
	}
}

func (r *repl) enter(line string) error {
	trimmed := strings.TrimSpace(line)
	if trimmed == "" || trimmed[0] == ':' {
		r.dropped++
		return r.command(trimmed)
	}
	text := line + "\n"
	program, err := r.compile(text)
	for unfinished(err) || err == nil && r.goesOn(text) {
		more, readErr := r.in.line(true)
		if errors.Is(readErr, io.EOF) || readErr == nil && r.interactive && more == "" {
			break
		} else if readErr != nil {
			return readErr
		}
		text += more + "\n"
		program, err = r.compile(text)
	}
	if err != nil {
		r.dropped += strings.Count(text, "\n")
		r.report(err)
		return nil
	}
	r.dropped, r.last = 0, program
	return r.evaluate(program)
}

func (r *repl) compile(text string) (*interp.Program, error) {
	src, err := interp.Decode("<repl>", []byte(text))
	if err != nil {
		return nil, err
	}
	return r.dialogue.Compile(src, r.dropped)
}

func unfinished(err error) bool {
	d, ok := errors.AsType[*interp.Diagnostic](err)
	return ok && d.Unfinished
}

// goesOn reports whether the next line only makes sense as more of a complete entry, as an else does.
func (r *repl) goesOn(text string) bool {
	next, arrived := r.in.ahead()
	if !arrived || strings.TrimSpace(next) == "" {
		return false
	}
	if _, alone := r.compile(next + "\n"); alone == nil || unfinished(alone) {
		return false
	}
	_, joined := r.compile(text + next + "\n")
	return joined == nil || unfinished(joined)
}

func (r *repl) command(line string) error {
	switch line {
	case "":
	case ":quit", ":q":
		return io.EOF
	case ":help", ":h", ":?":
		fmt.Print(help)
	case ":reset":
		if r.last != nil {
			r.dropped += r.last.Source.Lines()
		}
		r.dialogue, r.last = interp.NewDialogue(r.Language), nil
	case ":step", ":s":
		r.report(r.step())
	default:
		r.report(fmt.Errorf("there is no command %s; :help lists them", line))
	}
	return nil
}

func (r *repl) step() error {
	switch {
	case !r.interactive:
		return errors.New(":step needs a terminal")
	case r.last == nil:
		return errors.New("enter something first; :step then opens it in the workbench")
	}
	return r.Step(r.last)
}

func (r *repl) evaluate(program *interp.Program) error {
	if err := r.connectFor(program); err != nil {
		return err
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	for _, warning := range program.Warnings {
		if warning.Span.From >= program.Source.Start {
			r.report(warning)
		}
	}
	m := program.Start(interp.Config{Output: r.out, Robot: r.Robot, MaxMemory: r.MaxMemory})
	if err := r.advance(ctx, m); err != nil {
		return err
	}
	state := m.Save()
	r.dialogue.Keep(state)
	if !state.Ended() {
		if r.interactive {
			fmt.Println() // after the ^C
		}
		r.report(state.Blame(fmt.Sprintf("stopped after step %d", state.Steps()), ":step shows what it was doing"))
		return nil
	}
	answer, fault := state.Result(false)
	io.WriteString(r.out, answer) // Flush reports a failure
	err := r.out.Flush()
	if fault != nil {
		r.report(fault)
	}
	return err
}

// advance runs an entry until it ends or ctx is done, and leaves a real robot standing still.
func (r *repl) advance(ctx context.Context, m *interp.Machine) (err error) {
	const stretch = 1 << 16 // steps between looks at Ctrl-C
	if robot := r.real.Load(); robot != nil {
		end := robot.During(ctx)
		defer func() { err = cmp.Or(end(), err) }()
	}
	for !m.Ended() && m.Steps() < r.MaxSteps && ctx.Err() == nil {
		if _, err := m.RunBriefly(min(m.Steps()+stretch, r.MaxSteps)); err != nil && !errors.Is(err, context.Canceled) {
			return err
		}
		if err := r.out.Flush(); err != nil {
			return err
		}
	}
	return nil
}

// connectFor opens the real robot for the first entry that uses it.
func (r *repl) connectFor(program *interp.Program) error {
	if r.Link == nil || !program.UsesRobot || r.real.Load() != nil {
		return nil
	}
	robot, err := live.Open(*r.Link)
	if err != nil {
		return err
	}
	r.Robot = robot
	r.real.Store(robot)
	r.out.Unbuffer()
	return nil
}

// release lets go of the real robot, which the last entry has stopped. Any goroutine may call it.
func (r *repl) release() {
	if robot := r.real.Load(); robot != nil {
		robot.Close()
	}
}

func (r *repl) report(err error) {
	if d, ok := errors.AsType[*interp.Diagnostic](err); ok {
		fmt.Fprint(os.Stderr, d.Report())
	} else if err != nil {
		fmt.Fprintln(os.Stderr, interp.VisibleLines(err.Error()))
	}
}
