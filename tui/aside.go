package tui

import (
	"reflect"

	tea "github.com/charmbracelet/bubbletea"
)

// openAside puts a pane beside Source. Asking again for the kind that has the focus closes it.
func (b *bench) openAside(p pane) tea.Cmd {
	if b.program == nil {
		b.say("Mend the error first.")
		return nil
	}
	if reflect.TypeOf(p) == reflect.TypeOf(b.focus) {
		b.closeAside()
		return nil
	}
	b.panes.aside, b.focus = p, p
	p.follow(&b.scene)
	return b.refreshAside()
}

func (b *bench) closeAside() {
	if b.focus == b.panes.aside {
		b.focus = b.panes.source
	}
	b.panes.aside = nil
}

// refreshAside waits for the last of several moves.
func (b *bench) refreshAside() tea.Cmd {
	if p, asks := b.panes.aside.(refresher); asks && !b.runner.busy() {
		return p.refresh(b)
	}
	return nil
}
