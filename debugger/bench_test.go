package debugger

import (
	"math/rand/v2"
	"testing"

	"example.com/stepwise/interp/interptest"
)

const benchSteps = 10_000_000

var benchPrograms = []struct{ language, text string }{
	{"hcas", "paths(0) = 1\npaths(n) = paths(n - 1) + paths(n - 1)\nmain = paths(60)"},
	{"komainski", counting},
}

func eachProgram(b *testing.B, measure func(b *testing.B, start func() rig)) {
	for _, p := range benchPrograms {
		b.Run(p.language, func(b *testing.B) {
			measure(b, func() rig { return newRig(b, interptest.Language(b, p.language), p.text) })
		})
	}
}

func BenchmarkRecord(b *testing.B) {
	eachProgram(b, func(b *testing.B, start func() rig) {
		for b.Loop() {
			start().goTo(benchSteps)
		}
		b.ReportMetric(float64(b.Elapsed())/float64(b.N)/benchSteps, "ns/step")
	})
}

func BenchmarkGoto(b *testing.B) {
	eachProgram(b, func(b *testing.B, start func() rig) {
		r, random := start(), rand.New(rand.NewPCG(1, 4))
		r.goTo(benchSteps)
		for b.Loop() {
			r.goTo(random.Int64N(benchSteps))
		}
	})
}

func BenchmarkStepBack(b *testing.B) {
	eachProgram(b, func(b *testing.B, start func() rig) {
		r := start()
		r.goTo(benchSteps)
		for b.Loop() {
			r.move("step back")
		}
	})
}
