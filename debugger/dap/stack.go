package dap

import (
	"cmp"
	"errors"
	"fmt"

	protocol "github.com/google/go-dap"

	"example.com/stepwise/debugger"
	"example.com/stepwise/interp"
)

func (s *server) threads(none) (protocol.ThreadsResponseBody, error) {
	return protocol.ThreadsResponseBody{Threads: []protocol.Thread{{Id: theThread, Name: "program"}}}, nil
}

// stackFrame keeps an end at line or column 0, which go-dap's type would leave out.
type stackFrame struct {
	protocol.StackFrame
	EndLine   int `json:"endLine"`
	EndColumn int `json:"endColumn"`
}

type stack struct {
	StackFrames []stackFrame `json:"stackFrames"`
	TotalFrames int          `json:"totalFrames"`
}

func (s *server) stackTrace(args protocol.StackTraceArguments) (stack, error) {
	view, err := s.paused()
	if err = errors.Join(err, checkThread(args.ThreadId)); err != nil {
		return stack{}, err
	}
	from, to, err := page(args.StartFrame, args.Levels, view.State.Frames())
	if err != nil {
		return stack{}, err
	}
	frames, source := []stackFrame{}, s.place.source(s.run.Target)
	for i := from; i < to; i++ {
		at := s.locate(s.run.spanOf(view, i))
		name := cmp.Or(view.State.Frame(i).Title(), source.Name)
		frames = append(frames, stackFrame{EndLine: at.endLine, EndColumn: at.endColumn,
			StackFrame: protocol.StackFrame{Id: i + 1, Name: name, Source: source, Line: at.line, Column: at.column}})
	}
	return stack{frames, view.State.Frames()}, nil
}

// page is the part of a list that a request asks for.
func page(start, count, total int) (from, to int, err error) {
	if start < 0 || count < 0 {
		return 0, 0, errors.New("a start or a count cannot be negative")
	}
	from = min(start, total)
	return from, from + min(cmp.Or(count, maxUnpaged), total-from), nil
}

// spanOf is the text at work in a frame.
func (r *run) spanOf(view debugger.View, frame int) interp.Span {
	switch fault := r.fault(view); {
	case frame > 0:
		return view.State.Frame(frame).Site().Span()
	case fault != nil:
		return fault.Span
	case view.Step != nil && !view.Site().Entry():
		return view.Step.Span
	}
	return view.Site().Span()
}

func (s *server) locate(span interp.Span) textRange {
	at, known := s.run.ranges[span]
	if !known {
		at = s.place.locate(s.run.Program.Source, span)
		s.run.ranges[span] = at
	}
	return at
}

// frame finds a frame's place in the stack. With no id it is the innermost.
func (s *server) frame(id int) (view debugger.View, index int, err error) {
	if view, err = s.paused(); err == nil && (id < 0 || id > view.State.Frames()) {
		err = fmt.Errorf("there is no frame %d", id)
	}
	return view, max(0, id-1), err
}

func (s *server) source(args protocol.SourceArguments) (body protocol.SourceResponseBody, err error) {
	if s.run == nil {
		return body, errNotLaunched
	}
	if args.SourceReference != textReference && (args.Source == nil || !s.run.isIn(*args.Source)) {
		return body, errors.New("this source is not the program that was launched")
	}
	return protocol.SourceResponseBody{Content: s.run.Program.Source.Text}, nil
}
