package source

import (
	"fmt"
	"strings"

	"github.com/charmbracelet/x/ansi"
)

// Diagnostic is an error or a warning about a place in a file.
type Diagnostic struct {
	Source  *Source
	Span    Span
	Warning bool
	Message string
	Hint    string   // the way out, if one is known
	Notes   []string // further lines, such as the definitions that were tried
	Stack   []string // the unfinished calls, innermost first
	// Unfinished says that the text ended too soon, so that more input could mend it.
	Unfinished bool
	// WholeFile says that no line is at fault, so the report shows none.
	WholeFile bool
}

// Error is the first line of the report: file:line:col: message.
func (d *Diagnostic) Error() string {
	at, label := d.Source.Position(d.Span.From), ""
	if d.Warning {
		label = "warning: "
	}
	return Visible(fmt.Sprintf("%s:%d:%d: %s%s", d.Source.Name, at.Line, at.Col, label, d.Message))
}

// Report is the whole diagnostic for a terminal: message, source line, caret, notes, hint and stack.
func (d *Diagnostic) Report() string {
	var out strings.Builder
	out.WriteString(d.Error() + "\n" + d.excerpt())
	for _, note := range d.Notes {
		out.WriteString("  " + Visible(note) + "\n")
	}
	if d.Hint != "" {
		out.WriteString("hint: " + Visible(d.Hint) + "\n")
	}
	if len(d.Stack) > 0 {
		out.WriteString("call stack:\n")
	}
	for _, call := range d.Stack {
		out.WriteString("  " + Visible(call) + "\n")
	}
	return out.String()
}

func (d *Diagnostic) excerpt() string {
	if d.WholeFile {
		return ""
	}
	const reach = 100 // bytes kept on each side of the caret in a very long line
	number := d.Source.LineOf(d.Span.From)
	line := d.Source.Line(number)
	show := func(text string) string { return Visible(strings.ReplaceAll(text, "\t", "    ")) }
	before := show(Tail(d.Source.Text[line.From:d.Span.From], reach))
	marked := show(Head(d.Source.Text[d.Span.From:min(d.Span.To, line.To)], reach))
	rest := show(Head(d.Source.Text[d.Span.From:line.To], reach))
	gutter := fmt.Sprintf("%4d", number)
	return fmt.Sprintf("%s | %s%s\n%*s | %*s%s\n", gutter, before, rest,
		len(gutter), "", ansi.StringWidth(before), "", strings.Repeat("^", max(1, ansi.StringWidth(marked))))
}
