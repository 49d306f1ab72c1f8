package export

import (
	"context"
	"fmt"
	"io"
	"strings"
	"unicode"

	"example.com/stepwise/interp"
)

const maxMarkdownSteps = 2000

// writeMarkdown puts all that comes from the program in code spans and fences, where nothing is markup.
func writeMarkdown(_ context.Context, w io.Writer, run *Recording) error {
	program := run.Program
	fmt.Fprintf(w, "# %s\n\nA program in %s", codeSpan(run.title()), program.Language.Name)
	if len(program.Semantics) > 0 {
		fmt.Fprintf(w, ", run with %s", codeSpan(program.Semantics.String()))
	}
	fmt.Fprintf(w, ".\n\n%s", fenced(program.Language.ID, program.Source.Text))
	printed := newPrintout(run.Start.State)
	if len(run.Moments) > 0 {
		fmt.Fprintf(w, "\n## Steps %d to %d\n\nThe part at work is between ⟦ and ⟧.\n\n", run.Moments[0].Step.Number, run.End().Steps())
		fmt.Fprint(w, "| Step | Line | Rule | Before | After | What happened |\n|--:|--:|---|---|---|---|\n")
	}
	for _, moment := range run.Moments {
		writeMarkdownRow(w, program.Source, moment.Step)
		printed.follow(moment)
	}
	if len(printed.Lines) > 0 {
		fmt.Fprint(w, "\n## Output\n\n")
		if printed.Earlier > 0 {
			fmt.Fprintf(w, "Earlier lines left out: %d.\n\n", printed.Earlier)
		}
		fmt.Fprint(w, fenced("text", strings.Join(printed.Lines, "\n")+"\n"))
	}
	end := run.ending()
	fmt.Fprintf(w, "\n## Result\n\n%s\n", end.Note)
	for _, text := range []string{end.Result, end.Fault} {
		if text != "" {
			fmt.Fprint(w, "\n", fenced("text", text))
		}
	}
	return nil
}

func writeMarkdownRow(w io.Writer, src *interp.Source, step *interp.Step) {
	after, happened := "", codeSpan(step.Text)
	if step.After != step.Before {
		after = markedSpan(step.After)
	}
	if step.Warning != "" {
		happened += " **Warning:** " + codeSpan(step.Warning)
	}
	fmt.Fprintf(w, "| %d | %d | %s | %s | %s | %s |\n",
		step.Number, src.LineOf(step.Span.From), entities(step.Rule), markedSpan(step.Before), after, happened)
}

func markedSpan(m interp.Marked) string {
	return codeSpan(m.Before + "⟦" + m.Focus + "⟧" + m.After)
}

// codeSpan is safe in a table. Readers of Markdown disagree about a bar in a code span, so that takes HTML.
func codeSpan(text string) string {
	text = interp.Visible(text)
	switch {
	case text == "":
		return ""
	case strings.Contains(text, "|"):
		return "<code>" + entities(text) + "</code>"
	case strings.Trim(text, "` ") != text:
		text = " " + text + " "
	}
	ticks := backticks(text, 1)
	return ticks + text + ticks
}

// entities leaves no character that Markdown, its extensions or HTML give a meaning.
func entities(text string) string {
	var out strings.Builder
	for _, r := range interp.Visible(text) {
		if r > unicode.MaxASCII || unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune(" ()+,-/;=?", r) {
			out.WriteRune(r)
		} else {
			fmt.Fprintf(&out, "&#%d;", r)
		}
	}
	return out.String()
}

func fenced(language, text string) string {
	fence := backticks(text, 3)
	return fence + language + "\n" + interp.VisibleLines(strings.TrimSuffix(text, "\n")) + "\n" + fence + "\n"
}

// backticks is a run of at least so many, and longer than any in text.
func backticks(text string, least int) string {
	for run := range strings.FieldsFuncSeq(text, func(r rune) bool { return r != '`' }) {
		least = max(least, len(run)+1)
	}
	return strings.Repeat("`", least)
}
