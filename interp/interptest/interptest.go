// Package interptest helps to test what runs programs: [Generate] writes random ones, and [Dump]
// turns a state into text for comparing.
package interptest

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"example.com/stepwise/interp"
)

var generators = map[string]func(dice) string{
	"hcas":      hcasProgram,
	"komainski": komainskiProgram,
	"orange":    orangeProgram,
	"subscript": subscriptProgram,
	"pimp":      pimpProgram,
}

// Generate writes a program that compiles, and always the same one for a seed. Its run may fail or never end.
func Generate(t testing.TB, language *interp.Language, seed uint64) string {
	t.Helper()
	generate, ok := generators[language.ID]
	if !ok {
		t.Fatalf("%s has no program generator", language.Name)
	}
	return generate(dice{rand.New(rand.NewPCG(seed, 0))})
}

// Source is text as a file of the language.
func Source(t testing.TB, language *interp.Language, text string) *interp.Source {
	t.Helper()
	src, err := interp.Decode("case"+language.Extensions[0], []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return src
}

// Compile compiles text, or ends the test.
func Compile(t testing.TB, language *interp.Language, text string) *interp.Program {
	t.Helper()
	program, err := interp.Compile(language, Source(t, language, text))
	if err != nil {
		t.Fatalf("%v in:\n%s", err, text)
	}
	return program
}

// Language finds a language by name, or ends the test.
func Language(t testing.TB, name string) *interp.Language {
	t.Helper()
	language, err := interp.ByName(name)
	if err != nil {
		t.Fatal(err)
	}
	return language
}

// With is the language under some settings, or ends the test.
func With(t testing.TB, language *interp.Language, settings ...string) *interp.Language {
	t.Helper()
	varied, err := language.With(settings...)
	if err != nil {
		t.Fatal(err)
	}
	return varied
}

// EachVariation runs a subtest for every language under each combination of its switches.
func EachVariation(t *testing.T, check func(*testing.T, *interp.Language)) {
	for _, language := range interp.Languages() {
		combinations := [][]string{nil}
		for _, one := range language.Switches {
			for _, others := range combinations {
				combinations = append(combinations, append(slices.Clone(others), one.String()))
			}
		}
		for _, settings := range combinations {
			name := strings.Join(append([]string{language.ID}, settings...), ",")
			t.Run(name, func(t *testing.T) { check(t, With(t, language, settings...)) })
		}
	}
}

// Share is how many of n generated programs to try: fewer under a switch, which changes few rules.
func Share(language *interp.Language, n int) int {
	if len(language.Semantics) > 0 {
		return n / 3
	}
	return n
}

// dice make a generator's choices.
type dice struct{ *rand.Rand }

func (d dice) oneIn(n int) bool { return d.IntN(n) == 0 }

func (d dice) pick(choices ...string) string { return choices[d.IntN(len(choices))] }

// gap is white space that sometimes breaks the line, so that expressions span lines.
func (d dice) gap() string {
	if d.oneIn(8) {
		return "\n"
	}
	return " "
}

// join puts a separator between n texts.
func join(n int, separator string, text func() string) string {
	texts := make([]string, n)
	for i := range texts {
		texts[i] = text()
	}
	return strings.Join(texts, separator)
}
