package interp_test

import (
	"context"
	"testing"

	"example.com/stepwise/interp"
	"example.com/stepwise/interp/interptest"
)

// A switch must reach the entries of a REPL, the definitions that it recalls, and the expressions of :print.
func TestSwitchesReachEntriesAndQueries(t *testing.T) {
	for _, c := range []struct{ language, setting, program, question, echo, value string }{
		{"hcas", "numbers=exact", "f(n) = n/3 + .1  main = f(1)", "f(2)", "23/30", "23/30"},
		{"pimp", "grouping=left", "x = 10;", "x-3-2", "5", "5"},
		{"pimp", "compare=exact", "x = 1.2;", "x == 1", "false", "false"},
		{"subscript", "loop-variable=leak", "x = 0", "[for (x of [4]) x], x", "Result is: 4", "4"},
	} {
		language, err := interptest.Language(t, c.language).With(c.setting)
		if err != nil {
			t.Fatal(err)
		}
		dialogue := interp.NewDialogue(language)
		answerTo(t, dialogue, interptest.Source(t, language, c.program))
		if got := answerTo(t, dialogue, interptest.Source(t, language, c.question)); got != c.echo {
			t.Errorf("%s: the entry %s gives %s, want %s", c.setting, c.question, got, c.echo)
		}
		m := interptest.Compile(t, language, c.program).Start(interp.Config{})
		describeNext(t, m)
		site, _ := m.Last()
		query, err := site.Query(c.question)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := query.Evaluate(context.Background(), m.Env(false), interp.Config{}); err != nil || got.String() != c.value {
			t.Errorf("%s: the query %s gives %v, %v; want %s", c.setting, c.question, got, err, c.value)
		}
	}
}
