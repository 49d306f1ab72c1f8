// Package output writes a program's results to standard output.
package output

import (
	"bufio"
	"errors"
	"os"
	"os/signal"
	"runtime"
	"syscall"

	"golang.org/x/term"

	"example.com/stepwise/interp"
)

// Writer is a buffered standard output. On a terminal it shows control characters instead of sending them,
// so each Write must hold whole characters.
type Writer struct {
	buffer   *bufio.Writer
	terminal bool
	eager    bool
}

// Stdout opens standard output. From then on a closed pipe is an error of a write, and does not kill the process.
func Stdout() *Writer {
	signal.Ignore(syscall.SIGPIPE)
	return &Writer{buffer: bufio.NewWriterSize(os.Stdout, 64<<10), terminal: IsTerminal(os.Stdout)}
}

func (w *Writer) Write(p []byte) (int, error) {
	shown := p
	if w.terminal {
		shown = []byte(interp.VisibleLines(string(p)))
	}
	_, err := w.buffer.Write(shown)
	if err == nil && w.eager {
		err = w.Flush()
	}
	if err != nil {
		return 0, err
	}
	return len(p), nil
}

// Unbuffer has each Write sent at once, for a run that takes real time.
func (w *Writer) Unbuffer() { w.eager = true }

// Flush sends what is in the buffer.
func (w *Writer) Flush() error { return w.buffer.Flush() }

// IsTerminal reports whether a person, rather than a file or a pipe, is at the other end.
func IsTerminal(f *os.File) bool { return term.IsTerminal(int(f.Fd())) }

// IsClosedPipe reports whether a write failed because its reader has had enough.
func IsClosedPipe(err error) bool {
	if runtime.GOOS == "windows" {
		const brokenPipe, noData = syscall.Errno(109), syscall.Errno(232)
		return errors.Is(err, brokenPipe) || errors.Is(err, noData)
	}
	return errors.Is(err, syscall.EPIPE)
}
