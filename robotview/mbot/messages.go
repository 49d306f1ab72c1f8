package mbot

import (
	"fmt"
	"slices"
	"sync"
)

// leaveFactoryMode is the way out of the modes in which the factory firmware drives by itself.
const leaveFactoryMode = "press its on-board button until the LEDs are white, or restart it"

// explain words the failure of an exchange. Other errors pass unchanged.
func (r *Robot) explain(err error) error {
	switch err {
	case errLost:
		return fmt.Errorf("the link to the robot on %s was lost; switch the robot off if it still moves, "+
			"check the cable or the radio, and connect again", r.name)
	case errSilent:
		return fmt.Errorf("the robot on %s stopped answering; check its power switch, batteries and range, "+
			"and connect again (if it drives by itself, %s)", r.name, leaveFactoryMode)
	case errGarbled:
		return fmt.Errorf("the robot on %s keeps giving replies that make no sense; use one link at a time, "+
			"or restore the stock firmware with mBlock", r.name)
	}
	return err
}

func (r *Robot) restarted() error {
	return fmt.Errorf("the robot on %s restarted, as it can when the motors draw too much; "+
		"run it on fresh batteries rather than USB power alone, and connect again", r.name)
}

func (r *Robot) neverAnswered() error {
	return fmt.Errorf("no mBot answered on %s within %v; turn its power switch on, take the radio module out "+
		"to use the cable (or pair it to use the radio), and if a program was uploaded to it, "+
		"restore the stock firmware with mBlock (if it drives by itself, %s)", r.name, r.timing.boot, leaveFactoryMode)
}

func (r *Robot) unconfirmedStop() error {
	return fmt.Errorf("the robot on %s did not confirm the last stop; switch it off if it still moves", r.name)
}

// leastUsefulPower is about what it takes to move a real robot on a floor.
const leastUsefulPower = 70

// advice collects hints, each once.
type advice struct {
	mu    sync.Mutex
	hints []string
}

func (a *advice) all() []string {
	a.mu.Lock()
	defer a.mu.Unlock()
	return slices.Clone(a.hints)
}

func (a *advice) add(hint string) {
	a.mu.Lock()
	defer a.mu.Unlock()
	if !slices.Contains(a.hints, hint) {
		a.hints = append(a.hints, hint)
	}
}

func (a *advice) onPowers(p powers) {
	if most := max(p[0], -p[0], p[1], -p[1]); 0 < most && most < leastUsefulPower {
		a.add(fmt.Sprintf("a power below %d may be too low to move a real robot; try 100 if it only hums", leastUsefulPower))
	}
}

func (a *advice) onNoEcho(port byte) {
	a.add(fmt.Sprintf("400 cm means nothing in range, or no sensor on port %d; check its cable and --sonar-port", port))
}

func (a *advice) onSlowReply() {
	a.add("replies are slow, as when the robot drives by itself in a factory mode; " + leaveFactoryMode)
}
