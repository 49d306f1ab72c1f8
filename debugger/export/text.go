package export

import (
	"fmt"
	"io"
	"strings"

	"example.com/stepwise/interp"
)

// maxIndent is the depth past which the indent gives way to a number, so that deep recursion keeps its lines short.
const maxIndent = 12

// textWriter writes a line a step: its number, source line and kind, and what happened, indented by depth.
type textWriter struct {
	w   io.Writer
	src *interp.Source
}

func startText(w io.Writer, src *interp.Source) stepWriter { return textWriter{w, src} }

func (t textWriter) write(step *interp.Step) error {
	depth := step.Depth
	if step.Kind == interp.CallStep {
		depth = max(0, depth-1) // a call lines up with its return
	}
	text := step.Text
	if step.Warning != "" {
		text += "  ! " + step.Warning
	}
	_, err := fmt.Fprintf(t.w, "%5d  line %-3d %-6s  %s%s\n",
		step.Number, t.src.LineOf(step.Span.From), step.Kind, indent(depth), interp.Visible(text))
	return err
}

func indent(depth int) string {
	if depth > maxIndent {
		return fmt.Sprintf("%*s", 2*maxIndent, fmt.Sprintf("[%d] ", depth))
	}
	return strings.Repeat("  ", depth)
}
