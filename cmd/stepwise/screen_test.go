//go:build unix

package main

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/vt"
	"github.com/creack/pty"
	"github.com/rogpeppe/go-internal/testscript"

	"example.com/stepwise/robotview/mbot/emulator"
)

// TestScreens drives the real program on a pty. Its scripts have these commands:
//
//	open COLUMNS ROWS ARGS...   start stepwise
//	press KEY...                named keys, or text to type
//	[!] see REGEXP...           wait until the screen matches each, or none
//	marked TEXT                 wait until TEXT is one run of cells on a coloured ground
//	click TEXT                  on its first cell
//	resize COLUMNS ROWS
//	signal NAME
//	robot ...                   see screen.robot
//	closed                      wait for the end, and check that the terminal is as it was
func TestScreens(t *testing.T) {
	params := screenParams()
	params.Dir = "testdata/screens"
	testscript.Run(t, params)
}

func screenParams() testscript.Params {
	return testscript.Params{
		Setup: func(env *testscript.Env) error {
			env.Values[screenKey{}] = &screen{}
			env.Setenv("TERM", "xterm-256color")
			env.Setenv("XDG_STATE_HOME", env.WorkDir+"/state")
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"open": onScreen((*screen).open), "press": onScreen((*screen).press), "see": onScreen((*screen).see),
			"marked": onScreen((*screen).marked), "resize": onScreen((*screen).resize),
			"signal": onScreen((*screen).signal), "closed": onScreen((*screen).closed), "click": onScreen((*screen).click), "robot": onScreen((*screen).robot),
		},
	}
}

type screenKey struct{}

type screen struct {
	ts       *testscript.TestScript
	cmd      *exec.Cmd
	pty      *os.File
	emulator *emulator.Emulator

	mu       sync.Mutex
	terminal *vt.Emulator
	ended    bool
}

func onScreen(do func(s *screen, negated bool, args []string)) func(*testscript.TestScript, bool, []string) {
	return func(ts *testscript.TestScript, negated bool, args []string) {
		s := ts.Value(screenKey{}).(*screen)
		s.ts = ts
		do(s, negated, args)
	}
}

func (s *screen) size(args []string) *pty.Winsize {
	columns, err := strconv.Atoi(args[0])
	s.ts.Check(err)
	rows, err := strconv.Atoi(args[1])
	s.ts.Check(err)
	return &pty.Winsize{Cols: uint16(columns), Rows: uint16(rows)}
}

func (s *screen) open(_ bool, args []string) {
	size := s.size(args)
	cmd := exec.Command("stepwise", args[2:]...)
	cmd.Dir = s.ts.MkAbs(".")
	for _, name := range []string{"PATH", "HOME", "TERM", "XDG_STATE_HOME", "EDITOR", "NO_COLOR", "GOCOVERDIR"} {
		cmd.Env = append(cmd.Env, name+"="+s.ts.Getenv(name))
	}
	file, err := pty.StartWithSize(cmd, size)
	s.ts.Check(err)
	terminal := vt.NewEmulator(int(size.Cols), int(size.Rows))
	s.cmd, s.pty, s.terminal, s.ended = cmd, file, terminal, false
	s.ts.Defer(func() {
		cmd.Process.Kill()
		cmd.Wait()
		file.Close()
	})
	go io.Copy(io.Discard, terminal) // or it would block on a query
	go func() {
		buffer := make([]byte, 1<<16)
		for ended := false; !ended; {
			n, err := file.Read(buffer)
			ended = err != nil
			s.mu.Lock()
			terminal.Write(buffer[:n])
			s.ended = ended
			s.mu.Unlock()
		}
	}()
	s.see(false, []string{"stepwise"})
}

var keyCodes = map[string]string{
	"up": "\x1b[A", "down": "\x1b[B", "right": "\x1b[C", "left": "\x1b[D", "home": "\x1b[H", "end": "\x1b[F",
	"pgup": "\x1b[5~", "pgdown": "\x1b[6~", "enter": "\r", "tab": "\t", "space": " ", "esc": "\x1b", "ctrl+c": "\x03", "backspace": "\x7f",
}

func (s *screen) press(_ bool, keys []string) {
	for _, key := range keys {
		if code, named := keyCodes[key]; named {
			key = code
		}
		_, err := s.pty.WriteString(key)
		s.ts.Check(err)
	}
}

// await has a deadline only so that a failure ends.
func (s *screen) await(what string, done func() bool) {
	for deadline := time.Now().Add(time.Minute); ; time.Sleep(5 * time.Millisecond) {
		s.mu.Lock()
		ok, ended, shown := done(), s.ended, s.terminal.String()
		s.mu.Unlock()
		if ok {
			return
		}
		if ended || time.Now().After(deadline) {
			s.ts.Fatalf("waited in vain for %s on\n%s", what, shown)
		}
	}
}

func (s *screen) see(negated bool, patterns []string) {
	for _, pattern := range patterns {
		re, err := regexp.Compile("(?m)" + pattern)
		s.ts.Check(err)
		s.await(pattern, func() bool { return re.MatchString(s.terminal.String()) != negated })
	}
}

func (s *screen) marked(_ bool, args []string) {
	s.await("the mark "+args[0], func() bool {
		for y := range s.terminal.Height() {
			var run strings.Builder
			for x := range s.terminal.Width() {
				if cell := s.terminal.CellAt(x, y); cell != nil && cell.Style.Bg != nil {
					run.WriteString(cell.Content)
				} else if run.String() == args[0] {
					return true
				} else if cell == nil || ansi.StringWidth(cell.Content) > 0 {
					run.Reset()
				}
			}
		}
		return false
	})
}

func (s *screen) click(_ bool, args []string) {
	s.await(args[0], func() bool {
		for y, line := range strings.Split(s.terminal.String(), "\n") {
			if before, _, found := strings.Cut(line, args[0]); found {
				fmt.Fprintf(s.pty, "\x1b[<0;%d;%dM\x1b[<0;%[1]d;%[2]dm", ansi.StringWidth(before)+1, y+1)
				return true
			}
		}
		return false
	})
}

func (s *screen) resize(_ bool, args []string) {
	size := s.size(args)
	s.mu.Lock()
	s.terminal.Resize(int(size.Cols), int(size.Rows))
	s.mu.Unlock()
	s.ts.Check(pty.Setsize(s.pty, size))
}

func (s *screen) signal(_ bool, args []string) {
	signals := map[string]syscall.Signal{"INT": syscall.SIGINT, "TERM": syscall.SIGTERM, "HUP": syscall.SIGHUP}
	s.ts.Check(s.cmd.Process.Signal(signals[args[0]]))
}

func (s *screen) closed(bool, []string) {
	s.await("the end", func() bool { return s.ended })
	s.ts.Check(s.cmd.Wait())
	if s.terminal.IsAltScreen() {
		s.ts.Fatalf("the terminal was left on its alternate screen")
	}
}
