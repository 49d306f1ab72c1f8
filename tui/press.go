package tui

import (
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/debugger"
)

// moveFor is the move that a key asks for, or nil.
func (b *bench) moveFor(msg tea.KeyMsg) move {
	const forward, backward = debugger.Forward, debugger.Backward
	step, back := toward(forward, (*debugger.Session).Step), toward(backward, (*debugger.Session).Step)
	for _, m := range []struct {
		key  key.Binding
		move move
	}{
		{keys.step, b.skimming(step, step)}, {keys.back, b.skimming(back, back)},
		{keys.over, toward(forward, (*debugger.Session).Over)}, {keys.overBack, toward(backward, (*debugger.Session).Over)},
		{keys.out, toward(forward, (*debugger.Session).Out)}, {keys.outBack, toward(backward, (*debugger.Session).Out)},
		{keys.resume, b.runner.toBreakpoint()}, {keys.resumeBack, toward(backward, (*debugger.Session).Continue)},
		{keys.first, goTo(0)}, {keys.last, b.runner.toEnd()},
	} {
		if key.Matches(msg, m.key) {
			return m.move
		}
	}
	return nil
}

func (b *bench) press(msg tea.KeyMsg) tea.Cmd {
	msg = b.clicked(msg)
	warned := b.warned
	b.warned = false
	if cmd, taken := b.pressTogether(msg); taken || b.pressToPresent(msg) {
		return cmd
	}
	if m := b.moveFor(msg); m != nil {
		b.predicting = b.manner.Predict && b.twin == nil && key.Matches(msg, keys.step, keys.over)
		return b.travel(m)
	}
	switch {
	case key.Matches(msg, keys.play):
		return b.playOrPause()
	case key.Matches(msg, keys.faster):
		b.shiftSpeed(1)
	case key.Matches(msg, keys.slower):
		b.shiftSpeed(-1)
	case key.Matches(msg, keys.escape):
		b.escape()
	case key.Matches(msg, keys.restart) && b.link != nil && b.view.Furthest > 0 && !warned:
		b.pause()
		b.warned = true
		b.say("A real robot's history cannot be made again. r once more drops it, and R reconnects.")
	case key.Matches(msg, keys.restart):
		b.restart()
		return tea.Batch(b.reload(), b.refreshAside())
	case key.Matches(msg, keys.toCursor):
		return b.toCursor(debugger.Forward)
	case key.Matches(msg, keys.toCursorBack):
		return b.toCursor(debugger.Backward)
	case key.Matches(msg, keys.comeBack):
		return b.comeBack()
	case key.Matches(msg, keys.breakpoints):
		return b.openAside(&breakpointsPane{})
	case key.Matches(msg, keys.findNext):
		b.findNext(debugger.Forward)
	case key.Matches(msg, keys.findPrevious):
		b.findNext(debugger.Backward)
	case key.Matches(msg, keys.reconnect):
		return b.connect()
	case key.Matches(msg, keys.breakpoint):
		b.toggleBreakpoint(b.panes.source.cursor)
	case key.Matches(msg, keys.next):
		b.shiftFocus(1)
	case key.Matches(msg, keys.previous):
		b.shiftFocus(-1)
	case key.Matches(msg, keys.zoom):
		b.zoomed = !b.zoomed
	default:
		if picture := pictureFor(b, msg); picture != nil {
			return b.openAside(picture)
		}
		return b.focus.press(b, msg)
	}
	return nil
}

// pressOnBench takes the keys that need the prompt, and hands on the others.
func (a *app) pressOnBench(msg tea.KeyMsg) tea.Cmd {
	a.bench.notice = nil
	switch {
	case key.Matches(msg, keys.samples):
		a.pick()
	case key.Matches(msg, keys.search):
		a.prompt.start(searchLead, "")
	case key.Matches(msg, keys.edit):
		return a.edit()
	case key.Matches(msg, keys.why):
		return a.onVariable("why")
	case key.Matches(msg, keys.watch):
		return a.onVariable("watch")
	case key.Matches(msg, keys.history):
		return a.onVariable("history")
	default:
		return a.bench.press(msg)
	}
	return nil
}
