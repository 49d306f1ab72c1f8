// Package mirror lets a run on a real robot go back in time. A [Link] is the connection, which outlasts
// runs. A [Robot] is one run's log, which is replayed so that no command is sent twice.
package mirror

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"sync"
	"time"

	"example.com/stepwise/robotview/sim"
)

// Device is a connected robot. Close may be called during a command.
type Device interface {
	Drive(left, right int64) error
	SetLED(n, r, g, b int64) error
	Distance() (float32, error)
	Line() (leftWhite, rightWhite bool, err error)
	Stop() error
	Close() error
	Link() string
	Firmware() string
	Latency() time.Duration
	Advice() []string
}

// Status is what is known of the link.
type Status struct {
	Connected      bool
	Fault          error // why not; nil while connecting
	Name, Firmware string
	Latency        time.Duration
	Advice         []string
	History        []sim.Readings // the latest readings, oldest first
}

// historyLength is enough readings to fill a row of the panel.
const historyLength = 120

// Link is a connection that can be lost and made again. Any goroutine may use it.
type Link struct {
	dial func(context.Context) (Device, error)
	life context.Context
	end  context.CancelFunc

	turn   chan struct{} // held while the device is in use; it guards what follows
	motors [2]int        // as they are on the robot
	leds   [2]sim.RGB
	since  time.Time // from when the robot's motion is not yet accounted for

	mu      sync.Mutex
	device  Device // nil unless connected
	fault   error
	history []sim.Readings
}

// NewLink makes a link that is not connected yet.
func NewLink(dial func(context.Context) (Device, error)) *Link {
	life, end := context.WithCancel(context.Background())
	return &Link{dial: dial, life: life, end: end, turn: make(chan struct{}, 1)}
}

// Status is the link as it stands. It never waits for the robot.
func (l *Link) Status() Status {
	l.mu.Lock()
	defer l.mu.Unlock()
	s := Status{Fault: l.fault, History: slices.Clone(l.history)}
	if d := l.device; d != nil {
		s.Connected, s.Name, s.Firmware, s.Latency, s.Advice = true, d.Link(), d.Firmware(), d.Latency(), d.Advice()
	}
	return s
}

// replace closes the device, which stops its motors, and takes another or a fault in its place.
func (l *Link) replace(device Device, fault error) error {
	l.mu.Lock()
	old := l.device
	l.device, l.fault = device, fault
	l.mu.Unlock()
	if old == nil {
		return nil
	}
	return old.Close()
}

// Connect makes the connection afresh.
func (l *Link) Connect() error {
	l.turn <- struct{}{}
	defer func() { <-l.turn }()
	l.replace(nil, nil)
	l.motors, l.leds = [2]int{}, [2]sim.RGB{}
	device, err := l.dial(l.life)
	if err != nil {
		device = nil
	}
	if l.replace(device, err); l.life.Err() != nil {
		l.Close()
	}
	return err
}

// Close stops the motors and ends the link for good. An error says that the robot may still be moving.
func (l *Link) Close() error {
	l.end()
	return l.replace(nil, errors.New("the link is closed"))
}

// use gives the device to do, and drops the connection if that fails.
func (l *Link) use(ctx context.Context, do func(Device) error) error {
	select {
	case l.turn <- struct{}{}:
		defer func() { <-l.turn }()
	case <-ctx.Done():
	}
	if ctx.Err() != nil {
		return ctx.Err()
	}
	l.mu.Lock()
	device, fault := l.device, l.fault
	l.mu.Unlock()
	if device == nil {
		return cmp.Or(fault, errors.New("the robot is not connected yet"))
	}
	err := do(device)
	if err != nil {
		l.replace(nil, err)
	}
	return err
}

// restore brings the LEDs, and the motors unless they are about to be set, to where a run left them.
func (l *Link) restore(d Device, want sim.State, motors bool) error {
	if l.motors == [2]int{} {
		defer func(start time.Time) { l.since = start }(time.Now())
	}
	for i, c := range want.LEDs {
		if l.leds[i] != c {
			if err := d.SetLED(int64(i+1), int64(c[0]), int64(c[1]), int64(c[2])); err != nil {
				return err
			}
			l.leds[i] = c
		}
	}
	if !motors || l.motors == want.Motors {
		return nil
	}
	l.motors = want.Motors
	return d.Drive(int64(want.Motors[0]), int64(want.Motors[1]))
}

// stop sends nothing if the motors are at rest.
func (l *Link) stop(d Device) error {
	if l.motors == [2]int{} {
		return nil
	}
	l.motors = [2]int{}
	return d.Stop()
}

func (l *Link) note(r sim.Readings) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.history = append(l.history[max(0, len(l.history)+1-historyLength):], r)
}

// Watch reads the sensors for the screen alone.
func (l *Link) Watch(ctx context.Context) error {
	var r sim.Readings
	err := l.use(ctx, func(d Device) (err error) {
		r.Distance, err = d.Distance()
		return err
	})
	if err != nil {
		return err
	}
	return l.use(ctx, func(d Device) (err error) {
		if r.LeftWhite, r.RightWhite, err = d.Line(); err == nil {
			l.note(r)
		}
		return err
	})
}
