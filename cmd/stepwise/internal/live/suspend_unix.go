//go:build unix

package live

import (
	"os/signal"
	"syscall"
)

// refuseSuspension keeps Ctrl-Z, or output from the background, from freezing the process while the robot drives on.
func refuseSuspension() { signal.Ignore(syscall.SIGTSTP, syscall.SIGTTOU) }
