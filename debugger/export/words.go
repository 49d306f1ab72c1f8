package export

import (
	"fmt"
	"path/filepath"
	"strings"

	"example.com/stepwise/interp"
)

// title is the program's file name without its folders, which are the author's own business.
func (r *Recording) title() string {
	return interp.Visible(filepath.Base(r.Program.Source.Name))
}

// ending is how a recording ends: with a result, with a fault, or before the program does.
type ending struct {
	Note   string `json:"note"`
	Result string `json:"result"`
	Fault  string `json:"fault"`
}

func (r *Recording) ending() ending {
	end := r.End()
	if !end.Ended() {
		return ending{Note: fmt.Sprintf("The program is still running after step %d.", end.Steps())}
	}
	result, fault := end.Result(true)
	e := ending{Note: fmt.Sprintf("The program ends at step %d.", end.Steps()), Result: interp.VisibleLines(strings.TrimSuffix(result, "\n"))}
	if fault != nil {
		at := fault.Source.Position(fault.Span.From)
		lines := append([]string{fmt.Sprintf("%d:%d: %s", at.Line, at.Col, fault.Message)}, fault.Notes...)
		if fault.Hint != "" {
			lines = append(lines, "hint: "+fault.Hint)
		}
		e.Note, e.Fault = fmt.Sprintf("The program fails at step %d.", end.Steps()), interp.VisibleLines(strings.Join(lines, "\n"))
	}
	return e
}

// printout gathers what a recording prints, from the last lines before its start.
type printout struct {
	Earlier int64    `json:"earlier"` // how many came before Lines
	Lines   []string `json:"lines"`
}

func newPrintout(start *interp.State) *printout {
	lines, earlier := start.Printed()
	p := &printout{Earlier: earlier, Lines: []string{}}
	p.add(lines)
	return p
}

// follow is given the moments in order.
func (p *printout) follow(m Moment) {
	if m.Step != nil && m.Step.Kind == interp.PrintStep {
		lines, earlier := m.State.Printed()
		p.add(lines[max(0, p.Earlier+int64(len(p.Lines))-earlier):])
	}
}

func (p *printout) add(lines []string) {
	const longest = 2000 // bytes
	for _, line := range lines {
		if len(line) > longest {
			line = strings.ToValidUTF8(line[:longest], "") + "…"
		}
		p.Lines = append(p.Lines, interp.VisibleLines(line))
	}
}
