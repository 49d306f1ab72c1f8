package tui

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"example.com/stepwise/interp"
	"example.com/stepwise/tui/internal/text"
)

func (b *bench) draw(width, height int) []string {
	b.drawn = drawn{}
	foot := b.foot(width)
	b.drawn.timeline.y = height - 1
	return screen(b.head(width), foot, width, height, func(lines []string, room rect) {
		room = b.noteStrip(lines, room)
		if b.twin != nil && room.height >= 12 {
			b.drawTogether(lines, room)
		} else {
			b.drawPanes(lines, b.layout(room), true)
		}
	})
}

func (b *bench) drawPanes(lines []string, all []placed, focused bool) {
	s := b.shown()
	calm := b.manner.Present && b.focus == b.panes.source && !b.panes.source.browsing
	b.drawn.panes = all
	tile(lines, all, func(p placed) []string {
		in := area{max(1, p.width-borderWidth), max(1, p.height-2), focused && !calm && p.pane == b.focus}
		return framed(b.theme, p.pane.draw(s, in), p.width, p.height, in.focused)
	})
}

// screen puts a head line and a foot around a body. A foot of several rows covers the body's last ones.
func screen(head text.Row, foot []text.Row, width, height int, body func(lines []string, room rect)) []string {
	lines := make([]string, height)
	if height > 2 {
		body(lines, rect{0, 1, width, height - 2})
	}
	cover(lines, foot, width)
	lines[0] = head.Pad(width).String()
	return lines
}

// cover writes rows over the last lines.
func cover(lines []string, rows []text.Row, width int) {
	n := min(len(rows), len(lines))
	copy(lines[len(lines)-n:], text.Block(rows, width, n))
}

// head is the status line.
func (b *bench) head(width int) text.Row {
	t := b.theme
	left := text.Row{t.accent.Of(" stepwise  "), t.strong.Of(filepath.Base(b.path)), t.dim.Of("  " + b.language.Name)}
	var modes text.Row
	for _, mode := range []struct {
		on   bool
		name string
	}{
		{len(b.language.Semantics) > 0, b.language.Semantics.String()},
		{b.manner.Predict, "predict"}, {b.manner.HideLookups, "no lookups"},
	} {
		if mode.on {
			modes = append(modes, t.warning.Of(mode.name+"  "))
		}
	}
	return left.Spread(append(modes, b.status()...), width)
}

func (b *bench) status() text.Row {
	t := b.theme
	var right text.Row
	status, steps := t.strong.Of("paused"), b.steps()
	switch {
	case b.player.playing:
		right, status = text.Row{t.dim.Of(b.player.speed().String() + "  ")}, t.good.Of("playing")
	case b.runner.slow:
		status, steps = t.warning.Of("running"), b.runner.session.Progress()
	case b.veiled:
	case b.error != nil:
		status = t.bad.Of("error")
	case b.ended():
		status = t.good.Of("finished")
	}
	return append(right, status, text.Plain.Of(fmt.Sprintf("  step %d ", steps)))
}

// foot is the timeline with a few keys, or else a notice.
func (b *bench) foot(width int) []text.Row {
	t := b.theme
	if b.notice != nil {
		return noticeRows(b.notice, width)
	}
	if warning := b.warnings[b.panes.source.cursor]; warning != nil && b.panes.source.browsing {
		return noticeRows(text.Row{t.warning.Of("! "), text.Plain.Of(warning.Message)}, width)
	}
	var tips text.Row
	switch {
	case b.player.playing:
		tips = hints(t, "space", "pause", "+ -", "speed", "?", "help", "q", "quit")
	case b.runner.slow:
		tips = hints(t, "esc", "interrupt", "?", "help", "q", "quit")
	case b.program == nil:
		tips = hints(t, "e", "edit", "?", "help", "q", "quit")
	case b.veiled:
		tips = hints(t, "→", "reveal")
	case b.manner.Present:
		tips = hints(t, "p", "predict", "l", "lookups", "?", "help")
	case width >= 110:
		tips = hints(t, "→", "step", "←", "back", "n", "over", "c", "continue", "space", "play", "b", "break", "tab", "pane", "?", "help", "q", "quit")
	case width >= 76:
		tips = hints(t, "→", "step", "←", "back", "space", "play", "c", "continue", "?", "help", "q", "quit")
	default:
		tips = hints(t, "?", "help", "q", "quit")
	}
	return []text.Row{slices.Concat(text.Row{text.Space(1)}, b.timeline(width-tips.Width()-2), tips)}
}

func noticeRows(notice text.Row, width int) []text.Row {
	return append(text.Row{text.Space(1)}, notice...).Wrap(width, 1)
}

// hints writes pairs of a key and what it does.
func hints(t *theme, pairs ...string) text.Row {
	var row text.Row
	for pair := range slices.Chunk(pairs, 2) {
		row = append(row, t.strong.Of("  "+t.keyName(pair[0])), t.dim.Of(" "+pair[1]))
	}
	return row
}

// timeline shows the step among those reached so far. Dashes say that the run goes on beyond them.
func (b *bench) timeline(width int) text.Row {
	beyond := ""
	if !b.view.Complete {
		beyond = "┄┄┄"
	}
	known := width - text.Width(beyond) - 1
	if known < 2 || b.program == nil {
		return text.Row{text.Space(width)}
	}
	b.drawn.timeline = rect{x: 1, width: known + 1, height: 1}
	at := int(int64(known) * b.steps() / b.timelineSpan())
	return text.Row{b.theme.accent.Of(strings.Repeat("━", at) + "●"), b.theme.dim.Of(strings.Repeat("─", known-at) + beyond)}
}

// timelineSpan is the number of steps that the timeline stands for.
func (b *bench) timelineSpan() int64 {
	const shortest = 100 // while the end is unknown
	if b.view.Complete {
		return max(b.view.Furthest, 1)
	}
	return max(b.view.Furthest, shortest)
}

// failure is an error as a notice.
func failure(t *theme, err error) text.Row {
	message := strings.ReplaceAll(strings.TrimSpace(err.Error()), "\n", " ")
	if d, ok := errors.AsType[*interp.Diagnostic](err); ok && d.Hint != "" {
		message += " (" + d.Hint + ")"
	}
	return text.Row{t.bad.Of("✗ "), text.Plain.Of(message)}
}
