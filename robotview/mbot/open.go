package mbot

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"go.bug.st/serial"
)

const baudRate = 115200

// udevRule lets whoever sits at the computer use the dongle.
const udevRule = `KERNEL=="hidraw*", ATTRS{idVendor}=="0416", ATTRS{idProduct}=="ffff", TAG+="uaccess"`

// open opens a device. On USB that restarts the board, so it is done once.
func (h host) open(d Device) (io.ReadWriteCloser, error) {
	if d.Kind == dongleLink {
		file, err := os.OpenFile(d.Path, os.O_RDWR, 0)
		if err != nil {
			return nil, h.cannotOpen(d, err)
		}
		if info, err := file.Stat(); err != nil || info.Mode()&fs.ModeCharDevice == 0 {
			file.Close()
			return nil, notAPort(d)
		}
		return &dongle{device: file}, nil
	}
	port, err := serial.Open(d.Path, &serial.Mode{BaudRate: baudRate})
	if err != nil {
		return nil, h.cannotOpen(d, err)
	}
	return port, nil
}

const seeList = "`stepwise robot list` shows the devices that may be a robot"

func notAPort(d Device) error {
	return fmt.Errorf("%s is neither a serial port nor the dongle; %s", d.Path, seeList)
}

func (h host) cannotOpen(d Device, err error) error {
	if fault, ok := errors.AsType[*serial.PortError](err); ok {
		switch fault.Code() {
		case serial.PortBusy:
			return fmt.Errorf("%s is in use; close the program that has it open, such as mBlock, "+
				"a serial monitor or another stepwise", d.Path)
		case serial.InvalidSerialPort:
			return notAPort(d)
		case serial.PermissionDenied:
			err = fs.ErrPermission
		case serial.PortNotFound:
			err = fs.ErrNotExist
		}
	}
	switch {
	case errors.Is(err, fs.ErrPermission):
		return fmt.Errorf("no permission to open %s; %s", d.Path, h.permissionHint(d))
	case errors.Is(err, fs.ErrNotExist):
		if held := h.survey().Trouble; held != "" {
			return fmt.Errorf("there is no device %s: %s", d.Path, held)
		}
		return fmt.Errorf("there is no device %s; plug the robot in, and %s", d.Path, seeList)
	}
	return fmt.Errorf("cannot open %s (%w); %s", d.Path, err, seeList)
}

func (h host) permissionHint(d Device) string {
	switch {
	case h.system != "linux":
		return "close any program that uses it, and check that your account may use serial ports"
	case d.Kind == dongleLink:
		return "put the udev rule `" + udevRule + "` in /etc/udev/rules.d/70-mbot.rules and plug the dongle in again"
	}
	return "join the dialout group with `sudo usermod -aG dialout $USER` (uucp on Arch), then log out and in again"
}
