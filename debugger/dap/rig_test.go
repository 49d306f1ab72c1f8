package dap

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	protocol "github.com/google/go-dap"

	"example.com/stepwise/debugger/dap/daptest"
	"example.com/stepwise/interp"
	"example.com/stepwise/robotview/sim"
)

// rig is a conversation about one file.
type rig struct {
	*daptest.Client
	t          testing.TB
	path, text string
}

func loadFile(launch Launch) (Target, error) {
	data, err := os.ReadFile(launch.Program)
	if err != nil {
		return Target{}, err
	}
	src, err := interp.Decode(launch.Program, data)
	if err != nil {
		return Target{}, err
	}
	language, err := interp.ByFile(launch.Program)
	if err != nil {
		return Target{}, err
	}
	target := Target{Path: launch.Program}
	target.Options.Robot = sim.New(sim.Open())
	target.Program, err = interp.Compile(language, src)
	return target, err
}

func connect(t testing.TB, load Loader, name, text string) *rig {
	r := &rig{t: t, path: filepath.Join(t.TempDir(), name)}
	r.save(text)
	r.Client = daptest.Start(t, func(in io.Reader, out io.Writer) error { return Serve(in, out, load) })
	return r
}

// launched has yet to send configurationDone.
func launched(t testing.TB, name, text, more string) *rig {
	r := connect(t, loadFile, name, text)
	r.Initialize("")
	r.launch(more)
	return r
}

// entered stands at step 0.
func entered(t testing.TB, name, text string) *rig {
	r := launched(t, name, text, `,"stopOnEntry":true`)
	equal(t, r.Move("configurationDone").Reason, "entry")
	return r
}

func (r *rig) save(text string) {
	r.text = text
	if err := os.WriteFile(r.path, []byte(text), 0o644); err != nil {
		r.t.Fatal(err)
	}
}

func (r *rig) launch(more string) { r.Do("launch", fmt.Sprintf(`"program":%q%s`, r.path, more)) }

func (r *rig) breakIn(path, breakpoints string) []protocol.Breakpoint {
	r.t.Helper()
	arguments := fmt.Sprintf(`"source":{"path":%q},"breakpoints":[%s]`, path, breakpoints)
	return r.Do("setBreakpoints", arguments).(*protocol.SetBreakpointsResponse).Body.Breakpoints
}

func (r *rig) breakAt(breakpoints string) []protocol.Breakpoint {
	return r.breakIn(r.path, breakpoints)
}

func (r *rig) top() protocol.StackFrame { return r.Stack(`"levels":1`).StackFrames[0] }

// marked is the text of the innermost frame's range, in a program of ASCII.
func (r *rig) marked() string {
	offset := func(line, column int) int {
		return len(strings.Join(strings.SplitAfter(r.text, "\n")[:line-1], "")) + column - 1
	}
	f := r.top()
	return r.text[offset(f.Line, f.Column):offset(f.EndLine, f.EndColumn)]
}

func (r *rig) value(expression string) string { return r.Evaluate(1, expression).Result }

func (r *rig) step() string { return r.Variable(r.Scope("Step"), "number").Value }

func equal[T comparable](t testing.TB, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("got %#v, want %#v", got, want)
	}
}

func holds(t testing.TB, text, part string) {
	t.Helper()
	if !strings.Contains(text, part) {
		t.Errorf("%q does not hold %q", text, part)
	}
}
