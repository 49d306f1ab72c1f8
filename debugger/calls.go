package debugger

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"sort"
)

const (
	callsInPage = 20
	callLevels  = 12  // a listing starts between one and two times this far out from the current call
	smallCall   = 400 // steps; a call of no more starts unfolded
	manyLines   = 400 // after these only the unfinished calls start unfolded
)

// call is what a replay found out about one call.
type call struct {
	Line
	inner []int64 // the calls that it makes; a body has no loop, so they are fewer than its words
	upTo  int64   // the furthest step at the time
}

// listing is one walk over the calls that are in view.
type listing struct {
	*Session
	Folds
	old, known map[int64]*call
	lines      []Line
}

func (o *Outline) calls(ctx context.Context, s *Session, folds Folds) []Line {
	if o.session != s {
		o.session, o.known = s, nil
	}
	l := listing{Session: s, Folds: folds, old: o.known, known: map[int64]*call{}}
	top := max(0, s.view.State.Depth()/callLevels-1) * callLevels
	if top > 0 {
		l.lines = []Line{{Kind: Beyond, Step: l.unfinished(top - 1), Depth: top, Title: fmt.Sprintf("%d calls further out", top)}}
	}
	if l.add(ctx, l.unfinished(top), top); ctx.Err() == nil {
		o.known = l.known
	}
	return l.lines
}

// unfinished is the call at a depth of the stack on view, or -1 if that is not so deep.
func (l *listing) unfinished(depth int) int64 {
	switch state := l.view.State; {
	case depth == 0:
		return 0
	case depth <= state.Depth():
		return state.Frame(state.Depth() - depth).Called()
	}
	return -1
}

func (l *listing) add(ctx context.Context, step int64, depth int) {
	c := l.old[step]
	if c == nil || c.End == 0 && c.upTo != l.furthest {
		c = l.survey(ctx, step, depth)
	}
	l.known[step] = c
	line, onStack := c.Line, l.unfinished(depth) == step
	open, chosen := l.Open[step]
	if !chosen {
		open = onStack || cmp.Or(c.End, c.upTo)-step <= smallCall && len(l.lines) < manyLines
	}
	line.Inner, line.Open = len(c.inner), open
	line.Current = onStack && (!open || depth == l.view.State.Depth())
	if l.lines = append(l.lines, line); !open || len(c.inner) == 0 || ctx.Err() != nil {
		return
	}
	near := l.Pages[step]
	if onStack && near == 0 {
		near = l.position()
	}
	after, _ := slices.BinarySearch(c.inner, near+1)
	from := max(0, after-1) / callsInPage * callsInPage
	to := min(from+callsInPage, len(c.inner))
	page := func(nearest int, title string, count int) {
		l.lines = append(l.lines, Line{Kind: Page, Step: c.inner[nearest], Depth: depth + 1, Parent: step, Title: fmt.Sprintf(title, count)})
	}
	if from > 0 {
		page(from-1, "%d earlier", from)
	}
	for _, inner := range c.inner[from:to] {
		l.add(ctx, inner, depth+1)
	}
	if to < len(c.inner) {
		page(to, "%d later", len(c.inner)-to)
	}
}

// survey replays the body of a call step by step, and passes over the calls that it makes.
func (s *Session) survey(ctx context.Context, step int64, depth int) *call {
	c, m := &call{Line: Line{Step: step, Depth: depth}, upTo: s.furthest}, s.machine
	if step == 0 { // a program may begin by calling its main function, which then is the root
		_ = s.seek(ctx, min(1, s.furthest))
		first := m.Save()
		c.Title = first.Frame(first.Depth()).Title()
	}
	_ = s.seek(ctx, step) // a replay meets no errors
	s.history.foothold = s.checkpoint()
	c.Title = cmp.Or(c.Title, s.history.foothold.state.Frame(0).Title())
	for m.Steps() < s.furthest && ctx.Err() == nil {
		value, returning := m.Returning()
		if _, err := s.step(); err != nil {
			break
		}
		if returning && m.Depth() < max(1, depth) {
			c.Result, c.End = value.String(), m.Steps()
			return c
		}
		if m.Depth() > depth {
			c.inner = append(c.inner, m.Steps())
			s.passOver(ctx)
		}
	}
	if m.Ended() {
		end := m.Save()
		_, fault := end.Result(true)
		if c.End, c.Failed = m.Steps(), fault != nil; !c.Failed {
			c.Result = s.program.Language.Datum(end.Value()).String()
		}
	}
	return c
}

// passOver goes to the return of the call just made, from the last checkpoint that is still inside it.
func (s *Session) passOver(ctx context.Context) {
	m, points := s.machine, s.history.points
	step, depth := m.Steps(), m.Depth()
	after := sort.Search(len(points), func(i int) bool {
		state := points[i].state
		return state.Steps() > step && (state.Depth() < depth || state.Frame(state.Depth()-depth).Called() != step)
	})
	if last := points[after-1]; last.state.Steps() > step {
		s.restore(last)
	}
	m.StopBelow(depth)
	defer m.StopBelow(0)
	for m.Depth() >= depth && m.Steps() < s.furthest && ctx.Err() == nil {
		if _, err := s.run(s.furthest); err != nil {
			return
		}
	}
}
