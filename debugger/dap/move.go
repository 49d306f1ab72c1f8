package dap

import (
	"context"
	"fmt"

	protocol "github.com/google/go-dap"

	"example.com/stepwise/debugger"
)

// theThread is the id of a program's one thread.
const theThread = 1

// motion is a way to move a session.
type motion struct {
	do       func(*debugger.Session, context.Context, debugger.Direction) error
	way      debugger.Direction
	stepping bool // it shows the last step, where continuing would exit
}

var (
	onward = motion{(*debugger.Session).Continue, debugger.Forward, false}
	rewind = motion{(*debugger.Session).Continue, debugger.Backward, false}
	over   = motion{(*debugger.Session).Over, debugger.Forward, true}
	into   = motion{(*debugger.Session).Step, debugger.Forward, true}
	out    = motion{(*debugger.Session).Out, debugger.Forward, true}
	back   = motion{(*debugger.Session).Step, debugger.Backward, true}
)

// move is a motion under way.
type move struct {
	motion
	from   debugger.View
	cancel context.CancelFunc
	done   chan error
	paused bool
}

type threadArguments struct {
	ThreadID int `json:"threadId"`
}

// checkThread lets the id be left out.
func checkThread(id int) error {
	if id != theThread && id != 0 {
		return fmt.Errorf("there is no thread %d", id)
	}
	return nil
}

func moveBy(m motion) handler {
	return order(func(s *server, args threadArguments) error { return s.resume(args, m) })
}

func (s *server) continueForward(args threadArguments) (protocol.ContinueResponseBody, error) {
	return protocol.ContinueResponseBody{AllThreadsContinued: true}, s.resume(args, onward)
}

func (s *server) resume(args threadArguments, m motion) error {
	if err := checkThread(args.ThreadID); err != nil {
		return err
	}
	view, err := s.paused()
	switch {
	case err != nil:
		return err
	case view.State.Ended() && m.way == debugger.Forward:
		s.then(s.exit)
	default:
		s.then(func() { s.start(m) })
	}
	return nil
}

func (s *server) moving() bool { return s.run != nil && s.run.move != nil }

// start hands the session to another goroutine, until the move is done.
func (s *server) start(m motion) {
	ctx, cancel := context.WithCancel(context.Background())
	r, done := s.run, make(chan error, 1)
	r.shelf.clear()
	r.move = &move{motion: m, from: r.session.View(), cancel: cancel, done: done}
	go func() { done <- r.travel(ctx, m) }()
}

func (r *run) travel(ctx context.Context, m motion) (err error) {
	defer catch(&err)
	defer r.printer.flush()
	return m.do(r.session, ctx, m.way)
}

func (s *server) pause(args threadArguments) error {
	if err := checkThread(args.ThreadID); err != nil {
		return err
	}
	if s.moving() { // else a stop has crossed the request
		s.run.move.paused = true
		s.run.move.cancel()
	}
	return s.live()
}

// halt ends a move without telling the client.
func (s *server) halt() {
	if s.moving() {
		s.run.move.cancel()
		<-s.run.move.done
		s.run.move = nil
	}
}
