package interp_test

import (
	"strings"
	"testing"

	"example.com/stepwise/interp"
	"example.com/stepwise/interp/interptest"
)

func TestSubScriptTrees(t *testing.T) {
	checkArchive(t, interptest.Language(t, "ast"), "testdata/subscript/ast/tree.txtar")
}

func TestSubScriptEntries(t *testing.T) {
	checkExchanges(t, "js", []exchange{
		{"x = 2", "Result is: 2"},
		{"[for (x of 'ab') y = x]", `Result is: ["a", "b"]`},
		{"z = 1, w", "the variable `w` has no value"},
		{"[x, y, z]", `Result is: [2, "b", 1]`},
		{"x,", "…"}, {"[for (x of y)", "…"}, {`'a\`, "…"},
	})
	checkExchanges(t, "ast", []exchange{
		{`Assign "x" (Number 2)`, "Result is: 2"},
		{`Call "+" [Var "x",`, "…"},
		{`Var "x"`, "Result is: 2"},
	})
}

func TestSubScriptTellsItsNotation(t *testing.T) {
	for _, test := range []struct {
		lang, file, text string
		reads            bool
	}{
		{"subscript", "a.AST.txt", "Number 1", true},
		{"subscript", "a.ast", "1", false},
		{"subscript", "a.Js", "Number 1", false},
		{"js", "a.ast", "1", true},
		{"js", "-", "Number 1", false},
		{"ast", "a.js", "Number 1", true},
		{"ast", "-", "1", false},
		{"subscript", "-", "-- one\nNumber 1", true},
		{"subscript", "-", "(Array [TrueConst])", true},
		{"subscript", "-", "Array(2)", true},
		{"subscript", "-", "Number = -1, Number", true},
		{"subscript", "-", "-1", true},
	} {
		src, err := interp.Decode(test.file, []byte(test.text))
		if err != nil {
			t.Fatal(err)
		}
		if _, err := interp.Compile(interptest.Language(t, test.lang), src); (err == nil) != test.reads {
			t.Errorf("%+v: got %v", test, err)
		}
	}
}

func convertSubScript(t *testing.T, from, to, text string) (string, error) {
	language := interptest.Language(t, from)
	return language.Convert(interptest.Source(t, language, text), to)
}

func TestSubScriptConversionRoundTrips(t *testing.T) {
	js, ast := interptest.Language(t, "js"), interptest.Language(t, "ast")
	convert := func(from, to, text string) string {
		converted, err := convertSubScript(t, from, to, text)
		if err != nil {
			t.Fatalf("%v in:\n%s", err, text)
		}
		return converted
	}
	type outcome struct {
		steps  int64
		result string
	}
	run := func(language *interp.Language, text string) outcome {
		m := interptest.Compile(t, language, text).Start(interp.Config{})
		runTo(t, m, mostSteps)
		if !m.Ended() {
			return outcome{steps: m.Steps()}
		}
		result, fault := m.Save().Result(true)
		if fault != nil {
			result = fault.Message
		}
		return outcome{m.Steps(), result}
	}
	for seed := range uint64(programsPerLanguage) {
		text := interptest.Generate(t, js, seed)
		tree := convert("js", "ast", text)
		back := convert("ast", "js", tree)
		if again := convert("js", "ast", back); again != tree {
			t.Fatalf("seed %d: the tree\n%sbecomes\n%s", seed, tree, again)
		}
		if want, ofTree, ofBack := run(js, text), run(ast, tree), run(js, back); ofTree != want || ofBack != want {
			t.Fatalf("seed %d: %v becomes %v, then %v", seed, want, ofTree, ofBack)
		}
	}
}

func TestSubScriptTreesAsScripts(t *testing.T) {
	const cannot = ": the .js notation cannot express "
	for tree, want := range map[string]string{
		`Call "-" [Var "a", Call "-" [Var "b", Number (-1)]]`: "a - (b - -1)\n",
		`Call "<" [Call "===" [Var "a", Var "b"], Var "c"]`:   "(a === b) < c\n",
		`Comma (Comma TrueConst Undefined) (String "'\n")`:    "(true, undefined),\n'\\'\\n'\n",
		`Array [Number (-99999999), Number 100000000]`:        "case.ast:1:28" + cannot + "the integer 100000000",
		`String "\r"`:         "case.ast:1:1" + cannot + "a string with the character U+000D",
		`Array [Var "of"]`:    "case.ast:1:8" + cannot + `the name "of"`,
		`Call "/" []`:         "case.ast:1:1" + cannot + `the name "/"`,
		`Call "+" [Number 1]`: "case.ast:1:1" + cannot + "`+` with 1 argument",
		`Compr $ ACIf TrueConst $ ACBody Undefined`:      "case.ast:1:1" + cannot + "a comprehension that does not start with ACFor",
		`Compr $ ACFor "" (Array []) $ ACBody Undefined`: "case.ast:1:9" + cannot + `the name ""`,
	} {
		got, err := convertSubScript(t, "ast", "js", tree)
		if err != nil {
			got = err.Error()
		}
		if got != want {
			t.Errorf("%s gives %q, want %q", tree, got, want)
		}
	}
}

func TestLargeSubScriptPrograms(t *testing.T) {
	const n = 50_000
	nest := func(depth int) string { return strings.Repeat("[", depth) + strings.Repeat("]", depth) }
	for _, test := range []struct{ name, text, out, err string }{
		{"deepest brackets", nest(10_000), nest(10_000), ""},
		{"brackets too deep", nest(10_001), "", "1:10001: nested more than 10,000 deep"},
		{"too many clauses", "[for (x of [])" + strings.Repeat(" if (x)", 10_001) + " x]", "", "nested more than 10,000 deep"},
		{"a flat sum", "0" + strings.Repeat("+1", n), "50000", ""},
		{"a flat sequence", strings.Repeat("0,", n) + "1", "1", ""},
		{"deep values", "a = b = [], [for (u of Array(50000)) (a = [a], b = [b])], [a === b, a]", "[true, " + nest(n+1) + "]", ""},
		{"shared values", "a = b = [], [for (u of Array(80)) (a = [a, a], b = [b, b])], a === b", "true", ""},
	} {
		t.Run(test.name, func(t *testing.T) {
			got := observe(t, interptest.Language(t, "js"), test.text, false)
			if test.err != "" {
				if !strings.Contains(got["error"], test.err) {
					t.Errorf("got %.200q, want %q", got["error"], test.err)
				}
				return
			}
			if got["out"] != "Result is: "+test.out+"\n" {
				t.Errorf("got %.80q and %.200q, want %.80q", got["out"], got["error"], test.out)
			}
			if tree, err := convertSubScript(t, "js", "ast", test.text); err != nil || len(tree) > 100*len(test.text) {
				t.Errorf("%d bytes become a tree of %d, %v", len(test.text), len(tree), err)
			}
		})
	}
}
