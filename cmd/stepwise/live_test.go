//go:build unix

package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/creack/pty"

	"example.com/stepwise/cmd/stepwise/internal/batch"
	"example.com/stepwise/cmd/stepwise/internal/live"
	"example.com/stepwise/cmd/stepwise/internal/load"
	"example.com/stepwise/cmd/stepwise/internal/output"
	"example.com/stepwise/robotview/mbot/emulator"
	"example.com/stepwise/robotview/sim"
)

const (
	setOff   = "driveski 100; "
	spinning = "whileski #true doski { n := 1; }"
	sensing  = "whileski #true doski { n := #lightski leftski; }"
	printing = "whileski #true doski { printski(#lightski leftski); }"
)

// An outing is stepwise with an emulated robot.
type outing struct {
	*testing.T
	robot  *emulator.Emulator
	cmd    *exec.Cmd
	stderr strings.Builder
}

func newOuting(t *testing.T, options emulator.Options, args ...string) *outing {
	t.Parallel()
	robot, err := emulator.Start(options)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(robot.Close)
	o := &outing{T: t, robot: robot, cmd: command(t, append(args, "--lang", "kom", "--robot", robot.Path())...)}
	o.cmd.Stderr = &o.stderr
	return o
}

func (o *outing) must(err error) {
	o.Helper()
	if err != nil {
		o.Fatal(err)
	}
}

func (o *outing) hasDriven() bool {
	return slices.ContainsFunc(o.robot.Requests(), func(r emulator.Request) bool {
		left, _ := r.Powers()
		return r.Action == emulator.ActionRun && r.Device == emulator.Motors && left != 0
	})
}

func (o *outing) stands() bool { return o.hasDriven() && o.robot.State().Motors == [2]int{} }

func (o *outing) await(what string, done func() bool) {
	o.Helper()
	for limit := time.Now().Add(2 * time.Minute); !done(); time.Sleep(5 * time.Millisecond) {
		if time.Now().After(limit) {
			o.Fatal("waited in vain until the robot", what)
		}
	}
}

func (o *outing) signalWhenDriving(signal syscall.Signal) {
	o.Helper()
	o.await("drives", o.hasDriven)
	o.must(o.cmd.Process.Signal(signal))
}

// ends runs the command if it has not started, and wants the message once on standard error.
func (o *outing) ends(status int, message string) {
	o.Helper()
	if o.cmd.Process == nil {
		o.must(o.cmd.Start())
	}
	o.cmd.Wait()
	got, said := o.cmd.ProcessState.ExitCode(), o.stderr.String()
	if got != status || message == "" && said != "" || message != "" && strings.Count(said, message) != 1 {
		o.Errorf("status %d with %q, want %d with %q", got, said, status, message)
	}
}

func (o *outing) endsStanding(status int, message string) {
	o.Helper()
	if o.ends(status, message); !o.stands() {
		o.Errorf("motors %v after %v", o.robot.State().Motors, o.robot.Requests())
	}
}

func TestLiveEndingsStopTheMotors(t *testing.T) {
	for name, c := range map[string]struct {
		args    []string
		status  int
		message string
	}{
		"end":         {[]string{"run", "-e", setOff}, 0, ""},
		"error":       {[]string{"run", "-e", setOff + "n := (1 / 0);"}, 1, "zero"},
		"limit":       {[]string{"run", "-e", setOff + spinning, "--max-steps", "50"}, 1, "step limit"},
		"advice":      {[]string{"run", "-e", "driveski 10; driveski 20;"}, 0, "too low"},
		"trace end":   {[]string{"trace", "-e", setOff}, 0, ""},
		"trace range": {[]string{"trace", "-e", setOff + spinning, "--to", "5"}, 0, ""},
	} {
		t.Run(name, func(t *testing.T) { newOuting(t, emulator.Options{}, c.args...).endsStanding(c.status, c.message) })
	}
}

func TestLiveClosedPipeStopsTheMotors(t *testing.T) {
	for _, verb := range []string{"run", "trace"} {
		t.Run(verb, func(t *testing.T) {
			o := newOuting(t, emulator.Options{}, verb, "-e", setOff+printing)
			firstLine(t, o.cmd)
			o.endsStanding(0, "")
		})
	}
}

func fullPipe(o *outing) *os.File {
	r, w, err := os.Pipe()
	o.must(err)
	o.Cleanup(func() { r.Close(); w.Close() })
	raw, err := w.SyscallConn()
	o.must(err)
	o.must(raw.Control(func(fd uintptr) {
		for chunk := make([]byte, 4096); err == nil; {
			_, err = syscall.Write(int(fd), chunk)
		}
	}))
	return w
}

func TestLiveSignalsStopTheMotors(t *testing.T) {
	for _, c := range []struct {
		verb, loop string
		signal     syscall.Signal
	}{
		{"run", spinning, syscall.SIGINT}, {"run", spinning, syscall.SIGTERM}, {"run", spinning, syscall.SIGHUP},
		{"run", sensing, syscall.SIGINT}, {"run", sensing, syscall.SIGQUIT}, {"run", printing, syscall.SIGTERM},
		{"trace", sensing, syscall.SIGINT}, {"repl", spinning, syscall.SIGTERM}, {"repl", sensing, syscall.SIGHUP},
	} {
		t.Run(fmt.Sprint(c.verb, " ", c.signal), func(t *testing.T) {
			o := newOuting(t, emulator.Options{}, c.verb)
			o.cmd.Stdin = strings.NewReader(setOff + c.loop)
			if c.loop == printing {
				o.cmd.Stdout = fullPipe(o)
			}
			o.must(o.cmd.Start())
			if c.loop != spinning {
				o.await("reads", func() bool {
					return slices.ContainsFunc(o.robot.Requests(), func(r emulator.Request) bool { return r.Device == emulator.Line })
				})
				time.Sleep(2 * sim.CommandTime) // to be in the write
			}
			o.signalWhenDriving(c.signal)
			o.endsStanding(128+int(c.signal), "")
		})
	}
}

func TestLivePanicStopsTheMotors(t *testing.T) {
	o := newOuting(t, emulator.Options{})
	flags := robotFlags{robot: robotName(o.robot.Path())}
	program, err := load.Code("driveski 10;", "kom")
	o.must(err)
	job, err := batch.New(program, batch.Options{MaxSteps: 10, Link: &live.Link{Connect: flags.connect, Note: func(hint string) { panic(hint) }}})
	o.must(err)
	defer func() {
		if cause := recover(); cause == nil || !o.stands() {
			t.Errorf("motors %v after the panic %v", o.robot.State().Motors, cause)
		}
	}()
	job.Run(output.Stdout())
}

func TestLiveREPLStopsAfterEachEntry(t *testing.T) {
	o := newOuting(t, emulator.Options{}, "repl")
	in, err := o.cmd.StdinPipe()
	o.must(err)
	var out strings.Builder
	o.cmd.Stdout = &out
	o.must(o.cmd.Start())
	fmt.Fprintln(in, setOff)
	o.await("stops by itself", o.stands)
	for _, loop := range []string{sensing, spinning} {
		fmt.Fprintln(in, setOff+loop)
		o.await("drives again", func() bool { return !o.stands() })
		o.signalWhenDriving(syscall.SIGINT)
		o.await("stops on Ctrl-C", o.stands)
	}
	fmt.Fprintln(in, "printski(#lightski leftski);")
	in.Close()
	if err := o.cmd.Wait(); err != nil || strings.Count(o.stderr.String(), "stopped after step") != 2 || !strings.HasSuffix(out.String(), "True\n") {
		t.Errorf("%v, with %q and %q", err, out.String(), o.stderr.String())
	}
}

func TestLiveREPLOnATerminalEndsOnASignal(t *testing.T) {
	o := newOuting(t, emulator.Options{}, "repl")
	terminal, err := pty.Start(o.cmd)
	o.must(err)
	defer terminal.Close()
	screen := bufio.NewReader(terminal)
	for _, typed := range []string{setOff + "\r", ""} {
		_, err = screen.ReadString('>')
		o.must(err)
		terminal.WriteString(typed)
	}
	go io.Copy(io.Discard, screen)
	o.signalWhenDriving(syscall.SIGTERM)
	o.endsStanding(0, "")
}

func TestLiveLostRobotIsTrouble(t *testing.T) {
	for _, verb := range []string{"run", "trace", "repl"} {
		for message, fault := range map[string]emulator.Fault{"was lost": {HangUp: true}, "restarted": {Restart: true}} {
			t.Run(verb+" "+message, func(t *testing.T) {
				o := newOuting(t, emulator.Options{}, verb)
				o.cmd.Stdin = strings.NewReader(setOff + sensing)
				o.robot.Inject(emulator.Line, 1, fault)
				o.ends(trouble, message)
			})
		}
	}
}

func TestLiveHarmlessFaultsChangeNoResult(t *testing.T) {
	const program = setOff + "ledski(1, 0, 0, 100); printski(#sensorski); printski(#lightski leftski);"
	for name, c := range map[string]struct {
		emulator.Options
		emulator.Fault
	}{
		"none":       {},
		"slow boot":  {Options: emulator.Options{Boot: 600 * time.Millisecond}},
		"buttons":    {Options: emulator.Options{Firmware: "06.01.107", Buttons: true}},
		"split":      {Options: emulator.Options{Split: 1}},
		"slow sonar": {Options: emulator.Options{SonarDelay: 900 * time.Millisecond}},
		"early":      {Options: emulator.Options{Firmware: "1.2.103"}},
		"lost reply": {Fault: emulator.Fault{Lose: true}},
		"late reply": {Fault: emulator.Fault{Late: 1700 * time.Millisecond}},
	} {
		t.Run(name, func(t *testing.T) {
			c.Distance, c.SonarPort, c.LinePort = emulator.LineEndDistance, 4, 1
			o := newOuting(t, c.Options, "run", "-e", program, "--sonar-port", "4", "--line-port", "1")
			o.robot.Inject(emulator.Sonar, 0, c.Fault)
			got, err := o.cmd.Output()
			if leds := o.robot.State().LEDs; err != nil || string(got) != "Decimal 138.05173\nTrue\n" || leds != [2]sim.RGB{{0, 0, 100}} || !o.stands() {
				t.Errorf("%v, with %q, %q and LEDs %v", err, got, o.stderr.String(), leds)
			}
		})
	}
}

func TestLiveReportIsAnEstimate(t *testing.T) {
	const program = setOff + "n := #lightski leftski; turnski leftski 90;"
	o := newOuting(t, emulator.Options{}, "run", "-e", program, "--report", "-")
	var got batch.Figures
	text, err := o.cmd.Output()
	o.must(err)
	o.must(json.Unmarshal(text, &got))
	want := sim.New(sim.Open())
	want.Drive(100, 100)
	want.Line()
	want.Drive(0, 90)
	if !got.Estimated || *got.Report != want.State().Report() {
		t.Errorf("got %s, want %+v", text, want.State().Report())
	}
}

func TestLiveFollowerStaysOnTheLine(t *testing.T) {
	t.Parallel()
	// The line bends, so a robot that does not steer leaves it.
	const (
		bend     = ">\n(0,0) (0.5,0)\n(0.5,0) (1.2,0.1)\n(1.2,0.1) (3,0.6)\n"
		follower = `n := 0; whileski (n < 20) doski { n := (n + 1);
			offLeft := #lightski leftski; offRight := #lightski rightski;
			ifski offLeft thenski { turnski rightski 130; } elski {
				ifski offRight thenski { turnski leftski 130; } elski { driveski 130; } } }`
	)
	folder := t.TempDir()
	world, report := filepath.Join(folder, "bend.world"), filepath.Join(folder, "report.json")
	if err := os.WriteFile(world, []byte(bend), 0o600); err != nil {
		t.Fatal(err)
	}
	server := command(t, "robot", "emulate", "--lockstep", "--world", world, "--report", report)
	path := strings.TrimSpace(firstLine(t, server))
	if said, err := command(t, "run", "--lang", "kom", "-e", follower, "--robot", path).CombinedOutput(); err != nil {
		t.Errorf("%v: %s", err, said)
	}
	server.Process.Signal(os.Interrupt)
	if err := server.Wait(); err != nil {
		t.Fatal(err)
	}
	var got sim.Report
	text, _ := os.ReadFile(report)
	if err := json.Unmarshal(text, &got); err != nil || got.OnLineShare != 1 || got.X < 35 || got.Y < 13 || got.Motors != [2]int{} {
		t.Errorf("the report is %s (%v)", text, err)
	}
	var want sim.Report
	text, _ = command(t, "run", "--lang", "kom", "-e", follower, "--world", world, "--report", "-").Output()
	if err := json.Unmarshal(text, &want); err != nil || got.X != want.X || got.Y != want.Y || got.Heading != want.Heading {
		t.Errorf("it ended at %+v, and in the simulator at %s (%v)", got, text, err)
	}
}
