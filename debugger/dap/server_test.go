package dap

import (
	"fmt"
	"strings"
	"testing"

	protocol "github.com/google/go-dap"

	"example.com/stepwise/debugger"
	"example.com/stepwise/debugger/dap/daptest"
)

func TestBadRequests(t *testing.T) {
	r := connect(t, loadFile, "a.hcas", sum)
	r.Refused("threads", "", "initialize must come before")
	r.Initialize("")
	r.Refused("initialize", "", "only once")
	for _, command := range strings.Fields(`continue next stepIn stepOut stepBack reverseContinue pause restart terminate
		stackTrace scopes variables evaluate exceptionInfo dataBreakpointInfo source`) {
		r.Refused(command, "", "no program is launched")
	}
	r.Refused("launch", "", "needs `program`")
	r.Refused("launch", `"program":7`, "program cannot be this number")
	r.launch(`,"stopOnEntry":true`)
	r.Refused("next", "", "after configurationDone")
	r.Move("configurationDone")
	for _, c := range [][3]string{
		{"launch", `"program":"b.hcas"`, "launched already"},
		{"configurationDone", "", "only once"},
		{"attach", "", "use launch"},
		{"dance", "", `"dance" is not supported`},
		{"setVariable", "", "not supported"},
		{"setBreakpoints", "", "no path"},
		{"next", `"threadId":2`, "no thread 2"},
		{"stackTrace", `"startFrame":-1`, "negative"},
		{"scopes", `"frameId":2`, "no frame 2"},
		{"variables", `"variablesReference":99`, "no variables"},
		{"evaluate", `"expression":" "`, "give an expression"},
		{"evaluate", `"expression":"1 +"`, "expected"},
		{"evaluate", `"expression":"1/0"`, "division by zero"},
	} {
		r.Refused(c[0], c[1], c[2])
	}
	equal(t, r.Exit("continue"), 0)
}

func TestDamagedMessages(t *testing.T) {
	r := entered(t, "a.hcas", sum)
	for content, want := range map[string]string{
		`{"seq":`: "not JSON", `[]`: "cannot be this array", `{"seq":1,"type":"event"}`: "expected a request", ``: "expected a request",
		strings.Repeat(" ", maxRequestBytes+1): "longer than",
	} {
		holds(t, r.Raw(daptest.Frame(content)).GetResponse().Message, want)
	}
	threads := daptest.Frame(`{"seq":1,"type":"request","command":"threads"}`)
	for _, before := range []string{"Content-Type: application/json\r\n", "Content-Length: many\r\n\r\n{}", "hello\n\n"} {
		equal(t, r.Raw(before+threads).GetResponse().Success, true)
	}
}

func TestSyntaxErrorFailsTheLaunch(t *testing.T) {
	r := connect(t, loadFile, "a.pimp", "a = 1;\nb = ;\n")
	r.Initialize("")
	equal(t, r.breakAt(`{"line":1}`)[0].Verified, false)
	r.Refused("launch", fmt.Sprintf(`"program":%q`, r.path), "a.pimp:2:5: ")
	holds(t, r.Output["stderr"], "b = ;")
	r.save("a = 1;\n")
	r.launch("")
	equal(t, daptest.Event[*protocol.BreakpointEvent](r.Client).Body.Breakpoint.Verified, true)
}

func TestPanics(t *testing.T) {
	r := connect(t, func(launch Launch) (Target, error) {
		target, err := loadFile(launch)
		target.Readout = func() []Reading { panic("in a handler") }
		target.Options.Sense = func() debugger.Senses { panic("in a move") }
		return target, err
	}, "a.kom", counter)
	r.Initialize("")
	r.launch(`,"stopOnEntry":true`)
	r.Move("configurationDone")
	r.Refused("scopes", "", "internal error: in a handler")
	r.breakAt(`{"line":3}`)
	r.Do("continue", "")
	daptest.Event[*protocol.TerminatedEvent](r.Client)
	holds(t, r.Output["stderr"], "internal error: in a move")
	equal(t, r.Move("restart").Reason, "entry")
}
