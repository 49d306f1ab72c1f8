package mbot

import (
	"errors"
	"fmt"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

// The USB ids of the robot's serial chip, a CH340, and of the dongle.
const (
	chipID   = "1a86:7523"
	dongleID = "0416:ffff"
)

// The kinds of link.
const (
	usbLink       = "USB"
	dongleLink    = "2.4 GHz dongle"
	bluetoothLink = "Bluetooth"
	serialLink    = "serial"
)

// A Device may be a robot. Only a version query can tell, as other boards have the same chip.
type Device struct {
	Path   string
	Kind   string // of link, in words
	Probed bool   // it has the mBot's USB ids, so Auto tries it
}

func (d Device) String() string { return fmt.Sprintf("%s (%s)", d.Path, d.Kind) }

// A Survey is the result of looking for robots.
type Survey struct {
	Devices  []Device
	Searched string // what was looked for, and where
	Trouble  string // why a plugged-in robot has no device, and the way out; or empty
}

// Find lists the devices that may be a robot. It opens none.
func Find() Survey { return thisHost().survey() }

// NothingFound explains a survey in which Auto has nothing to try.
func (s Survey) NothingFound() error {
	if s.Trouble != "" {
		return errors.New(s.Trouble)
	}
	return fmt.Errorf("no mBot found after searching %s; plug it in and switch it on, "+
		"or name its port with --robot PATH, as Bluetooth always needs", s.Searched)
}

// A host is the computer on which devices are looked for.
type host struct {
	system   string // as runtime.GOOS
	sys, dev string // where sysfs and the device files are
}

func thisHost() host { return host{system: runtime.GOOS, sys: "/sys", dev: "/dev"} }

func (h host) survey() Survey {
	switch h.system {
	case "linux":
		return h.surveySysfs()
	case "windows":
		return Survey{Devices: comPorts(), Searched: "the COM ports for USB id " + chipID + noDongleHere}
	}
	return h.surveyNames()
}

const noDongleHere = " (the dongle works on Linux only, so use the cable or Bluetooth)"

// surveyNames serves macOS, where USB ids cannot be read without cgo.
// The name wchusbserial stands in for them: only the driver of the chip's maker gives it.
func (h host) surveyNames() Survey {
	const chipName = "cu.wchusbserial*"
	return Survey{
		Devices: slices.Concat(
			h.named(chipName, Device{Kind: usbLink, Probed: true}),
			h.named("cu.usbserial*", Device{Kind: usbLink}),
			h.named("cu.Makeblock*", Device{Kind: bluetoothLink})),
		Searched: filepath.Join(h.dev, chipName) + noDongleHere,
	}
}

// named gives a device like d for each device file that matches the pattern.
func (h host) named(pattern string, d Device) []Device {
	var devices []Device
	for _, d.Path = range glob(h.dev, pattern) {
		devices = append(devices, d)
	}
	return devices
}

func glob(parts ...string) []string {
	paths, _ := filepath.Glob(filepath.Join(parts...)) // fails only for a malformed pattern
	return paths
}

// resolve gives the devices to try for a target.
func (h host) resolve(target string) ([]Device, error) {
	survey := h.survey()
	if target == Auto {
		probed := slices.DeleteFunc(survey.Devices, func(d Device) bool { return !d.Probed })
		if len(probed) == 0 {
			return nil, survey.NothingFound()
		}
		return probed, nil
	}
	actual := target
	if resolved, err := filepath.EvalSymlinks(target); err == nil {
		actual = resolved
	}
	for _, d := range survey.Devices {
		if d.Path == target || d.Path == actual {
			return []Device{{Path: target, Kind: d.Kind}}, nil
		}
	}
	name := filepath.Base(actual)
	if !strings.HasPrefix(name, "hidraw") {
		return []Device{{Path: target, Kind: serialLink}}, nil
	}
	if h.system != "linux" {
		return nil, errors.New("the 2.4 GHz dongle works on Linux only; use the USB cable or Bluetooth")
	}
	// The numbers of hidraw devices change, and yesterday's dongle may be today's keyboard.
	if id := h.hidID(name); id != "" && id != dongleID {
		return nil, fmt.Errorf("%s has USB id %s and so is not the mBot's dongle; %s", target, id, seeList)
	}
	return []Device{{Path: target, Kind: dongleLink}}, nil
}
