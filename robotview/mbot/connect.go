package mbot

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"sync"
	"time"
)

// Auto is the target that stands for the first mBot found on USB.
const Auto = "auto"

// The sockets of the standard wiring.
const (
	standardSonarPort = 3
	standardLinePort  = 2
	lastPort          = 4
)

// Options say where the robot is and how it is wired. The zero value finds a standard one.
type Options struct {
	Target              string // Auto, or the path of a device
	SonarPort, LinePort int    // 1 to 4; 0 is the standard wiring
}

// Connect waits for the robot to start, stops its motors and turns its LEDs off.
// The context bounds the connecting only.
func Connect(ctx context.Context, o Options) (*Robot, error) {
	return thisHost().connect(ctx, o, standardTiming())
}

func (h host) connect(ctx context.Context, o Options, t timing) (*Robot, error) {
	for _, port := range []int{o.SonarPort, o.LinePort} {
		if port < 0 || port > lastPort {
			return nil, fmt.Errorf("an mBot has no port %d; give the number beside the sensor's socket, 1 to %d", port, lastPort)
		}
	}
	devices, err := h.resolve(cmp.Or(o.Target, Auto))
	if err != nil {
		return nil, err
	}
	var faults []error
	for _, device := range devices {
		if ctx.Err() != nil {
			return nil, context.Cause(ctx)
		}
		link, err := h.open(device)
		if err == nil {
			var r *Robot
			if r, err = start(ctx, link, device.String(), o, t); err == nil {
				return r, nil
			}
		}
		faults = append(faults, err)
	}
	return nil, errors.Join(faults...)
}

// start takes over an open link, and closes it if no robot is there.
func start(ctx context.Context, link io.ReadWriteCloser, name string, o Options, t timing) (*Robot, error) {
	r := &Robot{
		link:      link,
		name:      name,
		sonarPort: byte(cmp.Or(o.SonarPort, standardSonarPort)),
		linePort:  byte(cmp.Or(o.LinePort, standardLinePort)),
		timing:    t,
		replies:   make(chan reply, 64),
	}
	r.life, r.end = context.WithCancelCause(context.Background())
	r.close = sync.OnceValue(r.shutDown)
	go r.listen()

	detach := context.AfterFunc(ctx, func() { r.fail(context.Cause(ctx)) })
	err := r.greet()
	if !detach() {
		err = context.Cause(ctx)
	}
	if err != nil {
		err = r.giveUpOn(err)
		r.Close()
		return nil, err
	}
	return r, nil
}

// greet asks for the version until the board is up, then puts it in a known state.
func (r *Robot) greet() error {
	// Otherwise the first query could finish a motor frame that another client left cut.
	if err := r.sendRecovery(r.life); err != nil {
		return err
	}
	for deadline := time.Now().Add(r.timing.boot); time.Now().Before(deadline); {
		if err := r.send(r.life, r.versionRequest()); err != nil {
			return err
		}
		got, err := r.await(r.life, r.timing.probe, isText)
		if err == errSilent {
			continue
		}
		if err != nil {
			return err
		}
		r.firmware = got.text
		r.greeted.Store(true)
		// This recovers again first, as a starting board may have missed the stop.
		_, err = r.insist(r.life, r.ledRequest(0, 0, 0, 0), commandTries)
		return err
	}
	return r.neverAnswered()
}
