package interp_test

import (
	"errors"
	"strings"
	"testing"

	"example.com/stepwise/interp"
	"example.com/stepwise/interp/interptest"
)

func FuzzHCAS(f *testing.F)      { fuzzLanguage(f, "hcas") }
func FuzzKomainski(f *testing.F) { fuzzLanguage(f, "komainski") }

// fuzzLanguage checks that any text is either refused with a located diagnostic or can be stepped.
func fuzzLanguage(f *testing.F, name string) {
	language := interptest.Language(f, name)
	for _, path := range archives(f, language) {
		_, cases := readCases(f, path)
		for _, c := range cases {
			f.Add(string(c.program.Data))
			f.Add(string(c.program.Data[:len(c.program.Data)*2/3]))
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		src, err := interp.Decode("case"+language.Extensions[0], []byte(text))
		if err != nil {
			t.Skip(err) // it is no text
		}
		program, err := interp.Compile(language, src)
		if err != nil {
			syntax, ok := errors.AsType[*interp.Diagnostic](err)
			if !ok {
				t.Fatalf("%v is no diagnostic", err)
			}
			checkLocated(t, syntax)
			return
		}
		for _, warning := range program.Warnings {
			checkLocated(t, warning)
		}
		m := program.Start(interp.Config{Robot: &interptest.Robot{}})
		for !m.Ended() && m.Steps() < 60 {
			if s := describeNext(t, m); s.Text == "" {
				t.Fatalf("step %d has no text", s.Number)
			}
		}
		if m.Ended() {
			if _, fault := m.Save().Result(true); fault != nil {
				checkLocated(t, fault)
			}
		}
	})
}

func checkLocated(t *testing.T, d *interp.Diagnostic) {
	whole := interp.Span{To: len(d.Source.Text)}
	if !whole.Contains(d.Span) || d.Span.From > d.Span.To || d.Message == "" || !strings.Contains(d.Report(), "^") {
		t.Fatalf("%q is badly placed at %v", d.Message, d.Span)
	}
}
