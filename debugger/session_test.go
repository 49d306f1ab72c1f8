package debugger

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"runtime"
	"strings"
	"testing"

	"example.com/stepwise/interp"
	"example.com/stepwise/interp/interptest"
	"example.com/stepwise/robotview/sim"
)

// counting never ends. Step 1 + 4*k makes n equal to k.
const counting = "n := 0;\nwhileski #true doski {\n  n := (n + 1);\n}\n"

func komainskiRig(t testing.TB, text string) rig {
	return newRig(t, interptest.Language(t, "komainski"), text)
}

func (r rig) variables() string {
	return interp.ShowBindings(r.View().State.Frame(0).Groups()[0].Bindings)
}

// whenPast calls do on another goroutine once a move has passed a step.
func (r rig) whenPast(step int64, do func()) {
	go func() {
		for r.Progress() <= step && r.t.Context().Err() == nil {
			runtime.Gosched()
		}
		do()
	}()
}

func TestCancellingAnEndlessLoop(t *testing.T) {
	endless := map[string]func(rig, context.Context) error{
		"continue": func(r rig, ctx context.Context) error { return r.Continue(ctx, Forward) },
		"out":      func(r rig, ctx context.Context) error { return r.Out(ctx, Forward) },
		"goto":     func(r rig, ctx context.Context) error { return r.Goto(ctx, End) },
		"play":     func(r rig, ctx context.Context) error { return r.Play(ctx, End, nil) },
	}
	for name, move := range endless {
		t.Run(name, func(t *testing.T) {
			r := komainskiRig(t, counting)
			r.goTo(3)
			ctx, cancel := context.WithCancel(t.Context())
			r.whenPast(100_000, cancel)
			r.must(move(r, ctx))
			if v := r.View(); v.State.Steps() <= 100_000 || v.Step.Number != v.State.Steps() || v.Furthest != v.State.Steps() || v.Complete {
				t.Errorf("cancelled at %s, furthest %d, complete %t", where(v), v.Furthest, v.Complete)
			}
			if r.goTo(1 + 4*20_000); r.variables() != "n = 20000" {
				t.Errorf("going back gives %s", r.variables())
			}
		})
	}
}

func TestCancellingOverAnEndlessCall(t *testing.T) {
	r := newRig(t, interptest.Language(t, "hcas"), "f(0) = 1\nf(n) = f(n - 1) + f(n - 1)\nmain = f(200)")
	r.goTo(1)
	ctx, cancel := context.WithCancel(t.Context())
	r.whenPast(100_000, cancel)
	r.must(r.Over(ctx, Forward))
	if state := r.View().State; state.Steps() <= 100_000 || state.Depth() == 0 {
		t.Errorf("cancelled at %s", where(r.View()))
	}
}

func TestACancelledSearchBackStaysPut(t *testing.T) {
	r := komainskiRig(t, counting)
	r.goTo(50_000)
	r.breakAt(1)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if r.must(r.Continue(ctx, Backward)); r.position() != 50_000 {
		t.Errorf("moved to %s", where(r.View()))
	}
}

func TestABreakpointSetDuringAMoveStopsIt(t *testing.T) {
	r := komainskiRig(t, counting)
	r.whenPast(50_000, func() { r.breakAt(3) })
	if r.move("continue"); r.View().Stop == nil || r.View().Site().Line() != 3 {
		t.Errorf("stopped at %s", where(r.View()))
	}
}

func TestALongRunKeepsFewCheckpoints(t *testing.T) {
	r := komainskiRig(t, counting).cramped()
	r.goTo(2_000_000)
	if n := len(r.history.points); n > r.history.capacity {
		t.Errorf("%d checkpoints", n)
	}
	for _, n := range []int64{499_999, 499_998, 1, 250_000, 250_001} {
		if r.goTo(1 + 4*n); r.variables() != fmt.Sprint("n = ", n) || r.View().Changed.Number != r.position() {
			t.Errorf("step %d has %s, changed at step %d", r.position(), r.variables(), r.View().Changed.Number)
		}
	}
}

func TestOutputIsRewound(t *testing.T) {
	r := komainskiRig(t, "n := 0; whileski #true doski { n := (n + 1); printski(n); }")
	for _, n := range []int64{5000, 3, 1025, 4999, 1024} {
		r.goTo(1 + 6*n)
		lines, earlier := r.View().State.Printed()
		if earlier+int64(len(lines)) != n || lines[0] != fmt.Sprint("Int ", earlier+1) || lines[len(lines)-1] != fmt.Sprint("Int ", n) {
			t.Errorf("after %d rounds: %d lines, then %s to %s", n, earlier, lines[0], lines[len(lines)-1])
		}
	}
}

func TestPlayStopsWhenTheRobotHasDoneEnough(t *testing.T) {
	r := komainskiRig(t, "whileski #true doski { x := 1; driveski 50; }")
	r.must(r.Play(t.Context(), 1000, func() bool { return r.robot.State().Time >= 3*sim.CommandTime }))
	if r.position() != 9 || r.robot.State().Time != 3*sim.CommandTime {
		t.Errorf("stopped at %s after %v", where(r.View()), r.robot.State().Time)
	}
}

// unplugged fails to read its distance.
type unplugged struct {
	*sim.Robot
	err error
}

func (u *unplugged) Distance() (float32, error) {
	if u.err != nil {
		return 0, u.err
	}
	return u.Robot.Distance()
}

func TestARobotsErrorLeavesItsStepToTryAgain(t *testing.T) {
	const text = "driveski 90; d := #sensorski; driveski 0;"
	language, lost := interptest.Language(t, "komainski"), errors.New("no answer")
	robot := &unplugged{sim.New(testWorld(t)), lost}
	s := New(interptest.Compile(t, language, text), Options{Robot: robot})
	if err := s.Continue(t.Context(), Forward); err != lost || s.position() != 1 || s.View().State.Ended() {
		t.Fatalf("got %v at %s", err, where(s.View()))
	}
	robot.err = nil
	if err := s.Continue(t.Context(), Forward); err != nil || !reflect.DeepEqual(robot.State(), walk(t, language, text, End)[4].robot) {
		t.Errorf("got %v at %s with %+v", err, where(s.View()), robot.State())
	}
}

func TestRunningOutOfMemoryIsAStepLikeAnyError(t *testing.T) {
	program := interptest.Compile(t, interptest.Language(t, "hcas"), "grow(l) = grow(l ++ l)\nmain = grow([1])")
	r := rig{Session: New(program, Options{MaxMemory: 24 << 20}), t: t}
	r.goTo(End)
	first := where(r.View())
	r.goTo(5)
	if r.goTo(End); !strings.Contains(first, "out of memory") || where(r.View()) != first {
		t.Errorf("the run ends at %s, and then at %s", first, where(r.View()))
	}
}

func TestBreakableLine(t *testing.T) {
	program := interptest.Compile(t, interptest.Language(t, "komainski"), "-- start --\n"+counting)
	for line, want := range map[int]int{1: 2, 2: 2, 3: 3, 4: 4, 5: 0} {
		if got := BreakableLine(program, line); got != want {
			t.Errorf("line %d gives %d, want %d", line, got, want)
		}
	}
}
