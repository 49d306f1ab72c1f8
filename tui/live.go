package tui

import (
	"context"
	"errors"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/debugger"
	"example.com/stepwise/robotview/sim"
)

// With a real robot the motors run only during a move, so play is one long move that shows its progress.

type connectedMsg struct{}

// sensedMsg follows one look at the sensors.
type sensedMsg struct {
	ctx context.Context
	err error
}

func (b *bench) connect() tea.Cmd {
	link := b.link
	if link == nil {
		b.say("The robot is simulated. Start with --robot auto for a real one.")
		return nil
	}
	b.halt()
	return func() tea.Msg {
		link.Connect() // the panel says what is wrong
		return connectedMsg{}
	}
}

// halt returns once the motors are at rest.
func (b *bench) halt() {
	b.pause()
	b.runner.wait()
}

// keepSensing reads the sensors for as long as the run is paused at its newest step.
func (b *bench) keepSensing() tea.Cmd {
	wanted := b.link != nil && !b.runner.busy() && b.atNewest() && b.link.Status().Connected
	switch {
	case wanted == b.sensing:
		return nil
	case !wanted:
		b.endSensing()
		return nil
	}
	ctx, cancel := context.WithCancel(context.Background())
	b.sensing, b.cancelSensing = true, cancel
	return b.senseSoon(ctx)
}

func (b *bench) endSensing() {
	if b.sensing {
		b.sensing = false
		b.cancelSensing()
	}
}

func (b *bench) senseSoon(ctx context.Context) tea.Cmd {
	const pause = 60 * time.Millisecond
	link := b.link
	return tea.Tick(pause, func(time.Time) tea.Msg { return sensedMsg{ctx, link.Watch(ctx)} })
}

func (b *bench) sensed(msg sensedMsg) tea.Cmd {
	if msg.err != nil || msg.ctx.Err() != nil {
		return nil // the panel says what is wrong
	}
	return b.senseSoon(msg.ctx)
}

// playLive goes from one robot command to the next, and through the log at the robot's pace.
func (r *runner) playLive(ctx context.Context, s *debugger.Session) error {
	for ctx.Err() == nil {
		if r.mirror.Replaying() {
			time.Sleep(sim.CommandTime)
		}
		if err := s.Play(ctx, mostSteps, func() bool { return true }); err != nil {
			return err
		}
		if view := s.View(); view.Stop != nil || view.State.Ended() {
			break
		}
		r.passing.Store(new(r.moment()))
	}
	return nil
}

// guarded makes a move after which the motors are at rest.
func (r *runner) guarded(ctx context.Context, m move) error {
	if r.mirror == nil {
		return m(ctx, r.session)
	}
	newest := r.session.View().Furthest
	err := r.mirror.Move(ctx, func() bool { return r.session.Progress() > newest }, func() error { return m(ctx, r.session) })
	if errors.Is(err, context.Canceled) {
		return nil
	}
	return err
}
