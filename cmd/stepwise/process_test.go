//go:build unix

package main

import (
	"bufio"
	"context"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/creack/pty"
)

// command is stepwise in a plain environment: CI and some values of TERM would hide the start-up query.
func command(t *testing.T, args ...string) *exec.Cmd {
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute) // only so that a hang ends
	t.Cleanup(cancel)
	cmd := exec.CommandContext(ctx, "stepwise", args...)
	cmd.Env = []string{"TERM=xterm-256color", "GOCOVERDIR=" + os.Getenv("GOCOVERDIR")}
	return cmd
}

// onTerminal is all that stepwise sends to a terminal that never answers.
func onTerminal(t *testing.T, args ...string) string {
	t.Helper()
	cmd := command(t, args...)
	terminal, err := pty.Start(cmd)
	if err != nil {
		t.Fatal(err)
	}
	defer terminal.Close()
	sent, _ := io.ReadAll(terminal) // Linux reports the end as an error
	if err := cmd.Wait(); err != nil {
		t.Fatalf("%v: %q", err, sent)
	}
	return strings.ReplaceAll(string(sent), "\r\n", "\n")
}

func TestStartUpAsksTheTerminalNothing(t *testing.T) {
	if got := onTerminal(t, "run", "derive.hcas"); got != "6*x+5\n" {
		t.Errorf("the terminal got %q", got)
	}
}

func TestControlCharactersReachAPipeButNotATerminal(t *testing.T) {
	args := []string{"run", "--lang", "hcas", "-e", "main = \"a\x1b[2J\tb\nc\""}
	if got := onTerminal(t, args...); got != "\"a␛[2J\tb\nc\"\n" {
		t.Errorf("the terminal got %q", got)
	}
	if got, err := command(t, args...).Output(); string(got) != "\"a\x1b[2J\tb\nc\"\n" || err != nil {
		t.Errorf("the pipe got %q, %v", got, err)
	}
}

// firstLine starts cmd, reads one line and closes the pipe, as head -1 does.
func firstLine(t *testing.T, cmd *exec.Cmd) string {
	t.Helper()
	pipe, err := cmd.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	defer pipe.Close()
	if err := cmd.Start(); err != nil {
		t.Fatal(err)
	}
	line, err := bufio.NewReader(pipe).ReadString('\n')
	if err != nil {
		t.Fatal(err)
	}
	return line
}

func TestAClosedPipeEndsQuietly(t *testing.T) {
	report := filepath.Join(t.TempDir(), "report.json")
	for _, args := range [][]string{{"run", "--report", report}, {"trace"}, {"trace", "--format", "jsonl"}} {
		var stderr strings.Builder
		cmd := command(t, append(args, "--lang", "kom", "-e", "whileski (1 < 2) doski { printski(1); }")...)
		cmd.Stderr = &stderr
		firstLine(t, cmd)
		if err := cmd.Wait(); err != nil || stderr.Len() > 0 {
			t.Errorf("%v: %v, with %q", args, err, stderr.String())
		}
	}
	if got, err := os.ReadFile(report); !strings.HasPrefix(string(got), `{"steps":`) {
		t.Errorf("the report is %q, %v", got, err)
	}
}

func TestALinePrintedBeforeAnEndlessLoopShows(t *testing.T) {
	cmd := command(t, "run", "--lang", "kom", "-e", "printski(7); whileski (1 < 2) doski { n := 1; }")
	if got := firstLine(t, cmd); got != "Int 7\n" {
		t.Errorf("got %q", got)
	}
	cmd.Process.Kill()
	cmd.Wait()
}
