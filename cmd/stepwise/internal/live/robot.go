// Package live runs a program on a real robot for the commands that have no screen, and sees
// to it that the motors stop. Call [Open], and defer [Robot.Close].
package live

import (
	"cmp"
	"context"
	"errors"
	"os"

	"example.com/stepwise/robotview/mbot"
	"example.com/stepwise/robotview/sim"
)

// Link is the way to a real robot.
type Link struct {
	Connect func(context.Context) (*mbot.Robot, error)
	Note    func(string) // tells the user
}

// A Robot is an interp.Robot for one goroutine. Only its guard runs beside that.
type Robot struct {
	device   *mbot.Robot
	estimate *sim.Robot
	note     func(string)
	advised  int             // hints given so far
	stretch  context.Context // see During
	guard    *guard
}

// Open connects. Until Close, SIGTERM, SIGHUP, SIGQUIT and any further signals stop the motors and end the process.
func Open(link Link, further ...os.Signal) (*Robot, error) {
	device, err := link.Connect(context.Background())
	if err != nil {
		return nil, deviceError(err)
	}
	r := &Robot{device: device, estimate: sim.New(sim.Open()), note: link.Note, stretch: context.Background()}
	r.guard = startGuard(further, device.Close, link.Note)
	return r, nil
}

// Close stops the motors and lets go of the device. It may be called again.
func (r *Robot) Close() error {
	err := r.device.Close()
	r.guard.stop()
	return deviceError(err)
}

// Err is a [Signalled] once a signal has asked the process to end, and nil before.
func (r *Robot) Err() error { return context.Cause(r.guard.signalled) }

// During begins a stretch of commands that ends with the motors stopped: at the call of end,
// or as soon as ctx is done. Commands then fail with its error.
func (r *Robot) During(ctx context.Context) (end func() error) {
	r.stretch = ctx
	stopped := make(chan struct{})
	cancel := context.AfterFunc(ctx, func() {
		r.device.Stop() // end meets any fault again
		close(stopped)
	})
	return func() error {
		if !cancel() {
			<-stopped
		}
		return r.explain(r.device.Stop())
	}
}

// Estimate is where the commands so far would have taken a simulated robot on open floor.
func (r *Robot) Estimate() sim.State { return r.estimate.State() }

// Drive sets the power of both motors.
func (r *Robot) Drive(left, right int64) error {
	if err := r.command(func() error { return r.device.Drive(left, right) }); err != nil {
		return err
	}
	return r.estimate.Drive(left, right)
}

// SetLED sets LED 1, LED 2, or both if n is 0.
func (r *Robot) SetLED(n, red, green, blue int64) error {
	if err := r.command(func() error { return r.device.SetLED(n, red, green, blue) }); err != nil {
		return err
	}
	return r.estimate.SetLED(n, red, green, blue)
}

// Distance reads the ultrasonic sensor, in cm.
func (r *Robot) Distance() (cm float32, err error) {
	err = r.read(func() (err error) {
		cm, err = r.device.Distance()
		return err
	})
	return cm, err
}

// Line reads both line sensors.
func (r *Robot) Line() (leftWhite, rightWhite bool, err error) {
	err = r.read(func() (err error) {
		leftWhite, rightWhite, err = r.device.Line()
		return err
	})
	return leftWhite, rightWhite, err
}

func (r *Robot) read(ask func() error) error {
	err := r.command(ask)
	if err == nil {
		r.estimate.Wait(sim.CommandTime)
	}
	return err
}

func (r *Robot) command(send func() error) error {
	if err := r.stretch.Err(); err != nil {
		return err
	}
	err := send()
	if err == nil && r.stretch.Err() != nil {
		err = r.device.Stop() // the command may have overtaken the stop of During
	}
	if err != nil {
		return r.explain(err) // and no advice, whose writing could hold up the stop
	}
	for _, hint := range r.device.Advice()[r.advised:] {
		r.advised++
		r.note(hint)
	}
	return nil
}

// explain blames a failure on the signal that closed the link, if there was one.
func (r *Robot) explain(err error) error {
	if err == nil {
		return nil
	}
	return cmp.Or(r.Err(), deviceError(err))
}

// deviceError keeps only the words, so that a device's EPIPE cannot pass for that of standard output.
func deviceError(err error) error {
	if err == nil {
		return nil
	}
	return errors.New(err.Error())
}
