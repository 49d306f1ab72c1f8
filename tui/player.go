package tui

import (
	"context"
	"fmt"
	"time"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/debugger"
	"example.com/stepwise/robotview/sim"
)

// speed is steps a second, or for a robot a multiple of real time.
type speed struct{ steps, times float64 }

var (
	stepSpeeds  = []speed{{steps: 0.5}, {steps: 1}, {steps: 2}, {steps: 4}, {steps: 10}, {steps: 30}, {steps: 200}, {steps: 2000}, {steps: 50000}}
	robotSpeeds = []speed{{steps: 1}, {steps: 4}, {times: 0.25}, {times: 0.5}, {times: 1}, {times: 2}, {times: 4}, {times: 10}, {times: 50}}
)

func (s speed) String() string {
	if s.times > 0 {
		return fmt.Sprintf("%g× real time", s.times)
	}
	return fmt.Sprintf("%g steps/s", s.steps)
}

// player moves a run on by the clock.
type player struct {
	speeds  []speed
	level   int
	playing bool

	round     int // tells the ticks of this stretch of play from those of an earlier one
	last      time.Time
	steps     float64       // owed to the clock
	robotTime time.Duration // that the robot should have reached
}

type playMsg struct {
	player *player
	round  int
	now    time.Time
}

const (
	frameTime = sim.CommandTime
	mostSteps = 200_000 // in a frame, so that a robot program that only computes is still drawn
)

func newPlayer(robot bool) *player {
	if robot {
		return &player{speeds: robotSpeeds, level: 4}
	}
	return &player{speeds: stepSpeeds, level: 2}
}

func (p *player) speed() speed { return p.speeds[p.level] }

func (p *player) play(from moment) tea.Cmd {
	p.playing, p.last, p.steps, p.robotTime = true, time.Now(), 1, from.robot.Time
	p.round++
	return p.tick()
}

func (p *player) tick() tea.Cmd {
	round := p.round
	return tea.Tick(frameTime, func(now time.Time) tea.Msg { return playMsg{p, round, now} })
}

func (p *player) shift(by int, at moment) {
	p.level, p.robotTime = clamp(p.level+by, 0, len(p.speeds)-1), at.robot.Time
}

// due is the move that catches up with the clock, or nil.
func (p *player) due(now time.Time, at moment, robot *sim.Robot) move {
	passed := min(now.Sub(p.last), 4*frameTime) // a stall is not made up for
	p.last = now
	if times := p.speed().times; times > 0 {
		p.robotTime = min(p.robotTime, at.robot.Time) + time.Duration(float64(passed)*times)
		until := p.robotTime
		if until <= at.robot.Time {
			return nil
		}
		return func(ctx context.Context, s *debugger.Session) error {
			return s.Play(ctx, mostSteps, func() bool { return robot.State().Time >= until })
		}
	}
	p.steps += passed.Seconds() * p.speed().steps
	steps := int64(p.steps)
	if p.steps -= float64(steps); steps == 0 {
		return nil
	}
	return playSteps(steps)
}

func playSteps(steps int64) move {
	return func(ctx context.Context, s *debugger.Session) error { return s.Play(ctx, steps, nil) }
}

func (b *bench) playOn(msg playMsg) tea.Cmd {
	if b.showPassing(); b.runner.busy() || b.link != nil {
		return nil
	}
	if m := b.player.due(msg.now, b.moment, b.runner.robot); m != nil {
		return b.runner.start(b.skimming(m, playSteps(1)))
	}
	return nil
}

func (b *bench) playOrPause() tea.Cmd {
	switch {
	case b.player.playing || b.runner.busy():
		b.pause()
	case b.program == nil:
		b.say("Mend the error before playing.")
	case b.ended():
		b.say("This is the last step. g goes to the first.")
	case b.link != nil:
		b.endSensing()
		return tea.Batch(b.player.play(b.moment), b.runner.start(b.runner.playLive))
	default:
		return b.player.play(b.moment)
	}
	return nil
}

func (b *bench) shiftSpeed(by int) {
	if b.link != nil {
		b.say("A real robot plays in real time.")
		return
	}
	b.player.shift(by, b.moment)
	b.say("Speed: " + b.player.speed().String())
}
