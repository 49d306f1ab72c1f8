package debugger

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"

	"example.com/stepwise/interp"
	"example.com/stepwise/interp/interptest"
)

func diverge(t testing.TB, usual, varied *interp.Language, text string, limit int64) Divergence {
	start := func(l *interp.Language) *interp.Machine { return interptest.Compile(t, l, text).Start(interp.Config{}) }
	d, err := Diverge(t.Context(), start(usual), start(varied), limit)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

const whichX = "((lambda (x) ((lambda (f) ((lambda (x) (f 0)) 2)) (lambda (y) x))) 1)"

func TestDiverge(t *testing.T) {
	const late = "i = 0; while i < 30000 { i = i + 1; } x = 10 - 3 - 2;"
	for _, c := range []struct{ language, setting, text, want string }{
		{"orange", "scope=dynamic", whichX, "10: 1, 2"},
		{"orange", "scope=dynamic", "(((lambda (n) (lambda () n)) 5))", "6: 5, error"},
		{"orange", "scope=dynamic", "((lambda (n) (lambda () n)) 5)", "4: <λ() n>, <λ() n>"},
		{"orange", "scope=dynamic", "((lambda (n) ((lambda () n))) 5)", "never in 7"},
		{"orange", "scope=dynamic", "(car 1)", "never in 1"},
		{"orange", "args=by-name", "((lambda (x) 7) (car 0))", "2: error, call"},
		{"orange", "args=by-name", "((lambda (x) (+ x x)) 7)", "never in 6"},
		{"orange", "args=by-name", "7", "never in 0"},
		{"hcas", "numbers=exact", "main = [1/2, 1/10, 2^40, 1/3]", "5: 0.33333334, 1/3"},
		{"hcas", "numbers=exact", "main = 16777216 + 1", "2: 1.6777216e7, 16777217"},
		{"hcas", "numbers=exact", "main = 0.5*x + 0.1", "never in 5"},
		{"pimp", "grouping=left", late, "180005: 1, 7"},
		{"pimp", "compare=exact", "if 1.2 < 1.4 { skip; }", "1: false, true"},
		{"pimp", "compare=exact", "while 1 < 2 { skip; }", "never in 200000"},
		{"subscript", "loop-variable=leak", "x = 1, [for (x of [8]) 0], x", "3: 1, 8"},
		{"subscript", "loop-variable=leak", "x = 8, [for (x of [8]) 0], x", "never in 5"},
	} {
		language := interptest.Language(t, c.language)
		d := diverge(t, language, interptest.With(t, language, c.setting), c.text, 200_000)
		got := fmt.Sprint("never in ", d.Step)
		if d.Parted {
			got = fmt.Sprintf("%d: %s, %s", d.Step, gist(d.Sides[0].Step), gist(d.Sides[1].Step))
		}
		if got != c.want {
			t.Errorf("%s under %s: got %s, want %s", c.text, c.setting, got, c.want)
		}
	}
}

func gist(s *interp.Step) string {
	if s.Value == "" {
		return string(s.Kind)
	}
	return s.Value
}

func TestRunsAgreeUntilTheyPart(t *testing.T) {
	eachGenerated(t, func(t *testing.T, g generated) {
		if len(g.language.Semantics) == 0 {
			return
		}
		if d := diverge(t, g.language, g.language, g.text, End); d.Parted || d.Step != g.last() {
			t.Errorf("a run of %d steps is compared with itself to step %d, parted %t", g.last(), d.Step, d.Parted)
		}
		usual := interptest.With(t, g.language)
		d, run := diverge(t, usual, g.language, g.text, End), walk(t, usual, g.text, mostSteps)
		for n := int64(1); n < d.Step; n++ {
			a, b := interp.Describe(run[n-1].state, run[n].state), interp.Describe(g.run[n-1].state, g.run[n].state)
			if a.Kind != b.Kind || a.Span != b.Span || a.Value != b.Value && g.language.ID == "subscript" {
				t.Errorf("before step %d come\n%s%s", d.Step, interptest.DumpStep(a), interptest.DumpStep(b))
				return
			}
		}
		if got, want := interptest.Dump(d.Sides[1].After), interptest.Dump(g.run[min(d.Step, g.last())].state); got != want {
			t.Errorf("the side is\n%swant\n%s", got, want)
		}
	})
}

func TestCancellingAComparison(t *testing.T) {
	program := interptest.Compile(t, interptest.Language(t, "pimp"), "while true { skip; }")
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Diverge(ctx, program.Start(interp.Config{}), program.Start(interp.Config{}), End); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func orangeRig(t *testing.T, text string, settings ...string) rig {
	return newRig(t, interptest.With(t, interptest.Language(t, "orange"), settings...), text)
}

// sight is the answer to :print, the step that :why goes to, and the diagram, at one step.
func (r rig) sight(step int64, expression, name string) string {
	r.goTo(step)
	value, err := r.Evaluate(r.t.Context(), 0, expression)
	r.must(err)
	var boxes []string
	for _, box := range r.View().State.Diagram(0).Boxes[1:] {
		text := fmt.Sprintf("%d in %d", box.Step, box.Parent)
		for _, slot := range box.Slots {
			if scope, ok := slot.Value.Holds(); ok {
				text += fmt.Sprintf(" %s holds %d", slot.Name, scope)
			}
		}
		boxes = append(boxes, text)
	}
	r.must(r.Why(r.t.Context(), 0, name))
	return fmt.Sprintf("%s; step %d; %s", value, r.position(), strings.Join(boxes, ", "))
}

func TestInspectingUnderOrangesSwitches(t *testing.T) {
	const twice = "((lambda (a) ((lambda (x) (* x x)) (+ a 1))) 2)"
	const down = "((lambda (f) (f 2)) (lambda (n) (if (equal? n 0) 0 (f (+ n -1)))))"
	for _, c := range []struct {
		text, settings         string
		step                   int64
		expression, name, want string
	}{
		{whichX, "", 9, "x", "x", "1; step 2; 2 in 0, 5 in 2 f holds 2, 7 in 5, 9 in 2"},
		{whichX, "scope=dynamic", 9, "(cons x ((lambda (x) (f 0)) 3))", "x", "'(2 . 3); step 7; 2 in 0, 5 in 2, 7 in 5, 9 in 7"},
		{down, "scope=dynamic", 19, "(cons n (f 1))", "f", "'(0 . 0); step 3; 3 in 0, 5 in 3, 12 in 5, 19 in 12"},
		{twice, "args=by-name", 4, "((lambda (a) x) 9)", "x", "3; step 4; 2 in 0, 4 in 2 x holds 2"},
		{twice, "args=by-name", 6, "a", "a", "2; step 2; 2 in 0, 4 in 2 x holds 2, 6 in 2"},
		{twice, "args=by-name scope=dynamic", 6, "((lambda () a))", "a", "2; step 2; 2 in 0, 4 in 2 x holds 2, 6 in 2"},
	} {
		if got := orangeRig(t, c.text, strings.Fields(c.settings)...).sight(c.step, c.expression, c.name); got != c.want {
			t.Errorf("%s under %q at step %d: got %s, want %s", c.text, c.settings, c.step, got, c.want)
		}
	}
}

func TestAWatchStopsAtEachCallUnderOrangesSwitches(t *testing.T) {
	const down = "((lambda (f) (f f 3)) (lambda (f n) (if (equal? n 0) 0 (f f (+ n -1)))))"
	for _, settings := range [][]string{{"scope=dynamic"}, {"args=by-name"}, {"scope=dynamic", "args=by-name"}} {
		r := orangeRig(t, down, settings...)
		r.SetBreakpoints([]Breakpoint{{Watch: "n"}})
		var got []string
		for r.move("continue"); r.View().Stop != nil; r.move("continue") {
			n, err := r.Evaluate(t.Context(), 0, "n")
			r.must(err)
			got = append(got, n.String())
		}
		if strings.Join(got, " ") != "3 2 1 0" {
			t.Errorf("under %v the watch stops where n is %v", settings, got)
		}
	}
}

func BenchmarkDiverge(b *testing.B) {
	const steps = 1_000_000
	language := interptest.Language(b, "pimp")
	varied := interptest.With(b, language, "compare=exact")
	for b.Loop() {
		diverge(b, language, varied, "i = 0; while 0 <= i { i = i + 1; }", steps)
	}
}
