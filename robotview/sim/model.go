// Package sim simulates an mBot on a floor with walls and black lines.
//
// Read a world with [ParseWorld], put a robot in it with [New], and command it.
// The model has no noise and reads no clock, so the same commands always give
// the same run. Lengths are in cm and angles in degrees.
package sim

import "time"

// The measures that a picture of the robot needs.
const (
	CellSize      = 20.0 // side of one character of a world's grid
	LineWidth     = 3.0
	BodyRadius    = 8.0 // the ultrasonic sensor sits on this circle, straight ahead
	LineAhead     = 6.0 // from the axle to the line sensors
	LineAside     = 0.8 // from the centre line to each line sensor
	BeamHalfAngle = 15.0
	MaxDistance   = 400.0 // the reading when no wall is in range
	MaxPower      = 255
)

// CommandTime is the simulated time that one command or reading takes.
const CommandTime = 35 * time.Millisecond

const (
	tick          = 5 * time.Millisecond
	tickSeconds   = float64(tick) / float64(time.Second)
	speedPerPower = 0.17 // cm/s
	wheelTrack    = 11.5
	minDistance   = 3.0
)
