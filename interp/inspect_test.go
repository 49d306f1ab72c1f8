package interp_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"example.com/stepwise/interp"
	"example.com/stepwise/interp/interptest"
)

// stateAfter is the state after the first step with this text.
func stateAfter(t *testing.T, language, text, step string) *interp.State {
	m := interptest.Compile(t, interptest.Language(t, language), text).Start(interp.Config{})
	for !m.Ended() {
		if describeNext(t, m).Text == step {
			return m.Save()
		}
	}
	t.Fatalf("no step says %q", step)
	return nil
}

func TestFramesShowTheirScopesAndAttempts(t *testing.T) {
	const text = "f(0) = 0\nf(a:r) = let g(a) = a in g(2)\nmain = f([1])"
	state := stateAfter(t, "hcas", text, "enter g(2) with a = 2")
	var got []string
	for i := range state.Frames() {
		frame := state.Frame(i)
		got = append(got, fmt.Sprintf("%s, line %d", frame.Title(), frame.Line()))
		for _, attempt := range frame.Attempts() {
			got = append(got, fmt.Sprintf("  tried %s: %t", attempt.Pattern, attempt.Matched))
		}
		for _, group := range frame.Groups() {
			for _, note := range group.Notes {
				got = append(got, fmt.Sprintf("  %s: %s", group.Title, note))
			}
			for _, b := range group.Bindings {
				got = append(got, fmt.Sprintf("  %s: %s = %s, shadowed %t", group.Title, b.Name, b.Value, b.Shadowed))
			}
		}
	}
	want := []string{
		"g(2), line 2",
		"  tried g(a): true",
		"  let: g(a)",
		"  g: a = 2, shadowed false",
		"  f: a = 1, shadowed true",
		"  f: r = [], shadowed false",
		"f([1]), line 2",
		"  tried f(0): false",
		"  tried f(a:r): true",
		"  let: g(a)",
		"  f: a = 1, shadowed false",
		"  f: r = [], shadowed false",
		"main, line 3",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got\n%s", strings.Join(got, "\n"))
	}
}

func unfold(d interp.Datum) string {
	parts := d.Parts()
	if parts.Count == 0 {
		return d.String()
	}
	var texts []string
	for i := range parts.Count {
		texts = append(texts, parts.At(i).Name+" "+unfold(parts.At(i).Value))
	}
	return parts.Label + " {" + strings.Join(texts, ", ") + "}"
}

func TestValuesUnfold(t *testing.T) {
	state := stateAfter(t, "hcas", "f(v) = v\nmain = f([1, -(y+2)])", "v → [1,-(y+2)]")
	const want = "list of 2 items {[0] 1, [1] - {of ( ) {inside + {left y, right 2}}}}"
	if got := unfold(state.Frame(0).Groups()[0].Bindings[0].Value); got != want {
		t.Errorf("got %s", got)
	}
}

func TestAHugeValueIsCutShortOnScreen(t *testing.T) {
	const text = "twice(0, v) = v\ntwice(n, v) = twice(n - 1, v*v)\nmain = twice(80, y)"
	m := interptest.Compile(t, interptest.Language(t, "hcas"), text).Start(interp.Config{})
	for !m.Ended() {
		if s := describeNext(t, m); len(s.Text) > 1000 {
			t.Fatalf("step %d takes %d bytes", s.Number, len(s.Text))
		}
	}
	if result, fault := m.Save().Result(true); fault != nil || !strings.HasPrefix(result, "y*y*") || !strings.HasSuffix(result, "…\n") {
		t.Errorf("got %.40q, %v", result, fault)
	}
}

func TestFindingALanguage(t *testing.T) {
	for name, want := range map[string]string{"a.hcas": "hcas", "dir.kom/A.HCAS": "hcas", "a.Kom.txt": "komainski", "a.txt": "", "kom": ""} {
		got := ""
		if language, err := interp.ByFile(name); err == nil {
			got = language.ID
		}
		if got != want {
			t.Errorf("%s is in %q, want %q", name, got, want)
		}
	}
}

func TestCaretStandsUnderTheFault(t *testing.T) {
	got := observe(t, interptest.Language(t, "hcas"), "\ufeffa = 1\r\n\tmain = \"数学\" ++ 1\r", false)["error"]
	const want = "   2 |     main = \"数学\" ++ 1\n     |                   ^^\n"
	if !strings.HasPrefix(got, "case.hcas:2:14: ") || !strings.HasSuffix(got, want) {
		t.Errorf("got\n%s", got)
	}
}
