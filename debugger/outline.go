package debugger

import (
	"context"
	"slices"

	"example.com/stepwise/interp"
)

// Outline lists a run as a tree: its calls, or the loops and branches of a program without functions.
// It replays only steps that have been taken, and keeps only what its last listing needed.
// The zero value is ready, and belongs to the goroutine that has the session.
type Outline struct {
	session *Session
	known   map[int64]*call
}

// Folds is what the user has asked to see of an Outline. A call is known by its step.
type Folds struct {
	Open  map[int64]bool  // calls that were opened or closed by hand
	Pages map[int64]int64 // for a call that makes very many, the one whose page is listed
}

// Line is one row of an Outline.
type Line struct {
	Kind    LineKind
	Step    int64
	Depth   int
	Title   string
	Test    string // the comparison, with its values, that gave Result; may be empty
	Result  string // empty if there is none within the steps taken
	End     int64  // the step that gave Result
	Failed  bool   // the run ended on an error in here
	Current bool
	Inner   int // how many calls it makes, or tests it holds
	Open    bool
	Parent  int64 // of a Page
}

// LineKind says what a Line stands for.
type LineKind uint8

const (
	Taken  LineKind = iota // a call, or the test of a loop or a branch
	Page                   // more calls of Parent, the nearest of which is at Step
	Beyond                 // more of the run, which is listed once the session is at Step
)

// List gives the lines around the session's step, and leaves the session there. If cancelled it gives nil.
func (o *Outline) List(ctx context.Context, s *Session, folds Folds) []Line {
	foothold := s.history.foothold
	s.machine.SetTraps(nil)
	var lines []Line
	if s.program.Calls() {
		lines = o.calls(ctx, s, folds)
	} else {
		lines = folded(s.decisions(ctx), folds)
	}
	s.history.foothold = foothold
	if s.show(s.position(), s.view.Stop); ctx.Err() != nil {
		return nil
	}
	return lines
}

// decisions lists the tests of loops and branches in the steps near the present one.
func (s *Session) decisions(ctx context.Context) []Line {
	const reach = 400
	from, to := max(0, s.position()-reach), min(s.furthest, s.position()+reach)
	var lines []Line
	if from > 0 {
		lines = append(lines, Line{Kind: Beyond, Step: from, Title: "earlier steps"})
	}
	current := -1
	_ = s.seek(ctx, from) // a replay meets no errors
	var earlier *interp.State
	for before := s.machine.Save(); before.Steps() < to && ctx.Err() == nil; {
		if _, err := s.step(); err != nil {
			break
		}
		after := s.machine.Save()
		if before.Next().Decides() {
			if after.Steps() <= s.position() {
				current = len(lines)
			}
			lines = append(lines, decision(earlier, before, after))
		}
		earlier, before = before, after
	}
	if current >= 0 {
		lines[current].Current = true
	}
	if to < s.furthest {
		lines = append(lines, Line{Kind: Beyond, Step: to, Title: "later steps"})
	}
	return lines
}

// decision is the line of a step. earlier, which may be nil, is one step further back than before.
func decision(earlier, before, after *interp.State) Line {
	step := interp.Describe(before, after)
	around := step.Site.Enclosures()
	line := Line{Step: step.Number, End: step.Number, Depth: len(around) - 1, Title: around[0].Text, Result: step.Value}
	switch step.Kind {
	case interp.BranchStep: // the comparison with its values tells one round from the next
		if earlier != nil && earlier.Next().Kind() == interp.ReduceStep && around[0].Head.Contains(earlier.Next().Span()) {
			line.Test = interp.Describe(earlier, before).Before.Focus
		}
	case interp.ErrorStep:
		line.Failed = true
	case interp.MatchStep:
		line.Result = step.Text
	case interp.AssignStep:
		line.Result = step.After.Focus
	}
	return line
}

// folded leaves out the lines under those that are closed.
func folded(all []Line, folds Folds) []Line {
	var lines []Line
	for len(all) > 0 {
		line := all[0]
		inner := all[1:]
		if end := slices.IndexFunc(inner, func(l Line) bool { return l.Depth <= line.Depth }); end >= 0 {
			inner = inner[:end]
		}
		if line.Kind != Taken {
			inner = nil
		}
		open, chosen := folds.Open[line.Step]
		line.Inner, line.Open = len(inner), open || !chosen
		if all = all[1:]; !line.Open {
			line.Current = line.Current || slices.ContainsFunc(inner, func(l Line) bool { return l.Current })
			all = all[len(inner):]
		}
		lines = append(lines, line)
	}
	return lines
}
