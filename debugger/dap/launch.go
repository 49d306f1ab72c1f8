package dap

import (
	"encoding/json"
	"errors"
	"maps"
	"slices"
	"strings"

	protocol "github.com/google/go-dap"

	"example.com/stepwise/debugger"
	"example.com/stepwise/interp"
)

// Launch is the arguments of the launch request.
type Launch struct {
	Program     string   `json:"program"`
	Lang        string   `json:"lang"`
	Semantics   Settings `json:"semantics"`
	World       string   `json:"world"`
	StopOnEntry bool     `json:"stopOnEntry"`
	NoDebug     bool     `json:"noDebug"`
}

// Settings are what-if switches, each of the form KEY=VALUE.
type Settings []string

// UnmarshalJSON takes a list of settings, a string with commas between them, or an object.
func (s *Settings) UnmarshalJSON(data []byte) error {
	var text string
	var list []string
	var object map[string]string
	switch {
	case json.Unmarshal(data, &text) == nil:
		*s = strings.FieldsFunc(text, func(r rune) bool { return r == ',' })
	case json.Unmarshal(data, &list) == nil:
		*s = list
	case json.Unmarshal(data, &object) == nil:
		for _, key := range slices.Sorted(maps.Keys(object)) {
			*s = append(*s, key+"="+object[key])
		}
	default:
		return errors.New(`semantics is a string such as "scope=dynamic", or a list of them`)
	}
	return nil
}

// Loader reads and compiles a program afresh, and gives it a robot of its own if it needs one.
type Loader func(Launch) (Target, error)

// Target is a program that is ready to run.
type Target struct {
	Program *interp.Program
	Path    string           // absolute, or empty if the program is in no file
	Options debugger.Options // but for Output
	// Readout describes Options.Robot as it is now. It is nil if there is no robot.
	Readout func() []Reading
}

// Reading is one fact about the robot.
type Reading struct{ Name, Value string }

// run is one launch of a program.
type run struct {
	Target
	launch  Launch
	session *debugger.Session
	printer *printer

	move       *move   // nil unless the session is moving
	ending     *ending // nil until the last step has been reached
	terminated bool

	shelf  shelf
	ranges map[interp.Span]textRange // remembered, since a column costs the length of its line
}

func (s *server) launch(args Launch) error {
	if s.run != nil && !s.run.terminated {
		return errors.New("a program is launched already: use restart")
	}
	return s.open(args)
}

type restartArguments struct {
	Arguments *Launch `json:"arguments"`
}

func (s *server) restart(args restartArguments) error {
	switch {
	case s.run == nil:
		return errNotLaunched
	case args.Arguments != nil && args.Arguments.Program != "":
		return s.open(*args.Arguments)
	}
	return s.open(s.run.launch)
}

// open replaces the run, unless the program cannot be loaded.
func (s *server) open(args Launch) error {
	if args.Program == "" {
		return errors.New("launch needs `program`, the path of the file to run")
	}
	args.Program = localPath(args.Program)
	target, err := s.load(args)
	if err != nil {
		if diagnostic, ok := errors.AsType[*interp.Diagnostic](err); ok {
			s.wire.say("stderr", diagnostic.Report())
		}
		return err
	}
	s.halt()
	r := &run{Target: target, launch: args, printer: &printer{wire: s.wire}, ranges: map[interp.Span]textRange{}}
	r.Options.Output = r.printer
	r.session = debugger.New(r.Program, r.Options)
	s.run = r
	changed := s.resolveAgain()
	s.then(func() {
		for _, b := range changed {
			emit(s.wire, "breakpoint", breakpointChange{Reason: "changed", Breakpoint: s.report(b)})
		}
		s.begin()
	})
	return nil
}

func (s *server) configurationDone(none) error {
	if s.configured {
		return errors.New("configurationDone may be sent only once")
	}
	s.configured = true
	s.then(s.begin)
	return nil
}

// begin starts the run, once both launch and configurationDone have come.
func (s *server) begin() {
	switch {
	case s.run == nil || s.run.terminated || !s.configured:
	case s.run.launch.StopOnEntry && !s.run.launch.NoDebug:
		s.stopped(protocol.StoppedEventBody{Reason: "entry"})
	default:
		s.start(onward)
	}
}

func (s *server) terminate(none) error {
	if s.run == nil {
		return errNotLaunched
	}
	if s.halt(); !s.run.terminated {
		s.then(s.terminated)
	}
	return nil
}

func (s *server) terminated() {
	s.run.terminated = true
	emit(s.wire, "terminated", none{})
}

var errNotLaunched = errors.New("no program is launched")

// live fails unless a run has begun and is not over.
func (s *server) live() error {
	switch {
	case s.run == nil:
		return errNotLaunched
	case s.run.terminated:
		return errors.New("the program has ended")
	case !s.configured:
		return errors.New("the program starts after configurationDone")
	}
	return nil
}

// paused is the view, or an error unless the session is there to be looked at and moved.
func (s *server) paused() (debugger.View, error) {
	if err := s.live(); err != nil {
		return debugger.View{}, err
	}
	if s.moving() {
		return debugger.View{}, errors.New("the program is running: pause it first")
	}
	return s.run.session.View(), nil
}
