package debugger

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"strings"
	"testing"

	"example.com/stepwise/interp"
	"example.com/stepwise/interp/interptest"
	"example.com/stepwise/robotview/sim"
)

const (
	programsPerLanguage = 40
	mostSteps           = 600
)

// moment is one step of a run that only ever went forward, by single steps and without a session.
type moment struct {
	state *interp.State
	robot sim.State
}

type generated struct {
	language *interp.Language
	text     string
	run      []moment // by step
	random   *rand.Rand
}

func (g generated) last() int64 { return int64(len(g.run) - 1) }

func (g generated) someLines() []int {
	lines := strings.Count(g.text, "\n") + 1
	return []int{1 + g.random.IntN(lines), 1 + g.random.IntN(lines)}
}

// eachGenerated checks programs that end within mostSteps.
func eachGenerated(t *testing.T, check func(*testing.T, generated)) {
	interptest.EachVariation(t, func(t *testing.T, language *interp.Language) {
		for seed, n := uint64(0), 0; n < interptest.Share(language, programsPerLanguage); seed++ {
			text := interptest.Generate(t, language, seed)
			run := walk(t, language, text, mostSteps)
			if !run[len(run)-1].state.Ended() {
				continue
			}
			n++
			if check(t, generated{language, text, run, rand.New(rand.NewPCG(seed, 2))}); t.Failed() {
				t.Fatalf("seed %d:\n%s", seed, text)
			}
		}
	})
}

func walk(t *testing.T, language *interp.Language, text string, steps int64) []moment {
	robot := sim.New(testWorld(t))
	m := interptest.Compile(t, language, text).Start(interp.Config{Robot: robot})
	run := []moment{{m.Save(), robot.State()}}
	for !m.Ended() && m.Steps() < steps {
		if _, err := m.Step(); err != nil {
			t.Fatal(err)
		}
		run = append(run, moment{m.Save(), robot.State()})
	}
	return run
}

// agrees reports whether the session shows what the plain run had at the same step.
func (r rig) agrees(run []moment) bool {
	view := r.View()
	n := view.State.Steps()
	want := interptest.Dump(run[n].state)
	if n > 0 {
		want += interptest.DumpStep(interp.Describe(run[n-1].state, run[n].state))
	}
	if got := interptest.Dump(view.State) + interptest.DumpStep(view.Step); got != want {
		r.t.Errorf("the view is\n%swant\n%s", got, want)
	}
	if got := r.robot.State(); !reflect.DeepEqual(got, run[n].robot) {
		r.t.Errorf("at step %d the robot is\n%+v\nwant\n%+v", n, got, run[n].robot)
	}
	return !r.t.Failed()
}

func TestAnyPathGivesTheSameState(t *testing.T) {
	names := []string{"step", "over", "out", "continue", "step back", "over back", "out back", "continue back", "play 9"}
	eachGenerated(t, func(t *testing.T, g generated) {
		r := newRig(t, g.language, g.text).cramped()
		for i := 0; i < 40 && r.agrees(g.run); i++ {
			switch g.random.IntN(6) {
			case 0:
				r.breakAt(g.someLines()[g.random.IntN(3):]...)
			case 1, 2:
				step := g.random.Int64N(g.last() + 3)
				if r.goTo(step); r.position() != min(step, g.last()) {
					t.Errorf("going to step %d of %d gives step %d", step, g.last(), r.position())
				}
			default:
				r.move(names[g.random.IntN(len(names))])
			}
		}
	})
}

func TestContinueStopsAtEveryEntryBothWays(t *testing.T) {
	eachGenerated(t, func(t *testing.T, g generated) {
		lines := g.someLines()
		var want []int64
		for step, at := range g.run {
			if slices.ContainsFunc(at.state.Entered(), func(s interp.Site) bool { return slices.Contains(lines, s.Line()) }) {
				want = append(want, int64(step))
			}
		}
		r := newRig(t, g.language, g.text).cramped()
		r.breakAt(lines...)
		var forward, backward []int64
		for r.move("continue"); r.View().Stop != nil && len(forward) <= len(want); r.move("continue") {
			forward = append(forward, r.position())
		}
		if !slices.Equal(forward, want) || r.position() != g.last() {
			t.Errorf("lines %v stop at %v, then %d; want %v, then %d", lines, forward, r.position(), want, g.last())
		}
		for r.position() > 0 && len(backward) <= len(want) {
			if r.move("continue back"); r.View().Stop != nil {
				backward = append(backward, r.position())
			}
		}
		if slices.Reverse(backward); !slices.Equal(backward, want) {
			t.Errorf("going back, lines %v stop at %v; want %v", lines, backward, want)
		}
	})
}

// stops continues one way to the end, and lists where it stopped.
func (r rig) stops(way Direction) (steps []int64) {
	for range 2 * mostSteps {
		r.must(r.Continue(r.t.Context(), way))
		if r.View().Stop != nil {
			steps = append(steps, r.position())
		}
		if way == Backward && r.position() == 0 || r.View().Stop == nil {
			break
		}
	}
	slices.Sort(steps)
	return steps
}

func TestWatchesFunctionsAndHitsStopAtTheSameStepsBothWays(t *testing.T) {
	eachGenerated(t, func(t *testing.T, g generated) {
		r := newRig(t, g.language, g.text).cramped()
		functions, variables := Names(r.program)
		candidates := []Breakpoint{{Line: g.someLines()[0]}, {Event: OffLine}}
		if len(functions) > 0 {
			candidates = append(candidates, Breakpoint{Function: functions[g.random.IntN(len(functions))]})
		}
		if len(variables) > 0 {
			candidates = append(candidates, Breakpoint{Watch: variables[g.random.IntN(len(variables))]})
		}
		for _, b := range candidates {
			r.SetBreakpoints([]Breakpoint{b})
			r.goTo(0)
			forward := r.stops(Forward)
			if backward := r.stops(Backward); !slices.Equal(forward, backward) && g.last() > 0 {
				t.Errorf("%v stops at %v, and going back at %v", b, forward, backward)
			}
			if len(forward) == 0 || g.last() == 0 {
				continue
			}
			b.Hit = 1 + g.random.IntN(len(forward))
			r.SetBreakpoints([]Breakpoint{b})
			r.goTo(g.random.Int64N(g.last() + 1))
			r.stops(Forward)
			if got := r.stops(Backward); !slices.Equal(got, forward[b.Hit-1:b.Hit]) {
				t.Errorf("%v stops at %v, of %v", b, got, forward)
			}
		}
	})
}

func TestOverFindsTheNearestCompleteStep(t *testing.T) {
	eachGenerated(t, func(t *testing.T, g generated) {
		r := newRig(t, g.language, g.text).cramped()
		for range 8 {
			from, way := g.random.Int64N(g.last()+1), []Direction{Forward, Backward}[g.random.IntN(2)]
			want := from + int64(way)
			for 0 < want && want < g.last() &&
				!(g.run[want-1].state.Next().Completes() && g.run[want].state.Depth() <= g.run[from].state.Depth()) {
				want += int64(way)
			}
			want = min(max(want, 0), g.last())
			r.goTo(from)
			if r.must(r.Over(t.Context(), way)); r.position() != want {
				t.Errorf("over from step %d in direction %d gives %d, want %d", from, way, r.position(), want)
			}
		}
	})
}

// Saved states share the pages of a deep stack, which the generated programs hardly fill.
func TestAnyPathThroughADeepStack(t *testing.T) {
	const text = "down(0) = []\ndown(n) = let here = n in down(n - 1) ++ [here]\nmain = [down(600), down(100), down(300)]"
	language := interptest.Language(t, "hcas")
	run := walk(t, language, text, End)
	random := rand.New(rand.NewPCG(1, 3))
	for _, r := range []rig{newRig(t, language, text), newRig(t, language, text).cramped()} {
		for i := 0; i < 20 && r.agrees(run); i++ {
			r.goTo(random.Int64N(int64(len(run))))
		}
	}
}
