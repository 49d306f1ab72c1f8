// Package mbot drives a real mBot on its stock firmware, over a serial port or the 2.4 GHz dongle.
//
// Call Connect, command the Robot, and Close it whatever happens: the firmware has no watchdog,
// so motors that nobody stops keep turning.
package mbot

import (
	"context"
	"errors"
	"io"
	"sync"
	"sync/atomic"
	"time"

	"example.com/stepwise/robotview/sim"
)

// errClosed is the error of a command given to a closed Robot.
var errClosed = errors.New("the link to the robot is closed; connect again to go on")

// A Robot is a connected mBot. Any goroutine may call any method.
//
// After a command has failed the link is of no more use: Close it and Connect again.
// A Robot has one goroutine, listen, which ends when the link is closed or lost.
type Robot struct {
	link                io.ReadWriteCloser
	name, firmware      string
	sonarPort, linePort byte
	timing              timing

	life    context.Context // ends at Close or at a lasting fault, which is its cause
	end     context.CancelCauseFunc
	replies chan reply // closed when the link is lost
	close   func() error

	turn  sync.Mutex // held for a whole exchange, so that one request is in flight
	index byte       // of the last request; guarded by turn

	writing sync.Mutex // guards writes to link, and powers
	powers  powers     // what the motors should be doing

	greeted  atomic.Bool // the start-up is over, so a banner means a restart
	unsure   atomic.Bool // a cut frame or a stray ack may be under way
	reported atomic.Bool // a caller has been told of the lasting fault
	latency  atomic.Int64
	advice   advice
}

// Link names the device and the kind of link, such as "/dev/ttyUSB0 (USB)".
func (r *Robot) Link() string { return r.name }

// Firmware returns the version that the robot gave.
func (r *Robot) Firmware() string { return r.firmware }

// Latency returns how long the newest reply took.
func (r *Robot) Latency() time.Duration { return time.Duration(r.latency.Load()) }

// Advice returns the hints that the commands so far have called for, oldest first, one of each kind.
func (r *Robot) Advice() []string { return r.advice.all() }

// Drive sets the power of both motors, each clamped to ±255.
func (r *Robot) Drive(left, right int64) error {
	p := clampPowers(left, right)
	r.advice.onPowers(p)
	q := r.driveRequest()
	q.newPowers = &p
	_, err := r.command(q)
	return err
}

// SetLED sets LED 1, LED 2, or both if n is 0. Any other n changes nothing.
// The colours are clamped to 0..255.
func (r *Robot) SetLED(n, red, green, blue int64) error {
	q := r.versionRequest() // lights nothing, yet notices a lost link
	if 0 <= n && n <= 2 {
		q = r.ledRequest(byte(n), red, green, blue)
	}
	_, err := r.command(q)
	return err
}

// Distance reads the ultrasonic sensor, in cm. With no echo it gives 400.
func (r *Robot) Distance() (float32, error) {
	// No echo that the firmware waits for, a second at most, comes from as far as this.
	const beyondAnyEcho = 20_000
	q := r.sensorRequest(deviceSonar, r.sonarPort, func(cm float32) bool { return 0 <= cm && cm < beyondAnyEcho })
	q.mayStall = true
	got, err := r.command(q)
	if err != nil {
		return 0, err
	}
	if got.number == 0 || got.number == sim.MaxDistance {
		r.advice.onNoEcho(r.sonarPort)
		return sim.MaxDistance, nil
	}
	return got.number, nil
}

// Line reads both line sensors.
func (r *Robot) Line() (leftWhite, rightWhite bool, err error) {
	got, err := r.command(r.sensorRequest(deviceLine, r.linePort, func(v float32) bool {
		return v == 0 || v == 1 || v == 2 || v == 3
	}))
	bits := int(got.number)
	return bits&2 != 0, bits&1 != 0, err
}

// Stop stops the motors at once, even while another command waits for its reply.
// It returns when the robot has confirmed that.
func (r *Robot) Stop() error {
	r.seizeTurn(r.life)
	defer r.turn.Unlock()
	_, err := r.insist(r.life, r.driveRequest(), commandTries)
	return r.giveUpOn(err)
}

// Close stops the motors and closes the link. A command in flight fails, and so do later ones.
// The error tells of a stop that was not confirmed, unless a command has already reported the cause.
// Further calls wait for the first and give the same result.
func (r *Robot) Close() error { return r.close() }

func (r *Robot) shutDown() error {
	defer r.link.Close()
	r.end(errClosed)
	ctx := context.Background()
	r.seizeTurn(ctx)
	defer r.turn.Unlock()
	if fault := context.Cause(r.life); fault != errClosed {
		// The robot may be back by now. Its ack shows that the stop has left the port.
		if r.sendRecovery(ctx) == nil {
			r.await(ctx, r.timing.probe, isAck)
		}
		if r.reported.Load() {
			return nil
		}
		return fault
	}
	if _, err := r.insist(ctx, r.driveRequest(), closeTries); err != nil {
		r.sendRecovery(ctx)
		return r.unconfirmedStop()
	}
	return nil
}

// seizeTurn takes the turn in order to stop. If it must wait, it sends a stop ahead:
// a busy firmware keeps 63 bytes, just enough for the recovery.
func (r *Robot) seizeTurn(ctx context.Context) {
	r.setPowers(powers{})
	if !r.turn.TryLock() {
		r.sendRecovery(ctx) // the exchange that follows meets any fault again
		r.turn.Lock()
		r.setPowers(powers{})
	}
}

func (r *Robot) setPowers(p powers) {
	r.writing.Lock()
	defer r.writing.Unlock()
	r.powers = p
}

// command makes an exchange last as long as a command of the simulator. Programs count on that.
func (r *Robot) command(q request) (reply, error) {
	due := time.Now().Add(r.timing.pace)
	defer func() { time.Sleep(time.Until(due)) }()
	r.turn.Lock()
	defer r.turn.Unlock()
	if q.newPowers != nil {
		r.setPowers(*q.newPowers) // only now, or a stop that holds the turn would send them
	}
	got, err := r.insist(r.life, q, commandTries)
	return got, r.giveUpOn(err)
}

// giveUpOn makes an error lasting, and returns the first one that was. It passes nil on.
func (r *Robot) giveUpOn(err error) error {
	if err == nil {
		return nil
	}
	r.fail(r.explain(err))
	r.reported.Store(true)
	return context.Cause(r.life)
}
