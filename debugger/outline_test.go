package debugger

import (
	"reflect"
	"slices"
	"testing"

	"example.com/stepwise/interp"
)

// Wherever the session is, the outline lists exactly the calls and returns that stepping has seen.
func TestOutlineAgreesWithStepping(t *testing.T) {
	for name, text := range map[string]string{
		"fib.hcas":     "main = fib(4)\nfib(0) = 0\nfib(1) = 1\nfib(n) = fib(n - 1) + fib(n - 2)\n",
		"fails.hcas":   "main = f(2)\nf(n) = g(n) + f(n - 1)\ng(n) = 2 / n\n",
		"twice.orange": "((lambda (twice) ((twice (lambda (n) (* n n))) 3)) (lambda (f) (lambda (x) (f (f x)))))",
	} {
		language, err := interp.ByFile(name)
		if err != nil {
			t.Fatal(err)
		}
		r := newRig(t, language, text).cramped()
		var outline Outline
		var want []Line
		var stack []int
		for !r.View().State.Ended() {
			r.must(r.Step(t.Context(), Forward))
			switch step := r.View().Step; {
			case step.Depth > len(stack):
				stack = append(stack, len(want))
				want = append(want, Line{Step: step.Number, Depth: step.Depth, Title: r.View().State.Frame(0).Title()})
			case step.Depth < len(stack):
				call := &want[stack[step.Depth]]
				call.Result, call.End, stack = step.Value, step.Number, stack[:step.Depth]
			case step.Kind == interp.ErrorStep:
				for _, i := range stack {
					want[i].Failed, want[i].End = true, step.Number
				}
			}
			furthest := r.position()
			for _, at := range []int64{furthest / 2, furthest} {
				r.goTo(at)
				got := outline.List(t.Context(), r.Session, Folds{})
				current := got[slices.IndexFunc(got, func(l Line) bool { return l.Current })]
				if view := r.View(); view.State.Steps() != at || view.Furthest != furthest || current.Depth != view.State.Depth() {
					t.Fatalf("%s: listing at %d of %d marked %+v and left %+v", name, at, furthest, current, view)
				}
				for i := range got {
					got[i].Current, got[i].Inner, got[i].Open = false, 0, false
				}
				if got = got[1:]; len(got)+len(want) > 0 && !reflect.DeepEqual(got, want) {
					t.Fatalf("%s at %d of %d:\n got %+v\nwant %+v", name, at, furthest, got, want)
				}
			}
		}
	}
}
