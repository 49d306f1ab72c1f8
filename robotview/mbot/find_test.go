//go:build unix

package mbot

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"example.com/stepwise/robotview/mbot/emulator"
)

// A tree is a made-up Linux machine.
type tree struct {
	host
	t *testing.T
}

func newTree(t *testing.T) tree {
	root := t.TempDir()
	return tree{host{system: "linux", sys: filepath.Join(root, "sys"), dev: filepath.Join(root, "dev")}, t}
}

func (m tree) file(path, text string) {
	must(m.t, os.MkdirAll(filepath.Dir(path), 0o755))
	must(m.t, os.WriteFile(path, []byte(text), 0o644))
}

func (m tree) symlink(path, to string) {
	must(m.t, os.MkdirAll(filepath.Dir(path), 0o755))
	must(m.t, os.Symlink(to, path))
}

// plug adds a USB device, with a serial port unless tty is empty.
func (m tree) plug(socket, id, tty string) {
	usb := m.sys + "/devices/usb1/" + socket
	vendor, product, _ := strings.Cut(id, ":")
	m.file(usb+"/idVendor", vendor+"\n")
	m.file(usb+"/idProduct", product+"\n")
	m.symlink(m.sys+"/bus/usb/devices/"+socket, usb)
	if tty != "" {
		port := usb + "/" + socket + ":1.0/" + tty
		m.file(port+"/port_number", "0\n")
		m.symlink(m.sys+"/class/tty/"+tty+"/device", port)
	}
}

func (m tree) plugHID(name, id string) {
	m.file(m.sys+"/class/hidraw/"+name+"/device/uevent", "DRIVER=hid-generic\nHID_ID=0003:"+id+"\n")
	m.file(m.dev+"/"+name, "")
}

func (m tree) refuses(o Options, phrases ...string) {
	m.t.Helper()
	_, err := m.connect(m.t.Context(), o, impatient())
	mentions(m.t, err, phrases...)
}

func TestSurveyKnowsTheRobotsIDs(t *testing.T) {
	m := newTree(t)
	m.plug("1-1", "0403:6001", "ttyUSB0")
	m.plug("1-2", chipID, "ttyUSB1")
	m.plugHID("hidraw0", "0000046D:0000C31C")
	m.plugHID("hidraw1", "00000416:0000FFFF")
	m.file(m.dev+"/rfcomm0", "")
	want := []Device{{m.dev + "/ttyUSB1", usbLink, true}, {m.dev + "/hidraw1", dongleLink, true}, {m.dev + "/rfcomm0", bluetoothLink, false}}
	if got := m.survey(); !slices.Equal(got.Devices, want) || got.Trouble != "" {
		t.Errorf("found %+v", got)
	}
	m.refuses(Options{Target: m.dev + "/hidraw0"}, "046d:c31c", "not the mBot's dongle")
	m.refuses(Options{Target: m.dev + "/hidraw1"}, "neither a serial port nor the dongle")

	m.system = "darwin"
	m.file(m.dev+"/cu.wchusbserial14", "")
	m.file(m.dev+"/cu.usbserial-10", "")
	want = []Device{{m.dev + "/cu.wchusbserial14", usbLink, true}, {m.dev + "/cu.usbserial-10", usbLink, false}}
	if got := m.survey(); !slices.Equal(got.Devices, want) {
		t.Errorf("on macOS, found %+v", got)
	}
	m.refuses(Options{Target: m.dev + "/hidraw1"}, "Linux only", "cable or Bluetooth")
}

func TestAutoProbesOnlyTheRobotsIDs(t *testing.T) {
	t.Parallel()
	m := newTree(t)
	stranger, board := emulate(t, emulator.Options{}), emulate(t, emulator.Options{})
	m.plug("1-1", "0403:6001", "ttyUSB0")
	m.symlink(m.dev+"/ttyUSB0", stranger.Path())
	m.symlink(m.dev+"/rfcomm0", stranger.Path())
	m.plug("1-2", chipID, "ttyUSB1")
	m.file(m.dev+"/ttyUSB1", "") // fails, so the next is tried
	m.plug("1-3", chipID, "ttyUSB2")
	m.symlink(m.dev+"/ttyUSB2", board.Path())
	r, err := m.connect(t.Context(), Options{Target: Auto}, standardTiming())
	must(t, err)
	defer r.Close()
	if r.Link() != m.dev+"/ttyUSB2 (USB)" || len(stranger.Requests()) > 0 {
		t.Errorf("connected to %s, and sent the other device %v", r.Link(), stranger.Requests())
	}
}

func TestMessagesGiveTheWayOut(t *testing.T) {
	t.Parallel()
	m := newTree(t)
	m.refuses(Options{}, "no mBot found", m.dev+"/ttyUSB*", chipID, m.dev+"/hidraw*", dongleID)
	m.refuses(Options{Target: m.dev + "/ttyUSB0"}, "no device", "robot list")
	m.refuses(Options{LinePort: 5}, "no port 5")
	m.refuses(Options{SonarPort: -1}, "no port -1")

	board := emulate(t, emulator.Options{})
	board.SetSilent(true)
	m.refuses(Options{Target: board.Path()}, "power switch", "radio module", "stock firmware")

	m.plug("1-1", chipID, "")
	m.refuses(Options{}, "brltty")
	m.refuses(Options{Target: m.dev + "/ttyUSB0"}, "brltty")

	mentions(t, m.cannotOpen(Device{Kind: usbLink}, fs.ErrPermission), "no permission", "dialout")
	mentions(t, m.cannotOpen(Device{Kind: dongleLink}, fs.ErrPermission), "no permission", udevRule)
	if os.Geteuid() != 0 { // root may open anything
		m.file(m.dev+"/locked", "")
		must(t, os.Chmod(m.dev+"/locked", 0))
		m.refuses(Options{Target: m.dev + "/locked"}, "dialout")
	}
}
