//go:build !unix

package emulator

import "errors"

var errNoPty = errors.New("the emulator needs a pseudo-terminal, which this system lacks: use Linux, macOS or WSL, or --robot sim")

// A line cannot be opened here.
type line struct{ path string }

func openLine() (*line, error)         { return nil, errNoPty }
func (*line) read([]byte) (int, error) { return 0, errNoPty }
func (*line) write([]byte)             {}
func (*line) close()                   {}
