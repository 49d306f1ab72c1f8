package tui

import (
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/cursor"
	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/tui/internal/text"
)

// The characters that a line of the prompt starts with.
const (
	commandLead = ":"
	searchLead  = "/"
)

// prompt is the line for commands and searches.
type prompt struct {
	input   textinput.Model
	lead    string
	history map[string][]string // by lead
	back    int                 // how far up the history the line is from
	choices []string            // of the last completion, if there were several
}

func newPrompt() prompt {
	input := textinput.New()
	input.Cursor.SetMode(cursor.CursorStatic) // a blinking one would wake an idle workbench
	return prompt{input: input, history: map[string][]string{}}
}

func (p *prompt) open() bool { return p.input.Focused() }

func (p *prompt) start(lead, line string) {
	p.lead, p.back, p.choices = lead, 0, nil
	p.set(line)
	p.input.Focus()
}

func (p *prompt) set(line string) {
	p.input.SetValue(line)
	p.input.CursorEnd()
}

// press gives the line once it is entered. complete parts a line into what stays and the ways to end it.
func (p *prompt) press(msg tea.KeyMsg, complete func(line string) (kept string, endings []string)) (line string, entered bool) {
	line, p.choices = p.input.Value(), nil
	switch {
	case msg.Type == tea.KeyEnter:
		if p.input.Blur(); line != "" {
			p.history[p.lead] = append(slices.DeleteFunc(p.history[p.lead], func(old string) bool { return old == line }), line)
		}
		return line, true
	case msg.Type == tea.KeyEsc, msg.Type == tea.KeyBackspace && line == "":
		p.input.Blur()
	case msg.Type == tea.KeyUp:
		p.recall(p.back + 1)
	case msg.Type == tea.KeyDown:
		p.recall(p.back - 1)
	case msg.Type == tea.KeyTab && p.lead == commandLead:
		p.completeWith(complete(line))
	default:
		p.input, _ = p.input.Update(msg)
	}
	return "", false
}

func (p *prompt) recall(back int) {
	lines := p.history[p.lead]
	if back >= 0 && back <= len(lines) {
		p.back = back
		p.set(append(slices.Clip(lines), "")[len(lines)-back])
	}
}

// completeWith types as much as all the endings share.
func (p *prompt) completeWith(kept string, endings []string) {
	if len(endings) == 0 {
		return
	}
	shared := []rune(endings[0])
	for _, ending := range endings {
		for !strings.HasPrefix(ending, string(shared)) {
			shared = shared[:len(shared)-1]
		}
	}
	if p.set(kept + string(shared)); len(endings) > 1 {
		p.choices = endings
	}
}

// draw gives the line, below its choices or else a notice that goes with it.
func (p *prompt) draw(t *theme, notice text.Row, width int) []text.Row {
	const mostRows = 3
	if p.choices != nil {
		notice = text.Row{t.dim.Of(strings.Join(p.choices[:min(len(p.choices), 60)], "  "))}
	}
	var rows []text.Row
	if notice != nil {
		rows = noticeRows(notice, width)
	}
	typed, at := []rune(p.input.Value()+" "), p.input.Position()
	return append(rows[:min(len(rows), mostRows)], text.Row{t.accent.Of(" " + p.lead), text.Plain.Of(text.Tail(string(typed[:at]), width-4)),
		t.selected.Of(string(typed[at])), text.Plain.Of(string(typed[at+1:]))})
}
