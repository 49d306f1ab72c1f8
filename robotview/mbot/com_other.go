//go:build !windows

package mbot

// comPorts finds none outside Windows. The enumerator that it uses there needs cgo on macOS.
func comPorts() []Device { return nil }
