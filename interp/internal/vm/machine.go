package vm

import (
	"cmp"
	"io"
)

// Config is what a run needs from outside. The zero value suits a program without a robot.
type Config struct {
	Output    io.Writer // gets each line as it is printed; may be nil
	Robot     Robot
	MaxMemory int64 // bytes; 0 means defaultMemory
	// Relieve is asked to let go of saved states when memory is short, and says whether it did. It may be nil.
	Relieve func() bool
}

// Machine runs one program. Between calls it rests just before a step, or at the end.
type Machine struct {
	registers
	program *Program
	config  Config
	stack   []Value
	frames  []frame
	last    *instr // the last step, unless it was fused
	entered []Site // the lines entered since then
	floor   int    // Run stops when fewer frames than this are left
	owner   *owner
	memory  memory
	pair    [2]Value // the operands of a fused rule
	until   int64    // the step at which runQuick must stop

	saved  *State // the last State saved or restored, with which the next shares its pages
	low    int    // the fewest frames there have been since then
	copied int64  // the bytes of arrays that have been copied since then
}

// registers are the part of a machine's state that is copied whole.
type registers struct {
	at    *instr
	base  int
	steps int64
	tried int // clauses of the match at hand
	fault *Fault
	// result is what the last step pushed, kept because what follows it without a step may overwrite the slot.
	result Value

	older, recent Value // vectors of the last lines printed
	printed       int64
}

// frame is a caller that waits for a call to return.
type frame struct {
	call *instr
	base int
	step int64 // the call's
}

// Start makes a machine at step 0.
func (p *Program) Start(config Config) *Machine { return p.startIn(nil, config) }

func (p *Program) startIn(outer *Env, config Config) *Machine {
	config.MaxMemory = cmp.Or(config.MaxMemory, defaultMemory)
	m := &Machine{program: p, config: config, owner: new(owner), stack: make([]Value, 1+p.root.size)}
	m.registers = registers{at: &p.root.code[0], base: 1, older: NewVector(nil), recent: NewVector(nil)}
	m.stack[0] = newClosure(&Env{Fn: p.root, Parent: outer})
	for slot, name := range p.root.Vars {
		m.stack[m.base+slot] = outer.Find(name)
	}
	copy(m.stack[m.base:], p.given)
	m.settle()
	return m
}

func (m *Machine) window() window { return windowOn(m.stack, m.base) }

// Steps is the number of steps taken.
func (m *Machine) Steps() int64 { return m.steps }

// Ended reports whether the program has finished or failed.
func (m *Machine) Ended() bool { return m.ended() }

func (r *registers) ended() bool { return r.fault != nil || r.at.op == opHalt }

// Depth is the number of unfinished calls.
func (m *Machine) Depth() int { return max(0, len(m.frames)-m.program.hidden) }

// Returning is the value that the next step returns; ok is false if it is no return.
func (m *Machine) Returning() (value Datum, ok bool) {
	if m.at.op != opReturn {
		return Datum{}, false
	}
	return m.program.Language.Datum(m.stack[m.base+m.at.top-1]), true
}

// Run takes steps until limit is reached, the program ends or a trap is sprung, and says whether one was.
// An error comes from the robot or the output; the step that met it has not been taken.
func (m *Machine) Run(limit int64) (trapped bool, err error) {
	const slice = checkBytes / stepBytes
	for m.steps < limit && !m.ended() {
		from := m.steps
		budget := min(limit-from, slice)
		if m.memory.failsAt > 0 {
			budget = min(budget, m.memory.failsAt-1-from)
		}
		m.last = nil
		m.runQuick(budget)
		if trapped = m.settle(); !trapped && m.steps < limit && !m.ended() {
			trapped, err = m.Step()
		}
		m.account(m.steps - from)
		if trapped || err != nil {
			return trapped, err
		}
	}
	return false, nil
}

// RunBriefly is Run for a caller that must stay responsive. It also returns, after at least one step,
// when steps on large values have added up to much work, however few they were.
func (m *Machine) RunBriefly(limit int64) (trapped bool, err error) {
	m.memory.hurried = true
	trapped, err = m.Run(limit)
	if m.memory.hurried = false; err == errHeavy {
		return m.Run(m.steps + 1)
	}
	return trapped, err
}

// account charges the last steps for their memory. If it has run out, the next step fails.
func (m *Machine) account(steps int64) {
	if m.memory.failsAt == 0 && m.charge(steps*stepBytes) != nil {
		m.memory.failsAt = m.steps + 1
	}
	m.memory.newest = max(m.memory.newest, m.steps)
}

// Step takes exactly one step of a program that has not ended. Its results are those of Run.
func (m *Machine) Step() (trapped bool, err error) {
	in := m.at
	if m.steps+1 == m.memory.failsAt {
		err = m.outOfMemory()
	} else if err = m.execute(in); err == nil && !in.isStep() {
		// A conversion that was short of memory has gone through after all.
		if m.settle(); m.ended() {
			return false, nil
		}
		return m.Step()
	}
	fault, failed := err.(*Fault)
	if err != nil && !failed {
		return false, err
	}
	m.steps++
	m.last = in
	if failed {
		m.fault, m.entered = fault, m.entered[:0]
		if fault.exhausted {
			m.memory.failsAt = m.steps
		}
		return false, nil
	}
	if in.op != opReturn && in.op != opCall {
		m.result = m.stack[m.base+in.top-in.args]
	}
	return m.settle() || in.trapped || len(m.frames) < m.floor, nil
}

// settle runs up to the next step, and says whether it entered a trapped line.
func (m *Machine) settle() (trapped bool) {
	m.entered = m.entered[:0]
	for in := m.at; in.op != opHalt && !in.isStep(); in = m.at {
		if m.execute(in) != nil {
			break // it fails again as the next step
		}
		if in.op == opLine {
			m.entered = append(m.entered, Site{in})
			trapped = trapped || in.trapped
		}
	}
	return trapped
}

// Language is that of the running program, for a rule that names values in its fault.
func (m *Machine) Language() *Language { return m.program.Language }

// Robot is for the rules that command it.
func (m *Machine) Robot() Robot { return m.config.Robot }

// Print writes one line of output.
func (m *Machine) Print(line string) error {
	if m.config.Output != nil {
		if _, err := io.WriteString(m.config.Output, line+"\n"); err != nil {
			return err
		}
	}
	if m.recent.Len() == keptLines {
		m.older, m.recent = m.recent, NewVector(nil)
	}
	m.recent = m.recent.Append(NewText(0, line))
	m.printed++
	return nil
}
