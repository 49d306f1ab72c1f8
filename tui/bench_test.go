package tui

import (
	"fmt"
	"strings"
	"testing"
)

// BenchmarkFrame draws the whole workbench at 120x40.
func BenchmarkFrame(b *testing.B) {
	var long strings.Builder
	for i := range 10_000 {
		fmt.Fprintf(&long, "v%d = (v%d + %d) * 0.5; // line %d\n", i+1, i, i, i+2)
	}
	for _, c := range []struct{ label, name, text, keys string }{
		{"sample", "derive.hcas", "", ":goto 18\n"},
		{"robot", "follower.kom", "", ":goto 3000\n"},
		{"10000-lines", "long.pimp", "v0 = 1;\n" + long.String(), ":goto 30000\n"},
		{"100000-deep", "deep.hcas", "main = down(100000)\ndown(0) = 0\ndown(n) = 1 + down(n - 1)\n", ":break 2\nc"},
	} {
		b.Run(c.label, func(b *testing.B) {
			r := newRig(b, c.name, c.text)
			r.keys(c.keys)
			for b.Loop() {
				r.View()
			}
		})
	}
}
