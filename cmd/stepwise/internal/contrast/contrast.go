// Package contrast runs a program under the usual rules and under what-if rules, for the command compare.
package contrast

import (
	"context"
	"fmt"
	"strings"

	"example.com/stepwise/debugger"
	"example.com/stepwise/interp"
)

// Options bound each of the two runs.
type Options struct {
	MaxSteps  int64
	MaxMemory int64 // 0 for the default
}

// How much of a state is shown.
const (
	mostFrames   = 6
	mostScopes   = 6
	labelColumns = 13
)

// Report says where two compilations of one text part, and how each ends.
func Report(ctx context.Context, usual, varied *interp.Program, options Options) (string, error) {
	config := interp.Config{MaxMemory: options.MaxMemory}
	machines := [2]*interp.Machine{usual.Start(config), varied.Start(config)}
	names := [2]string{"the usual rules", varied.Semantics.String()}
	d, err := debugger.Diverge(ctx, machines[0], machines[1], options.MaxSteps)
	if err != nil {
		return "", err
	}
	var r report
	switch {
	case d.Parted:
		fmt.Fprintf(&r, "The runs part at step %d.\n", d.Step)
		if a, b := d.Sides[0].Step, d.Sides[1].Step; a != nil && b != nil && a.Text == b.Text && a.Before == b.Before {
			r.WriteString("It reads the same in both, but its values differ in a part that is not shown.\n")
		}
		for i, side := range d.Sides {
			fmt.Fprintf(&r, "\nStep %d under %s\n", d.Step, names[i])
			r.side(side)
		}
	case machines[0].Ended() && machines[1].Ended():
		r.WriteString("The runs never part: no step differs.\n")
	default:
		fmt.Fprintf(&r, "The runs have not parted by step %d; --max-steps looks further.\n", d.Step)
	}
	for i := range machines {
		m := machines[i]
		if _, err := m.Run(options.MaxSteps); err != nil {
			return "", err
		}
		r.result(names[i], m.Save())
		machines[i] = nil // what it holds must not count against the other's memory
	}
	return r.String(), nil
}

type report struct{ strings.Builder }

// field writes lines with a label beside the first.
func (r *report) field(label string, lines ...string) {
	for _, line := range lines {
		fmt.Fprintf(r, "  %-*s%s\n", labelColumns, label, interp.Visible(line))
		label = ""
	}
}

// side shows a step with the stack and the environment that it starts from.
func (r *report) side(side debugger.Side) {
	step := side.Step
	if step == nil {
		r.field("step", "none: the run has ended")
		return
	}
	state := side.Before
	r.field("rule", fmt.Sprintf("%s (%s), line %d", step.Rule, step.Kind, state.Program().Source.LineOf(step.Span.From)))
	r.field("step", step.Text)
	r.field("before", marked(step.Before))
	if step.After != step.Before {
		r.field("after", marked(step.After))
	}
	r.field("stack", stack(state)...)
	r.field("environment", environment(state.Frame(0))...)
}

func marked(m interp.Marked) string { return m.Before + "‹" + m.Focus + "›" + m.After }

func stack(state *interp.State) (lines []string) {
	for _, block := range state.Frame(0).Site().Enclosures() {
		lines = append(lines, fmt.Sprintf("%s, line %d", block.Text, state.Program().Source.LineOf(block.Head.From)))
	}
	for i := range min(state.Frames(), mostFrames) {
		lines = append(lines, fmt.Sprintf("%s, line %d", state.Frame(i).Title(), state.Frame(i).Line()))
	}
	if more := state.Frames() - mostFrames; more > 0 {
		lines = append(lines, fmt.Sprintf("… %d more", more))
	}
	return lines
}

func environment(frame interp.Frame) (lines []string) {
	groups := frame.Groups()
	for _, group := range groups[:min(len(groups), mostScopes)] {
		contents := interp.ShowBindings(group.Bindings) + strings.Join(group.Notes, ", ")
		lines = append(lines, group.Title+": "+contents)
	}
	switch more := len(groups) - mostScopes; {
	case more > 0:
		lines = append(lines, fmt.Sprintf("… %d more", more))
	case len(groups) == 0:
		lines = []string{"empty"}
	}
	return lines
}

func (r *report) result(name string, end *interp.State) {
	fmt.Fprintf(r, "\nResult under %s, at step %d\n", name, end.Steps())
	text := "none yet: the program is still running; --max-steps gives it longer"
	if end.Ended() {
		var fault *interp.Diagnostic
		if text, fault = end.Result(true); fault != nil {
			text += fault.Error()
		} else if text == "" {
			text = "the program ends and prints nothing"
		}
	}
	for line := range strings.Lines(text) {
		if line = strings.TrimSuffix(line, "\n"); line != "" {
			r.WriteString("  " + interp.Visible(line))
		}
		r.WriteByte('\n')
	}
}
