package debugger

import (
	"runtime/metrics"
	"slices"
	"sort"

	"example.com/stepwise/interp"
)

type checkpoint struct {
	state        *interp.State
	restoreRobot func()
}

// history takes a checkpoint at each multiple of an interval, unless that would cost too much just then.
// When there are too many, or they keep too much alive, the interval doubles and one in each stays, so any run fits.
type history struct {
	points   []checkpoint // in order
	interval int64
	next     int64 // no checkpoint is due before this step
	capacity int
	spent    int64      // bytes that checkpoints have copied
	foothold checkpoint // one more, near where the user is
	thinned  uint64     // the number of garbage collections at the last thinning
}

const (
	firstInterval   = 1 << 16
	robotInterval   = 1 << 14 // a simulated robot's steps take far longer
	mostCheckpoints = 2048

	// Checkpoints may copy firstAllowance bytes, and one more for every stepsPerByte steps. So under a deep
	// stack they wait for a shallow moment, but no longer than longestGap steps.
	firstAllowance = 24 << 20
	stepsPerByte   = 2
	longestGap     = 3 << 19
)

// affordable is how many checkpoints fit, if n of them keep so many bytes alive. Those may be the program's
// own, which no thinning frees, so it gives up speed only slowly.
func affordable(n int, live uint64) int {
	const budget, plenty = 40 << 20, 160 << 20
	switch {
	case live > plenty:
		return max(40, n*(plenty/2>>20)/int(live>>20))
	case live > budget:
		return max(128, n*(budget>>20)/int(live>>20))
	}
	return mostCheckpoints
}

func newHistory(program *interp.Program) history {
	if program.UsesRobot {
		return history{interval: robotInterval, capacity: mostCheckpoints}
	}
	return history{interval: firstInterval, capacity: mostCheckpoints}
}

// nextStop is how far the machine may run from a step without passing a checkpoint that is due.
func (h *history) nextStop(step int64) int64 { return (step/h.interval + 1) * h.interval }

// wants reports whether to take a checkpoint where the machine is, and if so charges for it.
func (h *history) wants(m *interp.Machine) bool {
	step := m.Steps()
	if step < h.next || step%h.interval != 0 {
		return false
	}
	h.next = step + 1
	allowed, cost := firstAllowance+step/stepsPerByte, m.SaveCost()
	if n := len(h.points); n > 0 && h.spent+cost > allowed && step-h.points[n-1].state.Steps() < longestGap {
		return false
	}
	h.spent = min(h.spent+cost, allowed)
	return true
}

func (h *history) record(c checkpoint) {
	h.points = append(h.points, c)
	heap := []metrics.Sample{{Name: "/gc/cycles/total:gc-cycles"}, {Name: "/gc/heap/live:bytes"}}
	metrics.Read(heap)
	cycle, live := heap[0].Value.Uint64(), heap[1].Value.Uint64()
	// The first collection to end after a thinning may have begun before it, and so still count what went.
	if most := affordable(len(h.points), live); cycle >= h.thinned+2 && most < len(h.points) {
		h.capacity = most
	}
	for len(h.points) > h.capacity {
		h.thinned = cycle
		h.thin()
	}
}

func (h *history) thin() {
	h.interval *= 2
	h.points = slices.CompactFunc(h.points, func(a, b checkpoint) bool {
		return a.state.Steps()/h.interval == b.state.Steps()/h.interval
	})
}

// relieve lets go of checkpoints, so that the history is never why a run is out of memory.
func (h *history) relieve() bool {
	if len(h.points) == 1 && h.foothold.state == nil {
		return false
	}
	h.foothold = checkpoint{}
	for kept := max(1, len(h.points)/8); len(h.points) > kept; {
		h.thin()
	}
	return true
}

// before is the last checkpoint at or before a step, or else the first.
func (h *history) before(step int64) checkpoint {
	after := sort.Search(len(h.points), func(i int) bool { return h.points[i].state.Steps() > step })
	best := h.points[max(0, after-1)]
	if f := h.foothold.state; f != nil && best.state.Steps() < f.Steps() && f.Steps() <= step {
		return h.foothold
	}
	return best
}
