//go:build unix

package emulator

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"strings"
	"testing"
	"time"

	"example.com/stepwise/robotview/sim"
)

// A recording is one exchange with the real firmware.
type recording struct {
	Name, Firmware, Given, Request, Reply string
	Value, Ms                             float64
	Effect                                struct {
		M1, M2     int
		LED1, LED2 sim.RGB
	}
}

// The robot stands at (0,0) facing right, with its line sensors 0.04 cells to each side.
var floors = map[string]string{
	"S1=0 S2=0": ">\n(0,0) (1,0)",
	"S1=0 S2=1": ">\n(0,-0.1) (1,-0.1)",
	"S1=1 S2=0": ">\n(0,0.1) (1,0.1)",
	"S1=1 S2=1": ">",
}

// A bench runs the firmware's loop with no pty and no waiting, so that the test decides what arrives when.
type bench struct {
	*testing.T
	*Emulator
	sent []byte
	busy time.Duration
}

func (b *bench) receive(request string) {
	b.inbox = append(b.inbox, unhex(b.T, request)...)
	for len(b.inbox) > 0 {
		r, complete := b.board.feed(b.inbox[0])
		if b.inbox = b.inbox[1:]; complete {
			reply, busy := b.board.execute(r)
			b.sent, b.busy = append(b.sent, reply...), b.busy+busy
			if busy > 0 {
				b.stall(0, keptWhileBusy)
			}
		}
	}
}

// arrange brings about what the recording says was given.
func (b *bench) arrange(r recording) {
	board, has := &b.board, func(text string) bool { return strings.Contains(r.Given, text) }
	for pins, floor := range floors {
		if has(pins) {
			world, err := sim.ParseWorld(floor)
			if err != nil {
				b.Fatal(err)
			}
			before := board.robot.State()
			board.robot, board.echoUntil = sim.New(world), 0
			board.robot.Light(1, before.LEDs[0])
			board.robot.Light(2, before.LEDs[1])
		}
	}
	board.wait(echoLife)
	// The recorded value is rounded; the firmware's is a whole count of microseconds over 58.
	board.fixedDistance, board.sonarPort = float32(math.Round(r.Value*58))/58, 3
	switch {
	case has("no echo"):
		board.sonarPort = 4
	case has("6 ms earlier"):
		board.measure(3)
		board.wait(6 * time.Millisecond)
		board.fixedDistance = 78
	case has("sent 1 s earlier"), has("left over"):
		b.receive(r.Given[:strings.IndexAny(r.Given, "sl")])
	case has("both LEDs off"):
		board.robot.Light(0, sim.RGB{})
	case has("button pressed "):
		board.setButton(true)
		board.setButton(false)
	case has("button"):
		b.sent = board.setButton(has("pressed"))
	}
}

func TestRecordedExchanges(t *testing.T) {
	text, err := os.ReadFile("../../../../shared/mbot/transcripts.jsonl")
	if err != nil {
		t.Skip("the recordings are not here:", err)
	}
	var e *Emulator
	for line := range strings.Lines(string(text)) {
		var r recording
		if err := json.Unmarshal([]byte(line), &r); err != nil {
			t.Fatal(err)
		}
		b := bench{T: t, Emulator: e}
		if r.Given == "board just reset" {
			firmware, err := findFirmware(r.Firmware)
			if err != nil {
				t.Fatal(err)
			}
			e = &Emulator{board: newBoard(firmware, Options{})}
			b.sent = firmware.banner()
		} else {
			b.arrange(r)
			b.receive(r.Request)
		}
		if got := fmt.Sprintf("% x", b.sent); got != r.Reply {
			t.Errorf("%s: the reply is %s, want %s", r.Name, got, r.Reply)
		}
		if s, want := e.board.robot.State(), r.Effect; s.Motors != [2]int{-want.M1, want.M2} || s.LEDs != [2]sim.RGB{want.LED1, want.LED2} {
			t.Errorf("%s: motors %v and LEDs %v, want %+v", r.Name, s.Motors, s.LEDs, want)
		}
		if ms := b.busy.Seconds() * 1000; ms > 0 && (ms < 0.95*r.Ms || ms > 1.05*r.Ms) {
			t.Errorf("%s: busy for %v ms, want %v", r.Name, ms, r.Ms)
		}
	}
}
