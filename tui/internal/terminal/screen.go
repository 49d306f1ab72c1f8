package terminal

import (
	"fmt"
	"os"
	"strings"
	"sync/atomic"

	"github.com/charmbracelet/x/ansi"
	"github.com/muesli/termenv"
	"golang.org/x/term"
)

// Lines do not wrap, so that a character which the terminal draws wider than expected spoils only its own line.
const (
	modesOn = ansi.SetModeAltScreenSaveCursor + ansi.HideCursor + ansi.ResetModeAutoWrap +
		ansi.SetModeBracketedPaste + ansi.SetModeMouseButtonEvent + ansi.SetModeMouseExtSgr
	modesOff = ansi.ResetModeMouseExtSgr + ansi.ResetModeMouseButtonEvent + ansi.ResetModeBracketedPaste +
		ansi.SetModeAutoWrap + ansi.ShowCursor + ansi.ResetModeAltScreenSaveCursor
)

// screen is the terminal in raw mode, on its alternate screen.
type screen struct {
	restore func() // nil while the terminal is as it was found
	shown   []string
	lent    atomic.Bool // another process has the terminal
}

func (s *screen) enter() error {
	in := int(os.Stdin.Fd())
	before, err := term.MakeRaw(in)
	if err != nil {
		return err
	}
	restoreOutput, _ := termenv.EnableVirtualTerminalProcessing(termenv.NewOutput(os.Stdout)) // for Windows
	s.restore = func() {
		os.Stdout.WriteString(modesOff)
		restoreOutput()
		term.Restore(in, before)
	}
	s.forget()
	_, err = os.Stdout.WriteString(modesOn)
	return err
}

func (s *screen) leave() {
	if s.restore != nil {
		s.restore()
		s.restore = nil
	}
}

// forget makes the next frame be sent whole.
func (s *screen) forget() { s.shown = nil }

func (s *screen) paint(frame string) {
	lines := strings.Split(frame, "\n")
	if changes := Changes(s.shown, lines); changes != "" {
		os.Stdout.WriteString(changes) // if the terminal has gone, a signal follows
	}
	s.shown = lines
}

// Changes is what turns one frame into the next. Each line fills the screen's width.
func Changes(shown, lines []string) string {
	var out strings.Builder
	if shown == nil {
		out.WriteString(ansi.EraseEntireScreen)
	}
	for y, line := range lines {
		if y >= len(shown) || line != shown[y] {
			fmt.Fprintf(&out, "\x1b[%d;1H%s", y+1, line)
		}
	}
	return out.String()
}
