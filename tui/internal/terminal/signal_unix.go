//go:build unix

package terminal

import (
	"os"
	"os/signal"
	"syscall"
	"time"
)

func onResize(do func()) (stop func()) { return onSignal(do, syscall.SIGWINCH) }

func suspend() error {
	continued := make(chan os.Signal, 1)
	signal.Notify(continued, syscall.SIGCONT)
	defer signal.Stop(continued)
	err := syscall.Kill(0, syscall.SIGTSTP)
	select {
	case <-continued:
	case <-time.After(300 * time.Millisecond): // with no shell to return to, the signal is dropped
	}
	return err
}
