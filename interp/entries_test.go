package interp_test

import (
	"errors"
	"strings"
	"testing"

	"example.com/stepwise/interp"
	"example.com/stepwise/interp/interptest"
)

// An exchange is an entry of a REPL and its answer: the output, "…" if it is unfinished, or the error's message.
type exchange struct{ entry, answer string }

func TestHCASEntries(t *testing.T) {
	checkExchanges(t, "hcas", []exchange{
		{"1 + 2", "3"},
		{"{ nothing }", ""},
		{"f(0) = 1", ""},
		{"f(n) = n * { down } f(n-1)", ""},
		{"f(4)", "24"},
		{"f(0) = 2", ""},
		{"f(4)", "48"},
		{"f(k) = k", ""},
		{"[f(0), f(4)]", "[2,4]"},
		{"g(a, a) = 1  g(a, b) = 2", ""},
		{"g(y, x) = 3", ""},
		{"[g(1, 1), g(1, 2)]", "[1,3]"},
		{"x = 5", ""},
		{"main = x + 1", "6"},
		{"x = 6", ""},
		{"main", "7"},
		{"main = let h(y) = y + x in h(1)", "7"},
		{"let h(y) = y + x in h(2)", "8"},
		{"y + 1 = x", "y+1=6"},
		{"f(1) == 1", "True"},
		{"h(", "…"}, {"h(a:b)", "…"}, {"h(a) =", "…"}, {"let a = 1", "…"}, {`"ab`, "…"}, {"1 + { so", "…"},
		{"1 + )", "expected an expression, found `)`"},
		{"main(a) = 1", "main takes no parameters"},
	})
}

func TestKomainskiEntries(t *testing.T) {
	checkExchanges(t, "komainski", []exchange{
		{"x := 2", "x = 2"},
		{"x", "2"},
		{"x * 4;", "8"},
		{"-- both -- y := (x + 1); ~(y < x)", "True"},
		{"printski(y)", "Int 3"},
		{"whileski (x < 5) doski { x := (x + 1); }", "x = 5"},
		{"x :=", "…"}, {"(x +", "…"}, {"driveski", "…"}, {"ifski x thenski", "…"}, {"ifski #true thenski { x := 1", "…"},
		{"ifski #true thenski { } elski", "…"}, {"-- open", "…"},
		{"x = 1", "expected `:=` after x, found `=`"},
		{"}", "expected a statement, found `}`"},
	})
}

func checkExchanges(t *testing.T, name string, exchanges []exchange) {
	language := interptest.Language(t, name)
	dialogue := interp.NewDialogue(language)
	for _, e := range exchanges {
		if got := answerTo(t, dialogue, interptest.Source(t, language, e.entry)); got != e.answer {
			t.Errorf("%s gives %q, want %q", e.entry, got, e.answer)
		}
	}
}

func answerTo(t *testing.T, dialogue *interp.Dialogue, entry *interp.Source) string {
	program, err := dialogue.Compile(entry, 0)
	if syntax, ok := errors.AsType[*interp.Diagnostic](err); ok {
		if syntax.Unfinished {
			return "…"
		}
		return syntax.Message
	}
	var out strings.Builder
	m := program.Start(interp.Config{Output: &out})
	finish(t, m)
	end := m.Save()
	dialogue.Keep(end)
	result, fault := end.Result(false)
	if fault != nil {
		return fault.Message
	}
	return strings.TrimSuffix(out.String()+result, "\n")
}

// The last entry's own frame is tiny, so the stack must grow for functions of other programs.
func TestAnEntryCallsEarlierClosuresAndGoesBack(t *testing.T) {
	for _, settings := range [][]string{nil, {"scope=dynamic"}, {"args=by-name"}, {"scope=dynamic", "args=by-name"}} {
		language := interptest.With(t, interptest.Language(t, "orange"), settings...)
		dialogue := interp.NewDialogue(language)
		for _, entry := range []string{
			`one = Literal (Num 1)`,
			`count = Lambda ["self", "n"] (If (Equal (Var "n") (Literal (Num 0))) (Var "n")
				(Plus (Var "one") (App (Var "self") [Var "self", Plus (Var "n") (Literal (Num (-1)))])))`,
			`go = Lambda [] (App (Var "count") [Var "count", Literal (Num 40)])`,
		} {
			answerTo(t, dialogue, interptest.Source(t, language, entry))
		}
		program, err := dialogue.Compile(interptest.Source(t, language, `App (Var "go") []`), 0)
		if err != nil {
			t.Fatal(err)
		}
		m := program.Start(interp.Config{})
		var states []*interp.State
		for !m.Ended() {
			states = append(states, m.Save())
			runTo(t, m, m.Steps()+37)
		}
		for _, state := range states {
			m.Restore(state)
			finish(t, m)
			if got, fault := m.Save().Result(false); got != "Num 40\n" {
				t.Fatalf("%v: from step %d the entry gives %q, %v; want Num 40", settings, state.Steps(), got, fault)
			}
		}
	}
}
