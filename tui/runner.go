package tui

import (
	"context"
	"sync"
	"sync/atomic"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/debugger"
	"example.com/stepwise/robotview/mirror"
	"example.com/stepwise/robotview/sim"
)

// A move takes a session somewhere. It runs off the UI's goroutine.
type move func(context.Context, *debugger.Session) error

// A question is asked of a session off the UI's goroutine. What it returns is then done on the UI's.
type question func(context.Context, *debugger.Session) (then func() tea.Cmd, err error)

// runner makes one move at a time. While it does, the session and the robot belong to that move.
type runner struct {
	session *debugger.Session      // nil if the program did not compile
	robot   *sim.Robot             // nil unless it drives a simulated one
	mirror  *mirror.Robot          // nil unless it drives a real one
	passing atomic.Pointer[moment] // where a long move has come to

	cancel  context.CancelFunc // nil between moves
	started time.Time
	slow    bool // the move has lasted long enough to be shown as running
	ticking bool
	waiting []question

	moving sync.Mutex // held by the move
	closed atomic.Bool
}

// moment is where a move ended.
type moment struct {
	view     debugger.View
	robot    sim.State
	readings []sim.Readings // the latest of a real robot
}

type movedMsg struct {
	runner *runner
	moment moment
	then   func() tea.Cmd // may be nil
	err    error
}

// progressMsg redraws the step count during a long move.
type progressMsg struct{ runner *runner }

const (
	progressEvery = 100 * time.Millisecond
	slowAfter     = 200 * time.Millisecond
	// A move that is asked for once "running" has been seen interrupts the one under way. One that was
	// typed ahead waits for it, but not for ever.
	seenAfter = 2 * slowAfter
	patience  = 2 * time.Second
)

func newRunner(doc *document, link *mirror.Link, maxMemory int64) *runner {
	r := &runner{}
	if doc.program == nil {
		return r
	}
	options := debugger.Options{MaxMemory: maxMemory}
	if link != nil {
		r.mirror = mirror.NewRobot(link)
		options.Robot, options.Slow = r.mirror, true
	} else if doc.usesRobot() {
		r.robot = sim.New(doc.world.World)
		options.Robot = r.robot
	}
	options.Sense = r.sense
	r.session = debugger.New(doc.program, options)
	return r
}

func (r *runner) sense() debugger.Senses {
	var state sim.State
	if r.mirror != nil {
		state = r.mirror.View().State
	} else if r.robot != nil {
		state = r.robot.State()
	}
	seen := state.Sensors
	return debugger.Senses{Distance: seen.Distance, LeftWhite: seen.LeftWhite, RightWhite: seen.RightWhite, Collisions: state.Collisions}
}

func (r *runner) busy() bool  { return r.cancel != nil }
func (r *runner) brief() bool { return r.busy() && !r.slow }

func (r *runner) moment() moment {
	var m moment
	if r.session != nil {
		m.view = r.session.View()
	}
	if r.robot != nil {
		m.robot = r.robot.State()
	}
	if r.mirror != nil {
		real := r.mirror.View()
		m.robot, m.readings = real.State, real.History
	}
	return m
}

func (r *runner) start(m move) tea.Cmd {
	return r.ask(func(ctx context.Context, s *debugger.Session) (func() tea.Cmd, error) { return nil, m(ctx, s) })
}

func (r *runner) ask(q question) tea.Cmd {
	if r.session == nil {
		return nil
	}
	if r.busy() {
		if time.Since(r.started) > seenAfter {
			r.interrupt()
		}
		r.waiting = append(r.waiting, q)
		return nil
	}
	ctx, cancel := context.WithCancel(context.Background())
	r.cancel, r.started, r.slow = cancel, time.Now(), false
	return tea.Batch(r.tick(), func() tea.Msg {
		r.moving.Lock()
		defer r.moving.Unlock()
		if r.closed.Load() {
			return nil
		}
		var then func() tea.Cmd
		err := r.guarded(ctx, func(ctx context.Context, s *debugger.Session) (err error) {
			then, err = q(ctx, s)
			return err
		})
		r.passing.Store(nil)
		return movedMsg{r, r.moment(), then, err}
	})
}

func (r *runner) tick() tea.Cmd {
	if r.ticking || !r.busy() {
		return nil
	}
	r.ticking = true
	return tea.Tick(progressEvery, func(time.Time) tea.Msg { return progressMsg{r} })
}

func (r *runner) progressed() tea.Cmd {
	r.ticking, r.slow = false, r.busy() && time.Since(r.started) >= slowAfter
	if len(r.waiting) > 0 && time.Since(r.started) > patience {
		r.cancel()
	}
	return r.tick()
}

// finished starts the next move, if one waits.
func (r *runner) finished() tea.Cmd {
	r.cancel()
	r.cancel, r.slow = nil, false
	if len(r.waiting) == 0 {
		return nil
	}
	next := r.waiting[0]
	r.waiting = r.waiting[1:]
	return r.ask(next)
}

func (r *runner) interrupt() {
	if r.waiting = nil; r.busy() {
		r.cancel()
	}
}

// wait returns once an interrupted move has let go of the program and the robot.
func (r *runner) wait() {
	r.moving.Lock()
	defer r.moving.Unlock()
}

// close makes way for another run of the program.
func (r *runner) close() {
	r.closed.Store(true)
	r.interrupt()
	r.wait()
	r.cancel, r.slow = nil, false // its move is never shown, so nothing else would stop the clock
}
