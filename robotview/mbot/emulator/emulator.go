// Package emulator plays the firmware of an mBot on a pseudo-terminal, with the
// simulator for a body.
//
// Call [Start], and open [Emulator.Path] as a serial port with any mBot client.
// The package shares no code with the driver, so that each checks the other.
package emulator

import (
	"cmp"
	"slices"
	"sync"
	"time"

	"example.com/stepwise/robotview/sim"
)

// Options describe the robot. The zero value is a sound one with standard wiring on open floor.
type Options struct {
	World               *sim.World
	Firmware            string // one of Firmwares
	SonarPort, LinePort int    // 0 is the standard port

	// Lockstep replaces the wall clock: each request for a motor, an LED, the line or the
	// distance lets sim.CommandTime pass, and nothing else does. A run is then the same on any machine.
	Lockstep bool

	// Boot is how long the board is deaf before it sends its banner: after a restart, and from
	// the first byte it gets, which stands for the opening of the port. With 0 it starts awake.
	Boot       time.Duration
	Buttons    bool          // send a button frame before each reply, whatever the firmware
	Split      int           // send this many bytes at a time, with a pause between
	Distance   float32       // a fixed ultrasonic reading; 0 leaves it to the world
	SonarDelay time.Duration // how long each ultrasonic read takes
}

// LineEndDistance is the reading of about 138.05 cm whose bytes hold 0d 0a. Those of 138.05 itself do not.
const LineEndDistance float32 = 8007.0 / 58

// logSize bounds the requests that are remembered.
const logSize = 100_000

// An Emulator is a running robot. Any goroutine may call its methods.
//
// Start begins two goroutines, which Close ends: listen fills the inbox from the
// pty, and serve is the firmware's loop, which empties it.
type Emulator struct {
	options Options
	line    *line
	wake    chan struct{}
	closed  chan struct{}
	close   sync.Once
	running sync.WaitGroup
	sending sync.Mutex // keeps a frame whole

	mu      sync.Mutex // guards what follows
	board   board
	clock   time.Time // up to when the robot has moved
	inbox   []byte
	booting bool
	silent  bool
	faults  []plannedFault
	log     []Request
}

// Start serves a robot on a new pty until Close. Clients may come and go.
func Start(options Options) (*Emulator, error) {
	firmware, err := findFirmware(options.Firmware)
	if err != nil {
		return nil, err
	}
	line, err := openLine()
	if err != nil {
		return nil, err
	}
	e := &Emulator{options: options, line: line, board: newBoard(firmware, options), clock: time.Now(),
		wake: make(chan struct{}, 1), closed: make(chan struct{}), booting: options.Boot > 0}
	e.running.Go(e.listen)
	e.running.Go(e.serve)
	return e, nil
}

func newBoard(firmware firmware, options Options) board {
	b := board{firmware: firmware, robot: sim.New(cmp.Or(options.World, sim.Open())),
		sonarPort: byte(cmp.Or(options.SonarPort, 3)), linePort: byte(cmp.Or(options.LinePort, 2)),
		fixedDistance: options.Distance, sonarDelay: options.SonarDelay}
	b.powerOn()
	return b
}

// Path is the device that a client opens.
func (e *Emulator) Path() string { return e.line.path }

// Close hangs up, like a pulled cable, and leaves the motors as they are.
// It may be called again, and State and Requests go on working.
func (e *Emulator) Close() {
	e.hangUp()
	e.running.Wait()
}

func (e *Emulator) hangUp() {
	e.close.Do(func() {
		close(e.closed)
		e.line.close()
	})
}

// State returns the robot as it is now, with its motors and LEDs.
func (e *Emulator) State() sim.State {
	e.lock()
	defer e.mu.Unlock()
	return e.board.robot.State()
}

// Requests returns the requests so far, oldest first. A very long run forgets its oldest.
func (e *Emulator) Requests() []Request {
	e.lock()
	defer e.mu.Unlock()
	return slices.Clone(e.log)
}

// SetDistance fixes the ultrasonic reading from the next read on. With 0 the world decides again.
func (e *Emulator) SetDistance(cm float32) {
	e.lock()
	defer e.mu.Unlock()
	e.board.fixedDistance, e.board.echoUntil = cm, 0
}

// PressButton presses and releases the on-board button. Versions 06.01.1xx report that
// unasked. The factory versions change mode, and drive by themselves until the third press.
func (e *Emulator) PressButton() {
	e.lock()
	frames := slices.Concat(e.board.setButton(true), e.board.setButton(false))
	e.mu.Unlock()
	e.send(frames)
}

// lock takes e.mu and brings the robot up to the present.
func (e *Emulator) lock() {
	e.mu.Lock()
	if !e.options.Lockstep {
		now := time.Now()
		e.board.wait(now.Sub(e.clock))
		e.clock = now
	}
}
