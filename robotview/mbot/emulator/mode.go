package emulator

import (
	"time"

	"example.com/stepwise/robotview/sim"
)

// A mode is what the button of the factory firmware cycles through. In all but
// manual the robot drives by itself. How it steers then is only a likeness.
type mode int

const (
	manual mode = iota
	avoiding
	following
	modes
)

const (
	cruisePower      = 200
	tooClose         = 20 // cm
	avoidingByteTime = 100 * time.Millisecond
)

func (b *board) enter(m mode) {
	b.mode = m
	b.robot.SetMotors(0, 0)
	b.robot.Light(0, [modes]sim.RGB{manual: {10, 10, 10}, avoiding: {0, 10, 0}, following: {0, 0, 10}}[m])
	b.driveItself()
}

func (b *board) driveItself() {
	switch b.mode {
	case avoiding:
		if b.distance() < tooClose {
			b.robot.SetMotors(cruisePower, -cruisePower)
		} else {
			b.robot.SetMotors(cruisePower, cruisePower)
		}
	case following:
		sensors := b.robot.State().Sensors
		b.robot.SetMotors(cruisePower*int64(bit(!sensors.RightWhite)), cruisePower*int64(bit(!sensors.LeftWhite)))
	}
}

// wait lets time pass.
func (b *board) wait(d time.Duration) {
	for ; b.mode != manual && d > sim.CommandTime; d -= sim.CommandTime {
		b.robot.Wait(sim.CommandTime)
		b.driveItself()
	}
	b.robot.Wait(d)
	b.driveItself()
}
