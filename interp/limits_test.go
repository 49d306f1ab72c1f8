package interp_test

import (
	"fmt"
	"strings"
	"testing"

	"example.com/stepwise/interp"
	"example.com/stepwise/interp/interptest"
)

// These programs are too large for testdata, or their output is.
func TestLimits(t *testing.T) {
	nest := func(n int, open, inside, close string) string {
		return strings.Repeat(open, n) + inside + strings.Repeat(close, n)
	}
	const down = "down(1) = 0\ndown(n) = down(n - 1)\n"
	const deep = "deep(0) = y\ndeep(n) = deep(n - 1) + 1\n"
	const twice = "f(0) = x\nf(n) = g(n, f(n - 1))\ng(n, t) = [t, n, t]\n"
	shared := "x"
	for n := 1; n <= 17; n++ {
		shared = fmt.Sprintf("[%s,%d,%[1]s]", shared, n)
	}
	tests := []struct{ name, language, text, out, err string }{
		{"deepest brackets", "hcas", "main = " + nest(10_000, "(", "1", ")"), "1\n", ""},
		{"brackets too deep", "hcas", "main = " + nest(10_001, "[", "1", "]"), "", "1:10008: nested more than 10,000 deep"},
		{"a flat chain", "hcas", "main = 0" + strings.Repeat("+1", 100_000), "100000\n", ""},
		{"a flat list", "hcas", "last([x]) = x last(x:r) = last(r) main = last([" + strings.Repeat("0,", 100_000) + "y])", "y\n", ""},
		{"the most calls", "hcas", down + "main = down(1000000)", "0\n", ""},
		{"a deep value", "hcas", deep + "main = [deep(50000) == deep(50000), deep(50000)]", "[True,y" + strings.Repeat("+1", 50_000) + "]\n", ""},
		{"a chain too long", "hcas", "main = " + strings.Repeat("-", 250_001) + "x", "", "1:250008: more than 250,000 operators"},
		{"a chain too long around brackets", "js", "[1" + strings.Repeat("+1", 125_000) + ",1]" + strings.Repeat("+1", 125_001), "", "more than 250,000 operators"},
		{"items count on their own", "js", "[1" + strings.Repeat(",1+1+1+1+1+1", 50_001) + "] 1", "", "expected an operator"},
		{"shared parts printed", "hcas", twice + "main = f(17)", shared + "\n", ""},
		{"shared parts past the limit", "hcas", twice + "main = f(60)", "", "more than 64 MiB"},
		{"deepest blocks", "komainski", nest(10_000, "whileski #false doski {", "", "}") + "printski(1);", "Int 1\n", ""},
		{"blocks too deep", "komainski", nest(10_001, "ifski #true thenski {\n", "", "}"), "", "10001:21: nested more than 10,000 deep"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			got := observe(t, interptest.Language(t, test.language), test.text, false)
			if got["out"] != test.out || (got["error"] == "") != (test.err == "") || !strings.Contains(got["error"], test.err) {
				t.Errorf("got %.80q and %.200q, want %.80q and %q", got["out"], got["error"], test.out, test.err)
			}
		})
	}
}

func TestHeavyStepsEndABriefRun(t *testing.T) {
	language := interptest.With(t, interptest.Language(t, "hcas"), "numbers=exact")
	program := interptest.Compile(t, language, "f(0, x) = x == 7^50000 f(n, x) = f(n - 1, x * 3 / 3) main = f(30, 7^50000)")
	whole, brief := program.Start(interp.Config{}), program.Start(interp.Config{})
	finish(t, whole)
	stops := 0
	for ; !brief.Ended(); stops++ {
		from := brief.Steps()
		if _, err := brief.RunBriefly(1000); err != nil || brief.Steps() == from {
			t.Fatalf("no way on from step %d: %v", from, err)
		}
	}
	if result, _ := brief.Save().Result(false); stops < 10 || result != "True\n" || brief.Steps() != whole.Steps() {
		t.Errorf("got %q in %d steps and %d stops, want True in %d steps", result, brief.Steps(), stops, whole.Steps())
	}
}

func TestCodeIsNotChargedAsValues(t *testing.T) {
	program := interptest.Compile(t, interptest.Language(t, "js"), strings.Repeat("x = 1,", 100_000)+"Array(600000), 1")
	m := program.Start(interp.Config{MaxMemory: 48 << 20})
	finish(t, m)
	if _, fault := m.Save().Result(false); fault != nil {
		t.Error(fault)
	}
}

func BenchmarkCompileLarge(b *testing.B) {
	const n = 100_000
	var definitions strings.Builder
	for i := range n {
		fmt.Fprintf(&definitions, "f%d(x) = f%d(x+1)\n", i, (i+1)%n)
	}
	for _, test := range []struct{ name, language, text string }{
		{"definitions", "hcas", definitions.String() + "main = 1"},
		{"sum", "hcas", "main = 1" + strings.Repeat("+1", n)},
		{"condition", "pimp", "if true" + strings.Repeat(" AND 1<2", n) + " { x = 1; }"},
	} {
		b.Run(test.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				interptest.Compile(b, interptest.Language(b, test.language), test.text)
			}
		})
	}
}
