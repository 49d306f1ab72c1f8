package emulator

import "encoding/binary"

// An Action is what a request asks for.
type Action byte

// The actions that get a reply.
const (
	ActionGet   Action = 0x01
	ActionRun   Action = 0x02
	ActionReset Action = 0x04
	ActionStart Action = 0x05
)

// A Device is the part of the robot that a request reads or commands.
type Device byte

// The devices that the board knows.
const (
	Version Device = 0x00
	Sonar   Device = 0x01
	Light   Device = 0x03
	Motors  Device = 0x05
	LED     Device = 0x08
	Motor   Device = 0x0a
	Line    Device = 0x11
	Analog  Device = 0x1f
	Buzzer  Device = 0x22
)

const frameSize = 52

// A Request is one frame as the board understood it.
type Request struct {
	Index  byte
	Action Action
	Device Device
	Args   [6]byte // past the end of a short frame, what earlier frames left in the buffer
}

// Powers returns the forward power that a request for Motors gives each wheel.
func (r Request) Powers() (left, right int64) { return -r.int16At(0), r.int16At(2) }

func (r Request) int16At(i int) int64 { return int64(int16(binary.LittleEndian.Uint16(r.Args[i:]))) }

// A parser finds requests in a stream. Like the firmware's it has no time-out
// and no checksum, so whatever follows a cut frame completes it.
type parser struct {
	frame    [frameSize]byte
	filled   int // 0 between frames
	previous byte
}

func (p *parser) feed(c byte) (request Request, complete bool) {
	const header = 3 // ff 55 and the length
	previous := p.previous
	p.previous = c
	if p.filled == 0 {
		if previous == 0xff && c == 0x55 {
			p.filled = 2
		}
		return Request{}, false
	}
	p.frame[p.filled] = c
	p.filled++
	if p.filled == frameSize {
		p.filled = 0
	}
	if p.filled <= header || p.filled != header+int(p.frame[2]) {
		return Request{}, false
	}
	p.filled = 0
	return Request{p.frame[3], Action(p.frame[4]), Device(p.frame[5]), [6]byte(p.frame[6:])}, true
}
