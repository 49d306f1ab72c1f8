package tui

import (
	"context"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/debugger"
	"example.com/stepwise/interp"
)

// Manner is how steps are shown to an audience. It lasts from one program to the next.
type Manner struct {
	Present     bool // the layout for a projector
	Predict     bool // each step's outcome is hidden until a key reveals it
	HideLookups bool // stepping passes over lookups and other trivia
}

// pressToPresent takes the keys of a lecture.
func (b *bench) pressToPresent(msg tea.KeyMsg) (taken bool) {
	switch m := b.manner; {
	case key.Matches(msg, keys.present):
		m.Present = !m.Present
	case key.Matches(msg, keys.predict):
		b.toggle(&m.Predict, "Predict: each step waits for a key before it shows its outcome.", "Outcomes are shown at once.")
	case key.Matches(msg, keys.lookups):
		b.toggle(&m.HideLookups, "Stepping passes over lookups and other trivia.", "Every step is shown.")
	default:
		return false
	}
	return true
}

func (b *bench) toggle(setting *bool, on, off string) {
	if *setting = !*setting; *setting {
		b.say(on)
	} else {
		b.say(off)
	}
}

// clicked turns the keys of a presenter's clicker into steps.
func (b *bench) clicked(msg tea.KeyMsg) tea.KeyMsg {
	switch {
	case b.manner.Present && key.Matches(msg, keys.pageDown):
		return tea.KeyMsg{Type: tea.KeyRight}
	case b.manner.Present && key.Matches(msg, keys.pageUp):
		return tea.KeyMsg{Type: tea.KeyLeft}
	}
	return msg
}

// skimming makes a move, and then one step at a time while it stands on trivia, if those are hidden.
func (b *bench) skimming(first, one move) move {
	if !b.manner.HideLookups {
		return first
	}
	return func(ctx context.Context, s *debugger.Session) error {
		err := first(ctx, s)
		for err == nil && ctx.Err() == nil && trivial(s.View()) {
			err = one(ctx, s)
		}
		return err
	}
}

// trivial is true of a lookup, of a call that its match has announced, and of a step that leaves the code as it reads.
func trivial(view debugger.View) bool {
	step := view.Step
	if step == nil || view.Stop != nil || view.State.Ended() || step.Warning != "" {
		return false
	}
	unspaced := func(code string) string { return strings.ReplaceAll(code, " ", "") }
	return step.Kind == interp.LookupStep ||
		step.Kind == interp.CallStep && view.Matched != nil && view.Matched.Number == step.Number-1 ||
		step.Kind == interp.ReduceStep && unspaced(step.Before.Focus) == unspaced(step.After.Focus)
}

// unknown stands for what the audience is to predict.
const unknown = " ? "

// veil is the scene with all that the step found left out: the state is the one before it.
func (s scene) veil() *scene {
	step := *s.view.Step
	step.After, step.Text, step.Value, step.Warning, step.Change = step.Before, "", "", "", nil
	step.After.Focus, step.About = unknown, "what comes next?"
	if step.Kind == interp.BranchStep || step.Kind == interp.ErrorStep { // whose names tell
		step.Rule, _, _ = strings.Cut(step.Rule, "-")
		step.Kind = s.view.Before.Next().Kind()
	}
	if n := len(step.Attempts); n > 0 && step.Kind == interp.MatchStep {
		step.Text = "does " + step.Attempts[n-1].Pattern + " match?"
		step.Attempts = step.Attempts[:n-1]
	}
	if s.view.Changed != nil && s.view.Changed.Number == step.Number {
		s.view.Changed = nil
	}
	if s.view.Matched != nil && s.view.Matched.Number == step.Number {
		s.view.Matched = nil
	}
	s.view.State, s.view.Step, s.view.Stop = s.view.Before, &step, nil
	s.robot, s.result, s.error = s.robotBefore, "", nil
	return &s
}

// setVeiled hides or reveals the step's outcome. An aside keeps what it last followed, so it has to look again.
func (b *bench) setVeiled(veiled bool) {
	if b.veiled = veiled; b.panes.aside != nil {
		b.panes.aside.follow(b.shown())
	}
}

// shown is the scene as the audience may see it.
func (b *bench) shown() *scene {
	if b.veiled {
		return b.veil()
	}
	return &b.scene
}

func (s *scene) inference() interp.Inference {
	if !s.veiled {
		return interp.Infer(s.view.Before, s.view.Step)
	}
	rule := interp.Infer(s.view.Before, s.realStep)
	if rule.Condition, rule.Conclusion.Outcome = s.view.Step.Text, unknown; s.realStep.Kind == interp.ReturnStep {
		rule.Premises[0].Outcome = unknown
	}
	return rule
}

// relevant is the one pane that matters most for a step.
func (p panes) relevant(s *scene) pane {
	var kind interp.Kind
	if s.view.Step != nil {
		kind = s.view.Step.Kind
	}
	switch {
	case s.error != nil, s.ended() && !s.usesRobot(), kind == interp.PrintStep:
		return p.output
	case s.usesRobot():
		return p.robot
	case kind == interp.MatchStep:
		return p.matches
	case kind == interp.ReturnStep:
		return p.stack
	}
	return p.environment
}

// beside is the pane that a calm layout has room for.
func (b *bench) beside() pane {
	switch p := b.panes; {
	case b.focus != p.source && b.focus != p.step:
		return b.focus
	case p.aside != nil:
		return p.aside
	}
	return b.panes.relevant(b.shown())
}

func (b *bench) presentLayout(room rect) []placed {
	top, step := room.cutBottom(clamp(room.height*4/9, 8, 14))
	source, side := top.cutLeft(58)
	if b.usesRobot() {
		source, side = top.cutLeft(48)
	}
	return []placed{{b.panes.source, source}, {b.beside(), side}, {b.panes.step, step}}
}
