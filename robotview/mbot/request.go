package mbot

import (
	"encoding/binary"

	"example.com/stepwise/robotview/sim"
)

// The actions and devices of the protocol.
const (
	actionGet = 0x01
	actionRun = 0x02

	deviceVersion = 0x00
	deviceSonar   = 0x01
	deviceMotors  = 0x05
	deviceLED     = 0x08
	deviceLine    = 0x11

	ledPort = 7
	ledSlot = 2
)

// slotlessFirmware takes an LED frame with no slot byte.
const slotlessFirmware = "1.2.103"

// paddingSize is the size of the firmware's frame buffer: so many zeros finish any cut frame.
const paddingSize = 52

// powers are those of the left and the right motor.
type powers [2]int16

func clampPowers(left, right int64) powers {
	clamp := func(p int64) int16 { return int16(min(max(p, -sim.MaxPower), sim.MaxPower)) }
	return powers{clamp(left), clamp(right)}
}

func frame(index, action, device byte, args ...byte) []byte {
	return append([]byte{0xff, 0x55, byte(3 + len(args)), index, action, device}, args...)
}

// driveFrame negates the left power, because that motor is mounted mirrored.
func driveFrame(p powers) []byte {
	args := binary.LittleEndian.AppendUint16(nil, uint16(-p[0]))
	args = binary.LittleEndian.AppendUint16(args, uint16(p[1]))
	return frame(0, actionRun, deviceMotors, args...)
}

func ledFrame(firmware string, n byte, red, green, blue int64) []byte {
	args := []byte{ledPort, ledSlot, n}
	if firmware == slotlessFirmware {
		args = []byte{ledPort, n}
	}
	for _, c := range []int64{red, green, blue} {
		args = append(args, byte(min(max(c, 0), 255)))
	}
	return frame(0, actionRun, deviceLED, args...)
}

// nextIndex cycles through 1..127. It skips 0d, whose reply would start like an ack.
func nextIndex(index byte) byte {
	index = index%127 + 1
	if index == '\r' {
		index++
	}
	return index
}
