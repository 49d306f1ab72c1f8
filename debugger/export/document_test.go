package export_test

import (
	"context"
	"encoding/json"
	"errors"
	"html"
	"io"
	"slices"
	"strings"
	"testing"

	"example.com/stepwise/debugger/export"
	"example.com/stepwise/interp"
)

func TestADocumentTakesExactlyItsLimit(t *testing.T) {
	steps := int64(len(trace(t, countdown, "text", whole)))
	for _, c := range []struct {
		limit int64
		steps export.Range
		want  int64 // steps recorded, or -1 for too long
	}{
		{steps, whole, steps},
		{steps - 1, whole, -1},
		{5, export.Range{From: 3, To: 7}, 5},
		{5, export.Range{From: 3, To: 8}, -1},
		{5, export.Range{From: steps - 4, To: whole.To}, 5},
		{5, export.Range{From: steps + 9, To: whole.To}, 0},
	} {
		got := int64(-1)
		counter := export.Document("count", c.limit, func(_ context.Context, _ io.Writer, run *export.Recording) error {
			got = int64(len(run.Moments))
			return nil
		})
		err := export.Trace(t.Context(), io.Discard, export.Run{Machine: start(t, countdown)}, counter, c.steps)
		long, refused := errors.AsType[*export.TooLongError](err)
		if got != c.want || refused != (c.want < 0) || refused && long.Fits != (export.Range{From: c.steps.From, To: c.steps.From + c.limit - 1}) {
			t.Errorf("%+v: %d steps, error %v", c, got, err)
		}
	}
}

func TestEveryFormatReportsCancellationAndAFailedWrite(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	r, closed := io.Pipe()
	r.Close()
	for _, name := range export.Names() {
		var out strings.Builder
		err := export.Trace(cancelled, &out, export.Run{Machine: start(t, countdown)}, format(t, name), whole)
		if !errors.Is(err, context.Canceled) || out.Len() > 0 {
			t.Errorf("%s, cancelled: error %v after %q", name, err, out.String())
		}
		err = export.Trace(t.Context(), closed, export.Run{Machine: start(t, countdown)}, format(t, name), whole)
		if !errors.Is(err, io.ErrClosedPipe) {
			t.Errorf("%s, to a closed pipe: error %v", name, err)
		}
	}
}

const markup = "</script><!-- \\input | \\| ```` %s {{data}} \x1b[2J\u009b\x7f\u202e"

// exportMarkup has markup in a program's name, comment, values and result.
func exportMarkup(t *testing.T, name string) string {
	t.Helper()
	language, err := interp.ByName("hcas")
	if err != nil {
		t.Fatal(err)
	}
	src, err := interp.Decode("<b>`|\n# \x1b{{script}}.hcas", []byte("{\n`````\n}\nmain = f(\""+markup+"\")\nf(s) = s\n"))
	if err != nil {
		t.Fatal(err)
	}
	program, err := interp.Compile(language, src)
	if err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	if err := export.Trace(t.Context(), &out, export.Run{Machine: program.Start(interp.Config{})}, format(t, name), whole); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestNoFormatHoldsAControlCharacter(t *testing.T) {
	for _, name := range export.Names() {
		if out := strings.ReplaceAll(exportMarkup(t, name), "\n", ""); interp.Visible(out) != out {
			t.Errorf("%s: %q", name, out)
		}
	}
}

func TestMarkupStaysTextInTraces(t *testing.T) {
	if out := exportMarkup(t, "text"); !strings.Contains(out, interp.Visible(markup)) {
		t.Errorf("text: %s", out)
	}
	var step struct{ Value string }
	for line := range strings.Lines(exportMarkup(t, "jsonl")) {
		if err := json.Unmarshal([]byte(line), &step); err != nil {
			t.Fatal(err)
		}
	}
	if !strings.Contains(step.Value, markup) {
		t.Errorf("jsonl: %q", step.Value)
	}
}

func TestMarkupStaysTextInHTML(t *testing.T) {
	out := exportMarkup(t, "html")
	if strings.Count(out, "</script") != 2 || strings.Contains(out, "<!--") || strings.Contains(out, "<b>") {
		t.Fatalf("markup got through: %s", out)
	}
	_, rest, _ := strings.Cut(out, `type="application/json">`)
	encoded, _, _ := strings.Cut(rest, "</script>")
	var data struct{ Texts []string }
	if err := json.Unmarshal([]byte(encoded), &data); err != nil {
		t.Fatal(err)
	}
	if !slices.Contains(data.Texts, `"`+interp.Visible(markup)+`"`) || !strings.Contains(out, "<h1>&lt;b&gt;`|␊# ␛{{script}}.hcas</h1>") {
		t.Errorf("the value or the name is lost: %q", data.Texts)
	}
}

func TestMarkupStaysTextInMarkdown(t *testing.T) {
	out := exportMarkup(t, "markdown")
	if !strings.HasPrefix(out, "# <code>&#60;b&#62;&#96;&#124;␊&#35; ␛") || !strings.Contains(out, "\n``````hcas\n{\n`````\n") {
		t.Errorf("the title or the fence: %s", out)
	}
	for line := range strings.Lines(out) {
		bare := strings.NewReplacer("<code>", "", "</code>", "").Replace(line)
		if strings.HasPrefix(line, "|") && (strings.Count(line, "|") != 7 || strings.ContainsAny(bare, `<\`)) {
			t.Errorf("a broken row: %s", line)
		}
	}
	if want := `<code>s → "` + interp.Visible(markup) + `"</code>`; !strings.Contains(html.UnescapeString(out), want) {
		t.Errorf("no %s in %s", want, out)
	}
	ticks := strings.Join(trace(t, "main = \"``<b>\"", "markdown", whole), "")
	if want := "| ```⟦\"``<b>\"⟧``` |"; !strings.Contains(ticks, want) {
		t.Errorf("no %s in %s", want, ticks)
	}
}
