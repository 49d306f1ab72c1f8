package debugger

import (
	"os"
	"testing"

	"example.com/stepwise/interp"
	"example.com/stepwise/interp/interptest"
	"example.com/stepwise/robotview/sim"
)

// rig is a session with a simulated robot.
type rig struct {
	*Session
	t     testing.TB
	robot *sim.Robot
}

func newRig(t testing.TB, language *interp.Language, text string) rig {
	robot := sim.New(testWorld(t))
	sense := func() Senses {
		s := robot.State()
		return Senses{s.Sensors.Distance, s.Sensors.LeftWhite, s.Sensors.RightWhite, s.Collisions}
	}
	return rig{New(interptest.Compile(t, language, text), Options{Robot: robot, Sense: sense}), t, robot}
}

// cramped gives a fresh session so little history that a short run fills and thins it.
func (r rig) cramped() rig {
	r.history.interval, r.history.capacity = 7, 12
	return r
}

func (r rig) must(err error) {
	r.t.Helper()
	if err != nil {
		r.t.Fatal(err)
	}
}

func (r rig) goTo(step int64) { r.must(r.Goto(r.t.Context(), step)) }

func (r rig) breakAt(lines ...int) {
	var breakpoints []Breakpoint
	for _, line := range lines {
		breakpoints = append(breakpoints, Breakpoint{Line: line})
	}
	r.SetBreakpoints(breakpoints)
}

func testWorld(t testing.TB) *sim.World {
	text, err := os.ReadFile("testdata/yard.world")
	if err != nil {
		t.Fatal(err)
	}
	world, err := sim.ParseWorld(string(text))
	if err != nil {
		t.Fatal(err)
	}
	return world
}
