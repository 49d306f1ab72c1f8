package vm

import (
	"errors"
	"fmt"
	"runtime"
	"runtime/metrics"
	"unsafe"
)

// The limits of a run. Those of the text are in source/limits.go, and docs/limits.md states them all.
const (
	maxCalls      = 1_000_000 // unfinished calls
	maxPrinted    = 64 << 20  // bytes in one printed value
	defaultMemory = 1 << 30   // bytes of live values
	maxQuerySteps = 5_000_000 // in the evaluation of a Query

	// A step cannot be interrupted, and arithmetic on exact numbers that fit in memory can still take hours.
	MaxDigits    = 2_000_000
	MaxCancelled = 300_000 // digits in the shorter side of a fraction, since cancelling takes quadratic time

	briefBytes = 160  // a value on screen or in a trace
	paneBytes  = 8192 // a result on screen
	keptLines  = 1024 // a State has between one and two times this many of the last lines printed
)

const (
	stepBytes  = 64      // about the most that a step allocates without calling Reserve
	checkBytes = 8 << 20 // how much may be allocated between two looks at the heap
)

// memory enforces the limit on live values by measuring the heap. That is not repeatable, so the
// verdict is kept outside every State, and a replay fails at the same step.
type memory struct {
	unchecked int64 // bytes allocated since the last look
	collectAt int64 // the heap size past which garbage is collected to find what is live
	newest    int64 // the furthest step reached; steps before it passed already
	failsAt   int64 // the step that ran out, or 0
	hurried   bool  // inside RunBriefly
}

// errHeavy stops a hurried Run just before a step that brings much work.
var errHeavy = errors.New("the next step is heavy")

// Reserve must be called before a rule allocates an amount that depends on its operands.
func (m *Machine) Reserve(bytes int64) error {
	if m.memory.hurried && bytes >= checkBytes-m.memory.unchecked && m.at.isStep() {
		return errHeavy
	}
	return m.charge(bytes)
}

func (m *Machine) charge(bytes int64) error {
	if m.memory.unchecked += min(bytes, checkBytes); m.memory.unchecked < checkBytes {
		return nil
	}
	if m.steps >= m.memory.newest && !m.fits(bytes) {
		return m.outOfMemory()
	}
	m.memory.unchecked = 0
	return nil
}

// ReserveValues is Reserve for n values, however large n is.
func (m *Machine) ReserveValues(n int64) error { return m.Reserve(min(n, 1<<55) * valueBytes) }

// ReserveSlow is Reserve for a rule whose time grows faster than what it allocates.
func (m *Machine) ReserveSlow(bytes int64) error {
	const weight = 256
	if err := m.Reserve(bytes); err != nil {
		return err
	}
	m.memory.unchecked += weight * min(bytes, checkBytes) // the next Reserve finds it
	return nil
}

func (m *Machine) fits(bytes int64) bool {
	limit := m.config.MaxMemory
	if bytes > limit {
		return false
	}
	if heapBytes()+bytes <= limit {
		return true
	}
	// The slack lets the first collection, which is slow, settle the matter for a run that only grows.
	code := m.program.codeBytes()
	if heapBytes()-code+bytes <= max(limit+limit/16, m.memory.collectAt) {
		return true
	}
	for {
		runtime.GC()
		if live := heapBytes() - code; live+bytes <= limit {
			m.memory.collectAt = live + limit/4 // or a run near the limit would do little but collect
			return true
		}
		if m.config.Relieve == nil || !m.config.Relieve() {
			return false
		}
	}
}

// codeBytes is about what the compiled program takes, which does not count as its values.
func (p *Program) codeBytes() int64 {
	const each = int64(unsafe.Sizeof(instr{}) + unsafe.Sizeof(Node{}) + 2*unsafe.Sizeof(operand{}))
	var count int64
	for _, fn := range p.functions {
		count += int64(len(fn.code))
	}
	return count * each
}

func (m *Machine) outOfMemory() *Fault {
	return &Fault{exhausted: true, Hint: "--max-memory raises the limit",
		Message: fmt.Sprintf("out of memory: the program's values need more than %d MiB", m.config.MaxMemory>>20)}
}

func heapBytes() int64 {
	sample := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	metrics.Read(sample)
	return int64(sample[0].Value.Uint64())
}
