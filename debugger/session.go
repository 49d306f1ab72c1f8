// Package debugger moves through a run of a program, forward and back.
//
// Make a [Session] with [New], move it, and show its [View]. Going back restores a checkpoint and
// replays, so the same step is always the same state.
package debugger

import (
	"context"
	"io"
	"sync/atomic"

	"example.com/stepwise/interp"
)

// Robot is a robot that can be rewound with the program.
type Robot interface {
	interp.Robot
	// Mark returns a function that puts the robot back as it is now, any number of times.
	Mark() (restore func())
}

// Options configure a session. The zero value suits a program without a robot.
type Options struct {
	Robot Robot
	// Sense is for conditions and events. It must not make time pass, and may be nil.
	Sense func() Senses
	// Slow says that a step may take long, as with a real robot, so that Progress is kept up more often.
	Slow      bool
	MaxMemory int64 // bytes of live values; 0 is the default
	// Output gets each printed line once, however often its step is replayed. It may be nil.
	Output io.Writer
}

// Session is one run of a program and a position in it. One goroutine at a time may use it, except
// for Progress and SetBreakpoints. A move that is cancelled stops where it is, and is no error.
type Session struct {
	program *interp.Program
	machine *interp.Machine
	options Options
	stretch int64 // steps between two looks at whether a move was cancelled
	history history
	view    View

	breakpoints atomic.Pointer[[]Breakpoint]
	triggers    []*trigger
	progress    atomic.Int64
	furthest    int64
	ended       bool // furthest is the last step
}

// Direction is a way through time.
type Direction int

const (
	Forward  Direction = 1
	Backward Direction = -1
)

// New starts a session at step 0. It takes over the program, which nothing else may run meanwhile.
func New(program *interp.Program, options Options) *Session {
	s := &Session{program: program, options: options, history: newHistory(program), stretch: 1 << 17}
	if options.Slow {
		s.stretch = 16
	}
	s.breakpoints.Store(&[]Breakpoint{})
	s.machine = program.Start(interp.Config{Output: s.output(), Robot: options.Robot, MaxMemory: options.MaxMemory, Relieve: s.history.relieve})
	s.note()
	s.view = View{State: s.history.before(0).state, Complete: s.ended}
	return s
}

// View is the session as it stands.
func (s *Session) View() View { return s.view }

// Progress is the step that a move under way has come to.
func (s *Session) Progress() int64 { return s.progress.Load() }

func (s *Session) position() int64 { return s.view.State.Steps() }

func (s *Session) checkpoint() checkpoint {
	c := checkpoint{state: s.machine.Save()}
	if s.options.Robot != nil {
		c.restoreRobot = s.options.Robot.Mark()
	}
	return c
}

func (s *Session) restore(c checkpoint) {
	s.machine.Restore(c.state)
	if c.restoreRobot != nil {
		c.restoreRobot()
	}
}

// note records how far the machine has come.
func (s *Session) note() {
	at := s.machine.Steps()
	s.furthest, s.ended = max(s.furthest, at), s.ended || s.machine.Ended()
	if s.history.wants(s.machine) {
		s.history.record(s.checkpoint())
	}
}

// run is Machine.Run for one short stretch, so that callers can look up in between.
func (s *Session) run(limit int64) (trapped bool, err error) {
	trapped, err = s.machine.RunBriefly(min(limit, s.machine.Steps()+s.stretch, s.history.nextStop(s.machine.Steps())))
	s.note()
	s.progress.Store(s.machine.Steps())
	return trapped, err
}

func (s *Session) step() (trapped bool, err error) {
	trapped, err = s.machine.Step()
	s.note()
	return trapped, err
}

// approach runs to shortly before a far step and leaves a foothold there, so that showing that step,
// and the ones before it, replays little. run is to take the machine to the step it is given.
func (s *Session) approach(step int64, run func(to int64) error) error {
	const nearby = 1 << 12
	if step == End || step-s.history.before(step-lookBack).state.Steps() <= 4*nearby {
		return nil
	}
	err := run(step - nearby)
	if s.machine.Steps() == step-nearby {
		s.history.foothold = s.checkpoint()
	}
	return err
}

// seek brings the machine to a step, or as near as the run goes.
func (s *Session) seek(ctx context.Context, step int64) error {
	if c := s.history.before(step); step < s.machine.Steps() || c.state.Steps() > s.machine.Steps() {
		s.restore(c)
	}
	for s.machine.Steps() < step && !s.machine.Ended() && ctx.Err() == nil {
		if _, err := s.run(step); err != nil {
			return err
		}
	}
	return nil
}

// Lend gives use the machine at a step that has been reached, to run forward as it likes. The view stays where it is.
func (s *Session) Lend(step int64, use func(*interp.Machine) error) error {
	defer s.show(s.position(), s.view.Stop)
	s.machine.SetTraps(nil)
	_ = s.seek(context.Background(), min(max(step, 0), s.furthest)) // a replay meets no errors
	defer s.restore(s.history.before(s.position()))                 // the run beyond the newest step has no checkpoints
	return use(s.machine)
}
