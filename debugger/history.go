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

// history keeps a checkpoint at every multiple of an interval. When there are too many, or they keep
// too much alive, every other one goes and the interval doubles, so any run fits.
type history struct {
	points   []checkpoint // point i is at step i*interval
	interval int64
	capacity int
	foothold checkpoint // one more, near where the user is
	cycle    uint64     // the garbage collection after which memory was last weighed
}

const (
	firstInterval    = 1 << 13
	mostCheckpoints  = 2048
	leastCheckpoints = 64       // fewer only when the run would otherwise be out of memory
	heapBudget       = 40 << 20 // with more than this alive, the history is thinned
)

func newHistory() history { return history{interval: firstInterval, capacity: mostCheckpoints} }

func (h *history) due(step int64) bool { return step == int64(len(h.points))*h.interval }

// nextStop is how far the machine may run from a step without passing a checkpoint that is due.
func (h *history) nextStop(step int64) int64 {
	return (step/h.interval + 1) * h.interval
}

func (h *history) record(c checkpoint) {
	h.points = append(h.points, c)
	if n := len(h.points); n >= 2*leastCheckpoints && n%16 == 0 && h.heavy() {
		h.capacity = n - 1
	}
	if len(h.points) > h.capacity {
		h.thin()
	}
}

// heavy reports, once for each garbage collection, whether it left more than the budget alive.
func (h *history) heavy() bool {
	samples := []metrics.Sample{{Name: "/gc/cycles/total:gc-cycles"}, {Name: "/gc/heap/live:bytes"}}
	metrics.Read(samples)
	last := h.cycle
	h.cycle = samples[0].Value.Uint64()
	return h.cycle != last && samples[1].Value.Uint64() > heapBudget
}

func (h *history) thin() {
	kept := (len(h.points) + 1) / 2
	for i := range kept {
		h.points[i] = h.points[2*i]
	}
	h.points = slices.Delete(h.points, kept, len(h.points))
	h.interval *= 2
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
