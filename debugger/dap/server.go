// Package dap lets an editor drive a debugger.Session through the Debug Adapter Protocol.
//
// Call [Serve]. It knows no language and no robot: a [Loader] supplies both.
package dap

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"time"

	protocol "github.com/google/go-dap"
)

// Limits that keep an editor quick.
const (
	maxRequestBytes = 4 << 20
	maxUnpaged      = 1000 // frames or variables in the answer to a request that gives no count
	evaluationTime  = 5 * time.Second
	outputBytes     = 32 << 10              // printed lines are sent when there is this much,
	outputDelay     = 25 * time.Millisecond // or after this long
)

// server is one conversation. It belongs to the goroutine of Serve, which starts two others: one
// reads the input until that ends, and one at a time has the session for the length of a move.
type server struct {
	wire  *wire
	load  Loader
	place places

	initialized, configured, disconnected bool

	breakpoints breakpoints
	run         *run     // nil before a launch
	afterwards  []func() // what must follow the response to the request at hand
}

// Serve answers requests until the client disconnects or the input ends. It fails only if it cannot read or write.
func Serve(in io.Reader, out io.Writer, load Loader) error {
	s := &server{wire: &wire{out: out}, load: load, breakpoints: breakpoints{onError: true}}
	defer s.halt()
	inbox, done := make(chan incoming), make(chan struct{})
	defer close(done)
	go receive(bufio.NewReader(in), inbox, done)

	for !s.disconnected && s.wire.failure() == nil {
		var arrived <-chan error
		if s.moving() {
			arrived = s.run.move.done
		}
		select {
		case err := <-arrived:
			s.arrive(err)
		case message := <-inbox:
			if errors.Is(message.err, io.EOF) || errors.Is(message.err, io.ErrUnexpectedEOF) {
				return nil
			} else if message.err != nil {
				return message.err
			}
			s.answer(message)
		}
	}
	return s.wire.failure()
}

// handler turns the arguments of a request into the body of its response.
type handler func(*server, json.RawMessage) (json.RawMessage, error)

func handlerFor(command string) handler {
	switch command {
	case "initialize":
		return query((*server).initialize)
	case "launch":
		return order((*server).launch)
	case "configurationDone":
		return order((*server).configurationDone)
	case "restart":
		return order((*server).restart)
	case "terminate":
		return order((*server).terminate)
	case "disconnect":
		return order((*server).disconnect)
	case "setBreakpoints":
		return query((*server).setBreakpoints)
	case "setFunctionBreakpoints":
		return query((*server).setFunctionBreakpoints)
	case "dataBreakpointInfo":
		return query((*server).dataBreakpointInfo)
	case "setDataBreakpoints":
		return query((*server).setDataBreakpoints)
	case "setExceptionBreakpoints":
		return query((*server).setExceptionBreakpoints)
	case "continue":
		return query((*server).continueForward)
	case "next":
		return moveBy(over)
	case "stepIn":
		return moveBy(into)
	case "stepOut":
		return moveBy(out)
	case "stepBack":
		return moveBy(back)
	case "reverseContinue":
		return moveBy(rewind)
	case "pause":
		return order((*server).pause)
	case "threads":
		return query((*server).threads)
	case "stackTrace":
		return query((*server).stackTrace)
	case "source":
		return query((*server).source)
	case "scopes":
		return query((*server).scopes)
	case "variables":
		return query((*server).variables)
	case "evaluate":
		return query((*server).evaluate)
	case "exceptionInfo":
		return query((*server).exceptionInfo)
	}
	return nil
}

// none is the arguments of a request that needs none.
type none struct{}

// query makes the handler of a request whose response has a body.
func query[Args, Body any](answer func(*server, Args) (Body, error)) handler {
	return func(s *server, raw json.RawMessage) (json.RawMessage, error) {
		var args Args
		if err := decode(raw, &args); err != nil {
			return nil, err
		}
		body, err := answer(s, args)
		if err != nil {
			return nil, err
		}
		return json.Marshal(body)
	}
}

// order makes the handler of a request whose response has none.
func order[Args any](obey func(*server, Args) error) handler {
	return func(s *server, raw json.RawMessage) (json.RawMessage, error) {
		var args Args
		if err := decode(raw, &args); err != nil {
			return nil, err
		}
		return nil, obey(s, args)
	}
}

func (s *server) answer(message incoming) {
	var r request
	body, err := s.dispatch(message, &r)
	s.wire.respond(r.Request, body, err)
	for _, do := range s.afterwards {
		do()
	}
	s.afterwards = nil
}

// dispatch fills in as much of the request as it can read, so that even a bad one gets its response.
func (s *server) dispatch(message incoming, r *request) (body json.RawMessage, err error) {
	defer catch(&err)
	if message.tooLong {
		return nil, fmt.Errorf("the request is longer than %d MiB", maxRequestBytes>>20)
	}
	if err := decode(message.content, r); err != nil {
		return nil, err
	}
	handle := handlerFor(r.Command)
	switch {
	case r.Type != "request":
		return nil, fmt.Errorf("expected a request, not a message of type %q", r.Type)
	case r.Command == "attach":
		return nil, errors.New("there is nothing to attach to: use launch")
	case handle == nil:
		return nil, fmt.Errorf("the request %q is not supported", r.Command)
	case !s.initialized && r.Command != "initialize" && r.Command != "disconnect":
		return nil, fmt.Errorf("initialize must come before %s", r.Command)
	}
	return handle(s, r.Arguments)
}

// catch, deferred, turns a panic into *err.
func catch(err *error) {
	if cause := recover(); cause != nil {
		*err = fmt.Errorf("internal error: %v", cause)
	}
}

// then puts something off until the response has been sent.
func (s *server) then(do func()) { s.afterwards = append(s.afterwards, do) }

// initializeArguments tells a missing field, which means true, from a false one.
type initializeArguments struct {
	LinesStartAt1   *bool  `json:"linesStartAt1"`
	ColumnsStartAt1 *bool  `json:"columnsStartAt1"`
	PathFormat      string `json:"pathFormat"`
}

func (s *server) initialize(args initializeArguments) (protocol.Capabilities, error) {
	if s.initialized {
		return protocol.Capabilities{}, errors.New("initialize may be sent only once")
	}
	s.initialized = true
	s.place = places{firstLine: origin(args.LinesStartAt1), firstColumn: origin(args.ColumnsStartAt1), uris: args.PathFormat == "uri"}
	s.then(func() { emit(s.wire, "initialized", none{}) })
	return protocol.Capabilities{
		SupportsConfigurationDoneRequest:  true,
		SupportsConditionalBreakpoints:    true,
		SupportsHitConditionalBreakpoints: true,
		SupportsFunctionBreakpoints:       true,
		SupportsDataBreakpoints:           true,
		SupportsStepBack:                  true,
		SupportsRestartRequest:            true,
		SupportsTerminateRequest:          true,
		SupportsEvaluateForHovers:         true,
		SupportsExceptionInfoRequest:      true,
		SupportsDelayedStackTraceLoading:  true,
		ExceptionBreakpointFilters:        filters(),
	}, nil
}

func (s *server) disconnect(none) error {
	s.halt()
	s.disconnected = true
	return nil
}
