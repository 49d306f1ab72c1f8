package tui

import (
	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/tui/internal/text"
)

// prompt is the command line.
type prompt struct{ input textinput.Model }

func newPrompt() prompt {
	input := textinput.New()
	input.Cursor.SetMode(cursor.CursorStatic) // a blinking one would wake an idle workbench
	return prompt{input}
}

func (p *prompt) open() bool { return p.input.Focused() }

func (p *prompt) start() {
	p.input.Reset()
	p.input.Focus()
}

// press gives the line once it is entered.
func (p *prompt) press(msg tea.KeyMsg) (line string, entered bool) {
	switch {
	case msg.Type == tea.KeyEnter:
		p.input.Blur()
		return p.input.Value(), true
	case msg.Type == tea.KeyEsc, msg.Type == tea.KeyBackspace && p.input.Value() == "":
		p.input.Blur()
	default:
		p.input, _ = p.input.Update(msg)
	}
	return "", false
}

func (p *prompt) draw(t *theme, width int) text.Row {
	typed, at := []rune(p.input.Value()+" "), p.input.Position()
	return text.Row{t.accent.Of(" :"), text.Plain.Of(text.Tail(string(typed[:at]), width-4)),
		t.selected.Of(string(typed[at])), text.Plain.Of(string(typed[at+1:]))}
}
