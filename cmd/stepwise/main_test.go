package main

import (
	"errors"
	"os/exec"
	"strconv"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

// TestMain puts the real program on the PATH as stepwise.
func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"stepwise": main}) }

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:  "testdata",
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"status": status},
	})
}

// status is the script command "status N PROGRAM ARGS...", which expects an exact exit status.
func status(ts *testscript.TestScript, _ bool, args []string) {
	got := 0
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(got) != args[0] {
		ts.Fatalf("exit status %d, want %s", got, args[0])
	}
}

func TestByteSize(t *testing.T) {
	const refused = 0
	for text, want := range map[string]byteSize{
		"256M": 256 << 20, "64mb": 64 << 20, "1.5GiB": 3 << 29, "2 G": 2 << 30, "1048576": 1 << 20, "1e30T": 1 << 50,
		"512": refused, "": refused, "-1G": refused, "NaN": refused, "lots": refused,
	} {
		var got byteSize
		if err := got.Set(text); got != want || (err != nil) != (want == refused) {
			t.Errorf("%q is %d, %v; want %d", text, got, err, want)
		}
	}
}

func TestTheWorkbenchOpensEachLanguageWithItsOwnSettings(t *testing.T) {
	flags := workbenchFlags{programFlags: programFlags{semantics: settings{"args=by-name"}}}
	for file, want := range map[string]string{"scope.orange": "args=by-name", "gcd.pimp": ""} {
		if _, language, err := flags.open(file); err != nil || language.Semantics.String() != want {
			t.Errorf("%s opens as %v, %v; want %q", file, language, err, want)
		}
	}
}
