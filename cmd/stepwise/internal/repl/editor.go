package repl

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"syscall"

	"golang.org/x/term"
)

// editor reads lines from a terminal, with editing keys and history.
type editor struct {
	terminal  *term.Terminal
	prompt    string
	leaving   func() // called before a signal ends the process
	pending   []byte // typed, and not yet given to the terminal
	abandoned bool   // Ctrl-C ended the line
}

func newEditor(language, historyFile string, leaving func()) *editor {
	e := &editor{prompt: language + "> ", leaving: leaving}
	e.terminal = term.NewTerminal(e, e.prompt)
	e.terminal.History = loadHistory(historyFile)
	return e
}

func (e *editor) Write(p []byte) (int, error) { return os.Stdout.Write(p) }

// Read turns Ctrl-C, which the line editor takes for the end of input, into clearing and ending the line.
func (e *editor) Read(p []byte) (int, error) {
	const ctrlC, clearLine = 3, "\x05\x15\r"
	if len(e.pending) == 0 {
		n, err := os.Stdin.Read(p)
		if err != nil {
			return 0, err
		}
		e.pending = bytes.Clone(p[:n])
	}
	if len(e.pending) > 0 && e.pending[0] == ctrlC {
		e.pending, e.abandoned = e.pending[1:], true
		return copy(p, clearLine), nil
	}
	typed, _, _ := bytes.Cut(e.pending, []byte{ctrlC})
	n := copy(p, bytes.ReplaceAll(typed, []byte("\t"), []byte(" "))) // it would drop a pasted tab
	e.pending = e.pending[n:]
	return n, nil
}

func (e *editor) line(continuing bool) (string, error) {
	fd := int(os.Stdin.Fd())
	before, err := term.MakeRaw(fd)
	if err != nil {
		return "", err
	}
	defer term.Restore(fd, before)
	defer restoreOnSignal(fd, before, e.leaving)()
	if width, height, err := term.GetSize(int(os.Stdout.Fd())); err == nil && width > 0 {
		e.terminal.SetSize(width, height)
	}
	if e.terminal.SetPrompt(e.prompt); continuing {
		e.terminal.SetPrompt(strings.Repeat(".", len(e.prompt)-1) + " ")
	}
	e.abandoned = false
	line, err := e.terminal.ReadLine()
	switch {
	case errors.Is(err, io.EOF):
		fmt.Print("\r\n")
	case e.abandoned:
		err = errAbandoned
	}
	return line, err
}

func (e *editor) ahead() (string, bool) { return "", false }

// restoreOnSignal leaves the terminal usable if the process is told to end while it waits for a line.
func restoreOnSignal(fd int, before *term.State, leaving func()) (stop func()) {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, syscall.SIGTERM, syscall.SIGHUP)
	go func() {
		if _, got := <-signals; got {
			term.Restore(fd, before)
			leaving()
			os.Exit(0)
		}
	}()
	return func() {
		signal.Stop(signals)
		close(signals)
	}
}
