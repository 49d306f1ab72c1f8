package emulator

import (
	"slices"
	"time"
)

// A Fault is what goes wrong with one request.
type Fault struct {
	Lose    bool          // the request is carried out, but its reply never comes
	Late    time.Duration // the reply, and all that follow it, wait this long
	Restart bool          // the board restarts instead of carrying it out
	HangUp  bool          // the link goes instead, as with Close
}

type plannedFault struct {
	Fault
	device Device
	skip   int
}

// Inject lets so many requests for a device pass, and strikes the next one, once.
func (e *Emulator) Inject(device Device, skip int, fault Fault) {
	e.lock()
	defer e.mu.Unlock()
	e.faults = append(e.faults, plannedFault{fault, device, skip})
}

// Restart resets the board now: the motors stop, and a banner follows after Options.Boot.
func (e *Emulator) Restart() {
	e.lock()
	defer e.mu.Unlock()
	e.restart()
}

// SetSilent drops all bytes in both directions, like a radio out of range, or lets them pass again.
func (e *Emulator) SetSilent(silent bool) {
	e.lock()
	defer e.mu.Unlock()
	e.silent = silent
}

func (e *Emulator) restart() {
	e.board.powerOn()
	e.booting = true
	e.nudge()
}

func (e *Emulator) faultFor(r Request) (fault Fault) {
	if r.Action != ActionGet && r.Action != ActionRun {
		return Fault{}
	}
	for i := range e.faults {
		if planned := &e.faults[i]; planned.device == r.Device {
			if planned.skip--; planned.skip < 0 {
				fault = planned.Fault
			}
		}
	}
	e.faults = slices.DeleteFunc(e.faults, func(planned plannedFault) bool { return planned.skip < 0 })
	return fault
}
