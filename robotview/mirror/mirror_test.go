package mirror

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"strings"
	"testing"
	"time"
)

// fake notes what it is sent, and reads a distance that grows.
type fake struct {
	sent  chan string
	reads float32
	fault error
}

func (f *fake) note(what string) error {
	f.sent <- what
	return f.fault
}

func (f *fake) Drive(l, r int64) error        { return f.note(fmt.Sprint("drive ", l, r)) }
func (f *fake) SetLED(n, r, g, b int64) error { return f.note(fmt.Sprint("led ", n, r, g, b)) }
func (f *fake) Line() (bool, bool, error)     { return true, false, f.note("line") }
func (f *fake) Stop() error                   { return f.note("stop") }
func (f *fake) Close() error                  { return f.note("close") }
func (f *fake) Link() string                  { return "fake" }
func (f *fake) Firmware() string              { return "0" }
func (f *fake) Latency() time.Duration        { return 0 }
func (f *fake) Advice() []string              { return nil }
func (f *fake) Distance() (float32, error) {
	f.reads++
	return f.reads, f.note("distance")
}

type rig struct {
	*testing.T
	*Robot
	device *fake
}

func newRig(t *testing.T) rig {
	device := &fake{sent: make(chan string, 100)}
	link := NewLink(func(context.Context) (Device, error) { return device, nil })
	if err := link.Connect(); err != nil {
		t.Fatal(err)
	}
	return rig{t, NewRobot(link), device}
}

// expect makes a move and checks all that the device has been sent since the last one.
func (r rig) expect(want string, do func()) {
	r.Helper()
	r.Move(r.Context(), func() bool { return false }, func() error { do(); return nil })
	var got []string
	for len(r.device.sent) > 0 {
		got = append(got, <-r.device.sent)
	}
	if strings.Join(got, ", ") != want {
		r.Fatalf("sent %q, want %s", got, want)
	}
}

func (r rig) read(want float32) {
	r.Helper()
	if got, err := r.Distance(); got != want || err != nil {
		r.Fatalf("read %v, %v; want %v", got, err, want)
	}
}

func TestAMoveEndsAtRestAndTheNextRestoresTheSpeeds(t *testing.T) {
	r := newRig(t)
	r.expect("drive 100 300, stop", func() { r.Drive(100, 300) })
	r.expect("drive 100 255, distance, line, stop", func() { r.read(1); r.Line() })
	r.expect("drive 0 0", func() { r.Drive(0, 0) })
}

func TestGoingBackSendsNothingAndGivesTheSameRun(t *testing.T) {
	r := newRig(t)
	restore := r.Mark()
	run := func() { r.Drive(90, 90); r.read(1); r.read(2) }
	r.expect("drive 90 90, distance, distance, stop", run)
	first := r.View()
	restore()
	r.expect("", run)
	if !reflect.DeepEqual(r.View(), first) {
		t.Errorf("replayed to %+v, want %+v", r.View(), first)
	}
	r.expect("drive 90 90, distance, stop", func() { r.read(3) })
}

func TestWatchingStaysOutOfTheLog(t *testing.T) {
	r := newRig(t)
	r.link.Watch(t.Context())
	r.expect("distance, line, distance", func() { r.read(2) })
	if watched, logged := r.link.Status().History, r.View().History; len(watched) != 1 || len(logged) != 1 || logged[0].Distance != 2 {
		t.Errorf("watched %v, logged %v", watched, logged)
	}
}

func TestTheSpeedsComeBackEvenIfNoCommandDoes(t *testing.T) {
	r := newRig(t)
	r.expect("drive 80 80, stop", func() { r.Drive(80, 80) })
	var got string
	r.Move(t.Context(), func() bool { return true }, func() error { got = <-r.device.sent; return nil })
	if got != "drive 80 80" {
		t.Errorf("sent %s", got)
	}
	r.expect("stop", func() {})
}

func TestAPanicStopsTheMotors(t *testing.T) {
	r := newRig(t)
	defer func() {
		recover()
		r.expect("drive 80 80, stop", func() {})
	}()
	r.expect("", func() { r.Drive(80, 80); panic("in a move") })
}

func TestAFailedReadIsNotLoggedAndReconnectingRestoresTheRobot(t *testing.T) {
	r := newRig(t)
	r.expect("led 1 9 0 0, drive 80 80, distance, close", func() {
		r.SetLED(1, 9, 0, 0)
		r.Drive(80, 80)
		r.device.fault = errors.New("unplugged")
		if _, err := r.Distance(); err == nil || r.View().State.DistanceRead {
			t.Errorf("the read gave %v and left %+v", err, r.View())
		}
	})
	r.device.fault = nil
	r.link.Connect()
	r.expect("led 1 9 0 0, drive 80 80, distance, stop", func() { r.read(2) })
}
