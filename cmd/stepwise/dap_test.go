package main

import (
	"io"
	"os"
	"testing"

	protocol "github.com/google/go-dap"

	"example.com/stepwise/debugger/dap"
	"example.com/stepwise/debugger/dap/daptest"
)

// editorOf starts a conversation in a folder that holds one file.
func editorOf(t *testing.T, name, text string) *daptest.Client {
	t.Chdir(t.TempDir())
	if err := os.WriteFile(name, []byte(text), 0o644); err != nil {
		t.Fatal(err)
	}
	c := daptest.Start(t, func(in io.Reader, out io.Writer) error { return dap.Serve(in, out, loadTarget) })
	c.Initialize("")
	return c
}

func TestDAPRobot(t *testing.T) {
	c := editorOf(t, "ram", "driveski 200;\nwhileski #true doski {\n  d := #sensorski;\n}\n")
	c.Refused("launch", `"program":"ram"`, "lang")
	c.Refused("launch", `"program":"ram","lang":"kom","world":"mars"`, "no such world")
	c.Do("launch", `"program":"ram","lang":"kom","world":"track"`)
	for _, want := range [][3]string{
		{"configurationDone", "off-line", "0"}, {"continue", "collision", "1"}, {"reverseContinue", "off-line", "0"},
	} {
		c.Do("setExceptionBreakpoints", `"filters":["`+want[1]+`"]`)
		reason := c.Move(want[0]).Reason
		event := c.Do("exceptionInfo", "").(*protocol.ExceptionInfoResponse).Body.ExceptionId
		collisions := c.Variable(c.Scope("Robot"), "collisions").Value
		if reason != "exception" || event != want[1] || collisions != want[2] {
			t.Errorf("%s stopped for %s %s after %s collisions, want %v", want[0], reason, event, collisions, want[1:])
		}
	}
	before := c.Variable(c.Scope("Robot"), "time").Value
	c.Evaluate(1, "#sensorski")
	if after := c.Variable(c.Scope("Robot"), "time").Value; after != before {
		t.Errorf("an expression took the robot from %s to %s", before, after)
	}
}

func TestDAPSample(t *testing.T) {
	c := editorOf(t, "unused", "")
	c.Do("launch", `"program":"gcd.pimp"`)
	c.Do("setBreakpoints", `"source":{"sourceReference":1},"breakpoints":[{"line":11}]`)
	c.Move("configurationDone")
	source := c.Stack("").StackFrames[0].Source
	text := c.Do("source", `"sourceReference":1`).(*protocol.SourceResponse).Body.Content
	if a := c.Evaluate(1, "a").Result; a != "21" || source.SourceReference != 1 || source.Path != "" || text == "" {
		t.Errorf("a is %s in %+v, whose text is %q", a, source, text)
	}
}

func TestDAPSemantics(t *testing.T) {
	for _, semantics := range []string{`"grouping=left,compare=exact"`, `["grouping=left"]`, `{"grouping":"left"}`} {
		c := editorOf(t, "a.pimp", "x = 1;\n")
		c.Refused("launch", `"program":"a.pimp","semantics":"scope=dynamic"`, "PImp has grouping=left")
		c.Refused("launch", `"program":"a.pimp","semantics":3`, "semantics is a string")
		c.Do("launch", `"program":"a.pimp","stopOnEntry":true,"semantics":`+semantics)
		c.Move("configurationDone")
		if got := c.Evaluate(1, "10 - 3 - 2").Result; got != "5" {
			t.Errorf("under %s, 10 - 3 - 2 is %s", semantics, got)
		}
	}
}
