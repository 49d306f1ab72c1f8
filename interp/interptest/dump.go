package interptest

import (
	"fmt"
	"strings"

	"example.com/stepwise/interp"
)

// Dump is what can be seen of a state: its place, frames, variables, output and result.
// Of a deep stack it has the innermost frames and a sample of the rest.
func Dump(s *interp.State) string {
	var out strings.Builder
	fmt.Fprintf(&out, "step %d, depth %d, ended %t, next %s %v\n", s.Steps(), s.Depth(), s.Ended(), s.Next().Kind(), s.Next().Span())
	for i := 0; i < s.Frames(); i += 1 + i/4 {
		frame := s.Frame(i)
		fmt.Fprintf(&out, "%s at %v, called at %d\n", frame.Title(), frame.Site().Span(), frame.Called())
		for _, group := range frame.Groups() {
			fmt.Fprintf(&out, "  %s %d: %s %q\n", group.Title, group.Called, interp.ShowBindings(group.Bindings), group.Notes)
		}
	}
	lines, earlier := s.Printed()
	fmt.Fprintf(&out, "printed %d and %s\n", earlier, strings.Join(lines, "; "))
	if s.Ended() {
		text, fault := s.Result(true)
		out.WriteString(text)
		if fault != nil {
			out.WriteString(fault.Report())
		}
	}
	return out.String()
}

// DumpStep is a step's description, with the part at work between ‹ and ›. s may be nil.
func DumpStep(s *interp.Step) string {
	if s == nil {
		return ""
	}
	mark := func(m interp.Marked) string { return m.Before + "‹" + m.Focus + "›" + m.After }
	text := fmt.Sprintf("%d %s %s: %s\n    %s", s.Number, s.Kind, s.Rule, s.Text, mark(s.Before))
	if s.After != s.Before {
		text += "  ⇒  " + mark(s.After)
	}
	if s.Warning != "" {
		text += "\n    warning: " + s.Warning
	}
	return text + "\n"
}
