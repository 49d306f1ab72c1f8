//go:build unix

package main

import (
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/stepwise/robotview/mbot"
	"example.com/stepwise/robotview/mbot/emulator"
)

func boardToCheck(t *testing.T, options emulator.Options) *emulator.Emulator {
	t.Helper()
	board, err := emulator.Start(options)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(board.Close)
	return board
}

// powersSent lists the commands that turned a wheel.
func powersSent(board *emulator.Emulator) (sent [][2]int64) {
	for _, request := range board.Requests() {
		if left, right := request.Powers(); request.Device == emulator.Motors && (left != 0 || right != 0) {
			sent = append(sent, [2]int64{left, right})
		}
	}
	return sent
}

func TestRobotCheckTurnsTheWheelsOnlyWhenAsked(t *testing.T) {
	t.Parallel()
	for flag, want := range map[string][][2]int64{"--wheels=false": nil, "--wheels": {{120, 0}, {0, 120}}} {
		t.Run(flag, func(t *testing.T) {
			t.Parallel()
			board := boardToCheck(t, emulator.Options{Distance: 25.5, SonarPort: 4})
			out, err := command(t, "robot", "check", board.Path(), "--sonar-port", "4", flag).CombinedOutput()
			for _, line := range []string{"firmware  06.01.009\n", "distance  25.5 cm\n", "line      left white, right white\n"} {
				if err != nil || !strings.Contains(string(out), line) {
					t.Errorf("no %q in %s (%v)", line, out, err)
				}
			}
			if got := powersSent(board); !slices.Equal(got, want) || board.State().Motors != [2]int{} {
				t.Errorf("sent %v and left the motors at %v; want %v and a stop", got, board.State().Motors, want)
			}
		})
	}
}

func TestRobotCheckStopsOnASignal(t *testing.T) {
	t.Parallel()
	for _, signal := range checkEnders() {
		t.Run(signal.String(), func(t *testing.T) {
			t.Parallel()
			board := boardToCheck(t, emulator.Options{})
			cmd := command(t, "robot", "check", "--wheels", "--robot", board.Path())
			if err := cmd.Start(); err != nil {
				t.Fatal(err)
			}
			for deadline := time.Now().Add(time.Minute); powersSent(board) == nil && time.Now().Before(deadline); {
				time.Sleep(5 * time.Millisecond)
			}
			cmd.Process.Signal(signal)
			cmd.Wait()
			if status, motors := cmd.ProcessState.ExitCode(), board.State().Motors; status != trouble || motors != [2]int{} || powersSent(board) == nil {
				t.Errorf("status %d, motors %v after %v", status, motors, powersSent(board))
			}
		})
	}
}

func TestRobotListSaysHowToUseEachDevice(t *testing.T) {
	var out strings.Builder
	err := listRobots(&out, mbot.Survey{Devices: []mbot.Device{{Path: "a", Kind: "USB", Probed: true}, {Path: "b", Kind: "Bluetooth"}}})
	if want := "a  USB        tried by --robot auto\nb  Bluetooth  only with --robot b\n"; out.String() != want || err != nil {
		t.Errorf("got %q, %v", out.String(), err)
	}
	if err := listRobots(&out, mbot.Survey{Searched: "the attic"}); err == nil || !strings.Contains(err.Error(), "the attic") {
		t.Errorf("with no device: %v", err)
	}
}
