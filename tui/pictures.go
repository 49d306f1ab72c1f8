package tui

import (
	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/tui/internal/text"
)

// pictureFor is the picture that a key asks for, or nil.
func pictureFor(b *bench, msg tea.KeyMsg) pane {
	switch {
	case key.Matches(msg, keys.diagram):
		return &diagramPane{}
	case key.Matches(msg, keys.valueTree):
		return newValueTreePane(b)
	case key.Matches(msg, keys.callTree):
		return newCallTreePane()
	}
	return nil
}

// foldSign shows whether a row of an indented tree has others under it.
func foldSign(t *theme, parts int, open bool) text.Piece {
	switch {
	case parts == 0:
		return text.Space(1)
	case open:
		return t.dim.Of("▾ ")
	}
	return t.strong.Of("▸ ")
}

// guideWidth is how much of a pane the indentation of a tree may take.
func guideWidth(in area) int { return in.width * 2 / 5 }
