package mbot

import (
	"strings"

	"go.bug.st/serial/enumerator"
)

// comPorts lists the ports with the mBot's chip, and those not on USB, which may be Bluetooth.
func comPorts() []Device {
	ports, _ := enumerator.GetDetailedPortsList() // a port that cannot be listed can still be named
	var devices []Device
	for _, port := range ports {
		switch {
		case !port.IsUSB:
			devices = append(devices, Device{Path: port.Name, Kind: serialLink})
		case strings.EqualFold(port.VID+":"+port.PID, chipID):
			devices = append(devices, Device{Path: port.Name, Kind: usbLink, Probed: true})
		}
	}
	return devices
}
