package mirror

import (
	"context"
	"fmt"
	"sync/atomic"
	"time"

	"example.com/stepwise/robotview/sim"
)

// Robot is a real robot as one run sees it. Commands that are in its log are replayed; the others are
// sent, which may happen only inside Move. One goroutine at a time may use it.
type Robot struct {
	link     *Link
	log      []entry
	at       int        // commands so far, at this step
	estimate *sim.Robot // on open floor

	move   context.Context
	sent   bool                      // during this move
	newest atomic.Pointer[sim.State] // after the last command that was sent
}

// entry is what one command found.
type entry struct {
	readings               sim.Readings // the latest of each sensor
	distanceRead, lineRead bool
	overrun                time.Duration // how much longer than a simulated command the robot moved
}

// View is the robot at one step: its estimated state with the readings that the program got.
type View struct {
	State   sim.State
	History []sim.Readings // oldest first
}

// NewRobot starts a run's log.
func NewRobot(link *Link) *Robot {
	r := &Robot{link: link, estimate: sim.New(sim.Open())}
	r.newest.Store(new(r.estimate.State()))
	return r
}

// Move lets do command the robot, and stops the motors when it ends, however it ends. Once passed
// reports, from another goroutine, that the run is beyond its newest step, the speeds are restored
// even if no command comes.
func (r *Robot) Move(ctx context.Context, passed func() bool, do func() error) (err error) {
	ctx, cancel := context.WithCancel(ctx)
	r.move, r.sent = ctx, false
	resumed := make(chan bool, 1)
	go func() {
		defer func() {
			if cause := recover(); cause != nil { // on this goroutine it would end the process with the motors running
				r.link.replace(nil, fmt.Errorf("the driver failed: %v", cause))
				resumed <- true
			}
		}()
		resumed <- r.resumeWhen(ctx, passed)
	}()
	defer func() {
		cancel()
		if <-resumed || r.sent {
			if stopErr := r.link.use(context.Background(), r.link.stop); err == nil {
				err = stopErr
			}
		}
	}()
	return do()
}

func (r *Robot) resumeWhen(ctx context.Context, passed func() bool) (resumed bool) {
	for {
		select {
		case <-ctx.Done():
			return false
		case <-time.After(sim.CommandTime):
		}
		if passed() {
			// A failure shows at the next command, or at the stop.
			_ = r.link.use(ctx, func(d Device) error {
				resumed = true
				return r.link.restore(d, *r.newest.Load(), true)
			})
			return resumed
		}
	}
}

// Replaying reports whether the next command is in the log.
func (r *Robot) Replaying() bool { return r.at < len(r.log) }

// View is the robot at this step.
func (r *Robot) View() View {
	v, last := View{State: r.estimate.State()}, r.last()
	v.State.Sensors, v.State.LastRead = last.readings, last.readings
	v.State.DistanceRead, v.State.LineRead = last.distanceRead, last.lineRead
	for _, e := range r.log[max(0, r.at-historyLength):r.at] {
		v.History = append(v.History, e.readings)
	}
	return v
}

func (r *Robot) last() entry {
	if r.at == 0 {
		return entry{readings: sim.Readings{LeftWhite: true, RightWhite: true}}
	}
	return r.log[r.at-1]
}

// Mark returns a function that puts the run back to this step. The robot itself stays where it is.
func (r *Robot) Mark() (restore func()) {
	at, restoreEstimate := r.at, r.estimate.Mark()
	return func() {
		r.at = at
		restoreEstimate()
	}
}

// command sends a command unless it is in the log, and has the estimate follow it.
func (r *Robot) command(drives bool, send func(Device, *entry) error, follow func()) error {
	advance := func() {
		follow()
		r.estimate.Wait(r.log[r.at].overrun)
		r.at++
	}
	if r.Replaying() {
		advance()
		return nil
	}
	l := r.link
	return l.use(r.move, func(d Device) error {
		e := r.last()
		r.sent = true
		if err := l.restore(d, *r.newest.Load(), !drives); err != nil {
			return err
		}
		if err := send(d, &e); err != nil {
			return err
		}
		e.overrun, l.since = time.Since(l.since)-sim.CommandTime, time.Now()
		r.log = append(r.log, e)
		advance()
		now := r.estimate.State()
		r.newest.Store(&now)
		l.motors, l.leds = now.Motors, now.LEDs
		return nil
	})
}

// Drive sets the power of both motors.
func (r *Robot) Drive(left, right int64) error {
	return r.command(true, func(d Device, _ *entry) error { return d.Drive(left, right) },
		func() { r.estimate.Drive(left, right) })
}

// SetLED sets LED 1, LED 2, or both if n is 0.
func (r *Robot) SetLED(n, red, green, blue int64) error {
	return r.command(false, func(d Device, _ *entry) error { return d.SetLED(n, red, green, blue) },
		func() { r.estimate.SetLED(n, red, green, blue) })
}

// Distance reads the ultrasonic sensor, in cm.
func (r *Robot) Distance() (float32, error) {
	err := r.command(false, func(d Device, e *entry) (err error) {
		e.readings.Distance, err = d.Distance()
		e.distanceRead = true
		return err
	}, func() { r.estimate.Distance() })
	return r.last().readings.Distance, err
}

// Line reads both line sensors.
func (r *Robot) Line() (leftWhite, rightWhite bool, err error) {
	err = r.command(false, func(d Device, e *entry) (err error) {
		e.readings.LeftWhite, e.readings.RightWhite, err = d.Line()
		e.lineRead = true
		return err
	}, func() { r.estimate.Line() })
	return r.last().readings.LeftWhite, r.last().readings.RightWhite, err
}
