package sim

import (
	"math"
	"slices"
	"time"
)

// A Robot is a simulated mBot. One goroutine at a time may use it.
//
// Its commands never fail. They return an error so that a real robot can have
// the same methods.
type Robot struct {
	world     *World
	state     State   // Sensors.Distance is left to the State method
	blocked   bool    // the last tick dropped its move
	nextTrail float64 // state.Driven at which the trail gets its next point
}

// New returns a robot at rest at the world's start.
func New(world *World) *Robot {
	r := &Robot{world: world, state: State{Pose: world.start}}
	r.senseLine()
	return r
}

// Drive sets the power of both motors, each clamped to ±MaxPower.
func (r *Robot) Drive(left, right int64) error {
	r.SetMotors(left, right)
	r.finishCommand()
	return nil
}

// SetLED sets LED 1, LED 2, or both if n is 0. Any other n only takes time.
// The colours are clamped to 0..255.
func (r *Robot) SetLED(n, red, green, blue int64) error {
	r.Light(n, RGB{level(red), level(green), level(blue)})
	r.finishCommand()
	return nil
}

// Distance reads the ultrasonic sensor, in cm.
func (r *Robot) Distance() (float32, error) {
	s := &r.state
	s.LastRead.Distance, s.DistanceRead = r.world.echo(s.Pose), true
	r.finishCommand()
	return s.LastRead.Distance, nil
}

// Line reads both line sensors.
func (r *Robot) Line() (leftWhite, rightWhite bool, err error) {
	s := &r.state
	leftWhite, rightWhite = s.Sensors.LeftWhite, s.Sensors.RightWhite
	s.LastRead.LeftWhite, s.LastRead.RightWhite, s.LineRead = leftWhite, rightWhite, true
	r.finishCommand()
	return leftWhite, rightWhite, nil
}

// Wait lets time pass with the motors as they are. The robot moves at each whole
// 5 ms of its clock, so many short waits equal one long one.
func (r *Robot) Wait(d time.Duration) {
	s := &r.state
	end := s.Time + min(max(d, 0), math.MaxInt64-s.Time)
	ticks := int64(end/tick - s.Time/tick)
	s.Time = end
	if ticks == 0 {
		return
	}
	if s.Motors == [2]int{} {
		r.blocked = false
		return
	}
	for range ticks {
		r.move()
	}
	r.senseLine()
}

// Mark returns a function that puts the robot back as it is now. Marks may be
// restored any number of times and in any order.
func (r *Robot) Mark() (restore func()) {
	saved := *r
	// With no spare room, a restored trail is copied before it grows.
	saved.state.trail = slices.Clip(saved.state.trail)
	return func() { *r = saved }
}

// State returns the robot as it is now.
func (r *Robot) State() State {
	s := r.state
	s.Sensors.Distance = r.world.echo(s.Pose)
	return s
}

func (r *Robot) finishCommand() {
	r.Wait(CommandTime)
	r.CountCommand()
}

// move advances the robot by one tick.
func (r *Robot) move() {
	const (
		cmPerPower      = speedPerPower * tickSeconds / 2
		degreesPerPower = speedPerPower * tickSeconds / wheelTrack * 180 / math.Pi
	)
	s := &r.state
	left, right := s.Motors[0], s.Motors[1]
	ahead := mul(float64(left+right), cmPerPower)
	turn := mul(float64(left-right), degreesPerPower)
	next := Pose{s.Pose.Point, s.Pose.Heading + mul(turn, 0.5)}.Offset(ahead, 0)
	s.Pose.Heading = wrap(s.Pose.Heading + turn)

	switch {
	case ahead == 0:
		r.blocked = false
	case r.world.blocks(next):
		if !r.blocked {
			s.Collisions++
		}
		r.blocked, s.Touching = true, true
	default:
		if s.Driven >= r.nextTrail {
			s.trail = s.trail.add(s.Pose.Point)
			r.nextTrail += trailSpacing
		}
		s.Pose.Point = next
		s.Driven += math.Abs(ahead)
		r.blocked, s.Touching = false, false
	}
}

func (r *Robot) senseLine() {
	s := &r.state
	s.Sensors.LeftWhite = r.world.white(s.Pose.Offset(LineAhead, -LineAside))
	s.Sensors.RightWhite = r.world.white(s.Pose.Offset(LineAhead, LineAside))
}

func power(n int64) int   { return int(min(max(n, -MaxPower), MaxPower)) }
func level(n int64) uint8 { return uint8(min(max(n, 0), math.MaxUint8)) }
