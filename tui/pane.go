package tui

import (
	"slices"
	"strings"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/lipgloss"

	"example.com/stepwise/tui/internal/text"
)

// pane is one box of the bench. It keeps only its own cursor and folds.
type pane interface {
	draw(s *scene, in area) content
	// follow is called when the run has moved.
	follow(s *scene)
	press(b *bench, msg tea.KeyMsg) tea.Cmd
}

// clickable is a pane whose rows can be picked with the mouse. x and y count from its first cell of content.
type clickable interface {
	click(b *bench, x, y int) tea.Cmd
}

// refresher is a pane that has to ask the session for what it shows. It is called when the run has moved.
type refresher interface {
	refresh(b *bench) tea.Cmd
}

// area is the room inside a pane's border.
type area struct {
	width, height int
	focused       bool
}

type content struct {
	title, detail string
	footer        string // its own keys, shown while it has the focus
	rows          []text.Row
	lines         []string // already drawn, in place of rows
	above, below  bool     // there is more to scroll to
	gutter        bool     // the rows start in the padding on the left
}

type panes struct {
	source      *sourcePane
	step        *stepPane
	stack       *stackPane
	environment *environmentPane
	matches     *matchesPane
	robot       *robotPane
	output      *outputPane
	aside       pane // a picture or a list that the user has opened; nil if none
}

func newPanes() panes {
	return panes{&sourcePane{}, &stepPane{}, &stackPane{}, newEnvironmentPane(), &matchesPane{}, &robotPane{}, &outputPane{}, nil}
}

func (p panes) all() []pane {
	all := []pane{p.source, p.stack, p.environment, p.matches, p.robot, p.step, p.output}
	if p.aside != nil {
		return slices.Insert(all, 1, p.aside)
	}
	return all
}

// forScene leaves out the panes that have nothing to say about this program.
func (p panes) forScene(s *scene) []pane {
	if s.program == nil {
		return []pane{p.source, p.output}
	}
	return slices.DeleteFunc(p.all(), func(one pane) bool {
		return one == p.matches && !s.program.Matches || one == p.robot && !s.usesRobot()
	})
}

// borderWidth is what a border and its padding take of a pane's width.
const borderWidth = 4

// framed draws content inside a border of exactly width by height cells.
func framed(t *theme, c content, width, height int, focused bool) []string {
	if width <= borderWidth || height < 3 {
		return text.Block(c.rows, width, height)
	}
	border, pen, titlePen := lipgloss.RoundedBorder(), t.dim, t.strong
	if focused {
		border, pen, titlePen = lipgloss.ThickBorder(), t.accent, t.accent
	}
	edge := func(left string, label text.Row, more bool, arrow, right string) string {
		if !more {
			arrow = border.Top
		}
		label = label.Cut(width - 4)
		rule := strings.Repeat(border.Top, width-3-label.Width())
		return slices.Concat(text.Row{pen.Of(left)}, label, text.Row{pen.Of(rule + arrow + right)}).String()
	}
	title := text.Row{titlePen.Of(" " + c.title + " ")}
	if c.detail != "" {
		title = append(title, pen.Of("─"), text.Plain.Of(" "+c.detail+" "))
	}
	padding := " "
	if c.gutter {
		padding = ""
	}
	if c.lines == nil {
		c.lines = text.Block(c.rows, width-borderWidth+1-len(padding), height-2)
	}
	side := text.Row{pen.Of(border.Left)}.String()
	lines := []string{edge(border.TopLeft, title, c.above, "↑", border.TopRight)}
	for _, line := range c.lines {
		lines = append(lines, side+padding+line+" "+side)
	}
	var footer text.Row
	if focused && c.footer != "" {
		footer = text.Row{t.dim.Of(" " + t.keyName(c.footer) + " ")}
	}
	return append(lines, edge(border.BottomLeft, footer, c.below, "↓", border.BottomRight))
}

// prose wraps a sentence.
func prose(pen text.Pen, sentence string, width int) []text.Row {
	return text.Row{pen.Of(sentence)}.Wrap(width, 0)
}
