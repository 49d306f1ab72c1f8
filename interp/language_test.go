package interp_test

import (
	"errors"
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"example.com/stepwise/interp"
	"example.com/stepwise/interp/interptest"
)

var update = flag.Bool("update", false, "rewrite the expectations in testdata")

// A languageCase is a section "case NAME" of an archive and the sections after it. testdata/README.md lists them.
type languageCase struct {
	program txtar.File
	want    map[string]string
}

// sections are in the order written. Those before "steps" are checked even where a case leaves them out.
var sections = []string{"semantics", "out", "error", "warnings", "robot", "steps"}

func TestLanguages(t *testing.T) {
	for _, language := range interp.Languages() {
		for _, path := range archives(t, language) {
			t.Run(language.ID+"/"+strings.TrimSuffix(filepath.Base(path), ".txtar"), func(t *testing.T) {
				checkArchive(t, language, path)
			})
		}
	}
}

func archives(t testing.TB, language *interp.Language) []string {
	paths, err := filepath.Glob(filepath.Join("testdata", language.ID, "*.txtar"))
	if err != nil || len(paths) == 0 {
		t.Fatalf("%s has no cases: %v", language.Name, err)
	}
	return paths
}

func readCases(t testing.TB, path string) (comment []byte, cases []languageCase) {
	archive, err := txtar.ParseFile(path)
	if err != nil {
		t.Fatal(err)
	}
	for _, file := range archive.Files {
		switch {
		case strings.HasPrefix(file.Name, "case "):
			cases = append(cases, languageCase{file, map[string]string{}})
		case len(cases) > 0 && slices.Contains(sections, file.Name):
			cases[len(cases)-1].want[file.Name] = string(file.Data)
		default:
			t.Fatalf("%s: unexpected section %q", path, file.Name)
		}
	}
	return archive.Comment, cases
}

func checkArchive(t *testing.T, language *interp.Language, path string) {
	comment, cases := readCases(t, path)
	updated := &txtar.Archive{Comment: comment}
	for _, c := range cases {
		_, stepwise := c.want["steps"]
		varied := interptest.With(t, language, strings.Fields(c.want["semantics"])...)
		got := observe(t, varied, string(c.program.Data), stepwise)
		got["semantics"] = c.want["semantics"]
		updated.Files = append(updated.Files, c.program)
		for _, name := range sections {
			if got[name] != "" {
				updated.Files = append(updated.Files, txtar.File{Name: name, Data: []byte(got[name])})
			}
			if got[name] != c.want[name] && !*update {
				t.Errorf("%s: %s is\n%swant\n%s", c.program.Name, name, got[name], c.want[name])
			}
		}
	}
	if *update {
		if err := os.WriteFile(path, txtar.Format(updated), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

// observe runs a program and gives the text of each section.
func observe(t *testing.T, language *interp.Language, text string, stepwise bool) map[string]string {
	program, err := interp.Compile(language, interptest.Source(t, language, text))
	if syntax, ok := errors.AsType[*interp.Diagnostic](err); ok {
		return map[string]string{"error": syntax.Report()}
	} else if err != nil {
		t.Fatal(err)
	}
	got := map[string]string{}
	for _, warning := range program.Warnings {
		got["warnings"] += warning.Error() + "\n"
	}
	var out strings.Builder
	var robot interptest.Robot
	m := program.Start(interp.Config{Output: &out, Robot: &robot})
	for stepwise && !m.Ended() {
		got["steps"] += interptest.DumpStep(describeNext(t, m))
	}
	finish(t, m)
	result, fault := m.Save().Result(false)
	if fault != nil {
		got["error"] = fault.Report()
	}
	got["out"], got["robot"] = out.String()+result, robot.Log()
	return got
}

// describeNext takes one step.
func describeNext(t testing.TB, m *interp.Machine) *interp.Step {
	before := m.Save()
	if _, err := m.Step(); err != nil {
		t.Fatal(err)
	}
	return interp.Describe(before, m.Save())
}

func runTo(t testing.TB, m *interp.Machine, step int64) {
	if _, err := m.Run(step); err != nil {
		t.Fatal(err)
	}
}

func finish(t testing.TB, m *interp.Machine) {
	const plenty = 100_000_000
	if runTo(t, m, plenty); !m.Ended() {
		t.Fatal("the program does not end")
	}
}
