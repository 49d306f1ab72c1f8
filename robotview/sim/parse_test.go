package sim

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func TestParseStart(t *testing.T) {
	for text, want := range map[string]Pose{
		" X":             {Point{10, 10}, 0},
		"(0,0) (1,1)":    {Point{10, 10}, 0},
		"XXX\r\nXv<\r\n": {Point{30, 30}, 90},
		"\né\t^":         {Point{50, 30}, 270},
		"<\n\n ( 1 , -2.5 )\t(1e1,+.5) \r\n\n(0,0)(1,1)": {Point{10, 10}, 180},
	} {
		if got := parse(t, text).start; got != want {
			t.Errorf("%q: starts at %v, want %v", text, got, want)
		}
	}
}

func TestBounds(t *testing.T) {
	if got, want := parse(t, hall).Bounds(), (Box{Point{20, 20}, Point{120, 80}}); got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}

// In each text, ‸ stands where the error must point.
var faults = map[string]string{
	"‸":                         "the world is empty",
	"‸ \n\n":                    "the world is empty",
	"‸XXX\nX X":                 "starts inside this wall",
	">\n(1,2)‸\r\n":             `expected "(" to start the second point, found the end of the line`,
	">\n(1,2)‸, (3,4)":          `found ","`,
	">\n(1 ‸2) (3,4)":           `expected "," between x and y, found "2"`,
	">\n(1,5‸,2) (3,4)":         `expected ")"`,
	">\n(1,2) (3,4‸":            `expected ")"`,
	">\n(‸a,2) (3,4)":           `expected a number, found "a"`,
	">\n(‸,2) (3,4)":            `expected a number, found ","`,
	">\n(1,‸NaN) (3,4)":         "expected a number",
	">\n(1,‸-Inf) (3,4)":        "expected a number",
	">\n(1,‸1.2.3) (3,4)":       "expected a number",
	">\n(1,‸1e999) (3,4)":       "too large",
	">\n(1,2) (‸-2000000,4)":    "too large",
	">\n(1,2) (3,4) ‸(5,6)":     "only two points",
	">\n(1,2) (3,4) ‸# a curve": `unexpected "#"`,
	">\n(1,2) (3,4)\n‸XXX":      `expected "(" to start a segment, found "XXX"`,
}

func TestParseErrors(t *testing.T) {
	for marked, want := range faults {
		before, after, _ := strings.Cut(marked, "‸")
		_, err := ParseWorld(before + after)
		fault, ok := errors.AsType[*Error](err)
		if !ok || fault.Offset != len(before) || !strings.Contains(fault.Message, want) || fault.Hint == "" {
			t.Errorf("%q: got %#v, want %q at %d", marked, err, want, len(before))
		}
	}
}

func TestGhentWorldsLoad(t *testing.T) {
	for _, name := range []string{"ghent-grid.txt", "ghent-lines.txt", "ghent-world1.txt"} {
		if world := sharedWorld(t, name); !world.HasLines() || !world.HasWalls() {
			t.Errorf("%s lost its lines or walls", name)
		}
	}
}

func TestLinesNearMatchesFullSearch(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	point := func() Point { return Point{random.Float64() * 500, random.Float64() * 500} }
	segments := make([]Segment, 300)
	for i := range segments {
		segments[i] = Segment{point(), point()}
	}
	world := newWorld(nil, segments, Pose{})
	for range 1000 {
		p, reach := point(), random.Float64()*10
		want := slices.DeleteFunc(slices.Clone(segments), func(s Segment) bool { return s.DistanceTo(p) > reach })
		if got := slices.Collect(world.LinesNear(p, reach, 0)); !slices.Equal(got, want) {
			t.Fatalf("within %v of %v: got %v, want %v", reach, p, got, want)
		}
	}
}

func FuzzParseWorld(f *testing.F) {
	f.Add(hall)
	for marked := range faults {
		f.Add(strings.ReplaceAll(marked, "‸", ""))
	}
	f.Fuzz(func(t *testing.T, text string) {
		world, err := ParseWorld(text)
		if err != nil {
			if fault, ok := errors.AsType[*Error](err); !ok || fault.Offset < 0 || fault.Offset > len(text) {
				t.Fatalf("unlocated error %#v", err)
			}
			return
		}
		r := New(world)
		for range 20 {
			r.Drive(255, 200)
		}
		if s := r.State(); world.blocks(s.Pose.Point) || math.IsNaN(float64(s.Sensors.Distance)) {
			t.Fatalf("impossible state %+v", s)
		}
	})
}

// hugeWorld has 2000 by 2000 cells, and 100,000 segments of up to the given length.
func hugeWorld(length float64) string {
	const size = 2000
	var text strings.Builder
	row := strings.Repeat("X"+strings.Repeat(" ", 49), size/50) + "\n"
	text.WriteString(strings.Repeat(row, size/2) + strings.Repeat(" ", size/2+25) + ">\n" + strings.Repeat(row, size/2-1))
	random := rand.New(rand.NewPCG(5, 6))
	for range 100_000 {
		x, y := random.Float64()*size, random.Float64()*size
		fmt.Fprintf(&text, "(%.2f,%.2f) (%.2f,%.2f)\n", x, y, x+(random.Float64()-0.5)*length, y+(random.Float64()-0.5)*length)
	}
	return text.String()
}

func BenchmarkParseHugeWorld(b *testing.B) {
	text := hugeWorld(2)
	for b.Loop() {
		parse(b, text)
	}
}
