package interp_test

import (
	"strings"
	"testing"

	"example.com/stepwise/interp/interptest"
)

// These programs are too large for testdata, or their output is.
func TestLimits(t *testing.T) {
	nest := func(n int, open, inside, close string) string {
		return strings.Repeat(open, n) + inside + strings.Repeat(close, n)
	}
	const down = "down(1) = 0\ndown(n) = down(n - 1)\n"
	const deep = "deep(0) = y\ndeep(n) = deep(n - 1) + 1\n"
	tests := []struct{ name, language, text, out, err string }{
		{"deepest brackets", "hcas", "main = " + nest(10_000, "(", "1", ")"), "1\n", ""},
		{"brackets too deep", "hcas", "main = " + nest(10_001, "[", "1", "]"), "", "1:10008: nested more than 10,000 deep"},
		{"a flat chain", "hcas", "main = 0" + strings.Repeat("+1", 100_000), "100000\n", ""},
		{"a flat list", "hcas", "last([x]) = x last(x:r) = last(r) main = last([" + strings.Repeat("0,", 100_000) + "y])", "y\n", ""},
		{"the most calls", "hcas", down + "main = down(1000000)", "0\n", ""},
		{"a deep value", "hcas", deep + "main = [deep(50000) == deep(50000), deep(50000)]", "[True,y" + strings.Repeat("+1", 50_000) + "]\n", ""},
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
