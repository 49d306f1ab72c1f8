//go:build !unix

package main

import (
	"os"
	"syscall"
)

// checkEnders are the signals that end a check.
func checkEnders() []os.Signal { return []os.Signal{os.Interrupt, syscall.SIGTERM} }
