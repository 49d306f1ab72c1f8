package debugger

import (
	"os"
	"slices"
	"testing"

	"example.com/stepwise/interp"
	"example.com/stepwise/interp/interptest"
)

func lines(t *testing.T, text string) *interp.Source {
	return interptest.Source(t, interptest.Language(t, "pimp"), text)
}

func TestBreakpointsKeepTheirLines(t *testing.T) {
	const before = "a\nb\nx\nc\nx\nd\n"
	for after, want := range map[string]int{
		before:                       5,
		"new\nnew\na\nb\nx\nc\nx\nd": 7,
		"b\nx\nc\n  x\nd\n":          4,
		"new\na\nb\ny\nc\ny\nd\n":    6,
		"new\na\nb\nx\nc\ny\nd\n":    6,
		"other\n":                    1,
		"":                           1,
	} {
		if got := Relocate([]Breakpoint{{Line: 5}}, lines(t, before), lines(t, after)); got[0].Line != want {
			t.Errorf("in %q it is on line %d, want %d", after, got[0].Line, want)
		}
	}
}

func TestTheStoreKeepsEachProgramsBreakpoints(t *testing.T) {
	store, src := Store{t.TempDir() + "/new"}, lines(t, "a\nb\n")
	want := []Breakpoint{{Line: 2, Condition: "i == 3", Hit: 2, Disabled: true}, {Watch: "v[1]"}, {Function: "f"}, {Event: Collision}}
	if err := store.Save("/one", src, want); err != nil {
		t.Fatal(err)
	}
	want[0].Line++
	if got, err := store.Load("/one", lines(t, "edited meanwhile\na\nb\n")); !slices.Equal(got, want) || err != nil {
		t.Errorf("got %v, %v", got, err)
	}
	if got, err := store.Load("/other", src); got != nil || err != nil {
		t.Errorf("another program got %v, %v", got, err)
	}
}

func TestStoredFiles(t *testing.T) {
	for content, want := range map[string]struct {
		line     int
		survives string // the suffix of the file that still holds it after a save
	}{
		`{"version":1,"program":"/p","breakpoints":[{"line":1,"around":[0,0,0,3904355907,0,0,0]}]}`: {line: 2},
		`{"version":1,"breakp`:          {survives: ".damaged"},
		`[]`:                            {survives: ".damaged"},
		`{"version":2,"breakpoints":7}`: {},
	} {
		store, src := Store{t.TempDir()}, lines(t, "z\na\n")
		os.WriteFile(store.file("/p"), []byte(content), 0o600)
		got, err := store.Load("/p", src)
		if want.line > 0 {
			if !slices.Equal(got, []Breakpoint{{Line: want.line}}) || err != nil {
				t.Errorf("%s gives %v, %v", content, got, err)
			}
			continue
		}
		store.Save("/p", src, nil)
		if kept, _ := os.ReadFile(store.file("/p") + want.survives); err == nil || got != nil || string(kept) != content {
			t.Errorf("%s gives %v, %v, and leaves %q", content, got, err, kept)
		}
	}
}
