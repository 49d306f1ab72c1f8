package tui

import (
	"context"
	"errors"
	"path/filepath"
	"strings"
	"testing"
	"time"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"example.com/stepwise/robotview/mirror"
	"example.com/stepwise/samples"
)

const counter = "main = f(3)\nf(0) = 0\nf(n) = 1000 + f(n - 1)\n"

func (r rig) miss(t *testing.T, unwanted string) {
	t.Helper()
	if shown := ansi.Strip(r.View()); strings.Contains(shown, unwanted) {
		t.Fatalf("%q is on\n%s", unwanted, shown)
	}
}

func TestARestartDuringAMoveStopsItsClock(t *testing.T) {
	b := newRig(t, "t.hcas", counter).bench
	old := b.runner
	b.travel(goTo(5))
	b.restart()
	if b.update(progressMsg{old}) != nil {
		t.Fatal("the clock of a closed run ticks on")
	}
}

func TestAnotherWorldListsTheHistoryAfresh(t *testing.T) {
	r := newRig(t, "follower.kom", "")
	r.keys(":goto 200\nh")
	r.see(t, "History")
	r.miss(t, "has had no value")
	r.keys(":world " + samples.DefaultWorld + "\n")
	r.see(t, "has had no value")
}

func TestAMoveThatEndsWhereItWasLastShownRefreshesTheAside(t *testing.T) {
	r := newRig(t, "t.hcas", counter)
	r.keys("t")
	b := r.bench
	move := b.travel(goTo(20))
	b.runner.session.Goto(t.Context(), 20)
	b.runner.passing.Store(new(b.runner.moment()))
	b.showPassing()
	r.perform(move)
	if listed := b.panes.aside.(*callTreePane).listed; listed != 20 {
		t.Fatalf("the call tree is that of step %d", listed)
	}
}

func TestPlayEndsWhenAQuestionStopsARealRobot(t *testing.T) {
	r := newRig(t, "follower.kom", "")
	b := r.bench
	b.link = mirror.NewLink(func(context.Context) (mirror.Device, error) { return nil, errors.New("no robot") })
	b.restart()
	r.keys("t")
	b.runner.ticking = true
	play := b.playOrPause()
	b.runner.started = time.Now().Add(-2 * seenAfter)
	b.panes.aside.(*callTreePane).refresh(b) // as folding a line does
	r.perform(play)
	r.see(t, "paused")
}

func TestAFrameOfPlayWithoutLookupsEndsOnTheNextStepThatShows(t *testing.T) {
	for steps := range 12 {
		r, single := newRig(t, "t.hcas", counter), newRig(t, "t.hcas", counter)
		r.keys("l")
		single.keys("l")
		for single.bench.steps() <= int64(steps) {
			single.keys("s")
		}
		p := r.bench.player
		p.last, p.steps = time.Now(), float64(steps+1)
		r.perform(r.bench.playOn(playMsg{now: p.last}))
		if got, want := r.bench.steps(), single.bench.steps(); got != want {
			t.Errorf("a frame of %d steps ends at %d, not %d", steps+1, got, want)
		}
	}
}

func TestARestartForgetsAStepThatWasToBePredicted(t *testing.T) {
	r := newRig(t, "t.hcas", counter)
	r.keys("p")
	r.bench.press(tea.KeyMsg{Type: tea.KeyRight})
	r.bench.restart()
	r.keys(":goto 3\n")
	r.miss(t, "reveal")
}

func TestNoAsideGivesAwayAPrediction(t *testing.T) {
	for opening, outcome := range map[string]string{"v": "42", "t": "42", "d": "42", ":history n\n": "  9  "} {
		t.Run(opening, func(t *testing.T) {
			r := newRig(t, "t.hcas", "main = f(9)\nf(n) = n + 33\n")
			r.keys(opening + "Ggp")
			for !r.bench.ended() {
				r.keys("s")
				r.miss(t, outcome)
				if r.keys("s"); strings.Contains(ansi.Strip(r.View()), outcome) {
					return
				}
			}
			r.see(t, outcome)
		})
	}
}

func TestSavingKeepsTheRules(t *testing.T) {
	r := newRig(t, "t.hcas", counter)
	setting := r.bench.language.Switches[0].String()
	r.keys(":semantics " + setting + "\n")
	r.execute("save " + filepath.Join(t.TempDir(), "saved"))
	defer r.close()
	r.see(t, "saved.hcas", setting)
}
