package interp_test

import (
	"strings"
	"testing"

	"example.com/stepwise/interp/interptest"
)

func TestPImpEntries(t *testing.T) {
	checkExchanges(t, "pimp", []exchange{
		{"x = 2;", "x = 2"},
		{"v = [x, 0.5]", "v = [2, 0.5]"},
		{"// nothing", ""},
		{"(x + 1) * v[1]", "1.5"},
		{"(x + 1) * 2 == 6 AND !false;", "true"},
		{"v[0] = 7;", "v = [7, 0.5]"},
		{"v", "[7, 0.5]"},
		{"v + 1", "v is an array, so it takes one index, but has none"},
		{"while x < 5 { x = x + 1; }", "x = 5"},
		{"y", "y has no value: it was never assigned"},
		{"x =", "…"}, {"(x +", "…"}, {"if x > 1", "…"}, {"if true { x = 1", "…"}, {"switch x { case 1: skip;", "…"},
		{"x + )", "expected a number, a name or `(`, found `)`"},
		{"}", "expected a command, found `}`"},
	})
}

func TestPImpLimits(t *testing.T) {
	many := strings.Repeat
	for name, test := range map[string]struct{ text, want string }{
		"deepest number in a condition": {"if " + many("(", 10_000) + "1" + many(")+1", 10_000) + " > 0 { x = 1; }", "x=1\n"},
		"deepest condition":             {"if " + many("(", 10_000) + "1 > 0" + many(")", 10_000) + " { x = 1; }", "x=1\n"},
		"blocks too deep":               {many("if true {\n", 10_001), "10001:9: nested more than 10,000 deep"},
		"a flat chain":                  {"x = 1" + many("-1", 100_000) + ";", "x=1\n"},
		"a flat condition":              {"if true" + many(" AND !false", 30_000) + " { x = 1; }", "x=1\n"},
		"a flat array":                  {"x = 3; v = [x" + many(",0", 100_000) + "]; v[100000] = x;", ", 0, 3]\n"},
	} {
		got := observe(t, interptest.Language(t, "pimp"), test.text, false)
		if text := got["out"] + got["error"]; !strings.Contains(text, test.want) || len(got["warnings"]) > 300 {
			t.Errorf("%s gives %.200q and warns %.400q, want %q", name, text, got["warnings"], test.want)
		}
	}
}
