package export_test

import (
	"encoding/json"
	"errors"
	"io"
	"maps"
	"math"
	"slices"
	"strings"
	"testing"

	"example.com/stepwise/debugger/export"
	"example.com/stepwise/interp"
)

const countdown = `main = down(20)
down(0) = "a
b"
down(n) = down(n-1)`

var whole = export.Range{From: 1, To: math.MaxInt64}

func start(t *testing.T, text string) *interp.Machine {
	t.Helper()
	language, err := interp.ByName("hcas")
	if err != nil {
		t.Fatal(err)
	}
	src, err := interp.Decode("test.hcas", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	program, err := interp.Compile(language, src)
	if err != nil {
		t.Fatal(err)
	}
	return program.Start(interp.Config{})
}

func format(t *testing.T, name string) export.Format {
	t.Helper()
	f, err := export.ByName(name)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func trace(t *testing.T, text, name string, steps export.Range) []string {
	t.Helper()
	var out strings.Builder
	if err := export.Trace(t.Context(), &out, export.Run{Machine: start(t, text)}, format(t, name), steps); err != nil {
		t.Fatal(err)
	}
	return slices.Collect(strings.Lines(out.String()))
}

func TestARangeIsASliceOfTheWholeTrace(t *testing.T) {
	m := start(t, countdown)
	if _, err := m.Run(math.MaxInt64); err != nil {
		t.Fatal(err)
	}
	for _, name := range []string{"text", "jsonl"} {
		all := trace(t, countdown, name, whole)
		if int64(len(all)) != m.Steps() {
			t.Fatalf("%s: %d lines for %d steps", name, len(all), m.Steps())
		}
		for i := range len(all) + 1 {
			got := trace(t, countdown, name, export.Range{From: int64(i + 1), To: int64(i + 3)})
			if want := all[i:min(i+3, len(all))]; !slices.Equal(got, want) {
				t.Errorf("%s from %d:\n got %q\nwant %q", name, i+1, got, want)
			}
		}
	}
}

func TestDeepStepsAreNumberedInsteadOfIndented(t *testing.T) {
	text := strings.Join(trace(t, countdown, "text", whole), "")
	if !strings.Contains(text, "[20] ") || strings.Contains(text, strings.Repeat(" ", 30)) {
		t.Errorf("got\n%s", text)
	}
}

func TestJSONLMatches(t *testing.T) {
	type match struct {
		Kind       string
		ClauseLine int `json:"clause_line"`
		Matched    *bool
		Reason     string
		Bindings   map[string]string
	}
	var matches []match
	for _, line := range trace(t, "main = f(1)\nf(0) = 0\nf(n) = f(n-1)", "jsonl", whole) {
		var step match
		if err := json.Unmarshal([]byte(line), &step); err != nil {
			t.Fatal(err)
		}
		if (step.Kind == "match") != (step.Matched != nil) {
			t.Fatalf("matched belongs to matches, and only to them: %s", line)
		}
		if step.Kind == "match" {
			matches = append(matches, step)
		}
	}
	if len(matches) != 3 {
		t.Fatalf("got %+v", matches)
	}
	if m := matches[0]; *m.Matched || m.ClauseLine != 2 || m.Reason == "" || m.Bindings != nil {
		t.Errorf("f(0) against 1: %+v", m)
	}
	if m := matches[1]; !*m.Matched || m.ClauseLine != 3 || m.Reason != "" || !maps.Equal(m.Bindings, map[string]string{"n": "1"}) {
		t.Errorf("f(n) against 1: %+v", m)
	}
	if m := matches[2]; !*m.Matched || m.Bindings == nil || len(m.Bindings) > 0 {
		t.Errorf("f(0) against 0: %+v", m)
	}
}

func TestAFailedWriteStopsTheRun(t *testing.T) {
	r, w := io.Pipe()
	r.Close()
	for _, name := range []string{"text", "jsonl"} {
		m := start(t, countdown)
		if err := export.Trace(t.Context(), w, export.Run{Machine: m}, format(t, name), whole); !errors.Is(err, io.ErrClosedPipe) || m.Ended() {
			t.Errorf("%s: error %v at step %d", name, err, m.Steps())
		}
	}
}
