package mbot

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

// surveySysfs looks for robots on Linux.
func (h host) surveySysfs() Survey {
	s := Survey{Searched: fmt.Sprintf("%s for USB id %s and %s for %s",
		filepath.Join(h.dev, "ttyUSB*"), chipID, filepath.Join(h.dev, "hidraw*"), dongleID)}
	add := func(entry, kind string) {
		s.Devices = append(s.Devices, Device{Path: filepath.Join(h.dev, filepath.Base(entry)), Kind: kind, Probed: true})
	}
	served := map[string]bool{}
	for _, tty := range glob(h.sys, "class", "tty", "*") {
		if usb := usbDeviceOf(filepath.Join(tty, "device")); usb != "" && usbID(usb) == chipID {
			served[filepath.Base(usb)] = true
			add(tty, usbLink)
		}
	}
	for _, hid := range glob(h.sys, "class", "hidraw", "*") {
		if h.hidID(filepath.Base(hid)) == dongleID {
			add(hid, dongleLink)
		}
	}
	s.Devices = append(s.Devices, h.named("rfcomm*", Device{Kind: bluetoothLink})...)
	for _, usb := range glob(h.sys, "bus", "usb", "devices", "*") {
		if usbID(usb) == chipID && !served[filepath.Base(usb)] {
			s.Trouble = "a USB chip like the mBot's (" + chipID + ") is plugged in but has no serial port, " +
				"most often because brltty has taken it for a braille display; unless you use one, " +
				"run `sudo apt remove brltty` and plug the robot in again (without brltty, try `sudo modprobe ch341`)"
		}
	}
	return s
}

// usbDeviceOf returns the folder of the USB device that path is part of, or "".
func usbDeviceOf(path string) string {
	dir, err := filepath.EvalSymlinks(path)
	for ; err == nil && dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if attribute(dir, "idVendor") != "" {
			return dir
		}
	}
	return ""
}

func usbID(dir string) string { return attribute(dir, "idVendor") + ":" + attribute(dir, "idProduct") }

// hidID returns the id of a hidraw device, or "" if there is none to read.
func (h host) hidID(name string) string {
	for line := range strings.Lines(attribute(filepath.Join(h.sys, "class", "hidraw", name, "device"), "uevent")) {
		var bus, vendor, product uint32
		if _, err := fmt.Sscanf(line, "HID_ID=%x:%x:%x", &bus, &vendor, &product); err == nil {
			return fmt.Sprintf("%04x:%04x", vendor, product)
		}
	}
	return ""
}

// attribute reads a sysfs file. One that cannot be read is empty.
func attribute(dir, name string) string {
	text, _ := os.ReadFile(filepath.Join(dir, name))
	return strings.TrimSpace(string(text))
}
