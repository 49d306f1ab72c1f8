package debugger

import "io"

// freshOutput passes on what is printed by steps that are taken for the first time.
type freshOutput struct{ session *Session }

func (s *Session) output() io.Writer {
	if s.options.Output == nil {
		return nil
	}
	return freshOutput{s}
}

func (o freshOutput) Write(line []byte) (int, error) {
	if o.session.machine.Steps() < o.session.furthest {
		return len(line), nil
	}
	return o.session.options.Output.Write(line)
}
