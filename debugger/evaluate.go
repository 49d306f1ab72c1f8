package debugger

import (
	"context"
	"errors"

	"example.com/stepwise/interp"
)

// Senses are what can be known of the robot without asking it.
type Senses struct {
	Distance              float32
	LeftWhite, RightWhite bool
	Collisions            int
}

func (s Senses) onLine() bool { return !s.LeftWhite || !s.RightWhite }

func (s *Session) sense() Senses {
	if s.options.Sense == nil {
		return Senses{}
	}
	return s.options.Sense()
}

// onlooker is the robot as an expression sees it: reading takes no time, and nothing moves.
type onlooker struct{ session *Session }

var errCommand = errors.New("an expression cannot command the robot")

func (onlooker) Drive(_, _ int64) error        { return errCommand }
func (onlooker) SetLED(_, _, _, _ int64) error { return errCommand }
func (o onlooker) Distance() (float32, error)  { return o.session.sense().Distance, nil }
func (o onlooker) Line() (leftWhite, rightWhite bool, err error) {
	senses := o.session.sense()
	return senses.LeftWhite, senses.RightWhite, nil
}

func (s *Session) queryConfig() interp.Config {
	return interp.Config{Robot: onlooker{s}, MaxMemory: s.options.MaxMemory}
}

// Evaluate gives the value of an expression in a frame, counted from the innermost. The run is not changed.
func (s *Session) Evaluate(ctx context.Context, frame int, expression string) (interp.Datum, error) {
	f := s.view.State.Frame(frame)
	query, err := f.Site().Query(expression)
	if err != nil {
		return interp.Datum{}, errors.New(brief(err))
	}
	s.machine.SetTraps(nil) // or they would slow the functions that it calls
	return query.Evaluate(ctx, f.Env(), s.queryConfig())
}
