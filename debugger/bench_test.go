//go:build unix

package debugger

import (
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"example.com/stepwise/interp"
	"example.com/stepwise/interp/interptest"
	"example.com/stepwise/robotview/sim"
)

// Each program has more steps than are measured, and never enters the line unreached.
var benchPrograms = []struct {
	name, language, text string
	steps                int64
	unreached            int
}{
	{"loop", "komainski", "n := 0;\nwhileski (1 < 2) doski {\n  n := (n + 1);\n  ifski (n < 0) thenski {\n    n := 0;\n  }\n}", 100e6, 5},
	{"calls", "hcas", "paths(-1) = 0\npaths(0) = 1\npaths(n) = paths(n - 1) + paths(n - 1)\nmain = paths(60)", 100e6, 1},
	{"deep-stack", "hcas", "down(-1) = 0\ndown(0) = 0\ndown(n) = 1 + down(n - 1)\nagain(n) = again(down(100000))\nmain = again(0)", 100e6, 1},
	{"large-array", "pimp", "v = [" + strings.Repeat("0, ", 99_999) + "0]; i = 1;\nwhile true {\n  i = (i * 75 + 74) % 65537;\n  v[i] = v[i] + 1;\n  if i < 0 {\n    i = 0;\n  }\n}", 100e6, 6},
	{"growing-array", "subscript", "xs = Array(3000), [for (a of xs) for (b of xs) if (a === 1)\n0],\n[for (a of xs) for (b of Array(1000)) 1 + 1]", 40e6, 2},
	{"printing", "komainski", "n := 0;\nwhileski (1 < 2) doski {\n  n := (n + 1); printski(n);\n  ifski (n < 0) thenski {\n    n := 0;\n  }\n}", 100e6, 5},
	{"robot", "komainski", "turnski leftski 90;\nwhileski (1 < 2) doski {\n  ifski (#sensorski < 0) thenski {\n    driveski 0;\n  }\n}", 5e6, 4},
}

// BenchmarkHistory compares recording with a plain run, and then goes about in the history.
// The ratios are of the best rounds: run it with -benchtime 3x.
func BenchmarkHistory(b *testing.B) {
	for _, p := range benchPrograms {
		b.Run(p.name, func(b *testing.B) {
			language := interptest.Language(b, p.language)
			record := func(lines ...int) (rig, time.Duration) {
				r := newRig(b, language, p.text)
				r.breakAt(lines...)
				return r, timed(func() { r.must(r.Play(b.Context(), p.steps, nil)) })
			}
			var plain, guarded, recorded []time.Duration
			var r rig
			for b.Loop() {
				r.Session = nil // or the last round's history would slow this one's collector
				m := interptest.Compile(b, language, p.text).Start(interp.Config{Robot: sim.New(testWorld(b))})
				plain = append(plain, timed(func() { m.Run(p.steps) }))
				_, took := record(p.unreached)
				guarded = append(guarded, took)
				r, took = record()
				recorded = append(recorded, took)
			}
			best := float64(slices.Min(plain))
			b.ReportMetric(best/float64(r.position()), "run-ns/step")
			b.ReportMetric(float64(slices.Min(recorded))/best, "record/run")
			b.ReportMetric(float64(slices.Min(guarded))/best, "breakpoint/run")
			b.ReportMetric(liveMiB(), "live-MiB")
			jumps, backs := moveTimes(r)
			b.ReportMetric(jumps[len(jumps)/2], "median-jump-ms")
			b.ReportMetric(slices.Max(jumps), "worst-jump-ms")
			b.ReportMetric(slices.Max(backs), "worst-back-ms")
		})
	}
}

func timed(do func()) time.Duration {
	runtime.GC()
	start := cpuTime()
	do()
	return cpuTime() - start
}

// cpuTime includes the garbage collector's, and leaves out what other processes take.
func cpuTime() time.Duration {
	var usage syscall.Rusage
	syscall.Getrusage(syscall.RUSAGE_SELF, &usage)
	return time.Duration(usage.Utime.Nano() + usage.Stime.Nano())
}

func liveMiB() float64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return float64(stats.HeapAlloc) / (1 << 20)
}

// moveTimes times, by the clock, jumps to any step with a step back after each. They are in milliseconds, and sorted.
func moveTimes(r rig) (jumps, backs []float64) {
	move := func(step int64) float64 {
		start := time.Now()
		r.goTo(step)
		return float64(time.Since(start)) / float64(time.Millisecond)
	}
	random, last := rand.New(rand.NewPCG(1, 4)), r.position()
	for range 100 {
		jumps = append(jumps, move(random.Int64N(last)))
		backs = append(backs, move(r.position()-1))
	}
	slices.Sort(jumps)
	slices.Sort(backs)
	return jumps, backs
}
