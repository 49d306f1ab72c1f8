//go:build unix

package terminal

import (
	"fmt"
	"os"
	"os/exec"
	"reflect"
	"strings"
	"syscall"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/creack/pty"
	"golang.org/x/term"
)

// ending is a model that ends in the way that it is named after.
type ending string

func (e ending) View() string { return "drawn" }

func (e ending) Init() tea.Cmd {
	idle := func() tea.Msg { return nil }
	return map[ending]tea.Cmd{
		"quit":             tea.Quit,
		"panic in update":  func() tea.Msg { return e },
		"panic in command": tea.Batch(idle, tea.Batch(idle, func() tea.Msg { panic("on purpose") })),
		"terminate":        func() tea.Msg { return syscall.Kill(os.Getpid(), syscall.SIGTERM) },
		"after a process":  Exec(exec.Command("true"), func(error) tea.Msg { return tea.Quit() }),
	}[e]
}

func (e ending) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	if msg == e {
		panic("on purpose")
	}
	return e, nil
}

func TestMain(m *testing.M) {
	if how := os.Getenv("ENDING"); how != "" {
		Run(ending(how), func() error { _, err := fmt.Print("cleaned up"); return err })
		return
	}
	m.Run()
}

func TestTheTerminalIsRestoredHoweverTheRunEnds(t *testing.T) {
	for _, how := range []string{"quit", "panic in update", "panic in command", "terminate", "after a process"} {
		t.Run(how, func(t *testing.T) {
			t.Parallel()
			outer, inner, err := pty.Open()
			if err != nil {
				t.Fatal(err)
			}
			defer outer.Close()
			before, _ := term.GetState(int(inner.Fd()))
			cmd := exec.CommandContext(t.Context(), os.Args[0])
			cmd.Env = append(os.Environ(), "ENDING="+how, "TERM=screen")
			var sent strings.Builder
			cmd.Stdin, cmd.Stdout, cmd.Stderr = inner, &sent, &sent
			err = cmd.Run()
			after, _ := term.GetState(int(inner.Fd()))
			inner.Close()
			_, last, restored := strings.Cut(sent.String(), "cleaned up"+modesOff)
			panicked := strings.HasPrefix(how, "panic")
			if !restored || !reflect.DeepEqual(before, after) || (err != nil) != panicked || strings.Contains(last, "on purpose") != panicked {
				t.Errorf("ended with %v after %q", err, sent.String())
			}
		})
	}
}
