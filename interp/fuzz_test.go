package interp_test

import (
	"errors"
	"path/filepath"
	"strings"
	"testing"

	"example.com/stepwise/interp"
	"example.com/stepwise/interp/interptest"
)

func FuzzHCAS(f *testing.F)          { fuzzLanguage(f, "hcas", "*.txtar") }
func FuzzKomainski(f *testing.F)     { fuzzLanguage(f, "komainski", "*.txtar") }
func FuzzPImp(f *testing.F)          { fuzzLanguage(f, "pimp", "*.txtar") }
func FuzzOrange(f *testing.F)        { fuzzLanguage(f, "orange", "*.txtar") } // the text tells its notation
func FuzzSubScript(f *testing.F)     { fuzzLanguage(f, "subscript", "*.txtar") }
func FuzzSubScriptTree(f *testing.F) { fuzzLanguage(f, "ast", "ast/*.txtar") }

// seeds are the programs of the test cases in a language's archives.
func seeds(f *testing.F, language *interp.Language, pattern string) (texts []string) {
	paths, err := filepath.Glob(filepath.Join("testdata", language.ID, pattern))
	if err != nil || len(paths) == 0 {
		f.Fatalf("%s has no cases: %v", language.Name, err)
	}
	for _, path := range paths {
		_, cases := readCases(f, path)
		for _, c := range cases {
			texts = append(texts, string(c.program.Data))
		}
	}
	return texts
}

// fuzzLanguage checks that any text is either refused with a located diagnostic or can be stepped,
// and that what it converts to can be read. Each bit of switches turns one on.
func fuzzLanguage(f *testing.F, name, pattern string) {
	usual := interptest.Language(f, name)
	for i, text := range seeds(f, usual, pattern) {
		f.Add(text, uint8(i))
		f.Add(text[:len(text)*2/3], uint8(0))
	}
	f.Fuzz(func(t *testing.T, text string, switches uint8) {
		language := switched(t, usual, switches)
		src, err := interp.Decode("case"+language.Extensions[0], []byte(text))
		if err != nil {
			t.Skip(err) // it is no text
		}
		program, err := interp.Compile(language, src)
		if refused(t, err) {
			return
		}
		stepSome(t, program)
		for _, notation := range language.Notations {
			converted, err := language.Convert(src, notation)
			if refused(t, err) {
				continue
			}
			again, err := interp.Decode("case."+notation, []byte(converted))
			if err == nil && language.ID == "subscript" {
				language = interptest.Language(t, notation)
			}
			if err == nil {
				_, err = interp.Compile(language, again)
			}
			if err != nil {
				t.Fatalf("as %s it is %q: %v", notation, converted, err)
			}
			language = usual
		}
	})
}

// FuzzEntries types two entries at a REPL, and then asks the second as a query where the first stopped.
func FuzzEntries(f *testing.F) {
	languages := interp.Languages()
	for i, language := range languages {
		for n, text := range seeds(f, language, "*.txtar") {
			if n%8 == 0 {
				f.Add(uint8(i), uint8(n/8), text, []string{"x", "(x + 1)", "(+ x 1)", "f(x) = [x]", "(define x 1)"}[n/8%5])
			}
		}
	}
	f.Fuzz(func(t *testing.T, which, switches uint8, first, second string) {
		language := switched(t, languages[int(which)%len(languages)], switches)
		dialogue := interp.NewDialogue(language)
		for _, text := range []string{first, second} {
			src, err := interp.Decode("entry", []byte(text))
			if err != nil {
				t.Skip(err)
			}
			if program, err := dialogue.Compile(src, 0); !refused(t, err) {
				dialogue.Keep(stepSome(t, program).Save())
				ask(t, program, int64(switches), strings.ToValidUTF8(second, "?"))
			}
		}
	})
}

func ask(t *testing.T, program *interp.Program, step int64, text string) {
	config := interp.Config{Robot: &interptest.Robot{}, MaxMemory: fuzzMemory}
	m := program.Start(config)
	runTo(t, m, step%16)
	if m.Ended() {
		return
	}
	query, err := m.Save().Frame(0).Site().Query(text)
	if refused(t, err) {
		return
	}
	if value, err := query.Evaluate(t.Context(), m.Env(false), config); err == nil && value.IsSet() && value.String() == "" {
		t.Fatal("the value has no text")
	}
}

func FuzzDecode(f *testing.F) {
	for _, data := range []string{"a\r\nb\r", "\xff\xfea\x00\n", "\x00\x00\xfe\xff\x00\x00\x00a", "\ufeffé\xff\x1a", "a\x00b\x00c\x00", "caf\xe9", "%PDF-"} {
		f.Add([]byte(data))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		src, err := interp.Decode("case", data)
		if err != nil {
			return
		}
		if strings.ToValidUTF8(src.Text, "") != src.Text || strings.Contains(src.Text, "\r") {
			t.Fatalf("%q is not UTF-8 with plain line ends", src.Text)
		}
		if end := src.Position(len(src.Text)); end.Line != strings.Count(src.Text, "\n")+1 {
			t.Fatalf("%q ends at %v", src.Text, end)
		}
	})
}

const fuzzMemory = 256 << 20

func switched(t *testing.T, language *interp.Language, bits uint8) *interp.Language {
	var settings []string
	for i, one := range language.Switches {
		if bits>>i&1 == 1 {
			settings = append(settings, one.Key+"="+one.Value)
		}
	}
	return interptest.With(t, language, settings...)
}

// refused is whether there is an error, which must be a located one.
func refused(t *testing.T, err error) bool {
	if syntax, ok := errors.AsType[*interp.Diagnostic](err); ok {
		checkLocated(t, syntax)
	} else if err != nil {
		t.Fatalf("%v is no diagnostic", err)
	}
	return err != nil
}

func stepSome(t *testing.T, program *interp.Program) *interp.Machine {
	for _, warning := range program.Warnings {
		checkLocated(t, warning)
	}
	m := program.Start(interp.Config{Robot: &interptest.Robot{}, MaxMemory: fuzzMemory})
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
	return m
}

func checkLocated(t *testing.T, d *interp.Diagnostic) {
	whole := interp.Span{To: len(d.Source.Text)}
	if !whole.Contains(d.Span) || d.Span.From > d.Span.To || d.Message == "" || !strings.Contains(d.Report(), "^") {
		t.Fatalf("%q is badly placed at %v", d.Message, d.Span)
	}
}
