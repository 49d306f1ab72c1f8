package figure

import (
	"cmp"
	"slices"

	"example.com/stepwise/tui/internal/text"
)

// Wire leads from some rows to one. No two wires of a Gutter have a row in common.
type Wire struct {
	To     int
	From   []int
	Pen    text.Pen
	Wanted bool // it is drawn even if others must go

	top, bottom int
}

// Gutter is the lanes that wires run in beside a column of boxes. Lane 0 is next to the boxes.
type Gutter struct {
	lanes [][]Wire
	left  bool
}

// Route gives short wires the inner lanes, so that few cross. Those that need more than most lanes are left out.
func Route(wires []Wire, most int, left bool) Gutter {
	for i, w := range wires {
		wires[i].top, wires[i].bottom = min(w.To, slices.Min(w.From)), max(w.To, slices.Max(w.From))
	}
	slices.SortFunc(wires, func(a, b Wire) int { return cmp.Or(a.bottom-a.top-(b.bottom-b.top), a.To-b.To) })
	g := Gutter{left: left}
	if !g.place(wires, most) {
		wanted := slices.DeleteFunc(slices.Clone(wires), func(w Wire) bool { return !w.Wanted })
		g.lanes = nil
		g.place(append(wanted, slices.DeleteFunc(wires, func(w Wire) bool { return w.Wanted })...), most)
	}
	return g
}

// place reports whether every wanted wire found a lane.
func (g *Gutter) place(wires []Wire, most int) bool {
	ok := true
	for _, w := range wires {
		overlaps := func(other Wire) bool { return other.top <= w.bottom && w.top <= other.bottom }
		switch free := slices.IndexFunc(g.lanes, func(lane []Wire) bool { return !slices.ContainsFunc(lane, overlaps) }); {
		case free >= 0:
			g.lanes[free] = append(g.lanes[free], w)
		case len(g.lanes) < most:
			g.lanes = append(g.lanes, []Wire{w})
		case w.Wanted:
			ok = false
		}
	}
	return ok
}

// Width counts the gutter's cells.
func (g Gutter) Width() int { return 2 * len(g.lanes) }

// Row draws one row of the gutter, and says whether a wire starts from the box there.
func (g Gutter) Row(y int) (row text.Row, starts bool) {
	arrow, joints := "◂", [3]string{"╮", "┤", "╯"}
	if g.left {
		arrow, joints = "▸", [3]string{"╭", "├", "╰"}
	}
	blank := text.Space(1)
	across := blank // the line towards the box, once a wire has turned that way
	var tip text.Row
	for _, lane := range slices.Backward(g.lanes) {
		cell := across
		if i := slices.IndexFunc(lane, func(w Wire) bool { return w.top <= y && y <= w.bottom }); i >= 0 {
			w := lane[i]
			if across == blank { // at a crossing, the line across is on top
				cell = w.Pen.Of("│")
			}
			if y == w.To || slices.Contains(w.From, y) {
				cell, across = w.Pen.Of(joints[1+cmp.Compare(y, w.top)-cmp.Compare(w.bottom, y)]), w.Pen.Of("─")
				if starts = y != w.To; !starts {
					tip = text.Row{w.Pen.Of(arrow)}
				}
			}
		}
		row = append(row, cell, across)
	}
	if copy(row[len(row)-len(tip):], tip); !g.left {
		slices.Reverse(row)
	}
	return row, starts
}
