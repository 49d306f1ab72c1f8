package tui

import (
	"regexp"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"example.com/stepwise/samples"
)

func lectureRig(t *testing.T, name, text, keys string) rig {
	r := newRig(t, name, text)
	r.send(tea.WindowSizeMsg{Width: 80, Height: 24})
	r.keys(keys)
	return r
}

func (r rig) seeNo(t *testing.T, unwanted string) {
	t.Helper()
	if shown := ansi.Strip(r.View()); strings.Contains(shown, unwanted) {
		t.Fatalf("%q on\n%s", unwanted, shown)
	}
}

func TestTheRuleIsDrawnWithItsValues(t *testing.T) {
	r := lectureRig(t, "t.pimp", "a = 6;\nb = a * (a + 1);\n", "L")
	for range 5 {
		r.send(tea.KeyMsg{Type: tea.KeyPgDown})
	}
	r.see(t, "a ⇓ 6", "a + 1", " ⇓ 7", "─ Multiply", "a * (a + 1) ⇓ 42")
	r.send(tea.KeyMsg{Type: tea.KeyPgUp})
	r.see(t, "step 4", "─ Add")
}

func TestPredictHidesTheOutcomeEverywhere(t *testing.T) {
	r := lectureRig(t, "t.hcas", "main = 6 * 7\n", "Lpsss")
	r.see(t, "6 * 7 ⇓  ?")
	for range 2 { // the product, and the return that ends the run
		r.seeNo(t, "finished")
		r.see(t, " ? ")
		r.keys("s")
		r.see(t, "42")
		r.keys("s")
	}
	r = lectureRig(t, "t.pimp", "x = 6 * 7;\n", "ps")
	r.seeNo(t, "42")
}

func TestHiddenLookupsArePassedBothWays(t *testing.T) {
	r := lectureRig(t, "t.pimp", "a = 1;\nb = a + a;\n", "lss")
	r.see(t, "step 4", "Add")
	r.keys("S")
	r.see(t, "step 1 ")
}

func TestNotesAppearWhenTheRunReachesThem(t *testing.T) {
	r := lectureRig(t, "t.pimp", "// note: opening\n\n// note: first\n// part\na = 1;\n\nb = 2; // plain\n\n// note: closing\nc = 3;\n\n// note: last word\n", "")
	for _, want := range []string{"▌ opening ", "▌ first part ", "▌ opening ", "▌ last word"} {
		r.see(t, want, "// plain")
		r.seeNo(t, "note:")
		r.keys("s")
	}
}

func TestEveryNoteOfEveryLessonIsShown(t *testing.T) {
	for _, sample := range samples.All() {
		if !sample.Lesson {
			continue
		}
		r, seen := lectureRig(t, sample.Name, "", ""), map[string]bool{}
		for range 200 {
			seen[r.bench.note()] = true
			r.keys("s")
		}
		r.keys("G")
		seen[r.bench.note()] = true
		for _, note := range r.bench.notes.all {
			if !seen[note.text] {
				t.Errorf("%s never shows %q", sample.Name, note.text)
			}
		}
	}
}

func TestASCIIModeDrawsNothingElse(t *testing.T) {
	other := regexp.MustCompile(`[^\x00-\x7f]`)
	for _, name := range []string{"tour.pimp", "derive.hcas", "closure.orange", "follower.kom", "matrix.pimp", "nested.js"} {
		r := lectureRig(t, name, "", ":ascii\n:theme light\n:goto 12\n")
		for _, typed := range "sLsL\tdvt\x1bnnnnbBh\x1bG?\x1bP" {
			r.keys(string(typed))
			if r.checkFills(t); other.MatchString(r.View()) {
				t.Fatalf("%q on\n%s", other.FindString(r.View()), ansi.Strip(r.View()))
			}
		}
	}
}

func TestNoColorKeepsTheMarks(t *testing.T) {
	t.Setenv("NO_COLOR", "1")
	shown := lectureRig(t, "follower.kom", "", ":theme dark\n:goto 9\n").View()
	if regexp.MustCompile(`\x1b\[([\d;]*;)?(3\d|4\d|9\d|10\d)[;m]`).MatchString(shown) || !strings.Contains(shown, "7m") {
		t.Errorf("%q", shown)
	}
}

func TestComparedRunsStepTogether(t *testing.T) {
	r := lectureRig(t, "closures.orange", "", ":compare scope=dynamic\nsss")
	if r.checkFills(t); strings.Count(ansi.Strip(r.View()), "paused  step 3") != 3 {
		t.Errorf("%s", ansi.Strip(r.View()))
	}
	r.keys("D")
	r.see(t, "usual rules", "scope=dynamic", "(+ 10 1)", "(+ 10 100)")
	r.keys("G")
	r.see(t, "Num 11 ", "Num 110")
	r.keys("\x1b:semantics scope=dynamic\nG")
	r.see(t, "scope=dynamic  finished", "Num 110")
	r.keys(":compare scope=odd\n")
	r.see(t, "args=by-name")
}
