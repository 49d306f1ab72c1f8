// Package terminal runs a bubbletea model on the whole screen. Call [Run].
//
// It draws in place of bubbletea's renderer, which wakes sixty times a second even when nothing happens.
package terminal

import (
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"

	tea "github.com/charmbracelet/bubbletea"
	"golang.org/x/term"
)

// Run shows a model until it quits or the process is told to end. It calls cleanUp and restores the terminal
// however it ends, and a panic in a command goes on from there as a panic of the caller.
func Run(model tea.Model, cleanUp func() error) (err error) {
	s := &screen{}
	defer onSignal(func() {}, syscall.SIGHUP, syscall.SIGTERM, syscall.SIGINT, syscall.SIGQUIT)() // none may cut the clean-up short
	defer s.leave()
	defer func() { err = errors.Join(err, cleanUp()) }()
	if err := s.enter(); err != nil {
		return err
	}
	// bubbletea's own handler can deadlock when the program is ended at the same moment.
	program := tea.NewProgram(&host{model, s}, tea.WithoutRenderer(), tea.WithoutCatchPanics(), tea.WithoutSignalHandler(), tea.WithMouseCellMotion())
	defer onResize(func() { program.Send(size()) })()
	defer onSignal(program.Quit, syscall.SIGHUP, syscall.SIGTERM)()
	defer onSignal(func() {
		if !s.lent.Load() { // or the key was meant for the editor
			program.Quit()
		}
	}, syscall.SIGINT, syscall.SIGQUIT)()
	_, err = program.Run()
	return err
}

func onSignal(do func(), signals ...os.Signal) (stop func()) {
	arrived := make(chan os.Signal, 1)
	signal.Notify(arrived, signals...)
	go func() {
		for range arrived {
			do()
		}
	}()
	return func() {
		signal.Stop(arrived)
		close(arrived)
	}
}

func size() tea.Msg {
	width, height, err := term.GetSize(int(os.Stdout.Fd()))
	if err != nil || width == 0 || height == 0 {
		width, height = 80, 24
	}
	return tea.WindowSizeMsg{Width: width, Height: height}
}

// host stands between bubbletea and the model.
type host struct {
	model  tea.Model
	screen *screen
}

type panicMsg string

func (h *host) Init() tea.Cmd {
	h.model, _ = h.model.Update(size())
	return guard(h.model.Init())
}

func (h *host) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case panicMsg:
		panic(string(msg))
	case awayMsg:
		return h, tea.Exec(away{h.screen, msg.do}, func(err error) tea.Msg { return backMsg{msg.then(err)} })
	case backMsg:
		return h, tea.Sequence(size, func() tea.Msg { return msg.then })
	case tea.WindowSizeMsg:
		h.screen.forget()
	}
	var cmd tea.Cmd
	h.model, cmd = h.model.Update(msg)
	return h, guard(cmd)
}

func (h *host) View() string {
	h.screen.paint(h.model.View())
	return ""
}

// guard brings a panic in a command to the goroutine that can clean up.
func guard(cmd tea.Cmd) tea.Cmd {
	if cmd == nil {
		return nil
	}
	return func() (msg tea.Msg) {
		defer func() {
			if cause := recover(); cause != nil {
				msg = panicMsg(fmt.Sprintf("%v\n\n%s", cause, debug.Stack()))
			}
		}()
		msg = cmd()
		if batch, ok := msg.(tea.BatchMsg); ok {
			for i := range batch {
				batch[i] = guard(batch[i])
			}
		}
		return msg
	}
}
