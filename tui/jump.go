package tui

import (
	"fmt"
	"slices"

	tea "github.com/charmbracelet/bubbletea"
)

// jump is travel that a key can take back.
func (b *bench) jump(m move) tea.Cmd {
	b.cameFrom = append(b.cameFrom, b.steps())
	return b.travel(m)
}

// offerReturn adds to the notice that a key goes back to a step.
func (b *bench) offerReturn(step int64) {
	b.cameFrom = append(b.cameFrom, step)
	b.notice = append(b.notice, hints(b.theme, keys.comeBack.Help().Key, fmt.Sprint("back to step ", step))...)
}

func (b *bench) comeBack() tea.Cmd {
	n := len(b.cameFrom) - 1
	if n < 0 {
		b.say("There is no jump to take back.")
		return nil
	}
	step := b.cameFrom[n]
	b.cameFrom = slices.Delete(b.cameFrom, n, n+1)
	return b.travel(goTo(step))
}
