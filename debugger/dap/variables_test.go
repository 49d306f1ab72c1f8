package dap

import (
	"fmt"
	"testing"
)

func atTheBottom(t testing.TB) *rig {
	r := launched(t, "a.hcas", "down(0) = 0\ndown(n) = 1 + down(n - 1)\nmain = down(100000)\n", "")
	r.breakAt(`{"line":1}`)
	r.Move("configurationDone")
	return r
}

func TestDeepStack(t *testing.T) {
	r := atTheBottom(t)
	page := r.Stack(`"startFrame":70000,"levels":20`)
	equal(t, fmt.Sprint(page.TotalFrames, len(page.StackFrames)), "100002 20")
	equal(t, page.StackFrames[0].Name, "down(70000)")
	equal(t, r.Evaluate(page.StackFrames[1].Id, "n * 2").Result, "140002")
	equal(t, len(r.Stack("").StackFrames), maxUnpaged)
	equal(t, len(r.Stack(`"startFrame":100000,"levels":20`).StackFrames), 2)
	equal(t, len(r.Stack(`"startFrame":200000`).StackFrames), 0)
}

func BenchmarkPageOfDeepStack(b *testing.B) {
	r := atTheBottom(b)
	for b.Loop() {
		r.Stack(`"startFrame":70000,"levels":20`)
	}
}

func TestMatchAttempts(t *testing.T) {
	r := entered(t, "a.hcas", sum)
	r.Move("stepIn")
	r.Move("stepIn")
	equal(t, r.Variable(r.Scope("Step"), "kind").Value, "match")
	equal(t, len(r.Variables(r.Scope("Matches"), "")), 1)
	r.Move("stepIn")
	r.Move("stepIn")
	r.Move("stepIn") // they are still shown inside the call
	matches := r.Scope("Matches")
	equal(t, r.Variable(matches, "line 1: sum([])").Value, "does not match: [1,2,3] has 3 items, not 0")
	matched := r.Variable(matches, "line 2: sum(x:rest)")
	equal(t, matched.Value, "matches: x = 1, rest = [2,3]")
	equal(t, r.Variable(r.Variable(matched.VariablesReference, "rest").VariablesReference, "[1]").Value, "3")
}

func TestClosuresUnfold(t *testing.T) {
	r := launched(t, "a.orange", "((lambda (add)\n   (add 1))\n ((lambda (n) (lambda (x) (+ x n))) 5))\n", "")
	r.breakAt(`{"line":2}`)
	r.Move("configurationDone")
	add := r.Variable(r.Scope("Variables"), "add")
	equal(t, r.Variable(add.VariablesReference, "n").Value, "5")
	equal(t, len(r.Variables(add.VariablesReference, `,"filter":"indexed"`)), 0)
	equal(t, r.value("(add 2)"), "7")
}

func TestLongArray(t *testing.T) {
	r := launched(t, "a.js", "v = [for (i of Array(2500)) 7],\nv\n", "")
	r.breakAt(`{"line":2}`)
	r.Move("configurationDone")
	v := r.Variable(r.Scope("Variables"), "v")
	equal(t, v.IndexedVariables, 2500)
	equal(t, r.Evaluate(0, "v").IndexedVariables, 2500)
	page := r.Variables(v.VariablesReference, `,"filter":"indexed","start":2498,"count":100`)
	equal(t, fmt.Sprint(len(page), page[0].Name, page[0].Value), "2[2498]7")
	equal(t, len(r.Variables(v.VariablesReference, `,"filter":"named"`)), 0)
	rest := r.Variable(v.VariablesReference, "…")
	equal(t, rest.Value, "1500 more")
	equal(t, r.Variables(rest.VariablesReference, "")[0].Name, "[1000]")

	r.Move("stepBack")
	r.Scope("Variables")
	r.Refused("variables", fmt.Sprintf(`"variablesReference":%d`, v.VariablesReference), "at this stop")
}
