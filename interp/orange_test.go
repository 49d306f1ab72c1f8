package interp_test

import (
	"strings"
	"testing"

	"example.com/stepwise/interp"
	"example.com/stepwise/interp/interptest"
)

func convertOrange(t *testing.T, text, notation string) (string, error) {
	orange := interptest.Language(t, "orange")
	return orange.Convert(interptest.Source(t, orange, text), notation)
}

func mustConvertOrange(t *testing.T, text, notation string) string {
	t.Helper()
	converted, err := convertOrange(t, text, notation)
	if err != nil {
		t.Fatalf("%v in:\n%.2000s", err, text)
	}
	return converted
}

func TestOrangeConversionRoundTrips(t *testing.T) {
	orange := interptest.Language(t, "orange")
	for seed := range uint64(programsPerLanguage) {
		text := interptest.Generate(t, orange, seed)
		haskell := mustConvertOrange(t, text, "haskell")
		racket := mustConvertOrange(t, haskell, "racket")
		if back := mustConvertOrange(t, racket, "haskell"); back != haskell {
			t.Fatalf("seed %d: %s\ncomes back as\n%s", seed, haskell, back)
		}
		if got, want := observe(t, orange, racket, false)["out"], observe(t, orange, text, false)["out"]; got != want {
			t.Fatalf("seed %d: gives %s, but converted %s", seed, want, got)
		}
	}
}

func TestOrangeToRacket(t *testing.T) {
	for text, want := range map[string]string{
		`Literal (Pair (Pair T Empty) (Num (-1)))`:     "'((#t) . -1)\n",
		`App (Var "F") [Var "car"]`:                    "; Racket notation\n(F car)\n",
		`App (Var "car") []`:                           "case.orange:1:6: Racket notation cannot call a variable named car: (car ...) is the built-in form",
		`Lambda ["a b"] (Var "x")`:                     `case.orange:1:9: Racket notation cannot write the name "a b"`,
		`Var "1e3"`:                                    `case.orange:1:5: Racket notation cannot write the name "1e3"`,
		`Literal (Pair T (Error "e"))`:                 "case.orange:1:18: Racket notation cannot write a literal Error",
		strings.Repeat("Rest $\n", 10_001) + `Var "x"`: "case.orange:10001:1: nested more than 10,000 deep",
	} {
		got, err := convertOrange(t, text, "racket")
		if err != nil {
			got = err.Error()
		}
		if got != want {
			t.Errorf("%.60s\n got %.200s\nwant %s", text, got, want)
		}
	}
}

func TestOrangeConversionIsLinearInSize(t *testing.T) {
	const n = 5000
	for _, text := range []string{
		strings.Repeat("(+ ", n) + "x" + strings.Repeat(" 1)", n),
		strings.Repeat("(f (lambda (x) ", n/2) + "x" + strings.Repeat("))", n/2),
		"'(" + strings.Repeat("1 ", 4*n) + ")",
	} {
		haskell := mustConvertOrange(t, text, "haskell")
		if racket := mustConvertOrange(t, haskell, "racket"); max(len(haskell), len(racket)) > 30*len(text) {
			t.Errorf("%.20s: %d bytes become %d and %d", text, len(text), len(haskell), len(racket))
		}
	}
}

func TestOrangeAtItsLimits(t *testing.T) {
	const count = "((lambda (up) %s) (lambda (up n) (if (equal? n 0) '() (cons 1 (up up (+ n -1))))))"
	for _, test := range []struct{ text, out, err string }{
		{strings.Replace(count, "%s", "(equal? (up up 999998) (up up 999998))", 1), "T\n", ""},
		{strings.Replace(count, "%s", "(up up 999999)", 1), "", "more than 1,000,000 unfinished calls"},
		{"'(" + strings.Repeat("#t ", 100_000) + ". #f)", strings.Repeat("Pair T (", 99_999) + "Pair T F" + strings.Repeat(")", 99_999) + "\n", ""},
		{strings.Repeat("Plus (Literal (Num 1)) $ ", 20_000) + "Literal (Num 0)", "Num 20000\n", ""},
		{strings.Repeat("(car ", 10_001), "", "nested more than 10,000 deep"},
	} {
		got := observe(t, interptest.Language(t, "orange"), test.text, false)
		if got["out"] != test.out || (got["error"] == "") != (test.err == "") || !strings.Contains(got["error"], test.err) {
			t.Errorf("%.60s gives %.80q and %.200q", test.text, got["out"], got["error"])
		}
	}
}

func TestOrangeDefinitionsLast(t *testing.T) {
	orange := interptest.Language(t, "orange")
	dialogue := interp.NewDialogue(orange)
	for _, entry := range [][2]string{
		{"; nothing yet", ""},
		{"(define N 2)", "N = 2\n"},
		{"(define (scale x) (* x N))", "scale = <closure scale>\n"},
		{"(define N (+ N 1))", "N = 3\n"},
		{"(cons N (scale 5))", "Pair (Num 3) (Num 10)\n"},
		{"N", "Num 3\n"},
		{`y = App (Var "scale") [Var "N"]`, "y = Num 6\n"},
		{"(define bad (car y))", "Error \"First\"\n"},
		{"((lambda () bad))", "Error \"Var\"\n"},
		{"scale", `Closure ["x"] (fromList [("N",Num 2)]) (Times (Var "x") (Var "N"))` + "\n"},
	} {
		program, err := dialogue.Compile(interptest.Source(t, orange, entry[0]), 0)
		if err != nil {
			t.Fatal(err)
		}
		m := program.Start(interp.Config{})
		finish(t, m)
		dialogue.Keep(m.Save())
		if got, _ := m.Save().Result(false); got != entry[1] {
			t.Errorf("%s gives %q, want %q", entry[0], got, entry[1])
		}
	}
}

func TestOrangeValuesUnfold(t *testing.T) {
	const text = "((lambda (xs) ((lambda (f) f) (lambda () 0))) '(1 (2 . 3)))"
	state := stateAfter(t, "orange", text, "f → <closure f>")
	const want = "<closure f> {xs list of 2 items {[0] 1, [1] pair {first 2, rest 3}}}"
	if got := unfold(state.Frame(0).Groups()[0].Bindings[0].Value); got != want {
		t.Errorf("got %s", got)
	}
}
