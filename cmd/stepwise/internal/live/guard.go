package live

import (
	"context"
	"os"
	"os/signal"
	"sync"
	"syscall"
	"time"
)

// grace is how long a signalled process may take to end by itself, and write its report, once the motors have stopped.
const grace = time.Second

// Signalled is the error of a run that a signal has ended.
type Signalled struct{ signal syscall.Signal }

func (s Signalled) Error() string { return s.signal.String() }

// Status is the one that a shell shows for a process which the signal killed.
func (s Signalled) Status() int { return 128 + int(s.signal) }

// A guard stops the motors on a signal. It has a goroutine of its own, since the
// program's may be in a long loop, or blocked on a pipe.
type guard struct {
	signalled context.Context
	stop      func()
}

func startGuard(further []os.Signal, shutDown func() error, note func(string)) *guard {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, append(further, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT)...)
	refuseSuspension()
	signalled, cancel := context.WithCancelCause(context.Background())
	go func() {
		got, ok := <-signals
		if !ok {
			return
		}
		cause := Signalled{got.(syscall.Signal)}
		cancel(cause)
		err := shutDown()
		time.Sleep(grace)
		if err != nil {
			go note(err.Error()) // standard error may be blocked too
			time.Sleep(grace)
		}
		os.Exit(cause.Status())
	}()
	return &guard{signalled, sync.OnceFunc(func() {
		signal.Stop(signals)
		close(signals)
	})}
}
