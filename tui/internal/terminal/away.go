package terminal

import (
	"cmp"
	"io"
	"os"
	"os/exec"

	tea "github.com/charmbracelet/bubbletea"
)

// awayMsg asks for the terminal as it was found, for as long as do takes.
type awayMsg struct {
	do   func() error
	then func(error) tea.Msg
}

type backMsg struct{ then tea.Msg }

// Exec hands the terminal to a process, and sends what then makes of its end.
func Exec(process *exec.Cmd, then func(error) tea.Msg) tea.Cmd {
	process.Stdin, process.Stdout, process.Stderr = os.Stdin, os.Stdout, os.Stderr
	return func() tea.Msg { return awayMsg{process.Run, then} }
}

// Suspend stops the process as Ctrl-Z does in a shell, where there is job control.
func Suspend() tea.Msg { return awayMsg{suspend, func(error) tea.Msg { return nil }} }

// away is a tea.ExecCommand, so that bubbletea stops reading keys meanwhile.
type away struct {
	screen *screen
	do     func() error
}

func (a away) Run() error {
	a.screen.lent.Store(true)
	defer a.screen.lent.Store(false)
	a.screen.leave()
	return cmp.Or(a.do(), a.screen.enter())
}

func (away) SetStdin(io.Reader)  {}
func (away) SetStdout(io.Writer) {}
func (away) SetStderr(io.Writer) {}
