package emulator

import (
	"encoding/binary"
	"math"
	"slices"
	"time"

	"example.com/stepwise/robotview/sim"
)

const (
	typeByte  = 0x01
	typeFloat = 0x02
	typeText  = 0x04

	buttonIndex = 0x80
	buttonPin   = 7
	ledPort     = 7
	ledSlot     = 2
	leftPort    = 0x09
	rightPort   = 0x0a

	roomLight = 511 // the simulator has no lamps, so this is half of the scale
	echoLife  = 23 * time.Millisecond
)

// A board is the firmware's state and the robot it drives. It reads no clock and does no I/O.
type board struct {
	firmware
	parser
	robot               *sim.Robot
	sonarPort, linePort byte
	sonarDelay          time.Duration
	fixedDistance       float32 // 0 leaves it to the world
	mode                mode
	buttonDown          bool
	echo                float32
	echoUntil           time.Duration // on the robot's clock
}

// powerOn leaves the robot where it stands.
func (b *board) powerOn() {
	b.parser, b.echoUntil = parser{}, 0
	b.enter(manual)
	if !b.factory {
		b.robot.Light(0, sim.RGB{})
	}
}

// execute returns the reply to a request, and how long the board is busy before it sends that.
func (b *board) execute(r Request) (reply []byte, busy time.Duration) {
	defer b.driveItself()
	switch r.Action {
	case ActionGet:
		payload, busy := b.get(r.Device, r.Args[0])
		return frame(append([]byte{r.Index}, payload...)...), busy
	case ActionRun:
		return frame(), b.run(r)
	case ActionReset:
		if b.resetStops {
			b.robot.SetMotors(0, 0)
		}
		return frame(), 0
	case ActionStart:
		return frame(), 0
	}
	return nil, 0
}

func (b *board) get(device Device, port byte) (payload []byte, busy time.Duration) {
	switch device {
	case Version:
		return append([]byte{typeText, byte(len(b.version))}, b.version...), 0
	case Sonar:
		cm, busy := b.measure(port)
		return float(cm), busy
	case Line:
		if port != b.linePort {
			return float(0), 0
		}
		sensors := b.robot.State().Sensors
		return float(float32(bit(sensors.LeftWhite)<<1 | bit(sensors.RightWhite))), 0
	case Light:
		return float(roomLight), 0
	case Analog:
		return float(1023 * float32(bit(port == buttonPin && !b.buttonDown))), 0
	}
	return nil, 0
}

func (b *board) measure(port byte) (cm float32, busy time.Duration) {
	now := b.robot.State().Time
	switch {
	case port != b.sonarPort:
		cm, busy = sim.MaxDistance, b.noEcho
	case now < b.echoUntil:
		cm, busy = b.echo, b.sonarDelay
	default:
		b.echo, b.echoUntil = b.distance(), now+echoLife
		cm, busy = b.echo, b.sonarDelay
	}
	if b.early && cm >= sim.MaxDistance {
		cm = 0
	}
	return cm, busy
}

func (b *board) distance() float32 {
	if b.fixedDistance != 0 {
		return b.fixedDistance
	}
	return b.robot.State().Sensors.Distance
}

func (b *board) run(r Request) (busy time.Duration) {
	switch r.Device {
	case Motors:
		b.robot.SetMotors(r.Powers())
	case Motor:
		switch motors := b.robot.State().Motors; r.Args[0] {
		case leftPort:
			b.robot.SetMotors(-r.int16At(1), int64(motors[1]))
		case rightPort:
			b.robot.SetMotors(int64(motors[0]), r.int16At(1))
		}
	case LED:
		switch {
		case r.Args[0] != ledPort:
		case b.early:
			b.robot.Light(int64(r.Args[1]), sim.RGB(r.Args[2:]))
		case r.Args[1] == ledSlot:
			b.robot.Light(int64(r.Args[2]), sim.RGB(r.Args[3:]))
		}
	case Buzzer:
		// A tone runs 30 % over its time.
		return time.Duration(max(r.int16At(2), 0)) * 1300 * time.Microsecond
	}
	return 0
}

// setButton returns what the board sends unasked.
func (b *board) setButton(down bool) []byte {
	if down == b.buttonDown {
		return nil
	}
	b.buttonDown = down
	if b.buttons {
		return buttonFrame(down)
	}
	if b.factory && down {
		b.enter((b.mode + 1) % modes)
	}
	return nil
}

func buttonFrame(down bool) []byte { return frame(buttonIndex, typeByte, bit(down)) }

func frame(body ...byte) []byte { return slices.Concat([]byte{0xff, 0x55}, body, []byte("\r\n")) }

func float(value float32) []byte {
	return binary.LittleEndian.AppendUint32([]byte{typeFloat}, math.Float32bits(value))
}

func bit(set bool) byte {
	if set {
		return 1
	}
	return 0
}
