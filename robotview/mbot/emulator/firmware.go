package emulator

import (
	"fmt"
	"strings"
	"time"
)

// firmware holds what differs between the stock versions.
type firmware struct {
	version    string
	factory    bool // it starts with white LEDs, and its button changes the mode
	early      bool // no banner, no slot in the LED frame, and 0 for no echo
	buttons    bool // it reports the button unasked
	resetStops bool
	noEcho     time.Duration // how long it waits for a sensor that is not there
}

var firmwares = []firmware{
	{version: "06.01.009", factory: true, resetStops: true, noEcho: 879 * time.Millisecond},
	{version: "06.01.007", factory: true, noEcho: 21 * time.Millisecond},
	{version: "06.01.107", buttons: true, resetStops: true, noEcho: 880 * time.Millisecond},
	{version: "06.01.106", buttons: true, resetStops: true, noEcho: 22 * time.Millisecond},
	{version: "1.2.103", early: true, noEcho: 56 * time.Millisecond},
}

// Firmwares lists the versions that can be emulated. The first is the default.
func Firmwares() []string {
	var versions []string
	for _, f := range firmwares {
		versions = append(versions, f.version)
	}
	return versions
}

func findFirmware(version string) (firmware, error) {
	for _, f := range firmwares {
		if version == "" || version == f.version {
			return f, nil
		}
	}
	return firmware{}, fmt.Errorf("no such firmware: %s; the choices are %s", version, strings.Join(Firmwares(), ", "))
}

func (f firmware) banner() []byte {
	if f.early {
		return nil
	}
	return []byte("Version: " + f.version + "\r\n")
}
