package sim

import (
	"iter"
	"slices"
	"time"
)

// RGB is the colour of an LED: red, green and blue. All zero is off.
type RGB [3]uint8

// Readings are the values of the sensors.
type Readings struct {
	Distance              float32
	LeftWhite, RightWhite bool
}

// A State is the robot at one moment. Nothing that it refers to ever changes,
// so another goroutine may keep and read it while the robot goes on or back.
type State struct {
	Pose       Pose
	Time       time.Duration
	Driven     float64 // cm, forward and backward
	Motors     [2]int  // left and right as last commanded, within ±MaxPower
	LEDs       [2]RGB  // LED 1, on the right, then LED 2
	Collisions int
	Touching   bool // it ran into a wall and has not moved since

	Sensors      Readings // what the sensors see now
	LastRead     Readings // what the program got when it last asked
	DistanceRead bool     // whether LastRead holds a distance yet
	LineRead     bool     // whether LastRead holds the line sensors yet

	commands       int64
	commandsOnLine int64
	trail          trail
}

// OnLine reports whether at least one line sensor sees black.
func (s State) OnLine() bool {
	return !s.Sensors.LeftWhite || !s.Sensors.RightWhite
}

// OnLineShare returns the share of commands, from 0 to 1, that ended on the line.
func (s State) OnLineShare() float64 {
	return float64(s.commandsOnLine) / float64(max(s.commands, 1))
}

// Trail yields places where the robot has been, oldest first. In a long run the
// old ones lie far apart, so they are dots and not a path to join up.
func (s State) Trail() iter.Seq[Point] { return slices.Values(s.trail) }

// A Report sums up a run. Embed it to add its fields to a larger JSON object.
type Report struct {
	Time        float64 `json:"time_s"`
	X           float64 `json:"x_cm"`
	Y           float64 `json:"y_cm"`
	Heading     float64 `json:"heading_deg"`
	Distance    float64 `json:"distance_cm"`
	Collisions  int     `json:"collisions"`
	OnLineShare float64 `json:"on_line_share"`
	Motors      [2]int  `json:"motors"`
	LEDs        [2]RGB  `json:"leds"`
}

// Report sums up the run so far.
func (s State) Report() Report {
	return Report{
		Time:        float64(s.Time) / float64(time.Second),
		X:           s.Pose.X,
		Y:           s.Pose.Y,
		Heading:     s.Pose.Heading,
		Distance:    s.Driven,
		Collisions:  s.Collisions,
		OnLineShare: s.OnLineShare(),
		Motors:      s.Motors,
		LEDs:        s.LEDs,
	}
}
