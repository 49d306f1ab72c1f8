package debugger

import (
	"context"
	"fmt"
	"slices"

	"example.com/stepwise/interp"
)

// Why goes to the step that gave a variable or an element, as a frame sees it, its present value:
// the assignment, the call or the match.
func (s *Session) Why(ctx context.Context, frame int, name string) error {
	t, err := newTrigger(Breakpoint{Watch: name})
	if err != nil {
		return err
	}
	var visible []string
	for _, group := range s.view.State.Frame(frame).Groups() {
		for _, binding := range group.Bindings {
			if visible = append(visible, binding.Name); binding.Name != t.target.name {
				continue
			}
			if !t.target.within(binding.Value).IsSet() {
				return fmt.Errorf("there is no %s", name)
			}
			if group.Called > 0 {
				s.ToCall(group.Called)
				return nil
			}
			return s.toAssignment(ctx, t)
		}
	}
	return unknown("nothing here is named ", t.target.name, visible)
}

// ToCall goes to the step that made a scope: its call, or the match that chose the call's definition.
func (s *Session) ToCall(call int64) {
	if s.show(call-1, nil); s.view.Step == nil || s.view.Step.Kind != interp.MatchStep {
		s.show(call, nil)
	}
}

// assignments is the goal of the steps that assign a variable, or that change an element.
func assignments(t *trigger) goal {
	if len(t.target.path) > 0 {
		return goal{also: t, alone: true}
	}
	return goal{sites: func(site interp.Site) bool { return site.Writes() == t.target.name }, alone: true}
}

func (s *Session) toAssignment(ctx context.Context, t *trigger) error {
	last := s.latest(ctx, s.position(), assignments(t))
	if last.step > 0 && ctx.Err() == nil {
		s.show(last.step, nil)
		return nil
	}
	if s.show(s.position(), s.view.Stop); ctx.Err() != nil {
		return nil
	}
	return fmt.Errorf("no step of this run assigned %s", t.Watch)
}

// Value is one value that a variable was given.
type Value struct {
	Step     int64
	Line     int
	Text     string
	Number   float64
	IsNumber bool
}

// Values lists what a variable or an element was given, by assignments and by calls, in the steps reached so far.
// Of a long run it lists those near the present step, and whole is false.
func (s *Session) Values(ctx context.Context, name string) (values []Value, whole bool, err error) {
	const most, ahead = 2000, 20_000
	t, err := newTrigger(Breakpoint{Watch: name})
	if err != nil {
		return nil, false, err
	}
	if _, variables := Names(s.program); !slices.Contains(variables, t.target.name) {
		return nil, false, neverStops(s.program, t)
	}
	defer s.show(s.position(), s.view.Stop)
	t.always = len(t.target.path) == 0
	to := min(s.furthest, s.position()+ahead)
	whole = to == s.furthest
	for earlier := 0; to > 0 && earlier < most && ctx.Err() == nil; {
		var stretch []Value
		to = s.scanUpTo(ctx, to, goal{also: t, alone: true}, func(f found) {
			datum := t.target.in(s.machine.Env(false))
			v := Value{Step: f.step, Line: f.stop.Site.Line(), Text: datum.String()}
			v.Number, v.IsNumber = datum.Number()
			if stretch = append(stretch, v); f.step <= s.position() {
				earlier++
			}
		})
		values = append(stretch, values...)
	}
	return values, whole && to == 0, nil
}
