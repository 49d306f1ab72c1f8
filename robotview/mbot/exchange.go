package mbot

import (
	"context"
	"errors"
	"fmt"
	"time"

	"example.com/stepwise/robotview/sim"
)

type timing struct {
	pace  time.Duration // the least time of a command
	reply time.Duration // how long a reply may take; an ultrasonic read can stall for 0.9 s
	slow  time.Duration // any other reply this late points to a factory mode
	probe time.Duration // between version queries while the board starts
	boot  time.Duration // how long the board may take to start
}

func standardTiming() timing {
	return timing{
		pace:  sim.CommandTime,
		reply: 1500 * time.Millisecond,
		slow:  500 * time.Millisecond,
		probe: 250 * time.Millisecond,
		boot:  5 * time.Second,
	}
}

const (
	commandTries = 4
	closeTries   = 2 // someone is waiting to quit
)

// The ways in which an exchange fails. Robot.explain puts them in the user's words.
var (
	errSilent  = errors.New("no reply")
	errGarbled = errors.New("senseless reply")
	errLost    = errors.New("link lost")
)

// A request is something to ask of the robot, perhaps more than once.
type request struct {
	encode    func(index byte) []byte // called with Robot.writing held
	indexed   bool                    // else the reply is an ack
	sensible  func(reply) bool
	mayStall  bool
	newPowers *powers // nil leaves the motors as they are
}

func isAck(got reply) bool  { return got.kind == ackReply }
func isText(got reply) bool { return got.kind == textReply }

// driveRequest takes the powers at the moment of writing, so that a retry never undoes a Stop.
func (r *Robot) driveRequest() request {
	return request{encode: func(byte) []byte { return driveFrame(r.powers) }, sensible: isAck}
}

func (r *Robot) ledRequest(n byte, red, green, blue int64) request {
	return request{encode: func(byte) []byte { return ledFrame(r.firmware, n, red, green, blue) }, sensible: isAck}
}

func (r *Robot) versionRequest() request {
	return request{
		encode:   func(index byte) []byte { return frame(index, actionGet, deviceVersion) },
		indexed:  true,
		sensible: isText,
	}
}

func (r *Robot) sensorRequest(device, port byte, possible func(float32) bool) request {
	return request{
		encode:   func(index byte) []byte { return frame(index, actionGet, device, port) },
		indexed:  true,
		sensible: func(got reply) bool { return got.kind == floatReply && possible(got.number) },
	}
}

// insist repeats an exchange until it works, recovering in between. The caller holds the turn.
func (r *Robot) insist(ctx context.Context, q request, tries int) (got reply, err error) {
	for range tries {
		if err = r.resync(ctx); err == nil {
			got, err = r.exchange(ctx, q)
		}
		if err == nil {
			return got, nil
		}
		r.unsure.Store(true)
		if err != errSilent && err != errGarbled {
			break
		}
	}
	return reply{}, err
}

// resync brings both ends back in step after a fault. The firmware answers in order, so once a
// fresh index has come back no late ack is left to be taken for a later one.
func (r *Robot) resync(ctx context.Context) error {
	if !r.unsure.Load() {
		return nil
	}
	if err := r.sendRecovery(ctx); err != nil {
		return err
	}
	r.unsure.Store(false)
	// The recovery fills the buffer of a busy firmware, so nothing may follow it yet.
	if _, err := r.await(ctx, r.timing.reply, isAck); err != nil {
		return err
	}
	if _, err := r.exchange(ctx, r.versionRequest()); err != nil {
		return err
	}
	_, err := r.exchange(ctx, r.driveRequest())
	return err
}

// exchange sends a request once and waits for its reply.
func (r *Robot) exchange(ctx context.Context, q request) (reply, error) {
	for len(r.replies) > 0 {
		<-r.replies // what came before the question does not answer it
	}
	start := time.Now()
	if err := r.send(ctx, q); err != nil {
		return reply{}, err
	}
	answers := isAck
	if q.indexed {
		answers = func(got reply) bool { return got.index == r.index }
	}
	got, err := r.await(ctx, r.timing.reply, answers)
	if err != nil {
		return reply{}, err
	}
	if !q.sensible(got) {
		return reply{}, errGarbled
	}
	took := time.Since(start)
	r.latency.Store(int64(took))
	if took > r.timing.slow && !q.mayStall {
		r.advice.onSlowReply()
	}
	return got, nil
}

// await drops replies until the wanted one comes.
func (r *Robot) await(ctx context.Context, limit time.Duration, wanted func(reply) bool) (reply, error) {
	timeout := time.After(limit)
	for {
		select {
		case got, open := <-r.replies:
			if !open {
				return reply{}, errLost
			}
			if wanted(got) {
				return got, nil
			}
		case <-timeout:
			return reply{}, errSilent
		case <-ctx.Done():
			return reply{}, context.Cause(ctx)
		}
	}
}

func (r *Robot) send(ctx context.Context, q request) error {
	r.writing.Lock()
	defer r.writing.Unlock()
	if ctx.Err() != nil {
		return context.Cause(ctx)
	}
	if q.indexed {
		r.index = nextIndex(r.index)
	}
	return r.write(q.encode(r.index))
}

// sendRecovery stops the motors whatever state the firmware's parser is in. It needs no turn.
func (r *Robot) sendRecovery(ctx context.Context) error {
	r.writing.Lock()
	defer r.writing.Unlock()
	if ctx.Err() != nil {
		return context.Cause(ctx)
	}
	return r.writeRecovery()
}

// writeRecovery pads first: a bare stop would become the end of a cut frame, and mean full power.
func (r *Robot) writeRecovery() error {
	r.unsure.Store(true)
	if err := r.write(make([]byte, paddingSize)); err != nil {
		return err
	}
	return r.write(driveFrame(powers{}))
}

func (r *Robot) write(data []byte) error {
	if n, err := r.link.Write(data); err != nil || n < len(data) {
		return errLost
	}
	return nil
}

// fail ends the robot's life with a lasting fault and tries to stop the motors.
func (r *Robot) fail(fault error) {
	r.writing.Lock()
	defer r.writing.Unlock()
	if r.life.Err() == nil {
		r.end(fault)
		r.writeRecovery()
	}
}

// listen passes on the replies. It notices a restart or a lost link even between commands.
func (r *Robot) listen() {
	defer close(r.replies)
	defer func() {
		if cause := recover(); cause != nil {
			r.fail(fmt.Errorf("reading from %s failed with an internal error (%v); connect again", r.name, cause))
		}
	}()
	var p parser
	buffer := make([]byte, 256)
	for {
		n, err := r.link.Read(buffer)
		for _, got := range p.feed(buffer[:n]) {
			r.deliver(got)
		}
		if err != nil {
			r.fail(r.explain(errLost))
			return
		}
	}
}

func (r *Robot) deliver(got reply) {
	switch got.kind {
	case bannerReply:
		if r.greeted.Load() {
			r.fail(r.restarted())
		}
	case byteReply: // the button, which no command asks about
	default:
		select {
		case r.replies <- got:
		default: // a flood that nobody asked for
		}
	}
}
