package interp_test

import (
	"context"
	"math/rand/v2"
	"testing"

	"example.com/stepwise/interp"
	"example.com/stepwise/interp/interptest"
)

func TestAQueryHasRoomForWhatTheProgramsPatternsBind(t *testing.T) {
	const text = "sum([a,b,c,d,e,f,g,h]) = a+b+c+d+e+f+g+h  on(xs) = 1 + 2  main = on([1,2,3,4,5,6,7,8])"
	m := interptest.Compile(t, interptest.Language(t, "hcas"), text).Start(interp.Config{})
	for !m.Env(false).Lookup("xs").IsSet() {
		describeNext(t, m)
	}
	frame := m.Save().Frame(0)
	for _, question := range []string{"sum(xs)", "let via(ys) = sum(ys) in via(xs)"} {
		query, err := frame.Site().Query(question)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := query.Evaluate(context.Background(), frame.Env(), interp.Config{}); err != nil || got.String() != "36" {
			t.Errorf("%s gives %v, %v; want 36", question, got, err)
		}
	}
}

// The query is the text at work in a frame, so it calls the program's functions with the program's values.
func TestAQueryLeavesTheRunAlone(t *testing.T) {
	brief, cancel := context.WithCancel(context.Background())
	cancel() // an endless query then stops at its first look
	eachGenerated(t, func(t *testing.T, language *interp.Language, text string, random *rand.Rand) {
		asked, left := newRig(t, language, text), newRig(t, language, text)
		for range 4 {
			runTo(t, asked.Machine, asked.Steps()+1+random.Int64N(20))
			state := asked.Save()
			frame := state.Frame(random.IntN(state.Frames()))
			if query, err := frame.Site().Query(state.Program().Quote(frame.Site().Span())); err == nil {
				query.Evaluate(brief, frame.Env(), interp.Config{Robot: &interptest.Robot{}}) // it may fail, as the program may
			}
		}
		runTo(t, asked.Machine, mostSteps)
		runTo(t, left.Machine, mostSteps)
		if got, want := asked.dump(), left.dump(); got != want {
			t.Errorf("with queries the run gives\n%s\nand without\n%s", got, want)
		}
	})
}
