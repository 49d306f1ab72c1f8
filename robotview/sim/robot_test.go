package sim

import (
	"encoding/json"
	"math"
	"math/rand/v2"
	"os"
	"reflect"
	"slices"
	"sync"
	"testing"
	"time"
)

// hall has a floor of 100 by 60 cm. The robot starts at (50, 50), on a line.
const hall = `XXXXXXX
X     X
X >   X
X     X
XXXXXXX
(1,2) (3,2)
`

func parse(t testing.TB, text string) *World {
	t.Helper()
	world, err := ParseWorld(text)
	if err != nil {
		t.Fatal(err)
	}
	return world
}

func sharedWorld(t *testing.T, name string) *World {
	t.Helper()
	text, err := os.ReadFile("../../../shared/mbot/worlds/" + name)
	if err != nil {
		t.Skip(err)
	}
	return parse(t, string(text))
}

func near(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s = %v, want %v", what, got, want)
	}
}

func checkReport(t *testing.T, got, want Report) {
	t.Helper()
	near(t, "time", got.Time, want.Time, 0)
	near(t, "x", got.X, want.X, 0.05)
	near(t, "y", got.Y, want.Y, 0.05)
	near(t, "heading", got.Heading, want.Heading, 0.05)
	near(t, "distance", got.Distance, want.Distance, 0.05)
	near(t, "collisions", float64(got.Collisions), float64(want.Collisions), 0)
	near(t, "share on the line", got.OnLineShare, want.OnLineShare, 0)
}

func TestLineFollowerOnOval(t *testing.T) {
	r := New(sharedWorld(t, "oval.txt"))
	powers := map[[2]bool][2]int64{
		{false, false}: {70, 70}, {false, true}: {0, 70}, {true, false}: {70, 0}, {true, true}: {-70, -70},
	}
	chosen := map[[2]int64]int{}
	for range 199 {
		left, _, _ := r.Line()
		_, right, _ := r.Line()
		p := powers[[2]bool{left, right}]
		chosen[p]++
		r.Drive(p[0], p[1])
	}
	r.Drive(0, 0)
	checkReport(t, r.State().Report(), Report{Time: 20.93, X: 97.5, Y: 50.5, Heading: 1.1, Distance: 211.6, OnLineShare: 1})
	if chosen[[2]int64{70, 70}] != 141 || chosen[[2]int64{70, 0}] != 58 {
		t.Errorf("chose %v, want forward 141 times and right 58 times", chosen)
	}
}

func TestAvoiderInRoom(t *testing.T) {
	r := New(sharedWorld(t, "room.txt"))
	var turns []int
	least := float32(MaxDistance)
	for round := 1; round < 60; round++ {
		distance, _ := r.Distance()
		least = min(least, distance)
		if distance > 15 {
			r.Drive(100, 100)
		} else {
			r.Drive(100, 0)
			turns = append(turns, round)
		}
	}
	r.Drive(0, 0)
	checkReport(t, r.State().Report(), Report{Time: 4.165, X: 147.2, Y: 61.1, Heading: 65.2, Distance: 63.1})
	near(t, "least reading", float64(least), 12.9, 0.05)
	if len(turns) != 11 || turns[0] != 41 {
		t.Errorf("turned in rounds %v, want 11 rounds from 41", turns)
	}
}

func TestMotion(t *testing.T) {
	for _, test := range []struct {
		name        string
		left, right int64
		want        Report
	}{
		{"forward", 100, 100, Report{X: 27, Y: 10, Distance: 17}},
		{"clamped backward", math.MinInt64, -256, Report{X: -33.35, Y: 10, Distance: 43.35}},
		{"pivot to the right", 100, 0, Report{X: 15.73, Y: 15.22, Heading: 84.7, Distance: 8.5}},
		{"spin to the left", -50, 50, Report{X: 10, Y: 10, Heading: 275.3}},
	} {
		t.Run(test.name, func(t *testing.T) {
			r := New(Open())
			r.Drive(test.left, test.right)
			r.Wait(time.Second - CommandTime)
			test.want.Time = 1
			checkReport(t, r.State().Report(), test.want)
		})
	}
}

func TestReadingSamplesBeforeTimePasses(t *testing.T) {
	r := New(parse(t, hall))
	r.Drive(100, 100)
	distance, _ := r.Distance()
	near(t, "reading", float64(distance), 62-0.595, 1e-4)
	s := r.State()
	near(t, "present distance", float64(s.Sensors.Distance), 62-2*0.595, 1e-4)
	if s.LastRead.Distance != distance || !s.DistanceRead || s.LineRead {
		t.Errorf("last read: %+v", s)
	}
}

func TestSensors(t *testing.T) {
	for text, want := range map[string]Readings{
		">":                       {MaxDistance, true, true},
		">X":                      {minDistance, true, true},
		"X  <":                    {42, true, true},
		"v\n\n\nX":                {42, true, true},
		">\n(0,0) (1,0)":          {MaxDistance, false, false},
		">\n(0,-.1) (1,-.1)":      {MaxDistance, false, true},
		"^\n(.1,0) (.1,-1)":       {MaxDistance, true, false},
		">\n(.3,0) (.3,0)":        {MaxDistance, false, false},
		">\n(0,.12) (1,.12)":      {MaxDistance, true, true},
		"XXXXXXXXX\n>\nXXXXXXXXX": {float32(10 / math.Sin(math.Pi/12)), true, true},
	} {
		if got := New(parse(t, text)).State().Sensors; got != want {
			t.Errorf("%q: got %v, want %v", text, got, want)
		}
	}
}

func TestCollisions(t *testing.T) {
	r := New(parse(t, hall))
	check := func(power int64, collisions int, touching bool) {
		t.Helper()
		r.Drive(power, power)
		r.Wait(2 * time.Second)
		if s := r.State(); s.Collisions != collisions || s.Touching != touching {
			t.Errorf("%d collisions, touching %v; want %d, %v", s.Collisions, s.Touching, collisions, touching)
		}
	}
	check(255, 1, true)
	near(t, "x", r.State().Pose.X, 112, 0.25)
	check(255, 1, true)
	check(0, 1, true)
	check(-50, 1, false)
	check(255, 2, true)
}

func TestReportJSON(t *testing.T) {
	r := New(Open())
	r.SetLED(0, 1, 2, 3)
	r.SetLED(2, -1, 300, 7)
	r.SetLED(3, 9, 9, 9)
	got, _ := json.Marshal(r.State().Report())
	const want = `{"time_s":0.105,"x_cm":10,"y_cm":10,"heading_deg":0,"distance_cm":0,"collisions":0,` +
		`"on_line_share":0,"motors":[0,0],"leds":[[1,2,3],[0,255,7]]}`
	if string(got) != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestShortWaitsAddUp(t *testing.T) {
	a, b := New(Open()), New(Open())
	a.Drive(200, 90)
	b.Drive(200, 90)
	a.Wait(700 * time.Millisecond)
	for range 1000 {
		b.Wait(700 * time.Microsecond)
		b.Wait(-time.Second)
	}
	if !reflect.DeepEqual(a.State(), b.State()) {
		t.Errorf("%+v\n%+v", a.State(), b.State())
	}
}

func TestTrailStaysBounded(t *testing.T) {
	r := New(Open())
	r.Drive(255, 255)
	r.Wait(time.Hour)
	s := r.State()
	if len(s.trail) > maxTrail || s.trail[0] != Open().start.Point {
		t.Errorf("%d points from %v", len(s.trail), s.trail[0])
	}
	near(t, "end of the trail", s.trail[len(s.trail)-1].X, s.Pose.X, 2*trailSpacing)
}

func randomCommand(r *Robot, random *rand.Rand) {
	switch random.IntN(5) {
	case 0:
		r.Drive(random.Int64N(500)-200, random.Int64N(500)-200)
	case 1:
		r.SetLED(random.Int64N(4), random.Int64N(300), 0, 1)
	case 2:
		r.Distance()
	case 3:
		r.Line()
	case 4:
		r.Wait(time.Duration(random.Int64N(int64(8 * time.Second))))
	}
}

// Whatever the robot does in between, a mark gives back its state, the same
// commands then give the same run, and no State handed out ever changes.
func TestMarksRestoreInAnyOrder(t *testing.T) {
	type mark struct {
		restore           func()
		kept, copied, end State
	}
	for seed, world := range []*World{Open(), parse(t, hall), parse(t, hall)} {
		random := rand.New(rand.NewPCG(uint64(seed), 0))
		r := New(world)
		play := func(script int) State {
			commands := rand.New(rand.NewPCG(uint64(script), 1))
			for range 100 {
				randomCommand(r, commands)
			}
			return r.State()
		}
		var marks []mark
		var readers sync.WaitGroup
		for i := range 100 {
			m := mark{restore: r.Mark(), kept: r.State(), copied: r.State()}
			m.copied.trail = slices.Clone(m.copied.trail)
			readers.Go(func() { _ = slices.Collect(m.kept.Trail()) })
			m.end = play(i)
			marks = append(marks, m)
			if random.IntN(4) == 0 {
				marks[random.IntN(len(marks))].restore()
			}
		}
		for _, i := range random.Perm(len(marks)) {
			m := marks[i]
			m.restore()
			if !reflect.DeepEqual(r.State(), m.copied) || !reflect.DeepEqual(m.kept, m.copied) {
				t.Fatalf("seed %d: mark %d changed", seed, i)
			}
			if !reflect.DeepEqual(play(i), m.end) {
				t.Fatalf("seed %d: the replay from mark %d differs", seed, i)
			}
		}
		readers.Wait()
	}
}

// The figures are exact, so this fails on a processor that rounds differently.
func TestRunIsTheSameEverywhere(t *testing.T) {
	r := New(parse(t, hall))
	random := rand.New(rand.NewPCG(1, 2))
	for range 1000 {
		randomCommand(r, random)
	}
	want := Pose{Point{51.873823321369386, 63.031663376219164}, 177.46886646776142}
	if got := r.State().Pose; got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestSincos(t *testing.T) {
	for degrees := -400.0; degrees < 400; degrees += 0.37 {
		sin, cos := sincos(degrees)
		near(t, "sin", sin, math.Sin(degrees*math.Pi/180), 1e-14)
		near(t, "cos", cos, math.Cos(degrees*math.Pi/180), 1e-14)
	}
}

func BenchmarkCommandAndState(b *testing.B) {
	for _, world := range []struct{ name, text string }{
		{"small", hall}, {"huge", hugeWorld(2)}, {"huge with long lines", hugeWorld(2000)},
	} {
		b.Run(world.name, func(b *testing.B) {
			r := New(parse(b, world.text))
			for b.Loop() {
				r.Drive(200, 100)
				r.State()
			}
		})
	}
}
