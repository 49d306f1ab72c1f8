//go:build unix

package mbot

import (
	"context"
	"errors"
	"io"
	"math"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"example.com/stepwise/robotview/mbot/emulator"
	"example.com/stepwise/robotview/sim"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func mentions(t *testing.T, err error, phrases ...string) {
	t.Helper()
	for _, phrase := range phrases {
		if err == nil || !strings.Contains(err.Error(), phrase) {
			t.Errorf("got %v, want an error with %q", err, phrase)
		}
	}
}

// eventually waits for a condition. Its limit is only there so that a hang ends.
func eventually(t *testing.T, what string, holds func() bool) {
	t.Helper()
	for deadline := time.Now().Add(20 * time.Second); !holds(); time.Sleep(2 * time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatalf("waited in vain until %s", what)
		}
	}
}

// impatient keeps the tests of time-outs short.
func impatient() timing {
	return timing{reply: 250 * time.Millisecond, slow: time.Hour, probe: 50 * time.Millisecond, boot: 300 * time.Millisecond}
}

func emulate(t *testing.T, o emulator.Options) *emulator.Emulator {
	t.Helper()
	board, err := emulator.Start(o)
	must(t, err)
	t.Cleanup(board.Close)
	return board
}

// A rig is a driver and an emulated board on the two ends of a pty.
type rig struct {
	*Robot
	board *emulator.Emulator
	t     *testing.T
}

// newRig connects through wrap, unless that is nil.
func newRig(t *testing.T, o emulator.Options, times timing, wrap func(io.ReadWriteCloser) io.ReadWriteCloser) rig {
	t.Helper()
	t.Parallel()
	board := emulate(t, o)
	link, err := newTree(t).open(Device{Path: board.Path()})
	must(t, err)
	if wrap != nil {
		link = wrap(link)
	}
	times.boot = standardTiming().boot
	r, err := start(t.Context(), link, board.Path(), Options{SonarPort: o.SonarPort, LinePort: o.LinePort}, times)
	must(t, err)
	t.Cleanup(func() { r.Close() })
	return rig{r, board, t}
}

func (r rig) wantMotors(left, right int) {
	r.t.Helper()
	if got := r.board.State().Motors; got != [2]int{left, right} {
		r.t.Errorf("the motors are at %v, want %d and %d", got, left, right)
	}
}

func (r rig) wantDistance(want float32) {
	r.t.Helper()
	if got, err := r.Distance(); got != want || err != nil {
		r.t.Errorf("the distance is %v, %v; want %v", got, err, want)
	}
}

func (r rig) asked(device emulator.Device) bool {
	return slices.ContainsFunc(r.board.Requests(), func(q emulator.Request) bool { return q.Device == device })
}

// readInBackground returns once the board has the request.
func (r rig) readInBackground() <-chan error {
	result := make(chan error, 1)
	go func() {
		_, err := r.Distance()
		result <- err
	}()
	eventually(r.t, "the read is in flight", func() bool { return r.asked(emulator.Sonar) })
	return result
}

// radio is a dongle whose far end is a serial port. It cuts replies up and adds empty reports.
type radio struct {
	io.ReadWriteCloser
	reads int
}

func (r *radio) Read(p []byte) (int, error) {
	r.reads++
	if r.reads%2 == 0 {
		return copy(p, report(nil)), nil
	}
	data := make([]byte, 3)
	n, err := r.ReadWriteCloser.Read(data)
	return copy(p, report(data[:n])), err
}

func (r *radio) Write(p []byte) (int, error) {
	_, err := r.ReadWriteCloser.Write(p[2 : 2+p[1]])
	return len(p), err
}

func TestHarmlessFaultsChangeNoResult(t *testing.T) {
	t.Parallel()
	crlf := math.Float32frombits(0x430a0d00)
	boards := map[string]emulator.Options{
		"slow boot": {Boot: 600 * time.Millisecond},
		"buttons":   {Buttons: true},
		"split":     {Split: 1},
		"stall":     {SonarDelay: 900 * time.Millisecond},
		"rewired":   {SonarPort: 1, LinePort: 4},
		"dongle":    {},
	}
	for _, version := range emulator.Firmwares() {
		boards[version] = emulator.Options{Firmware: version}
	}
	// The line runs under the left sensor only.
	world, err := sim.ParseWorld(">\n(-1,-0.1) (9,-0.1)\n")
	must(t, err)
	for name, o := range boards {
		t.Run(name, func(t *testing.T) {
			o.World, o.Distance, o.Lockstep = world, crlf, true
			r := newRig(t, o, standardTiming(), func(link io.ReadWriteCloser) io.ReadWriteCloser {
				if name == "dongle" {
					return &dongle{device: &radio{ReadWriteCloser: link}}
				}
				return link
			})
			if left, right, err := r.Line(); left || !right || err != nil {
				t.Errorf("white on the left %v, on the right %v: %v", left, right, err)
			}
			must(t, r.Drive(1000, -80))
			must(t, r.SetLED(1, 5, 300, -1))
			must(t, r.SetLED(256, 9, 9, 9))
			r.wantDistance(crlf)
			r.wantMotors(255, -80)
			if got := r.board.State().LEDs; got != [2]sim.RGB{{5, 255, 0}, {}} {
				t.Errorf("the LEDs are %v", got)
			}
			if o.Firmware != "" && r.Firmware() != o.Firmware || r.Latency() <= 0 || r.Advice() != nil {
				t.Errorf("firmware %s, latency %v, advice %q", r.Firmware(), r.Latency(), r.Advice())
			}
			must(t, r.Close())
			r.wantMotors(0, 0)
		})
	}
}

func TestCommandsLastAsLongAsInTheSimulator(t *testing.T) {
	r := newRig(t, emulator.Options{}, standardTiming(), nil)
	before := time.Now()
	r.Drive(0, 0)
	r.SetLED(3, 0, 0, 0)
	r.Distance()
	r.Line()
	if took := time.Since(before); took < 4*sim.CommandTime { // a busy machine cannot break a lower bound
		t.Errorf("four commands took %v", took)
	}
}

func TestLostOrLateReplyIsNoReading(t *testing.T) {
	t.Parallel()
	for name, fault := range map[string]emulator.Fault{"lost": {Lose: true}, "late": {Late: 400 * time.Millisecond}} {
		t.Run(name, func(t *testing.T) {
			r := newRig(t, emulator.Options{Distance: 11}, impatient(), nil)
			must(t, r.Drive(90, 100))
			r.board.Inject(emulator.Sonar, 0, fault)
			go func() {
				for !r.asked(emulator.Sonar) && t.Context().Err() == nil {
					time.Sleep(time.Millisecond)
				}
				r.board.SetDistance(22)
			}()
			r.wantDistance(22)
			r.wantMotors(90, 100)
		})
	}
}

// A faultyLink spoils what passes once it is told to.
type faultyLink struct {
	io.ReadWriteCloser
	cut   atomic.Int32 // of the next LED or motor frame only so many bytes arrive, less one
	spoil atomic.Pointer[func([]byte)]
}

func (f *faultyLink) wrap(link io.ReadWriteCloser) io.ReadWriteCloser {
	f.ReadWriteCloser = link
	return f
}

func (f *faultyLink) Write(p []byte) (int, error) {
	arrives := p
	if len(p) > 4 && p[4] == actionRun {
		if cut := f.cut.Swap(0); cut > 0 {
			arrives = p[:cut-1]
		}
	}
	_, err := f.ReadWriteCloser.Write(arrives)
	return len(p), err
}

func (f *faultyLink) Read(p []byte) (int, error) {
	n, err := f.ReadWriteCloser.Read(p)
	if spoil := f.spoil.Load(); spoil != nil {
		(*spoil)(p[:n])
	}
	return n, err
}

func TestLateAckIsNotTakenForTheNext(t *testing.T) {
	var link faultyLink
	r := newRig(t, emulator.Options{}, impatient(), link.wrap)
	r.board.Inject(emulator.Motors, 0, emulator.Fault{Late: 400 * time.Millisecond})
	must(t, r.Drive(90, 90))
	link.cut.Store(1)
	must(t, r.SetLED(2, 1, 2, 3))
	if got := r.board.State().LEDs[1]; got != (sim.RGB{1, 2, 3}) {
		t.Errorf("a command that never arrived passed as done: the LED is %v", got)
	}
	r.wantMotors(90, 90)
}

func TestCloseMendsAStopCutAnywhere(t *testing.T) {
	t.Parallel()
	for cut := range len(driveFrame(powers{})) {
		t.Run("", func(t *testing.T) {
			var link faultyLink
			r := newRig(t, emulator.Options{}, impatient(), link.wrap)
			must(t, r.Drive(90, 90))
			link.cut.Store(int32(cut + 1))
			must(t, r.Close())
			r.wantMotors(0, 0)
		})
	}
}

func TestConnectMendsAFrameLeftCut(t *testing.T) {
	r := newRig(t, emulator.Options{}, impatient(), func(link io.ReadWriteCloser) io.ReadWriteCloser {
		link.Write(driveFrame(powers{})[:6])
		return link
	})
	for _, q := range r.board.Requests() {
		if left, right := q.Powers(); q.Device == emulator.Motors && (left != 0 || right != 0) {
			t.Errorf("connecting set the motors to %d and %d", left, right)
		}
	}
}

func TestLastingFaults(t *testing.T) {
	t.Parallel()
	for phrase, strike := range map[string]func(rig, *faultyLink){
		"restarted":         func(r rig, _ *faultyLink) { r.board.Inject(emulator.Line, 0, emulator.Fault{Restart: true}) },
		"was lost":          func(r rig, _ *faultyLink) { r.board.Inject(emulator.Line, 0, emulator.Fault{HangUp: true}) },
		"stopped answering": func(r rig, _ *faultyLink) { r.board.SetSilent(true) },
		"internal error":    func(_ rig, link *faultyLink) { link.spoil.Store(new(func([]byte) { panic("bug") })) },
		"make no sense": func(_ rig, link *faultyLink) {
			link.spoil.Store(new(func(p []byte) {
				if i := slices.Index(p, 0x40); i >= 0 {
					p[i] = 0x41 // the line sensors' 3 becomes a number that they never give
				}
			}))
		},
	} {
		t.Run(phrase, func(t *testing.T) {
			var link faultyLink
			r := newRig(t, emulator.Options{}, impatient(), link.wrap)
			must(t, r.Drive(90, 90))
			strike(r, &link)
			_, _, err := r.Line()
			mentions(t, err, phrase)
			mentions(t, r.Drive(90, 90), phrase)
			r.board.SetSilent(false)
			must(t, r.Close())
			if phrase != "was lost" {
				eventually(t, "the motors stop", func() bool { return r.board.State().Motors == [2]int{} })
			}
		})
	}
}

func TestCloseReportsARestartThatNoCommandMet(t *testing.T) {
	r := newRig(t, emulator.Options{}, impatient(), nil)
	r.board.Restart()
	eventually(t, "the banner comes", func() bool { return r.life.Err() != nil })
	mentions(t, r.Close(), "restarted")
}

func TestCloseReportsAnUnconfirmedStop(t *testing.T) {
	r := newRig(t, emulator.Options{}, impatient(), nil)
	r.board.SetSilent(true)
	mentions(t, r.Close(), "did not confirm", "switch it off")
}

func TestCloseDuringASlowRead(t *testing.T) {
	r := newRig(t, emulator.Options{SonarDelay: 900 * time.Millisecond}, standardTiming(), nil)
	must(t, r.Drive(90, 90))
	read := r.readInBackground()
	go r.Close()
	must(t, r.Close())
	r.wantMotors(0, 0)
	sent := len(r.board.Requests())
	for _, err := range []error{<-read, r.Drive(90, 90), r.Stop()} {
		if !errors.Is(err, errClosed) {
			t.Errorf("got %v after Close", err)
		}
	}
	if late := r.board.Requests()[sent:]; len(late) > 0 {
		t.Errorf("sent %v after Close", late)
	}
}

func TestRetryDoesNotUndoAStop(t *testing.T) {
	r := newRig(t, emulator.Options{}, impatient(), nil)
	must(t, r.Drive(90, 90))
	r.board.Inject(emulator.Sonar, 0, emulator.Fault{Lose: true})
	read := r.readInBackground()
	must(t, r.Stop())
	must(t, <-read)
	r.wantMotors(0, 0)
	must(t, r.Drive(80, 80))
	r.wantMotors(80, 80)
}

func TestAdvice(t *testing.T) {
	times := standardTiming()
	r := newRig(t, emulator.Options{Firmware: slotlessFirmware}, times, nil)
	must(t, r.Drive(0, -70))
	r.wantDistance(400) // this firmware says 0
	r.wantDistance(400)
	must(t, r.Drive(-69, 10))
	r.board.Inject(emulator.Motors, 0, emulator.Fault{Late: times.slow + 50*time.Millisecond})
	must(t, r.Drive(0, 0))
	want := []string{"no sensor on port 3", "too low", "until the LEDs are white"}
	if got := r.Advice(); !slices.EqualFunc(got, want, strings.Contains) {
		t.Errorf("the advice is %q", got)
	}
}

func TestConnectCanBeCancelled(t *testing.T) {
	t.Parallel()
	board := emulate(t, emulator.Options{Boot: time.Hour})
	ctx, cancel := context.WithTimeout(t.Context(), 50*time.Millisecond)
	defer cancel()
	if _, err := newTree(t).connect(ctx, Options{Target: board.Path()}, standardTiming()); !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("got %v", err)
	}
}
