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

	value    interp.Datum // that was last seen here
	unfolded interp.Parts // kept, because finding an item of a long list afresh means walking to it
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

func (n valueNode) parts() interp.Parts {
	if n.fold == nil {
		return n.Value.Parts()
	}
	if n.fold.value != n.Value {
		n.fold.value, n.fold.unfolded = n.Value, n.Value.Parts()
	}
	return n.fold.unfolded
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
	if n.changedPart() != i {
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
	parts := n.parts()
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
	parts := n.parts()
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
	parts := n.parts()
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
	switch {
	case parts.Count > 0 && n.fold != nil && n.open(parts):
		row = append(row, value.Of(parts.Label))
	case n.parent != nil && n.parent.parts().Grid:
		return n.gridRow(t, name, width)
	case n.changedPart() >= 0 && len(n.change.Path) == n.depth+1:
		row = append(row, n.items(t, width-row.Width()-2)...)
	default:
		row = append(row, value.Of(n.Value.Brief(4*width)))
	}
	if tail == nil {
		return row
	}
	return row.Spread(tail, width)
}

// changedPart is the index of the part that holds the last change, or -1.
func (n valueNode) changedPart() int {
	if n.change == nil || len(n.change.Path) <= n.depth {
		return -1
	}
	return n.change.Path[n.depth]
}

func cellText(parts interp.Parts, i int) string {
	const longestCell = 14
	return parts.At(i).Value.Brief(longestCell)
}

// markedCell has brackets too, so that the mark does not rest on colour.
func markedCell(t *theme, cell string) text.Piece { return t.result.Of("‹" + cell + "›") }

// items draws an array, starting late enough to show the item that changed.
func (n valueNode) items(t *theme, width int) text.Row {
	const gap, around = ", ", 7 // cells for the bracket, the mark and an ellipsis at each end
	parts := n.parts()
	changed := min(n.changedPart(), parts.Count-1)
	first := changed
	for used := around + text.Width(cellText(parts, changed)); first > 0; first-- {
		if used += text.Width(cellText(parts, first-1)) + len(gap); used > width {
			break
		}
	}
	row := text.Row{text.Plain.Of("[")}
	if first > 0 {
		row = append(row, t.dim.Of("…"))
	}
	for i := first; i < parts.Count && row.Width() <= width; i++ {
		if i > 0 {
			row = append(row, text.Plain.Of(gap))
		}
		if i == changed {
			row = append(row, markedCell(t, cellText(parts, i)))
		} else {
			row = append(row, text.Plain.Of(cellText(parts, i)))
		}
	}
	return append(row, text.Plain.Of("]"))
}

// gridRow draws a row of a matrix, with its cells under those of the other rows.
func (n valueNode) gridRow(t *theme, name text.Pen, width int) text.Row {
	rows, parts := n.parent.parts(), n.parts()
	indent := 2*n.depth + text.Width(rows.At(rows.Count-1).Name) - text.Width(n.Name)
	row := text.Row{text.Space(indent), name.Of(n.Name), t.dim.Of(" │")}
	first := n.parent.firstColumn(width - row.Width() - 2) // an ellipsis at each end
	if first > 0 {
		row = append(row, t.dim.Of("…"))
	}
	for j := first; j < parts.Count && row.Width() <= width; j++ {
		cell := cellText(parts, j)
		pad := n.parent.columnWidth(j) - text.Width(cell) - 2
		if j == n.changedPart() {
			row = append(row, text.Space(pad), markedCell(t, cell))
		} else {
			row = append(row, text.Space(max(0, pad)+1), text.Plain.Of(cell), text.Space(1))
		}
	}
	return row
}

// firstColumn is where all rows of a matrix start, so that the cell that changed lies within width.
func (n valueNode) firstColumn(width int) int {
	if n.changedPart() < 0 || len(n.change.Path) < n.depth+2 {
		return 0
	}
	first := n.change.Path[n.depth+1]
	for used := n.columnWidth(first); first > 0; first-- {
		if used += n.columnWidth(first - 1); used > width {
			break
		}
	}
	return first
}

// columnWidth has room for a mark around the widest cell. Of a tall matrix only the top and the changed row count.
func (n valueNode) columnWidth(j int) int {
	const measured = 40
	rows, widest := n.parts(), 1
	measure := func(i int) {
		if row := rows.At(i).Value.Parts(); j < row.Count {
			widest = max(widest, text.Width(cellText(row, j)))
		}
	}
	for i := range min(rows.Count, measured) {
		measure(i)
	}
	if i := n.changedPart(); i >= measured && i < rows.Count {
		measure(i)
	}
	return widest + 2
}
