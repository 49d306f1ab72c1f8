package interp_test

import (
	"testing"

	"example.com/stepwise/interp"
	"example.com/stepwise/interp/interptest"
)

var benchPrograms = []struct{ name, language, text string }{
	{"calls", "hcas", "paths(0) = 1\npaths(n) = paths(n - 1) + paths(n - 1)\nmain = paths(17)"},
	{"lists", "hcas", `
		upTo(0) = []  upTo(n) = [n] ++ upTo(n - 1)
		reverse([], done) = done  reverse(x:rest, done) = reverse(rest, [x] ++ done)
		main = reverse(upTo(50000), []) == []`},
	{"formulas", "hcas", `
		grow(0) = y  grow(n) = grow(n - 1) * (grow(n - 1) + n)
		size(a*b) = size(a) + size(b)  size(a+b) = size(a) + size(b)  size(leaf) = 1
		main = size(grow(15))`},
	{"loop", "komainski", `
		n := 0; thirds := 0;
		whileski (n < 200000) doski {
			ifski (((n / 3) * 3) == n) thenski { thirds := (thirds + 0.5); }
			n := (n + 1);
		}`},
}

func BenchmarkRun(b *testing.B) {
	for _, p := range benchPrograms {
		b.Run(p.language+"/"+p.name, func(b *testing.B) {
			program := interptest.Compile(b, interptest.Language(b, p.language), p.text)
			var steps int64
			for b.Loop() {
				m := program.Start(interp.Config{})
				finish(b, m)
				steps += m.Steps()
			}
			b.ReportMetric(float64(b.Elapsed())/float64(steps), "ns/step")
		})
	}
}
