package tui

import (
	"context"
	"time"

	"example.com/stepwise/debugger"
)

// onward is a long move forward, made in stretches of a blink so that the panes can follow it.
func (r *runner) onward(stretch func(ctx context.Context, s *debugger.Session, steps int64) error) move {
	return func(ctx context.Context, s *debugger.Session) error {
		steps := int64(1 << 14)
		if r.mirror != nil {
			steps = 8
		}
		for {
			started := time.Now()
			err := stretch(ctx, s, steps)
			if view := s.View(); err != nil || ctx.Err() != nil || view.Stop != nil || view.State.Ended() {
				return err
			}
			r.passing.Store(new(r.moment()))
			if time.Since(started) < progressEvery {
				steps *= 2
			}
			steps = max(steps, s.View().State.Steps()/64) // showing a step costs a share of the whole run
		}
	}
}

func (r *runner) toBreakpoint() move {
	return r.onward(func(ctx context.Context, s *debugger.Session, steps int64) error { return s.Play(ctx, steps, nil) })
}

func (r *runner) toEnd() move {
	return r.onward(func(ctx context.Context, s *debugger.Session, steps int64) error {
		return s.Goto(ctx, s.View().Furthest+steps)
	})
}

func goTo(step int64) move {
	return func(ctx context.Context, s *debugger.Session) error { return s.Goto(ctx, step) }
}

func toward(way debugger.Direction, how func(*debugger.Session, context.Context, debugger.Direction) error) move {
	return func(ctx context.Context, s *debugger.Session) error { return how(s, ctx, way) }
}

func toLine(way debugger.Direction, line int) move {
	return func(ctx context.Context, s *debugger.Session) error { return s.ToLine(ctx, way, line) }
}

// showPassing shows how far a long move has come.
func (b *bench) showPassing() {
	if at := b.runner.passing.Swap(nil); at != nil {
		b.show(*at)
	}
}
