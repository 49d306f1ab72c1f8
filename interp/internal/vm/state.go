package vm

import (
	"fmt"
	"slices"

	"example.com/stepwise/interp/internal/source"
)

// State is a machine at one step. It never changes, and any goroutine may inspect it.
type State struct {
	registers
	program *Program
	stack   *page[Value]
	frames  *page[frame]
	entered []Site
}

// Save is the machine's present state. It costs what has changed since the last Save or Restore.
func (m *Machine) Save() *State {
	old, clean := m.unchanged()
	s := &State{registers: m.registers, program: m.program, entered: slices.Clone(m.entered)}
	s.stack = old.stack.save(m.stack[:m.base+m.at.top+m.program.margin], clean)
	s.frames = old.frames.save(m.frames, m.low)
	m.saved, m.low, m.owner, m.copied = s, len(m.frames), new(owner), 0
	return s
}

// Restore puts the machine back, or forward, to a state that it saved. Another machine's state will not do:
// the frames are sure of their room only on the stack that once held them.
func (m *Machine) Restore(s *State) {
	old, clean := m.unchanged()
	s.stack.restore(m.stack, old.stack, clean)
	m.frames = m.frames[:s.frames.len()] // neither stack ever shrinks its room
	s.frames.restore(m.frames, old.frames, m.low)
	m.registers, m.last = s.registers, nil
	m.entered = append(m.entered[:0], s.entered...)
	m.saved, m.low, m.owner, m.copied = s, len(m.frames), new(owner), 0
}

// SaveCost is about how many more bytes a Save now would keep alive than the last one does.
func (m *Machine) SaveCost() int64 {
	const frameBytes = 24
	_, clean := m.unchanged()
	return int64(m.base+m.at.top-clean)*valueBytes + int64(len(m.frames)-m.low)*frameBytes + m.copied
}

// unchanged is the last saved state, and how many slots of the stack cannot have been written since.
func (m *Machine) unchanged() (*State, int) {
	switch {
	case m.saved == nil:
		return &State{}, 0
	case m.low < len(m.frames):
		return m.saved, m.frames[m.low].base - 1
	}
	return m.saved, m.base - 1
}

// Program is the program that is running.
func (s *State) Program() *Program { return s.program }

// Steps is the number of steps taken.
func (s *State) Steps() int64 { return s.steps }

// Ended reports whether the program has finished or failed.
func (s *State) Ended() bool { return s.ended() }

// Depth is the number of unfinished calls.
func (s *State) Depth() int { return max(0, s.frames.len()-s.program.hidden) }

// Next is the site of the step to come.
func (s *State) Next() Site { return Site{s.at} }

// Entered lists the lines entered since the last step, if that was taken by Machine.Step.
func (s *State) Entered() []Site { return s.entered }

// Printed is the last lines that were printed, and how many came before them.
func (s *State) Printed() (lines []string, earlier int64) {
	for _, line := range slices.Concat(s.older.Items(), s.recent.Items()) {
		lines = append(lines, line.Text())
	}
	return lines, s.printed - int64(len(lines))
}

// Value is what a finished program evaluated to, or Unset.
func (s *State) Value() Value {
	if s.at.op != opHalt || s.at.live == nil {
		return Value{}
	}
	return s.stack.at(s.base + s.at.top - 1)
}

// Result is what an ended run still has to write to standard output, and its error, if it has one.
// If brief, values are cut short for the screen.
func (s *State) Result(brief bool) (string, *source.Diagnostic) {
	if s.fault != nil {
		return s.fault.Output, s.diagnose(s.fault)
	}
	result := s.program.Language.Result
	if s.program.entry {
		result = (*State).echo
	} else if result == nil {
		return "", nil
	}
	text, err := result(s, brief)
	if fault, ok := err.(*Fault); ok {
		return "", s.diagnose(fault)
	} else if err != nil {
		return "", s.Blame(err.Error(), "")
	}
	return text, nil
}

// Blame is a diagnostic at the step to come, with the call stack.
func (s *State) Blame(message, hint string) *source.Diagnostic {
	return s.diagnose(&Fault{Message: message, Hint: hint})
}

func (s *State) diagnose(f *Fault) *source.Diagnostic {
	node := s.at.node
	if s.at.op == opHalt && s.at.live != nil && s.at.live.node != nil {
		node = s.at.live.node
	}
	d := &source.Diagnostic{Source: node.fn.program.Source, Span: node.Blame, Message: f.Message, Hint: f.Hint, Notes: f.Notes}
	const inner, outer = 6, 2
	n := s.Frames()
	for i := 0; i < n && n > 1; i++ {
		if i == inner && n > inner+outer+1 {
			d.Stack = append(d.Stack, fmt.Sprintf("… %d more calls", n-inner-outer))
			i = n - outer
		}
		frame := s.Frame(i)
		d.Stack = append(d.Stack, fmt.Sprintf("%s, line %d", source.Head(frame.Title(), 100), frame.Line()))
	}
	return d
}
