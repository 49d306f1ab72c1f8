package dap

import (
	"fmt"
	"strings"
	"testing"

	protocol "github.com/google/go-dap"

	"example.com/stepwise/debugger/dap/daptest"
)

const (
	sum     = "sum([]) = 0\nsum(x:rest) =\n  x + sum(rest)\nmain = sum([1, 2, 3])\n"
	counter = "n := 0;\nwhileski (n < 3) doski {\n  printski(n);\n\n  n := (n + 1);\n}\n"
	endless = "n := 0;\nprintski(7);\nwhileski #true doski {\n  n := (n + 1);\n}\n"
)

// Each program runs a line three times, with the variable at 1, 2 and 3.
func TestEveryLanguageBothWays(t *testing.T) {
	for _, c := range []struct {
		file, text        string
		line              int
		condition, output string
	}{
		{"a.hcas", sum, 3, "x > 1", "6\n"},
		{"a.orange", "((lambda (f)\n   (+ (f 1) (+ (f 2) (f 3))))\n (lambda (x)\n   (* x x)))\n", 4, "(equal? (equal? x 1) (equal? 0 1))", "Num 14\n"},
		{"a.kom", "x := 1;\nwhileski (x < 4) doski {\n  printski(x);\n  x := (x + 1);\n}\n", 3, "(x > 1)", "Int 1\nInt 2\nInt 3\n"},
		{"a.pimp", "s = 0;\nfor (x = 1; x < 4; x = x + 1) {\n  s = s + x;\n}\n", 3, "x > 1", "Execution result: s=6 x=4\n\nMemory:\nNumeric s = [[F 6.0]]\nNumeric x = [[F 4.0]]\n"},
		{"a.js", "[for (x of [1, 2, 3])\n  x * x]\n", 2, "1 < x", "Result is: [1, 4, 9]\n"},
	} {
		t.Run(c.file, func(t *testing.T) {
			r := launched(t, c.file, c.text, "")
			id := r.breakAt(fmt.Sprintf(`{"line":%d,"condition":%q}`, c.line, c.condition))[0].Id
			r.Do("setExceptionBreakpoints", `"filters":["end"]`)
			hit := func(command, x string) {
				t.Helper()
				stop := r.Move(command)
				equal(t, fmt.Sprint(stop.Reason, stop.HitBreakpointIds), fmt.Sprint("breakpoint", []int{id}))
				equal(t, r.top().Line, c.line)
				equal(t, r.value("x"), x)
			}
			hit("configurationDone", "2")
			hit("continue", "3")
			equal(t, r.Move("continue").Description, "the last step")
			hit("reverseContinue", "3")
			hit("reverseContinue", "2")

			r.Move("stepIn")
			here := r.step() + r.marked()
			r.Move("stepIn")
			r.Move("stepBack")
			equal(t, r.step()+r.marked(), here)

			r.breakAt("")
			equal(t, r.Move("reverseContinue").Reason, "entry")
			equal(t, r.step(), "0")
			r.Do("setExceptionBreakpoints", `"filters":[]`)
			equal(t, r.Exit("continue"), 0)
			equal(t, r.Output["stdout"], c.output)
		})
	}
}

func TestStepsMarkTheirText(t *testing.T) {
	r := entered(t, "a.hcas", "double(n) = 2 * n\nmain = double(1 + 2) + double(5)\n")
	for _, want := range [][2]string{
		{"stepIn", "main"}, {"stepIn", "1 + 2"}, {"stepIn", "double(1 + 2)"}, {"stepIn", "double(n)"}, {"stepIn", "n"},
		{"stepOut", "double(1 + 2)"}, {"stepBack", "2 * n"}, {"next", "double(1 + 2)"}, {"next", "double(5)"}, {"next", "main"},
	} {
		equal(t, r.Move(want[0]).Reason, "step")
		equal(t, r.marked(), want[1])
	}
	equal(t, r.Output["stdout"], "16\n")
	equal(t, r.Exit("next"), 0)
	r.Refused("next", "", "has ended")
}

func TestColumnsAreUTF16AndMayStartAtZero(t *testing.T) {
	for arguments, want := range map[string]string{
		``: "1:17-1:22", `"linesStartAt1":false`: "0:17-0:22", `"columnsStartAt1":false`: "1:16-1:21",
	} {
		r := connect(t, loadFile, "a.hcas", "\ufeff{é😀} main = 2*(1 + 2)\r\n")
		r.Initialize(arguments)
		r.launch(`,"stopOnEntry":true`)
		r.Move("configurationDone")
		r.Move("stepIn")
		r.Move("stepIn")
		f := r.top()
		equal(t, fmt.Sprintf("%d:%d-%d:%d", f.Line, f.Column, f.EndLine, f.EndColumn), want)
	}
}

func TestEndlessLoop(t *testing.T) {
	r := launched(t, "a.kom", endless, "")
	r.Do("configurationDone", "")
	r.AwaitOutput()
	r.Refused("stackTrace", "", "running")
	r.Refused("next", "", "running")
	r.Do("threads", "")
	equal(t, r.Move("pause").Reason, "pause")
	r.Do("pause", "") // which is not followed by another stop

	r.Do("continue", "")
	r.breakAt(`{"line":4}`)
	equal(t, daptest.Event[*protocol.StoppedEvent](r.Client).Body.Reason, "breakpoint")
	equal(t, r.top().Line, 4)

	r.breakAt("")
	r.Do("continue", "")
	r.Do("terminate", "")
	daptest.Event[*protocol.TerminatedEvent](r.Client)
	r.Do("restart", "")
	r.Do("disconnect", "")
	r.Closed()
}

func TestEndOfInputEndsARun(t *testing.T) {
	r := launched(t, "a.kom", endless, "")
	r.Do("configurationDone", "")
	r.AwaitOutput()
	equal(t, r.Output["stdout"], "Int 7\n") // the client's clean-up waits for the server
}

func TestEachLineIsPrintedOnce(t *testing.T) {
	const lines = 30_000
	r := launched(t, "a.kom", strings.Replace(counter, "3", fmt.Sprint(lines), 1), "")
	r.breakAt(`{"line":5,"hitCondition":"20000"}`)
	r.Move("configurationDone")
	equal(t, strings.Count(r.Output["stdout"], "\n"), 20_000)
	r.Move("stepBack")
	r.Move("stepIn")
	r.breakAt("")
	r.Move("reverseContinue")
	equal(t, r.Exit("continue"), 0)
	var want strings.Builder
	for i := range lines {
		fmt.Fprintln(&want, "Int", i)
	}
	equal(t, r.Output["stdout"] == want.String(), true)
}

const ratio = "ratio(a, b) = a / b\nmain = ratio(6, 3) + ratio(1, 0)\n"

func TestGoingBackFromAnError(t *testing.T) {
	r := launched(t, "a.hcas", ratio, "")
	equal(t, r.Move("configurationDone").Reason, "exception")
	info := r.Do("exceptionInfo", "").(*protocol.ExceptionInfoResponse).Body
	equal(t, info.Description, "division by zero")
	holds(t, info.Details.StackTrace, "ratio(1, 0), line 1")
	equal(t, r.value("b"), "0")
	equal(t, r.Move("stepBack").Reason, "step")
	equal(t, r.marked(), "b")
	r.Refused("exceptionInfo", "", "not stopped on an error")
	equal(t, r.Move("continue").Text, "division by zero")
	equal(t, r.Exit("continue"), 1)
	equal(t, strings.Count(r.Output["stderr"], "division by zero"), 1)
}

func TestRunningWithoutStops(t *testing.T) {
	r := launched(t, "a.hcas", ratio, "")
	r.Do("setExceptionBreakpoints", `"filters":[]`)
	equal(t, r.Exit("configurationDone"), 1)

	r = launched(t, "a.hcas", ratio, `,"noDebug":true,"stopOnEntry":true`)
	r.breakAt(`{"line":1}`)
	equal(t, r.Exit("configurationDone"), 1)
	holds(t, r.Output["stderr"], "a.hcas:1:")
}

func TestEmptyProgram(t *testing.T) {
	r := entered(t, "a.kom", "")
	equal(t, r.top().Line, 1)
	equal(t, r.Move("stepBack").Reason, "step")
	equal(t, r.step(), "0")
	equal(t, r.Exit("next"), 0)
}

func TestRestartReadsTheFileAgain(t *testing.T) {
	r := launched(t, "a.pimp", "a = 1;\nb = 2;\n", "")
	r.breakAt(`{"line":2}`)
	r.Move("configurationDone")
	r.save("a = ;\n")
	r.Refused("restart", "", "a.pimp:1:5: ")
	equal(t, r.value("a"), "1")

	r.save("a = 5;\n\nb = 2;\n")
	r.Do("restart", "")
	equal(t, daptest.Event[*protocol.BreakpointEvent](r.Client).Body.Breakpoint.Line, 3)
	daptest.Event[*protocol.StoppedEvent](r.Client)
	equal(t, r.value("a"), "5")
}
