package interp_test

import (
	"testing"

	"example.com/stepwise/interp"
	"example.com/stepwise/interp/interptest"
)

func TestAConstructorWaitsForItsArguments(t *testing.T) {
	checkExchanges(t, "orange", []exchange{
		{"Plus (Literal (Num 1))", "…"}, {"x = Literal $ Num -- soon", "…"},
		{"Plus (Literal (Num 1))\n (Literal (Num 2))", "Num 3"},
		{"(Plus (Literal T))", "Plus takes 2 arguments, found 1"},
		{"Plus $ Literal T", "Plus takes 2 arguments, found 1"},
		{"Literal Num", "Num takes 1 argument, found 0"},
	})
}

func TestAStoppedComprehensionPutsItsVariableBack(t *testing.T) {
	for _, c := range []struct{ setting, entry, want string }{
		{"restore", "[for (x of [5]) x % 0]", "1"},
		{"restore", "[for (x of [5]) for (x of [6]) [for (x of [7]) x % 0]]", "1"},
		{"restore", "[for (x of [5]) x], x = 2, x % 0", "2"},
		{"restore", "[for (x of Array(1000)) for (y of Array(1000)) 0]", "1"},
		{"leak", "[for (x of [5]) (x = 7, x % 0)]", "7"},
	} {
		language, err := interptest.Language(t, "js").With("loop-variable=" + c.setting)
		if err != nil {
			t.Fatal(err)
		}
		dialogue := interp.NewDialogue(language)
		answerTo(t, dialogue, interptest.Source(t, language, "x = 1"))
		program, err := dialogue.Compile(interptest.Source(t, language, c.entry), 0)
		if err != nil {
			t.Fatal(err)
		}
		m := program.Start(interp.Config{})
		if _, err := m.Run(100); err != nil {
			t.Fatal(err)
		}
		dialogue.Keep(m.Save())
		for name, want := range map[string]string{"x": "Result is: " + c.want, "y": "the variable `y` has no value"} {
			if got := answerTo(t, dialogue, interptest.Source(t, language, name)); got != want {
				t.Errorf("after %s, %s gives %q, want %q", c.entry, name, got, want)
			}
		}
	}
}
