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
	{"closures", "orange", `
		((lambda (twice)
		   ((lambda (deep) ((deep deep 16) 0))
		    (lambda (deep n) (if (equal? n 0) (lambda (x) (+ x 1)) (twice (lambda (x) ((deep deep (+ n -1)) x)))))))
		 (lambda (f) (lambda (x) (f (f x)))))`},
	{"pairs", "orange", `
		((lambda (upTo total) (total total (upTo upTo 50000)))
		 (lambda (upTo n) (if (equal? n 0) '() (cons n (upTo upTo (+ n -1)))))
		 (lambda (total xs) (if (equal? xs '()) 0 (+ (car xs) (total total (cdr xs))))))`},
	{"elements", "pimp", `
		counts = [0, 0, 0, 0, 0, 0, 0];
		for (n = 0; n < 100000; n = n + 1;) { day = n % 7; counts[day] = counts[day] + 1; }`},
	{"cases", "pimp", `
		sum = 0;
		for (n = 0; n < 100000; n = n + 1;) {
			switch (n % 3) { case 0: sum = sum + 1; case 1: sum = sum - 1; default: skip; }
		}`},
	{"comprehensions", "subscript", `
		n = 0, row = [for (u of Array(500)) n = n + 1],
		[for (x of row) for (y of row) if (x * y % 97 === 1) x + y]`},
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
