package samples_test

import (
	"strings"
	"testing"

	"example.com/stepwise/samples"
)

func TestPImpAnswersAndWarnings(t *testing.T) {
	for name, want := range map[string]struct {
		values   string
		warnings int
	}{
		"gcd.pimp":      {"gcd=21", 0},
		"bubble.pimp":   {"v=[1, 2, 5, 6, 9]", 0},
		"matrix.pimp":   {"c=[[58, 64],[139, 154]]", 0},
		"switch.pimp":   {"x=50 unknown=1", 0},
		"grouping.pimp": {"a=9 b=5 c=2 d=18 e=64 f=4", 4},
		"rounding.pimp": {"same=1 apart=1 v=[10, 20, 30, 40] low=30 high=30 rest=2 big=16777216", 4},
	} {
		sample, _ := samples.Find(name)
		got, warnings := run(t, name).output, len(compile(t, sample).Warnings)
		if !strings.Contains(got, want.values) || warnings != want.warnings {
			t.Errorf("%s has %d warnings and prints %q, want %v", name, warnings, got, want)
		}
	}
}
