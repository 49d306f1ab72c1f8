//go:build unix

package emulator

import (
	"encoding/hex"
	"fmt"
	"io"
	"os"
	"strings"
	"syscall"
	"testing"
	"time"

	"example.com/stepwise/robotview/sim"
)

const (
	forward  = "ff 55 07 00 02 05 ba ff 46 00"
	stop     = "ff 55 07 00 02 05 00 00 00 00"
	ack      = "ff 55 0d 0a"
	readLine = "ff 55 04 02 01 11 02"
	white    = "ff 55 02 02 00 00 40 40 0d 0a"
	ping     = "ff 55 04 03 01 01 03"
)

var banner = fmt.Sprintf("% x", "Version: 06.01.009\r\n")

type client struct {
	*testing.T
	port *os.File
}

func start(t *testing.T, options Options) (*Emulator, client) {
	e, err := Start(options)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(e.Close)
	return e, dial(t, e)
}

func dial(t *testing.T, e *Emulator) client {
	port, err := os.OpenFile(e.Path(), os.O_RDWR|syscall.O_NOCTTY, 0)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { port.Close() })
	port.SetDeadline(time.Now().Add(time.Minute))
	return client{t, port}
}

func unhex(t *testing.T, text string) []byte {
	data, err := hex.DecodeString(strings.ReplaceAll(text, " ", ""))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func (c client) exchange(request, reply string) {
	c.Helper()
	if _, err := c.port.Write(unhex(c.T, request)); err != nil {
		c.Fatal(err)
	}
	want := unhex(c.T, reply)
	got := make([]byte, len(want))
	if _, err := io.ReadFull(c.port, got); err != nil || string(got) != string(want) {
		c.Fatalf("%s was answered % x (%v), want % x", request, got, err, want)
	}
}

func wantMotors(t *testing.T, e *Emulator, left, right int) {
	t.Helper()
	if got := e.State().Motors; got != [2]int{left, right} {
		t.Errorf("motors %v, want [%d %d]", got, left, right)
	}
}

func TestCutFrameOutlivesItsClient(t *testing.T) {
	e, c := start(t, Options{})
	c.exchange(forward+"ff 55 07 00 02 05", ack)
	c.port.Close()
	wantMotors(t, e, 70, 70)
	c = dial(t, e)
	c.exchange(stop, ack)
	wantMotors(t, e, -255, 7)
	c.exchange(strings.Repeat("00", frameSize)+stop, ack)
	wantMotors(t, e, 0, 0)
}

func TestOverlongFrameIsDropped(t *testing.T) {
	_, c := start(t, Options{})
	c.exchange("ff 55 f0"+strings.Repeat("02", frameSize)+readLine, white)
}

func TestLockstepMovesLikeTheSimulator(t *testing.T) {
	e, c := start(t, Options{Lockstep: true})
	c.exchange(forward+readLine+"ff 55 02 00 05", ack+white+ack)
	c.exchange("ff 55 09 00 02 08 07 02 00 01 02 03", ack)
	want := sim.New(sim.Open())
	want.Drive(70, 70)
	want.Line()
	want.SetLED(0, 1, 2, 3)
	if got := e.State().Report(); got != want.State().Report() {
		t.Errorf("got %+v, want %+v", got, want.State().Report())
	}
}

func TestWallClockMovesTheRobotUnasked(t *testing.T) {
	e, c := start(t, Options{})
	c.exchange(forward, ack)
	time.Sleep(50 * time.Millisecond)
	if driven := e.State().Driven; driven < 0.5 {
		t.Errorf("it drove %v cm in 50 ms or more at 11.9 cm/s", driven)
	}
}

func TestHarmlessFaults(t *testing.T) {
	const buttons = "ff 55 80 01 01 0d 0a ff 55 80 01 00 0d 0a"
	e, c := start(t, Options{Boot: time.Millisecond, Buttons: true, Split: 1, Distance: LineEndDistance, SonarDelay: time.Millisecond})
	c.exchange(forward, banner)
	wantMotors(t, e, 0, 0)
	c.exchange(ping, buttons+"ff 55 03 02 3e 0d 0a 43 0d 0a")
}

func TestInjectedFaults(t *testing.T) {
	e, c := start(t, Options{})
	e.Inject(Line, 1, Fault{Lose: true})
	e.Inject(Motors, 0, Fault{Late: time.Millisecond})
	e.Inject(Line, 2, Fault{Restart: true})
	e.Inject(Sonar, 0, Fault{HangUp: true})
	c.exchange(readLine+readLine+forward, white+ack)
	c.exchange(readLine, banner)
	wantMotors(t, e, 0, 0)
	c.exchange(ping, "")
	if n, err := c.port.Read(make([]byte, 1)); err == nil || os.IsTimeout(err) {
		t.Errorf("after the hang-up a read gave %d, %v", n, err)
	}
	if got := len(e.Requests()); got != 5 {
		t.Errorf("%d requests were logged, want 5", got)
	}
}
