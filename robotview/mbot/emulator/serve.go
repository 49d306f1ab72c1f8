package emulator

import (
	"cmp"
	"slices"
	"time"

	"example.com/stepwise/robotview/sim"
)

const (
	keptWhileBusy = 63      // the size of the UART's buffer
	inboxSize     = 1 << 16 // a pty has no baud rate to hold back a flood
	splitPause    = time.Millisecond
)

func (e *Emulator) listen() {
	buffer := make([]byte, 4096)
	for {
		n, err := e.line.read(buffer)
		if err != nil {
			e.hangUp()
			return
		}
		e.mu.Lock()
		if !e.silent {
			e.inbox = append(e.inbox, buffer[:min(n, inboxSize-len(e.inbox))]...)
		}
		e.mu.Unlock()
		e.nudge()
	}
}

func (e *Emulator) nudge() {
	select {
	case e.wake <- struct{}{}:
	default:
	}
}

func (e *Emulator) serve() {
	for {
		select {
		case <-e.closed:
			return
		case <-e.wake:
		}
		for job := e.next(); job != nil && !e.isClosed(); job = e.next() {
			job()
		}
	}
}

// next takes bytes from the inbox until there is something to do that needs time, and returns
// that, to be done without the lock. It returns nil when the inbox is empty.
func (e *Emulator) next() (job func()) {
	e.lock()
	defer e.mu.Unlock()
	if e.booting {
		e.booting = false
		return func() { e.stall(e.options.Boot, 0); e.send(e.board.banner()) }
	}
	for len(e.inbox) > 0 {
		request, complete := e.board.feed(e.inbox[0])
		e.inbox = e.inbox[1:]
		if complete {
			return e.handle(request)
		} else if e.board.mode == avoiding {
			return func() { e.stall(avoidingByteTime, keptWhileBusy) }
		}
	}
	return nil
}

func (e *Emulator) handle(r Request) (answer func()) {
	if len(e.log) == logSize {
		e.log = slices.Delete(e.log, 0, logSize/2)
	}
	e.log = append(e.log, r)
	fault := e.faultFor(r)
	switch {
	case fault.HangUp:
		return e.hangUp
	case fault.Restart:
		return e.Restart
	}
	reply, busy := e.board.execute(r)
	if isCommand(r) {
		if e.options.Lockstep {
			e.board.wait(sim.CommandTime)
		}
		e.board.robot.CountCommand()
	}
	return func() {
		if busy > 0 {
			e.stall(busy, keptWhileBusy)
		}
		e.sleep(fault.Late)
		if e.options.Buttons {
			e.send(slices.Concat(buttonFrame(true), buttonFrame(false)))
		}
		if !fault.Lose {
			e.send(reply)
		}
	}
}

// isCommand tells whether the simulator has a command for the request.
func isCommand(r Request) bool {
	return r.Action == ActionGet && (r.Device == Sonar || r.Device == Line) ||
		r.Action == ActionRun && (r.Device == Motors || r.Device == Motor || r.Device == LED)
}

// stall is a time in which the firmware does not read, and keeps only so many bytes.
func (e *Emulator) stall(d time.Duration, kept int) {
	e.sleep(d)
	e.mu.Lock()
	defer e.mu.Unlock()
	e.inbox = e.inbox[:min(len(e.inbox), kept)]
}

func (e *Emulator) send(data []byte) {
	e.mu.Lock()
	silent := e.silent
	e.mu.Unlock()
	if silent {
		return
	}
	e.sending.Lock()
	defer e.sending.Unlock()
	for len(data) > 0 {
		n := min(len(data), cmp.Or(max(e.options.Split, 0), len(data)))
		e.line.write(data[:n])
		if data = data[n:]; len(data) > 0 {
			e.sleep(splitPause)
		}
	}
}

func (e *Emulator) sleep(d time.Duration) {
	if d <= 0 {
		return
	}
	select {
	case <-time.After(d):
	case <-e.closed:
	}
}

func (e *Emulator) isClosed() bool {
	select {
	case <-e.closed:
		return true
	default:
		return false
	}
}
