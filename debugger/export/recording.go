package export

import (
	"context"
	"fmt"

	"example.com/stepwise/interp"
)

// Recording is a range of a run, as a document is given it.
type Recording struct {
	Program *interp.Program
	Robot   *Robot   // nil if the program has none
	Start   Moment   // before the first step of the range; it has no Step
	Moments []Moment // one for each step of the range; there may be none
}

// Moment is a step and how it left things.
type Moment struct {
	Step  *interp.Step
	State *interp.State
	Robot RobotState
}

// End is the state after the last step of the range. The program need not have ended.
func (r *Recording) End() *interp.State {
	if len(r.Moments) == 0 {
		return r.Start.State
	}
	return r.Moments[len(r.Moments)-1].State
}

// TooLongError says that a range holds more steps than its format takes. Nothing has been written.
type TooLongError struct {
	Format string
	Fits   Range // the longest start of the range that the format takes
}

func (e *TooLongError) Error() string {
	return fmt.Sprintf("the run is too long for %s, which takes %d steps: choose a part with --from and --to, such as --from %d --to %d",
		e.Format, e.Fits.To-e.Fits.From+1, e.Fits.From, e.Fits.To)
}

func (r Run) record(ctx context.Context, format Format, to int64) (*Recording, error) {
	start := r.moment(nil, r.Machine.Save())
	recording := &Recording{Program: start.State.Program(), Robot: r.Robot, Start: start}
	fits := Range{From: start.State.Steps() + 1, To: start.State.Steps() + format.limit}
	err := r.each(ctx, min(to, fits.To), func(step *interp.Step, after *interp.State) error {
		recording.Moments = append(recording.Moments, r.moment(step, after))
		return nil
	})
	if err == nil && to > fits.To && !r.Machine.Ended() {
		return nil, &TooLongError{Format: format.name, Fits: fits}
	}
	return recording, err
}

func (r Run) moment(step *interp.Step, state *interp.State) Moment {
	moment := Moment{Step: step, State: state}
	if r.Robot != nil {
		moment.Robot = r.Robot.State()
	}
	return moment
}
