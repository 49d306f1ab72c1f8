package tui

import (
	"slices"
	"strconv"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/interp"
	"example.com/stepwise/tui/internal/figure"
	"example.com/stepwise/tui/internal/text"
)

// valueTreePane draws a value from the top down, or indented if it does not fit.
type valueTreePane struct {
	scroll // of the indented tree, cursor is the row of the pane that at is on
	pin    *pin
	subject
	root, at *twig // nil if there is nothing to show
	frame    int
	width    int  // when last drawn
	asList   bool // the user wants it indented even if it fits
	heading  int  // rows above the tree
}

func newValueTreePane(b *bench) *valueTreePane {
	p := &valueTreePane{}
	if b.focus == b.panes.environment && b.program != nil {
		if node, ok := b.panes.environment.selected(&b.scene); ok {
			p.pin = pinOf(node)
		}
	}
	return p
}

func (p *valueTreePane) follow(s *scene) {
	if s.program == nil {
		return
	}
	next, pinned := subject{}, false
	if p.pin != nil {
		next, pinned = p.pin.subject(s)
	}
	if !pinned {
		next = subjectOf(s)
	}
	same := next.value.IsSet() && next.value == p.value && slices.Equal(next.changed, p.changed)
	if p.subject, p.frame = next, s.frameIndex(); same {
		return
	}
	p.root, p.at, p.asList, p.scroll = nil, nil, false, scroll{cursor: far}
	if next.value.IsSet() || next.attempt != nil && next.attempt.Overlay != nil {
		p.root = rootTwig(next)
		p.at = p.root.marked()
	}
}

func (p *valueTreePane) press(b *bench, msg tea.KeyMsg) tea.Cmd {
	switch by := p.distance(msg); {
	case p.root == nil:
	case p.topDown(&b.scene) != nil:
		p.top, p.asList = p.top+by, key.Matches(msg, keys.choose, keys.fold)
	case key.Matches(msg, keys.choose, keys.fold):
		p.toggle()
	case by == far:
		p.at, p.cursor = p.root.last(), p.page
	case by == -far:
		p.at, p.cursor = p.root, 0
	default:
		p.move(by)
	}
	return nil
}

func (p *valueTreePane) toggle() {
	p.at.toggle()
	p.asList = true
}

func (p *valueTreePane) move(rows int) {
	p.at, rows = p.at.shifted(rows)
	p.cursor += rows
}

func (p *valueTreePane) click(b *bench, _, y int) tea.Cmd {
	if y -= p.heading; p.root != nil && p.topDown(&b.scene) == nil && y >= 0 && y < p.page {
		if p.move(y - p.cursor); p.cursor == y {
			p.toggle()
		}
	}
	return nil
}

func (p *valueTreePane) draw(s *scene, in area) content {
	if p.frame != s.frameIndex() {
		p.follow(s)
	}
	t, c := s.theme, content{title: "Value", detail: p.title}
	if p.attempt != nil {
		c.rows = verdictRows(s, *p.attempt, in)
	} else if p.root == nil {
		c.rows = prose(t.dim, "This step has no value. Step on, or pick a variable in Environment and press v.", in.width)
	}
	if p.heading = len(c.rows); p.root == nil {
		return c
	}
	height := max(1, in.height-p.heading)
	p.width = in.width
	rows := p.topDown(s)
	if rows == nil {
		c.footer = "↑ ↓ move  . fold"
		return p.indent(s, c, in, height)
	}
	if p.heading == 0 && len(rows) < height {
		rows = slices.Insert(rows, 0, nil)
	}
	c.footer = ". indented"
	return p.show(c, rows, height)
}

// topDown draws the whole tree, or else a terse one, or else gives nil.
func (p *valueTreePane) topDown(s *scene) []text.Row {
	if p.asList {
		return nil
	}
	for _, p.root.terse = range []bool{false, true} {
		nodes := 200
		if tree := p.root.tree(s, p.width, &nodes); tree != nil {
			if rows := tree.Draw(text.Plain, p.width); rows != nil {
				return rows
			}
		}
	}
	return nil
}

// verdictRows says how a match went, with the value cut short enough to leave room for the reason.
func verdictRows(s *scene, a interp.Attempt, in area) []text.Row {
	if a.Found.IsSet() {
		a.Reason = strings.Replace(a.Reason, a.Found.String(), text.Head(a.Found.String(), in.width/2), 1)
	}
	rows := attemptRows(s, a, len(strconv.Itoa(a.Line)), 0, in.width)
	return append(rows[:min(len(rows), max(1, in.height/5))], nil)
}

// indent adds the rows around the cursor to c.
func (p *valueTreePane) indent(s *scene, c content, in area, height int) content {
	if p.page = height; p.cursor == far {
		p.cursor = height / 2
	}
	_, below := p.at.shifted(height)
	first, above := p.at.shifted(-clamp(p.cursor, height-1-below, height-1))
	p.cursor = -above
	var twigs []*twig
	var places []figure.Place
	next := first
	for ; next != nil && len(twigs) < height; next = next.next() {
		twigs, places = append(twigs, next), append(places, next.place())
	}
	c.above, c.below = first.parent != nil, next != nil
	for i, guide := range figure.Guides(places, guideWidth(in)) {
		t, n := s.theme, twigs[i]
		row := text.Row{text.Space(2), t.dim.Of(guide), foldSign(t, n.parts.Count, n.open())}
		if i == p.cursor && in.focused {
			row[0] = t.accent.Of("▶ ")
		}
		if n.Name != "" {
			row = append(row, t.dim.Of(n.Name+" "))
		}
		row = append(row, n.label(t, in.width)...)
		if tag, pen := n.tag(s); tag != nil {
			tag = slices.Insert(tag, 0, pen.Of(" ◂ "))
			row = append(row.Cut(in.width-tag.Width()), tag...)
		}
		c.rows = append(c.rows, row)
	}
	return c
}
