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
	thinned  uint64     // the number of garbage collections at the last thinning
}

const (
	firstInterval   = 1 << 14
	mostCheckpoints = 2048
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

func newHistory() history { return history{interval: firstInterval, capacity: mostCheckpoints} }

func (h *history) due(step int64) bool { return step == int64(len(h.points))*h.interval }

// nextStop is how far the machine may run from a step without passing a checkpoint that is due.
func (h *history) nextStop(step int64) int64 {
	return (step/h.interval + 1) * h.interval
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
