package debugger

import (
	"os"
	"strings"
	"testing"

	"example.com/stepwise/interp/interptest"
)

func FuzzBreakpointText(f *testing.F) {
	for _, text := range []string{"2", " f hit 3", "2 hit 1 if n == 0", "f if (", "collision", "0", "9 hit 0"} {
		f.Add(text)
	}
	program := interptest.Compile(f, interptest.Language(f, "hcas"), "f(0) = 1\nf(n) = f(n - 1)\nmain = f(3)\n")
	f.Fuzz(func(t *testing.T, text string) {
		b, err := ParseBreakpoint(text)
		if err != nil {
			return
		}
		if b, err = Resolve(program, b); err != nil {
			return
		}
		_, shown, _ := strings.Cut(b.String(), " ")
		if again, err := ParseBreakpoint(shown); again != b || err != nil {
			t.Fatalf("%+v is shown as %q, which reads as %+v, %v", b, shown, again, err)
		}
	})
}

func FuzzSavedBreakpoints(f *testing.F) {
	f.Add(`{"version":1,"breakpoints":[{"line":2,"condition":"x > 0","hit":2,"around":[0,0,1,2,3,0,0]},{"watch":"v[1]"}]}`)
	f.Add(`{"version":1,"breakpoints":[{"line":-1},{"line":99},{"function":"f"},{"event":"collision"},{}]}`)
	f.Add(`{"version":2}`)
	program := interptest.Compile(f, interptest.Language(f, "pimp"), "x = 1;\nv = [x, 2];\nv[1] = 3;\n")
	store := Store{f.TempDir()}
	f.Fuzz(func(t *testing.T, content string) {
		if err := os.WriteFile(store.file("/p"), []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
		breakpoints, _ := store.Load("/p", program.Source)
		for _, b := range breakpoints {
			if b, err := Resolve(program, b); err == nil && b.Line > program.Source.Lines() {
				t.Fatalf("%v is past the end", b)
			}
		}
		New(program, Options{}).SetBreakpoints(breakpoints)
	})
}
