package dap

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"

	protocol "github.com/google/go-dap"

	"example.com/stepwise/debugger/dap/daptest"
)

func TestVerification(t *testing.T) {
	r := launched(t, "a.kom", counter, "")
	for asked, want := range map[string]string{
		`{"line":3}`:                       "true 3 ",
		`{"line":4,"hitCondition":"== 2"}`: "true 5 ",
		`{"line":60}`:                      "false 60 nothing runs on line 60",
		`{"line":0}`:                       "false 0 lines count from 1",
		`{"line":3,"condition":"(n <"}`:    "false 3 in the condition",
		`{"line":3,"hitCondition":">2"}`:   "false 3 give the number",
		`{"line":3,"logMessage":"{n}"}`:    "false 3 log points",
	} {
		b := r.breakAt(asked)[0]
		holds(t, fmt.Sprintf("%t %d %s", b.Verified, b.Line, b.Message), want)
	}
	r.breakAt("")
	holds(t, r.breakIn(r.path+".other", `{"line":3}`)[0].Message, "not the program")
	equal(t, r.Exit("configurationDone"), 0)
}

func TestBreakpointsBeforeLaunch(t *testing.T) {
	r := connect(t, loadFile, "a.hcas", sum)
	r.Initialize(`"linesStartAt1":false`)
	b := r.breakAt(`{"line":0}`)[0]
	equal(t, fmt.Sprint(b.Verified, b.Line), "true 0")
	b = r.Do("setFunctionBreakpoints", `"breakpoints":[{"name":"sum","hitCondition":"2"}]`).(*protocol.SetFunctionBreakpointsResponse).Body.Breakpoints[0]
	equal(t, b.Verified, false)
	r.Do("configurationDone", "")
	r.launch("")
	changed := daptest.Event[*protocol.BreakpointEvent](r.Client).Body.Breakpoint
	equal(t, fmt.Sprint(changed.Id, changed.Verified), fmt.Sprint(b.Id, true))
	equal(t, daptest.Event[*protocol.StoppedEvent](r.Client).Body.Reason, "function breakpoint")
	equal(t, r.top().Name, "sum([2,3])")
	equal(t, r.Move("continue").Reason, "breakpoint")
	equal(t, r.top().Line, 0)
}

func TestOneFileByManyNames(t *testing.T) {
	r := connect(t, loadFile, "a b.kom", counter)
	r.Initialize(`"pathFormat":"uri"`)
	r.launch("")
	t.Chdir(filepath.Dir(r.path))
	uri := places{uris: true}.source(must(loadFile(Launch{Program: r.path}))).Path
	holds(t, uri, "/a%20b.kom")
	names := []string{"a b.kom", "./a b.kom", uri}
	if os.Symlink(r.path, "link.kom") == nil {
		names = append(names, "link.kom")
	}
	for _, name := range names {
		equal(t, r.breakIn(name, `{"line":3}`)[0].Verified, true)
	}
	r.breakAt(`{"line":5}`) // replaces them all
	r.Move("configurationDone")
	equal(t, fmt.Sprint(r.top().Line, r.top().Source.Path), fmt.Sprint(5, uri))
}

func must(target Target, err error) Target {
	if err != nil {
		panic(err)
	}
	return target
}

func TestAConditionThatFailsStops(t *testing.T) {
	r := launched(t, "a.hcas", sum, "")
	r.breakAt(`{"line":3,"condition":"1/0 > x"}`)
	holds(t, r.Move("configurationDone").Description, "division by zero")
	holds(t, r.Output["console"], "the condition 1/0 > x failed")
}

func TestWatchingAnElement(t *testing.T) {
	r := entered(t, "a.pimp", "v = [1, 2];\nv[0] = 5;\nv[1] = 7;\nv[1] = 9;\nw = 0;\n")
	r.Move("next")
	info := func(reference int, name string) protocol.DataBreakpointInfoResponseBody {
		arguments := fmt.Sprintf(`"variablesReference":%d,"name":%q`, reference, name)
		return r.Do("dataBreakpointInfo", arguments).(*protocol.DataBreakpointInfoResponse).Body
	}
	variables := r.Scope("Variables")
	equal(t, info(variables, "v").DataId, "v")
	equal(t, info(0, "w").DataId, "w")
	equal(t, info(r.Variable(variables, "v").VariablesReference, "[1]").DataId, "v[1]")
	equal(t, info(r.Scope("Step"), "number").DataId, nil)
	holds(t, info(0, "nobody").Description, "nothing gives a value")

	r.Do("setDataBreakpoints", `"breakpoints":[{"dataId":"v[1]"}]`)
	for _, want := range [][2]string{{"continue", "2 to 7"}, {"continue", "7 to 9"}, {"reverseContinue", "2 to 7"}} {
		stop := r.Move(want[0])
		equal(t, stop.Reason+": "+stop.Description, "data breakpoint: v[1] changed from "+want[1])
	}
	equal(t, r.top().Line, 3)
}
