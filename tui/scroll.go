package tui

import (
	"math"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/tui/internal/text"
)

// scroll is a window on rows, with a cursor if the pane has one.
type scroll struct {
	top, cursor int
	page        int // the height when last drawn
}

// far is a distance past the end of any list.
const far = math.MaxInt32

// distance is how many rows a key moves.
func (w *scroll) distance(msg tea.KeyMsg) int {
	switch {
	case key.Matches(msg, keys.up):
		return -1
	case key.Matches(msg, keys.down):
		return 1
	case key.Matches(msg, keys.pageUp):
		return -max(1, w.page-1)
	case key.Matches(msg, keys.pageDown):
		return max(1, w.page-1)
	case key.Matches(msg, keys.top):
		return -far
	case key.Matches(msg, keys.bottom):
		return far
	}
	return 0
}

func clamp(n, least, most int) int { return max(least, min(n, most)) }

// reveal moves the window over count rows so that the cursor is in it.
func (w *scroll) reveal(count, height int) {
	w.cursor = clamp(w.cursor, 0, count-1)
	w.top = clamp(w.top, w.cursor-height+1, w.cursor)
	w.fit(count, height)
}

func (w *scroll) fit(count, height int) { w.top, w.page = clamp(w.top, 0, count-height), height }

// fill puts the rows that are in the window into c.
func (w *scroll) fill(c content, count int, row func(i int) text.Row) content {
	for i := w.top; i < min(count, w.top+w.page); i++ {
		c.rows = append(c.rows, row(i))
	}
	c.above, c.below = w.top > 0, w.top+w.page < count
	return c
}

// show is fit and fill for rows that are all at hand.
func (w *scroll) show(c content, rows []text.Row, height int) content {
	w.fit(len(rows), height)
	return w.fill(c, len(rows), func(i int) text.Row { return rows[i] })
}
