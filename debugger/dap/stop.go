package dap

import (
	"errors"
	"strings"

	protocol "github.com/google/go-dap"

	"example.com/stepwise/debugger"
	"example.com/stepwise/interp"
)

// ending is how a run came out.
type ending struct {
	fault *interp.Diagnostic // nil if it went well
}

// arrive tells the client how a move ended.
func (s *server) arrive(err error) {
	m := s.run.move
	m.cancel()
	s.run.move = nil
	if err == nil {
		err = s.announce(m)
	}
	if err != nil {
		s.wire.say("stderr", err.Error()+"\n")
		s.terminated()
	}
}

func (s *server) announce(m *move) (err error) {
	defer catch(&err)
	view := s.run.session.View()
	s.conclude(view)
	finished := view.State.Ended() && m.way == debugger.Forward
	fault := s.run.fault(view)
	switch {
	case finished && s.run.launch.NoDebug:
		s.exit()
	case finished && fault != nil && (s.breakpoints.onError || s.breakpoints.onEnd || m.stepping):
		s.stopped(protocol.StoppedEventBody{Reason: "exception", Description: fault.Message, Text: fault.Message})
	case view.Stop != nil && view.Stop != m.from.Stop:
		s.stoppedAt(view.Stop)
	case finished && !m.stepping && !s.breakpoints.onEnd:
		s.exit()
	case finished:
		s.stopped(protocol.StoppedEventBody{Reason: "step", Description: "the last step"})
	case m.paused:
		s.stopped(protocol.StoppedEventBody{Reason: "pause"})
	case m.stepping:
		s.stopped(protocol.StoppedEventBody{Reason: "step"})
	default: // back at the start
		s.stopped(protocol.StoppedEventBody{Reason: "entry"})
	}
	return nil
}

// conclude sends the result or the error, the first time that the last step is reached.
func (s *server) conclude(view debugger.View) {
	if !view.State.Ended() || s.run.ending != nil {
		return
	}
	result, fault := view.State.Result(false)
	s.run.ending = &ending{fault: fault}
	s.wire.say("stdout", result)
	if fault != nil {
		s.wire.say("stderr", fault.Report())
	}
}

// fault is the error that the view stands at, or nil.
func (r *run) fault(view debugger.View) *interp.Diagnostic {
	if !view.State.Ended() || r.ending == nil {
		return nil
	}
	return r.ending.fault
}

func (s *server) exit() {
	view := s.run.session.View()
	s.conclude(view)
	var status struct {
		ExitCode int `json:"exitCode"`
	}
	if s.run.fault(view) != nil {
		status.ExitCode = 1
	}
	emit(s.wire, "exited", &status)
	s.terminated()
}

func (s *server) stopped(body protocol.StoppedEventBody) {
	body.ThreadId, body.AllThreadsStopped = theThread, true
	emit(s.wire, "stopped", body)
}

func (s *server) stoppedAt(stop *debugger.Stop) {
	body := protocol.StoppedEventBody{Reason: "breakpoint", Description: stop.Reason, Text: stop.Reason}
	switch b := stop.Breakpoint; {
	case b.Function != "":
		body.Reason = "function breakpoint"
	case b.Watch != "":
		body.Reason = "data breakpoint"
	case b.Event != "":
		body.Reason = "exception"
	}
	for _, b := range s.breakpoints.all {
		if b.problem == "" && b.resolved == stop.Breakpoint {
			body.HitBreakpointIds = append(body.HitBreakpointIds, b.id)
		}
	}
	if stop.Reason != "" {
		s.wire.say("console", stop.Reason+"\n") // few editors show a description
	}
	s.stopped(body)
}

func (s *server) exceptionInfo(args threadArguments) (info protocol.ExceptionInfoResponseBody, err error) {
	view, err := s.paused()
	if err = errors.Join(err, checkThread(args.ThreadID)); err != nil {
		return info, err
	}
	info.BreakMode = "always"
	if fault := s.run.fault(view); fault != nil {
		info.ExceptionId, info.Description = errorFilter, fault.Message
		info.Details = &protocol.ExceptionDetails{Message: fault.Report(), StackTrace: strings.Join(fault.Stack, "\n")}
		return info, nil
	}
	if view.Stop != nil && view.Stop.Breakpoint.Event != "" {
		info.ExceptionId, info.Description = string(view.Stop.Breakpoint.Event), view.Stop.Reason
		return info, nil
	}
	return info, errors.New("the program has not stopped on an error")
}
