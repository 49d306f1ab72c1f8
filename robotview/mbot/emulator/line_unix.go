//go:build unix

package emulator

import (
	"errors"
	"fmt"
	"os"
	"time"

	"github.com/creack/pty"
	"golang.org/x/sys/unix"
	"golang.org/x/term"
)

// A line is the robot's end of a pty.
type line struct {
	path   string
	master *os.File
	slave  *os.File // held open, or the pty would hang up with each client
}

func openLine() (*line, error) {
	blocking, slave, err := pty.Open()
	if err != nil {
		return nil, fmt.Errorf("cannot make a pseudo-terminal: %w", err)
	}
	defer blocking.Close()
	// Only a file that is non-blocking from the start lets Close interrupt a Read.
	fd, err := unix.FcntlInt(blocking.Fd(), unix.F_DUPFD_CLOEXEC, 0)
	if err != nil {
		slave.Close()
		return nil, fmt.Errorf("cannot set up %s: %w", slave.Name(), err)
	}
	_, err = term.MakeRaw(int(slave.Fd()))
	err = errors.Join(err, unix.SetNonblock(fd, true))
	l := &line{path: slave.Name(), master: os.NewFile(uintptr(fd), blocking.Name()), slave: slave}
	if err != nil {
		l.close()
		return nil, fmt.Errorf("cannot set up %s: %w", l.path, err)
	}
	return l, nil
}

// read waits for bytes. Unlike a serial port, a pty stays locked when a client that had
// exclusive use is killed, so a second of silence ends that use.
func (l *line) read(buffer []byte) (int, error) {
	for {
		l.master.SetReadDeadline(time.Now().Add(time.Second))
		n, err := l.master.Read(buffer)
		if !errors.Is(err, os.ErrDeadlineExceeded) {
			return n, err
		}
		if raw, err := l.slave.SyscallConn(); err == nil {
			raw.Control(func(fd uintptr) { unix.IoctlSetInt(int(fd), unix.TIOCNXCL, 0) })
		}
	}
}

// write never waits: as on a wire, what nobody reads is lost.
func (l *line) write(data []byte) {
	if raw, err := l.master.SyscallConn(); err == nil {
		raw.Control(func(fd uintptr) { unix.Write(int(fd), data) })
	}
}

func (l *line) close() {
	l.master.Close()
	l.slave.Close()
}
