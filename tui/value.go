package tui

import (
	"maps"
	"slices"

	"example.com/stepwise/interp"
	"example.com/stepwise/tui/internal/text"
)

// fold remembers what the user has unfolded of a value.
type fold struct {
	toggled bool
	parts   map[int]*fold
}

// valueNode is a value in the tree of the Environment pane. Its rows are counted and found through
// the folds alone, so a list of a million items costs no more than the rows in view.
type valueNode struct {
	interp.Binding
	fold   *fold          // nil for a part that was never unfolded
	change *interp.Change // if this variable changed last
	parent *valueNode
	index  int // among the parent's parts
	depth  int
}

// open is true from the start for a matrix that is small enough to see whole.
func (n valueNode) open(parts interp.Parts) bool {
	const smallGrid = 12
	return (n.fold != nil && n.fold.toggled) != (parts.Grid && parts.Count <= smallGrid)
}

func (n valueNode) part(parts interp.Parts, i int) valueNode {
	part := valueNode{Binding: parts.At(i), change: n.change, parent: &n, index: i, depth: n.depth + 1}
	if n.fold != nil {
		part.fold = n.fold.parts[i]
	}
	if n.change != nil && (len(n.change.Path) <= n.depth || n.change.Path[n.depth] != i) {
		part.change = nil
	}
	return part
}

// unfolded lists, in order, the parts that the user has touched.
func (n valueNode) unfolded(parts interp.Parts) []int {
	if n.fold == nil {
		return nil
	}
	return slices.DeleteFunc(slices.Sorted(maps.Keys(n.fold.parts)), func(i int) bool { return i >= parts.Count })
}

func (n valueNode) rows() int {
	if n.fold == nil {
		return 1
	}
	parts := n.Value.Parts()
	if !n.open(parts) {
		return 1
	}
	rows := 1 + parts.Count
	for _, i := range n.unfolded(parts) {
		rows += n.part(parts, i).rows() - 1
	}
	return rows
}

// at is the node on one of n's rows.
func (n valueNode) at(row int) valueNode {
	if row == 0 {
		return n
	}
	parts := n.Value.Parts()
	row--
	for _, i := range n.unfolded(parts) {
		if row < i {
			break
		}
		part := n.part(parts, i)
		if row < i+part.rows() {
			return part.at(row - i)
		}
		row -= part.rows() - 1
	}
	return n.part(parts, row)
}

func (n valueNode) toggle() {
	if n.fold == nil {
		n.fold = &fold{}
		if n.parent.fold.parts == nil {
			n.parent.fold.parts = map[int]*fold{}
		}
		n.parent.fold.parts[n.index] = n.fold
	}
	n.fold.toggled = !n.fold.toggled
}

func (n valueNode) draw(t *theme, width int, selected bool) text.Row {
	parts := n.Value.Parts()
	sign, name, value := text.Space(2), text.Plain, text.Plain
	switch open := n.fold != nil && n.open(parts); {
	case parts.Count > 0 && open:
		sign = t.dim.Of("▾ ")
	case parts.Count > 0:
		sign = t.dim.Of("▸ ")
	}
	switch {
	case n.Shadowed:
		name, value = t.dim, t.dim
	case n.change != nil && len(n.change.Path) == n.depth:
		name, value = t.good, t.result
	case n.change != nil:
		name = t.good
	}
	if selected {
		name = t.selected
	}
	row := text.Row{text.Space(min(2*n.depth, width/2)), sign, name.Of(n.Name), t.dim.Of(" = ")}
	var tail text.Row
	if n.Shadowed {
		tail = text.Row{t.dim.Of("hidden")}
	} else if n.change != nil && n.depth == 0 {
		tail = text.Row{t.good.Of("◂")}
	}
	switch inGrid := n.parent != nil && n.parent.Value.Parts().Grid; {
	case parts.Count > 0 && n.fold != nil && n.open(parts):
		row = append(row, value.Of(parts.Label))
	case inGrid:
		row = append(text.Row{text.Space(2 * n.depth), name.Of(n.Name), text.Space(1)}, n.cells(t, parts, n.parent.cellWidth(), width-2*n.depth-len(n.Name)-1)...)
	case n.change != nil && len(n.change.Path) == n.depth+1:
		row = append(row, n.cells(t, parts, 0, width-row.Width()-2)...)
	default:
		row = append(row, value.Of(n.Value.Brief(4*width)))
	}
	if tail == nil {
		return row
	}
	return row.Spread(tail, width)
}

const longestCell = 12

// cellWidth is that of the widest cell in the corner of a matrix.
func (n valueNode) cellWidth() int {
	const corner = 12
	width, rows := 1, n.Value.Parts()
	for i := range min(rows.Count, corner) {
		row := rows.At(i).Value.Parts()
		for j := range min(row.Count, corner) {
			width = max(width, text.Width(row.At(j).Value.Brief(longestCell)))
		}
	}
	return width
}

// cells draws an array item by item, starting late enough to show the one that changed.
func (n valueNode) cells(t *theme, parts interp.Parts, each, width int) text.Row {
	changed, first, gap := -1, 0, ", "
	if each > 0 {
		gap = " "
	}
	if n.change != nil && len(n.change.Path) > n.depth {
		changed = n.change.Path[n.depth]
	}
	cell := func(i int) text.Row {
		shown, pen := parts.At(i).Value.Brief(longestCell), text.Plain
		if i == changed {
			pen = t.result
		}
		return text.Row{text.Space(each - text.Width(shown)), pen.Of(shown)}
	}
	for i, used := min(changed, parts.Count-1), 4; i >= 0 && first == 0; i-- {
		if used += cell(i).Width() + len(gap); used > width && i < changed {
			first = i + 1
		}
	}
	row := text.Row{text.Plain.Of("[")}
	if first > 0 {
		row = append(row, t.dim.Of("…"))
	}
	for i := first; i < parts.Count && row.Width() <= width; i++ {
		if i > first {
			row = append(row, text.Plain.Of(gap))
		}
		row = append(row, cell(i)...)
	}
	return append(row, text.Plain.Of("]"))
}
