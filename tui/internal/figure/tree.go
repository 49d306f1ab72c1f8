// Package figure lays out the lines of pictures: a tree drawn from the top down, the guides of an
// indented one, and the wires beside a column of boxes.
package figure

import (
	"strings"

	"example.com/stepwise/tui/internal/text"
)

// Tree is a node and all below it.
type Tree struct {
	Label    text.Row
	Brace    text.Row // if not nil, it is written in a brace under the whole subtree
	BracePen text.Pen
	Children []*Tree

	width, height int
	inset         int // of the first child
	stem          int // the column that the line from the parent comes down
}

// Draw gives the tree's rows, centred in width, or nil if it is wider.
func (t *Tree) Draw(lines text.Pen, width int) []text.Row {
	for _, gap := range []int{4, 2, 1} {
		if t.measure(gap); t.width <= width {
			c := canvas{rows: make([]text.Row, t.height), lines: lines, gap: gap}
			c.draw(t, (width-t.width)/2, 0)
			return c.rows
		}
	}
	return nil
}

func (t *Tree) measure(gap int) {
	label := max(1, t.Label.Width())
	t.width, t.height, t.inset, t.stem = label, 1, 0, (label-1)/2
	if len(t.Children) > 0 {
		x, last := 0, 0
		for _, child := range t.Children {
			child.measure(gap)
			x, last, t.height = x+child.width+gap, x+child.stem, max(t.height, child.height+2)
		}
		middle := (t.Children[0].stem + last) / 2
		t.inset = max(0, t.stem-middle)
		t.stem = t.inset + middle
		t.width = max(t.inset+x-gap, t.stem+label/2+1)
	}
	if t.Brace != nil {
		const ends = 4 // a corner and a space on each side
		wider := max(t.width+2, t.Brace.Width()+ends) - t.width
		t.width, t.height, t.inset, t.stem = t.width+wider, t.height+1, t.inset+wider/2, t.stem+wider/2
	}
}

// canvas takes the pieces of each row from left to right.
type canvas struct {
	rows  []text.Row
	lines text.Pen
	gap   int
}

func (c *canvas) put(x, y int, pieces ...text.Piece) {
	c.rows[y] = append(append(c.rows[y], text.Space(x-c.rows[y].Width())), pieces...)
}

func (c *canvas) draw(t *Tree, x, y int) {
	c.put(x+t.stem-(max(1, t.Label.Width())-1)/2, y, t.Label...)
	var stems []int
	left := x + t.inset
	for _, child := range t.Children {
		c.draw(child, left, y+2)
		stems, left = append(stems, left+child.stem), left+child.width+c.gap
	}
	if stems != nil {
		c.put(stems[0], y+1, c.lines.Of(fork(x+t.stem, stems)))
	}
	if t.Brace != nil {
		rule := t.width - t.Brace.Width() - 4
		c.put(x, y+t.height-1, t.BracePen.Of("╰"+strings.Repeat("─", rule/2)+" "))
		c.put(0, y+t.height-1, t.Brace...)
		c.put(0, y+t.height-1, t.BracePen.Of(" "+strings.Repeat("─", rule-rule/2)+"╯"))
	}
}

// fork joins a parent's column to those of its children.
func fork(parent int, children []int) string {
	if len(children) == 1 {
		return "│"
	}
	first := children[0]
	line := []rune(strings.Repeat("─", children[len(children)-1]-first+1))
	for _, x := range children {
		line[x-first] = '┬'
	}
	line[0], line[len(line)-1] = '╭', '╮'
	line[parent-first] = map[rune]rune{'─': '┴', '┬': '┼', '╭': '├'}[line[parent-first]]
	return string(line)
}
