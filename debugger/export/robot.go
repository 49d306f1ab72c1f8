package export

import (
	"iter"
	"time"
)

// Robot is what a picture needs to know of a robot. Lengths are in cm, and angles in degrees clockwise from the right.
type Robot struct {
	Build     Build
	Estimated bool // it is a real one, whose place is worked out from its commands
	Bounds    Box  // of its world
	// Floor lists the walls and the black lines that reach into a box.
	Floor func(within Box) (walls []Box, lines [][2]Point)
	// State is the robot now. It must not make time pass.
	State func() RobotState
}

// Build is the measures of a robot and of the lines that it follows.
type Build struct {
	Radius, LineWidth    float64
	LineAhead, LineAside float64 // where the line sensors sit
	BeamHalfAngle, Range float64 // of the ultrasonic sensor
}

// Point is a place on the floor. Y grows downward.
type Point struct{ X, Y float64 }

// Box is an upright rectangle.
type Box struct{ Min, Max Point }

// RobotState is a robot at one step.
type RobotState struct {
	At                    Point
	Heading               float64
	Time                  time.Duration
	Motors                [2]int      // left, right
	LEDs                  [2][3]uint8 // LED 1, on the right, then LED 2
	Distance              float64
	LeftWhite, RightWhite bool
	Collisions            int
	Trail                 iter.Seq[Point] // places where it has been, oldest first
}
