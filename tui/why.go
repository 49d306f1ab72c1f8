package tui

import (
	"context"
	"fmt"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/debugger"
	"example.com/stepwise/tui/internal/text"
)

// variableAtHand is the variable or element under the Environment cursor, or else the one that changed last.
func (b *bench) variableAtHand() string {
	if b.program == nil {
		return ""
	}
	if p, open := b.focus.(*historyPane); open {
		return p.name
	}
	if node, ok := b.panes.environment.selected(&b.scene); ok && b.focus == b.panes.environment {
		return b.targetOf(node)
	}
	if step := b.view.Changed; step != nil && step.Change != nil {
		return step.Change.Target()
	}
	return ""
}

// targetOf names a row of Environment. A part has its own origin only where parts can be assigned.
func (b *bench) targetOf(node valueNode) string {
	indices := ""
	for ; node.parent != nil; node = *node.parent {
		indices = fmt.Sprintf("[%d]%s", node.index, indices)
	}
	if !b.assigns {
		return node.Name
	}
	return node.Name + indices
}

// onVariable runs a command on the variable at hand, or lets the user name one.
func (a *app) onVariable(command string) tea.Cmd {
	b := a.bench
	if b.program != nil && b.focus == b.panes.environment && command == "why" {
		if call := b.panes.environment.call(&b.scene); call > 0 { // also for a name that an inner one hides
			return b.explain(b.variableAtHand(), func(_ context.Context, s *debugger.Session) error { s.ToCall(call); return nil })
		}
	}
	if name := b.variableAtHand(); name != "" {
		return a.execute(command + " " + name)
	}
	a.prompt.start(commandLead, command+" ")
	return nil
}

func (b *bench) whyCommand(name string) (tea.Cmd, error) {
	if name == "" {
		return nil, errUsage
	}
	frame := b.frameIndex()
	return b.explain(name, func(ctx context.Context, s *debugger.Session) error { return s.Why(ctx, frame, name) }), nil
}

// explain makes the move to a name's origin.
func (b *bench) explain(name string, toOrigin move) tea.Cmd {
	b.pause()
	return b.runner.ask(func(ctx context.Context, s *debugger.Session) (func() tea.Cmd, error) {
		from := s.View().State.Steps()
		if err := toOrigin(ctx, s); err != nil || ctx.Err() != nil {
			return nil, err
		}
		return func() tea.Cmd {
			if b.say("This step gave " + name + " its value."); b.steps() != from {
				b.offerReturn(from)
			}
			return nil
		}, nil
	})
}

func (b *bench) printCommand(expression string) (tea.Cmd, error) {
	if expression == "" {
		return nil, errUsage
	}
	const longest = 400 // bytes; a few rows
	b.pause()
	frame, at := b.frameIndex(), b.steps()
	return b.runner.ask(func(ctx context.Context, s *debugger.Session) (func() tea.Cmd, error) {
		if s.View().State.Steps() != at {
			frame = 0 // a move was still under way
		}
		value, err := s.Evaluate(ctx, frame, expression)
		if err != nil {
			return nil, err
		}
		return func() tea.Cmd {
			b.notice = text.Row{text.Plain.Of(expression + " = "), b.theme.good.Of(value.Brief(longest))}
			return nil
		}, nil
	}), nil
}
