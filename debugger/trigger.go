package debugger

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"example.com/stepwise/interp"
)

// trigger is a breakpoint with what a session has worked out about it.
type trigger struct {
	Breakpoint
	target  target
	queries map[interp.Site]*interp.Query
	always  bool // a watch stops even if the value is the same

	// What it watches, as of the last trap.
	shown  string
	senses Senses

	counted int64 // the hits up to this step are in hits
	hits    int
	hitAt   int64 // the step of the wanted hit, or -1
}

// watchedBytes is how much of two values is compared. Longer ones count as different.
const watchedBytes = 4096

func newTrigger(b Breakpoint) (*trigger, error) {
	target, err := parseTarget(b.Watch)
	return &trigger{Breakpoint: b, target: target, queries: map[interp.Site]*interp.Query{}, counted: -1, hitAt: -1}, err
}

func (t *trigger) traps(site interp.Site) bool {
	switch {
	case t.Line > 0:
		return site.Entry() && site.Line() == t.Line
	case t.Function != "":
		return site.Enters() == t.Function
	case t.Watch != "":
		return site.Writes() == t.target.name || slices.Contains(site.Binds(), t.target.name)
	}
	return t.Event != "" && site.Kind() == interp.RobotStep
}

// triggersFor keeps what is known of the breakpoints that were there before.
func (s *Session) triggersFor(breakpoints []Breakpoint) []*trigger {
	known := s.triggers
	s.triggers = nil
	for _, b := range breakpoints {
		if i := slices.IndexFunc(known, func(t *trigger) bool { return t.Breakpoint == b }); i >= 0 {
			s.triggers = append(s.triggers, known[i])
		} else if t, err := newTrigger(b); err == nil {
			s.triggers = append(s.triggers, t)
		}
	}
	return slices.Clone(s.triggers)
}

// prime notes what a trigger watches, as it is where a scan begins.
func (s *Session) prime(t *trigger) {
	if t.Watch != "" {
		t.shown = t.target.in(s.machine.Env(false)).Brief(watchedBytes)
	}
	t.senses = s.sense()
}

// test asks every trigger, as each must see all its traps. It gives the first stop at the step just taken,
// and the first at an entry ahead of it. With entriesOnly, the step is not looked at.
func (s *Session) test(ctx context.Context, triggers []*trigger, entriesOnly bool) (taken, ahead *Stop) {
	last, known := s.machine.Last()
	for _, t := range triggers {
		if known && !entriesOnly && t.traps(last) {
			taken = cmp.Or(taken, s.confirm(ctx, t, s.afterStep(t, last)))
		}
		if i := slices.IndexFunc(s.machine.Entered(), t.traps); i >= 0 {
			ahead = cmp.Or(ahead, s.confirm(ctx, t, s.atEntry(t, s.machine.Entered()[i])))
		}
	}
	return taken, ahead
}

// confirm gives a stop back only if its condition and its hit count allow it.
func (s *Session) confirm(ctx context.Context, t *trigger, stop *Stop) *Stop {
	if stop != nil && s.holds(ctx, t, stop) && t.count(s.machine.Steps(), stop) {
		return stop
	}
	return nil
}

func (s *Session) afterStep(t *trigger, site interp.Site) *Stop {
	shown, senses := t.shown, t.senses
	s.prime(t)
	switch {
	case t.Watch != "":
		return t.changed(site, shown, t.shown)
	case t.Event == Collision && t.senses.Collisions > senses.Collisions:
		return &Stop{Breakpoint: t.Breakpoint, Site: site, Reason: "the robot hit a wall"}
	case t.Event == OffLine && senses.onLine() && !t.senses.onLine():
		return &Stop{Breakpoint: t.Breakpoint, Site: site, Reason: "the robot left the line"}
	}
	return nil
}

// atEntry takes a name that a call binds to have changed if the caller saw another value, or none.
func (s *Session) atEntry(t *trigger, site interp.Site) *Stop {
	if t.Watch == "" {
		return &Stop{Breakpoint: t.Breakpoint, Site: site}
	}
	return t.changed(site, t.target.in(s.machine.Env(true)).Brief(watchedBytes), t.target.in(s.machine.Env(false)).Brief(watchedBytes))
}

func (t *trigger) changed(site interp.Site, old, now string) *Stop {
	if old == now && !t.always && len(now) < watchedBytes {
		return nil
	}
	same := 0
	for same < min(len(old), len(now)) && old[same] == now[same] {
		same++
	}
	return &Stop{Breakpoint: t.Breakpoint, Site: site, Reason: t.Watch + " changed from " + around(old, same) + " to " + around(now, same)}
}

// around cuts a long value to the part near an offset.
func around(value string, offset int) string {
	const reach = 20
	if len(value) <= 3*reach {
		return value
	}
	from, to := max(0, offset-reach), min(len(value), offset+reach)
	part := strings.ToValidUTF8(value[from:to], "")
	if from > 0 {
		part = "…" + part
	}
	if to < len(value) {
		part += "…"
	}
	return part
}

// holds decides the condition. One that fails holds, and says so in the stop.
func (s *Session) holds(ctx context.Context, t *trigger, stop *Stop) bool {
	if t.Condition == "" {
		return true
	}
	truth, err := s.decide(context.WithoutCancel(ctx), t, stop.Site)
	if err != nil {
		stop.Failed, stop.Reason = true, fmt.Sprintf("the condition %s failed: %s", t.Condition, brief(err))
	}
	return truth || err != nil
}

func (s *Session) decide(ctx context.Context, t *trigger, site interp.Site) (truth bool, err error) {
	query := t.queries[site]
	if query == nil {
		if query, err = site.Query(t.Condition); err != nil {
			return false, err
		}
		t.queries[site] = query
	}
	value, err := query.Evaluate(ctx, s.machine.Env(false), s.queryConfig())
	if err != nil {
		return false, err
	}
	truth, ok := value.Truth()
	if !ok {
		return false, fmt.Errorf("it gives %s, which is no truth value", value)
	}
	return truth, nil
}

// count reports whether a hit at this step is one to stop at. All earlier hits have been counted.
func (t *trigger) count(step int64, stop *Stop) bool {
	if t.Hit == 0 || stop.Failed {
		return true
	}
	if step > t.counted {
		if t.counted, t.hits = step, t.hits+1; t.hits == t.Hit {
			t.hitAt = step
		}
	}
	return step == t.hitAt
}

// catchUp counts the hits that a trigger has not seen, up to where the machine is, and leaves it there.
func (s *Session) catchUp(ctx context.Context, t *trigger) {
	at := s.machine.Steps()
	if t.Hit == 0 || t.hitAt >= 0 || t.counted >= at {
		return
	}
	here, alone := s.checkpoint(), []*trigger{t}
	defer s.restore(here)
	s.restore(s.history.before(t.counted))
	if s.machine.Steps() == 0 {
		s.test(ctx, alone, true)
	}
	s.prime(t)
	s.machine.SetTraps(t.traps)
	for s.machine.Steps() < at && t.hitAt < 0 && ctx.Err() == nil {
		if trapped, _ := s.run(at); trapped { // a replay meets no errors
			s.test(ctx, alone, false)
		}
	}
	t.counted = max(t.counted, s.machine.Steps())
}
