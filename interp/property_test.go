package interp_test

import (
	"math/rand/v2"
	"strings"
	"testing"
	"unicode/utf8"

	"example.com/stepwise/interp"
	"example.com/stepwise/interp/interptest"
)

const (
	programsPerLanguage = 150
	mostSteps           = 3000
)

func eachGenerated(t *testing.T, check func(t *testing.T, language *interp.Language, text string, random *rand.Rand)) {
	interptest.EachVariation(t, func(t *testing.T, language *interp.Language) {
		for seed := range uint64(interptest.Share(language, programsPerLanguage)) {
			text := interptest.Generate(t, language, seed)
			if check(t, language, text, rand.New(rand.NewPCG(seed, 1))); t.Failed() {
				t.Fatalf("seed %d:\n%s", seed, text)
			}
		}
	})
}

// rig is a machine with all that it has done to the outside.
type rig struct {
	*interp.Machine
	out   strings.Builder
	robot interptest.Robot
}

func newRig(t *testing.T, language *interp.Language, text string) *rig {
	r := &rig{}
	r.Machine = interptest.Compile(t, language, text).Start(interp.Config{Output: &r.out, Robot: &r.robot})
	return r
}

func (r *rig) dump() string { return interptest.Dump(r.Save()) + r.out.String() + r.robot.Log() }

func (r *rig) step(t *testing.T) (trapped bool) {
	trapped, err := r.Step()
	if err != nil {
		t.Fatal(err)
	}
	return trapped
}

func TestRunAgreesWithSingleSteps(t *testing.T) {
	eachGenerated(t, func(t *testing.T, language *interp.Language, text string, random *rand.Rand) {
		fast, slow := newRig(t, language, text), newRig(t, language, text)
		for !slow.Ended() && slow.Steps() < mostSteps {
			pause := slow.Steps() + 1 + random.Int64N(1<<random.IntN(10))
			runTo(t, fast.Machine, pause)
			for !slow.Ended() && slow.Steps() < pause {
				slow.step(t)
			}
			if got, want := fast.dump(), slow.dump(); got != want {
				t.Errorf("running gives\n%s\nsingle steps give\n%s", got, want)
				return
			}
			if slow.Ended() {
				return
			}
			// Only a description shows the operands that are waiting.
			got, want := describeNext(t, fast.Machine), describeNext(t, slow.Machine)
			if got, want := interptest.DumpStep(got), interptest.DumpStep(want); got != want {
				t.Errorf("after running comes\n%safter single steps\n%s", got, want)
				return
			}
		}
	})
}

func TestRunSpringsTheSameTrapsAsSingleSteps(t *testing.T) {
	eachGenerated(t, func(t *testing.T, language *interp.Language, text string, random *rand.Rand) {
		residue := random.IntN(7)
		trap := func(site interp.Site) bool { return (site.Span().From+len(site.Kind()))%7 == residue }
		fast, slow := newRig(t, language, text), newRig(t, language, text)
		fast.SetTraps(trap)
		slow.SetTraps(trap)
		for !slow.Ended() && slow.Steps() < mostSteps {
			if !slow.step(t) {
				continue
			}
			if trapped, err := fast.Run(mostSteps); !trapped || err != nil || fast.Steps() != slow.Steps() {
				t.Errorf("Run gives %t, %v at step %d; want a trap at step %d", trapped, err, fast.Steps(), slow.Steps())
				return
			}
		}
		if trapped, err := fast.Run(mostSteps); trapped || err != nil || fast.dump() != slow.dump() {
			t.Errorf("Run gives %t, %v and\n%s\nwant no more traps and\n%s", trapped, err, fast.dump(), slow.dump())
		}
	})
}

func TestEveryStepIsDescribed(t *testing.T) {
	eachGenerated(t, func(t *testing.T, language *interp.Language, text string, _ *rand.Rand) {
		r := newRig(t, language, text)
		for n := int64(1); n <= 100 && !r.Ended(); n++ {
			s := describeNext(t, r.Machine)
			line := s.Text + s.Before.String() + s.After.String()
			if s.Number != n || s.Kind == "" || s.Rule == "" || s.About == "" || s.Text == "" || s.Before.Focus == "" ||
				s.Span.From >= s.Span.To || strings.Contains(line, "\n") || !utf8.ValidString(line) {
				t.Errorf("step %d is described as %s", n, interptest.DumpStep(s))
				return
			}
		}
	})
}
