package samples_test

import (
	"math"
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"example.com/stepwise/interp"
	"example.com/stepwise/robotview/sim"
	"example.com/stepwise/samples"
)

// outcome is what a sample printed, and its robot after each step.
type outcome struct {
	output string
	robot  []sim.State
}

func (o outcome) end() sim.State { return o.robot[len(o.robot)-1] }

func world(t *testing.T, name string) *sim.World {
	t.Helper()
	text, ok := samples.World(name)
	if !ok {
		t.Fatalf("no world %q", name)
	}
	w, err := sim.ParseWorld(text)
	if err != nil {
		t.Fatalf("world %s: %v", name, err)
	}
	return w
}

func compile(t *testing.T, sample samples.Sample) *interp.Program {
	t.Helper()
	language, err := interp.ByFile(sample.Name)
	if err != nil {
		t.Fatal(err)
	}
	src, err := interp.Decode(sample.Name, []byte(sample.Text))
	if err != nil {
		t.Fatal(err)
	}
	program, err := interp.Compile(language, src)
	if err != nil {
		t.Fatal(err)
	}
	return program
}

func run(t *testing.T, name string) outcome {
	t.Helper()
	const enough = 100_000
	sample, ok := samples.Find(name)
	if !ok {
		t.Fatalf("no sample %q", name)
	}
	program, robot := compile(t, sample), sim.New(sim.Open())
	if program.UsesRobot {
		robot = sim.New(world(t, sample.World))
	}
	var printed strings.Builder
	m := program.Start(interp.Config{Output: &printed, Robot: robot})
	states := []sim.State{robot.State()}
	for !m.Ended() {
		if _, err := m.Step(); err != nil || m.Steps() > enough {
			t.Fatalf("%s has not ended at step %d: %v", name, m.Steps(), err)
		}
		states = append(states, robot.State())
	}
	result, fault := m.Save().Result(false)
	if fault != nil {
		t.Fatal(fault.Report())
	}
	return outcome{printed.String() + result, states}
}

func TestEverySampleRunsAndFitsAPane(t *testing.T) {
	const paneWidth = 56
	for _, sample := range samples.All() {
		t.Run(sample.Name, func(t *testing.T) {
			if end := run(t, sample.Name).end(); end.Collisions > 0 || end.Motors != [2]int{} {
				t.Errorf("ends with %d collisions and motors at %v", end.Collisions, end.Motors)
			}
			if first, _ := utf8.DecodeRuneInString(sample.Summary); !unicode.IsUpper(first) || strings.ContainsAny(sample.Summary, "{}") {
				t.Errorf("summary %q is not a plain sentence", sample.Summary)
			}
			for line := range strings.SplitSeq(sample.Text, "\n") {
				if utf8.RuneCountInString(line) > paneWidth && !sample.Lesson { // notes are not shown in Source
					t.Errorf("wider than %d columns: %s", paneWidth, line)
				}
			}
		})
	}
}

func TestCatalogue(t *testing.T) {
	all := samples.All()
	if all[0].Name != "tour.pimp" {
		t.Errorf("the first sample is %s", all[0].Name)
	}
	count := map[*interp.Language]int{}
	for _, sample := range all {
		count[compile(t, sample).Language]++
	}
	for _, language := range interp.Languages() {
		if count[language] < 5 {
			t.Errorf("%s has only %d samples", language.Name, count[language])
		}
	}
	if _, ok := samples.Find("track.world"); ok {
		t.Error("a world is listed as a program")
	}
	for _, name := range samples.Worlds() {
		if !world(t, name).HasWalls() {
			t.Errorf("world %s has no walls", name)
		}
	}
	if !sim.New(world(t, samples.DefaultWorld)).State().OnLine() {
		t.Error("the default world starts the robot off the line")
	}
}

func TestAnswers(t *testing.T) {
	for name, want := range map[string]string{
		"derive.hcas":   "6*x+5",
		"order.hcas":    `["scaled power","double","other"]`,
		"lists.hcas":    `[12,"step"]`,
		"let.hcas":      "[10,15,6,14]",
		"simplify.hcas": "2*x",
		"sort.hcas":     "[1,2,3,4]",
		"collatz.kom":   "Int 2\nInt 1\nInt 16",
	} {
		if got := "\n" + run(t, name).output; !strings.HasSuffix(got, "\n"+want+"\n") {
			t.Errorf("%s prints %q, which should end in %q", name, got[1:], want)
		}
	}
}

func apart(a, b sim.State) float64 { return math.Hypot(a.Pose.X-b.Pose.X, a.Pose.Y-b.Pose.Y) }

// reach is how far the robot ever got from its start.
func (o outcome) reach() (cm float64) {
	for _, state := range o.robot {
		cm = max(cm, apart(o.robot[0], state))
	}
	return cm
}

func TestFollowerDrivesALap(t *testing.T) {
	o := run(t, "follower.kom")
	if end := o.end(); end.OnLineShare() < 0.95 || end.Driven < 350 || o.reach() < 60 || apart(o.robot[0], end) > 15 {
		t.Errorf("reached %.0f cm from the start and ended with %+v", o.reach(), end.Report())
	}
}

func TestSquareCloses(t *testing.T) {
	o := run(t, "square.kom")
	if gap := apart(o.robot[0], o.end()); gap > 1 || o.reach() < 50 {
		t.Errorf("the diagonal is %.1f cm and the gap %.1f cm", o.reach(), gap)
	}
}

func TestAvoiderMeetsObstaclesAndRoams(t *testing.T) {
	o := run(t, "avoider.kom")
	met := slices.ContainsFunc(o.robot, func(s sim.State) bool { return s.DistanceRead && s.LastRead.Distance < 30 })
	if !met || o.end().Driven < 400 {
		t.Errorf("met an obstacle: %v; drove %.0f cm", met, o.end().Driven)
	}
}

func TestMazeEndsOnTheCross(t *testing.T) {
	goal := sim.State{Pose: sim.Pose{Point: sim.Point{X: 190, Y: 150}}}
	if end := run(t, "maze.kom").end(); apart(end, goal) > sim.CellSize/2 {
		t.Errorf("ends at %v", end.Pose)
	}
}

func TestPoliceLightsSwap(t *testing.T) {
	red, blue := sim.RGB{255, 0, 0}, sim.RGB{0, 0, 255}
	var flashes [][2]sim.RGB
	for _, state := range run(t, "police.kom").robot {
		if state.LEDs == [2]sim.RGB{red, blue} || state.LEDs == [2]sim.RGB{blue, red} {
			flashes = append(flashes, state.LEDs)
		}
	}
	if n := len(slices.Compact(flashes)); n != 20 {
		t.Errorf("%d flashes, want 20", n)
	}
}
