package export

import (
	"fmt"
	"math"
	"regexp"
	"strings"
	"testing"

	"example.com/stepwise/interp"
	"example.com/stepwise/interp/interptest"
)

func latexOf(t *testing.T, language *interp.Language, text string) string {
	t.Helper()
	var out strings.Builder
	m := interptest.Compile(t, language, text).Start(interp.Config{})
	if err := Trace(t.Context(), &out, Run{Machine: m}, Document("latex", latexSteps, writeLaTeX), Range{From: 1, To: math.MaxInt64}); err != nil {
		t.Fatal(err)
	}
	_, body, _ := strings.Cut(out.String(), `\begin{document}`)
	return body
}

func TestLaTeXSetsARule(t *testing.T) {
	got := latexOf(t, interptest.Language(t, "orange"), "(+ 1 2)")
	if want := `\swrule{Plus}{}{\swline{\swcode{(+ 1 2)}\swsign{\Downarrow}\swvalue{3}}}`; !strings.Contains(got, want) {
		t.Errorf("no %s in%s", want, got)
	}
}

func TestLaTeXNamesTheSemantics(t *testing.T) {
	const setting = "grouping=left"
	varied, err := interptest.Language(t, "pimp").With(setting)
	if err != nil {
		t.Fatal(err)
	}
	if got := latexOf(t, varied, "x = 1;"); !strings.Contains(got, `with \swcode{`+setting+`}`) {
		t.Errorf("got%s", got)
	}
}

func TestLaTeXKeepsTextAsText(t *testing.T) {
	for text, want := range map[string]string{
		`\input{x}`:    `\symbol{92}input\symbol{123}x\symbol{125}`,
		"%|^^5c#~":     `\symbol{37}\symbol{124}\symbol{94}\symbol{94}5c\symbol{35}\symbol{126}`,
		"$&_!`":        `\symbol{36}\symbol{38}\symbol{95}!\symbol{18}`,
		"\x1b[1m\n":    `\swunicode{001B}[1m\swunicode{000A}`,
		"λé😀\xff  end": `\swchar{\lambda}\'{e}\swunicode{1F600}\swunicode{FFFD} \ end`,
	} {
		if got := new(texText).text(texCode, text).line; got != `\swcode{`+want+`}` {
			t.Errorf("%q: got %s", text, got)
		}
	}
}

func TestLaTeXPartsFitAPageAndAreEachUsedOnce(t *testing.T) {
	hcas := interptest.Language(t, "hcas")
	for _, text := range []string{
		"main = f(100)\nf(0) = 0\nf(n) = f(n-1)",
		"main = [" + strings.Repeat("f(1+1), ", 400) + "0]\nf(n) = n",
		"main = f(1)\n" + strings.Repeat("f(0) = 0\n", 700) + "f(n) = n",
		fmt.Sprintf(`main = f(%[1]s, %[1]s, %[1]s, %[1]s, %[1]s, %[1]s)`+"\nf(a, b, c, d, e, g) = [a, b]", `"`+strings.Repeat("ж", 200)+`"`),
		`main = [` + strings.Repeat(`f("`+strings.Repeat("漢", 200)+`"), `, 30) + "0]\nf(s) = [s, s]",
	} {
		m := interptest.Compile(t, hcas, text).Start(interp.Config{})
		states := []*interp.State{m.Save()}
		for !m.Ended() {
			if _, err := m.Step(); err != nil {
				t.Fatal(err)
			}
			states = append(states, m.Save())
		}
		tex := texWriter{numbers: map[*texPart]int{}, users: map[*texPart]int{}}
		tex.number(&texPart{box: texTree(interp.Derive(states))}, 0)
		for i, part := range tex.parts {
			if part.box.width > texPageWidth || part.box.height > texPageHeight {
				t.Errorf("%.30q: part %d is %v by %v", text, i+1, part.box.width, part.box.height)
			}
		}
		uses := map[string]int{}
		for _, use := range regexp.MustCompile(`\\(?:swsee|swline\{\\swname)\{(\d+)\}`).FindAllStringSubmatch(latexOf(t, hcas, text), -1) {
			uses[use[1]]++
		}
		for n := 2; n <= max(2, len(tex.parts)); n++ {
			if uses[fmt.Sprint(n)] != 1 {
				t.Errorf("%.30q: part %d is used %d times", text, n, uses[fmt.Sprint(n)])
			}
		}
	}
}
