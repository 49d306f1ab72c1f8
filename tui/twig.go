package tui

import (
	"slices"
	"strings"

	"example.com/stepwise/interp"
	"example.com/stepwise/tui/internal/figure"
	"example.com/stepwise/tui/internal/text"
)

// twig is a node of the value tree. Twigs are made as they come into view and found from their
// neighbours, never counted, so the size of the value does not matter.
type twig struct {
	interp.Binding
	parts   interp.Parts
	cover   *interp.Cover // the part of the pattern that lies on it, or nil
	changed []int         // the path from here to what changed last; nil if that is elsewhere

	parent, root *twig
	index, depth int
	terse        bool // of the root: labels are short, and what a pattern leaves whole starts folded
	toggled      bool
	touched      map[int]*twig // the children that the user has folded, or folded something in
}

// unfoldedLevels is how far down a tree is open before it takes a key to go on.
const unfoldedLevels = 64

func rootTwig(of subject) *twig {
	root := &twig{Binding: interp.Binding{Value: of.value}, changed: of.changed}
	if root.root = root; of.attempt != nil {
		covers := of.attempt.Overlay()
		if root.cover = (&interp.Cover{Fit: interp.Agrees, Parts: covers}); len(covers) == 1 {
			root.cover, root.Value = &covers[0], covers[0].Value
		}
	}
	return root.unfold()
}

// unfold finds the twig's parts. Where a pattern takes it apart, they are the pattern's.
func (n *twig) unfold() *twig {
	n.parts = n.Value.Parts()
	if n.cover != nil && n.cover.Parts != nil {
		n.parts.Count = len(n.cover.Parts)
		n.parts.At = func(i int) interp.Binding { return interp.Binding{Value: n.cover.Parts[i].Value} }
	}
	return n
}

func (n *twig) child(i int) *twig {
	if known := n.touched[i]; known != nil {
		return known
	}
	child := &twig{Binding: n.parts.At(i), parent: n, root: n.root, index: i, depth: n.depth + 1}
	if n.cover != nil && n.cover.Parts != nil {
		child.cover = &n.cover.Parts[i]
	}
	if len(n.changed) > 0 && n.changed[0] == i {
		child.changed = n.changed[1:]
	}
	return child.unfold()
}

func (n *twig) open() bool {
	startsFolded := n.depth > 0 && (n.depth%unfoldedLevels == 0 || n.root.terse && n.cover != nil && n.cover.Parts == nil)
	return n.parts.Count > 0 && n.toggled == startsFolded
}

func (n *twig) toggle() {
	for n.toggled = !n.toggled; n.parent != nil; n = n.parent {
		if n.parent.touched == nil {
			n.parent.touched = map[int]*twig{}
		}
		n.parent.touched[n.index] = n
	}
}

func (n *twig) hasLater() bool { return n.parent != nil && n.index+1 < n.parent.parts.Count }

// next is the row below in the indented tree, or nil.
func (n *twig) next() *twig {
	if n.open() {
		return n.child(0)
	}
	for ; n != nil; n = n.parent {
		if n.hasLater() {
			return n.parent.child(n.index + 1)
		}
	}
	return nil
}

// previous is the row above, or nil.
func (n *twig) previous() *twig {
	if n.index == 0 {
		return n.parent
	}
	return n.parent.child(n.index - 1).last()
}

func (n *twig) last() *twig {
	for n.open() {
		n = n.child(n.parts.Count - 1)
	}
	return n
}

// shifted is the twig so many rows further down, or as near as there is one, and how far it is.
func (n *twig) shifted(rows int) (*twig, int) {
	neighbour, way := (*twig).next, 1
	if rows < 0 {
		neighbour, way = (*twig).previous, -1
	}
	for gone := 0; ; gone += way {
		other := neighbour(n)
		if gone == rows || other == nil {
			return n, gone
		}
		n = other
	}
}

// marked is the twig that changed or where the match failed, or else n.
func (n *twig) marked() *twig {
	for n.open() {
		i := -1
		if len(n.changed) > 0 {
			i = n.changed[0]
		} else if n.cover != nil {
			i = slices.IndexFunc(n.cover.Parts, disagrees)
		}
		if i < 0 || i >= n.parts.Count {
			break
		}
		n = n.child(i)
	}
	return n
}

func disagrees(c interp.Cover) bool {
	return c.Fit == interp.Disagrees || slices.ContainsFunc(c.Parts, disagrees)
}

func (n *twig) place() figure.Place {
	later := make([]bool, n.depth)
	for at := n; at.parent != nil; at = at.parent {
		later[at.depth-1] = at.hasLater()
	}
	return figure.Place{Depth: n.depth, Later: later}
}

// label is the twig apart from its children, in about width cells.
func (n *twig) label(t *theme, width int) text.Row {
	var label string
	switch {
	case !n.Value.IsSet() && n.parent == nil:
		label = "arguments"
	case n.open() && n.parts.Label != "":
		if label = n.parts.Label; text.Width(label) > width {
			label, _, _ = strings.Cut(label, " ") // "list of 3 items" is a list
		}
	default:
		label = text.Head(n.Value.String(), max(1, width))
	}
	switch {
	case n.changed != nil && len(n.changed) == 0:
		return text.Row{markedCell(t, label)}
	case n.cover != nil && n.cover.Fit == interp.Disagrees:
		return text.Row{t.fault.Of(" " + label + " ")}
	case n.open():
		return text.Row{t.strong.Of(label)}
	}
	return text.Row{text.Plain.Of(label)}
}

// tag is the part of the pattern that ends on this twig, or nil.
func (n *twig) tag(s *scene) (text.Row, text.Pen) {
	const longest = 16
	if n.cover == nil || n.cover.Parts != nil {
		return nil, text.Plain
	}
	sign, pen := "", s.theme.accent
	switch n.cover.Fit {
	case interp.Agrees:
		sign, pen = "✓ ", s.theme.good
	case interp.Disagrees:
		sign, pen = "✗ ", s.theme.bad
	case interp.Untried:
		sign, pen = "? ", s.theme.dim
	}
	return text.Row{pen.Of(sign + text.Head(s.program.Quote(n.cover.Pattern), longest))}, pen
}

// tree is all of the twig for drawing from the top down, or nil if that takes more than the nodes left.
func (n *twig) tree(s *scene, width int, nodes *int) *figure.Tree {
	const deepest, terseWidth = 20, 10
	if n.open() {
		*nodes -= n.parts.Count
	}
	if *nodes < 0 || n.depth > deepest {
		return nil
	}
	if n.root.terse {
		width = terseWidth
	}
	tree := &figure.Tree{Label: n.label(s.theme, width)}
	if n.parent != nil {
		if _, captured := n.parent.Value.Holds(); captured {
			tree.Label = slices.Insert(tree.Label, 0, s.theme.dim.Of(n.Name+" = "))
		}
	}
	tree.Brace, tree.BracePen = n.tag(s)
	for i := 0; i < n.parts.Count && n.open(); i++ {
		child := n.child(i).tree(s, width, nodes)
		if child == nil {
			return nil
		}
		tree.Children = append(tree.Children, child)
	}
	return tree
}
