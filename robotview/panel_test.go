package robotview

import (
	"fmt"
	"os"
	"strings"
	"testing"
	"time"
	"unicode"

	"github.com/charmbracelet/x/ansi"

	"example.com/stepwise/robotview/sim"
)

var plain = Look{NoColor: true}

func builtIn(t testing.TB, name string) string {
	t.Helper()
	text, err := os.ReadFile("../samples/worlds/" + name + ".world")
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// drive returns the scene after driving for a while with LED 1 red and LED 2 blue.
func drive(t testing.TB, text string, left, right int64, duration time.Duration) Scene {
	t.Helper()
	world, err := sim.ParseWorld(text)
	if err != nil {
		t.Fatal(err)
	}
	r := sim.New(world)
	r.SetLED(1, 100, 0, 0)
	r.SetLED(2, 0, 0, 100)
	r.Distance()
	r.Line()
	r.Drive(left, right)
	r.Wait(duration)
	return Scene{World: world, State: r.State()}
}

func screen(scene Scene, width, height int, look Look) string {
	return strings.Join(Render(scene, width, height, look), "\n")
}

func TestEverySizeIsFilledExactly(t *testing.T) {
	scenes := []Scene{
		{},
		drive(t, builtIn(t, "track"), 255, 250, 5*time.Second),
		drive(t, ">\n(-1000000,-1000000) (1000000,1000000)", -255, -255, time.Hour),
	}
	for _, scene := range scenes {
		for width := range 125 {
			for _, height := range []int{0, 1, 2, 5, 6, 19, 36} {
				lines := Render(scene, width, height, Look{ASCII: width%3 == 0, TrueColor: height%2 == 0})
				if len(lines) != height {
					t.Fatalf("%dx%d: %d lines", width, height, len(lines))
				}
				for _, line := range lines {
					if ansi.StringWidth(line) != width {
						t.Fatalf("%dx%d: %q", width, height, line)
					}
				}
			}
		}
	}
	if lines := Render(Scene{}, -1, -1, Look{}); len(lines) != 0 {
		t.Errorf("a negative size gave %q", lines)
	}
}

func TestPlainASCII(t *testing.T) {
	got := screen(drive(t, builtIn(t, "track"), 100, -60, time.Second), 118, 36, Look{ASCII: true, NoColor: true})
	if strings.ContainsFunc(got, func(r rune) bool { return r > unicode.MaxASCII || r == '\x1b' }) {
		t.Errorf("not plain:\n%s", got)
	}
}

func TestReadoutSaysItInWords(t *testing.T) {
	got := screen(drive(t, builtIn(t, "room"), -255, -255, time.Second), 44, 19, plain)
	const want = `
motors L -255 ▼▼▼ R -255 ▼▼▼ time     1.18 s
line   L □ white  R □ white  sonar   45.5 cm
LEDs   L ● blue   R ● red    HIT WALL      1`
	if !strings.HasSuffix(got, want) {
		t.Errorf("got\n%s\nwant it to end in%s", got, want)
	}
}

func TestNoPartOfTheRobotHidesAnother(t *testing.T) {
	for _, world := range []string{builtIn(t, "track"), builtIn(t, "maze"), ">"} {
		for _, size := range [][2]int{{40, 17}, {44, 19}, {70, 26}, {118, 36}} {
			for step := range 100 {
				scene := drive(t, world, 200, 60, time.Duration(step)*40*time.Millisecond)
				got := strings.Join(Render(scene, size[0], size[1], plain)[:size[1]-readoutRows], "\n")
				if strings.Count(got, "●") != 2 || strings.Count(got, "■")+strings.Count(got, "□") != 2 {
					t.Fatalf("want two LEDs and two line sensors:\n%s", got)
				}
			}
		}
	}
}

func TestLED1IsOnTheRight(t *testing.T) {
	// Facing right, the robot's right side is the lower one.
	got := screen(drive(t, builtIn(t, "track"), 0, 0, 0), 70, 26, Look{})
	red, blue := strings.Index(got, "\x1b[0;91m"), strings.Index(got, "\x1b[0;94m")
	if blue < 0 || red < blue {
		t.Errorf("want blue above red:\n%s", got)
	}
}

func TestDimLEDsAreBrightened(t *testing.T) {
	if got := ledColor(sim.RGB{0, 0, 1}, true); got != "#3c3ceb" {
		t.Errorf("got %s", got)
	}
}

func TestBuiltInRoomsFitASmallPanel(t *testing.T) {
	for _, name := range []string{"track", "room"} {
		lines := Render(drive(t, builtIn(t, name), 0, 0, 0), 44, 19, plain)
		if !strings.HasPrefix(lines[0], "█▀") || !strings.HasSuffix(lines[15], "▄█") {
			t.Errorf("%s is cut off:\n%s", name, strings.Join(lines, "\n"))
		}
	}
}

func BenchmarkRender(b *testing.B) {
	var huge strings.Builder
	row := strings.Repeat("X         ", 200) + "\n"
	huge.WriteString(strings.Repeat(row, 1000) + strings.Repeat(" ", 1005) + ">\n" + strings.Repeat(row, 999))
	for i := range 100_000 {
		x, y := i%316*6, i/316*6
		fmt.Fprintf(&huge, "(%d,%d) (%d,%d)\n", x, y, x+5, y+3)
	}
	for _, world := range []struct{ name, text string }{{"track", builtIn(b, "track")}, {"huge", huge.String()}} {
		b.Run(world.name, func(b *testing.B) {
			scene := drive(b, world.text, 255, 150, 10*time.Minute)
			for b.Loop() {
				Render(scene, 70, 26, Look{})
			}
		})
	}
}
