//go:build unix

package main

import (
	"os"
	"syscall"
)

// checkEnders are the signals that end a check. Ctrl-Z is one, as a suspended check would leave a wheel turning.
func checkEnders() []os.Signal {
	return []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT, syscall.SIGTSTP}
}
