package export

import (
	"fmt"

	"example.com/stepwise/interp"
)

// Sizes in points, as latex_preamble.tex sets them.
const (
	texPageWidth  = 750
	texPageHeight = 360 // which also keeps the nesting far below what TeX allows
	texGap        = 16  // between premises
	texRowGap     = 11
	texBar        = 4
	texNameWidth  = 40 // of a part's name
	texSmallTree  = 52 // a tree that is no taller goes on another row rather than into a part of its own
	texListHeight = 8 * texLineHeight
)

// texBox is a piece of TeX with a size that it does not exceed: open, the inner boxes with between, then close.
type texBox struct {
	open, between, close string
	inner                []*texBox
	width, height        float64

	judgement *interp.Judgement // if the box is its whole tree
	refers    *texPart          // if the box stands for a part, whose number follows open
}

// texPart is a tree, or a run of one rule's premises, that is set on its own.
type texPart struct {
	box     *texBox
	caption string
}

func texBeside(boxes []*texBox) *texBox {
	row := &texBox{between: "\\swand\n", inner: boxes, width: texGap * float64(max(0, len(boxes)-1))}
	for _, b := range boxes {
		row.width, row.height = row.width+b.width, max(row.height, b.height)
	}
	return row
}

func texAbove(macro string, gap float64, boxes []*texBox) *texBox {
	if len(boxes) == 1 {
		return boxes[0]
	}
	stack := &texBox{open: macro + "{", between: "\\cr\n", close: "}", inner: boxes, height: gap * float64(max(0, len(boxes)-1))}
	for _, b := range boxes {
		stack.width, stack.height = max(stack.width, b.width), stack.height+b.height
	}
	return stack
}

// texRuns cuts boxes into runs whose sizes, with gaps, add up to at most room.
func texRuns(boxes []*texBox, size func(*texBox) float64, gap, room float64) [][]*texBox {
	var runs [][]*texBox
	used := 0.0
	for _, b := range boxes {
		if used += gap + size(b); len(runs) == 0 || used > room {
			runs, used = append(runs, nil), size(b)
		}
		runs[len(runs)-1] = append(runs[len(runs)-1], b)
	}
	return runs
}

func texWidth(b *texBox) float64  { return b.width }
func texHeight(b *texBox) float64 { return b.height }

func texRows(boxes []*texBox, width float64) []*texBox {
	var rows []*texBox
	for _, run := range texRuns(boxes, texWidth, texGap, width) {
		rows = append(rows, texBeside(run))
	}
	return rows
}

// texTree lays out a derivation so that it fits a page, and so does every part that it refers to.
func texTree(j *interp.Judgement) *texBox {
	conclusion := texConclusion(j)
	if j.Rule == "" && len(j.Premises) == 0 { // a literal
		return conclusion
	}
	name := j.Rule
	if name == "" && len(j.Premises) > 1 && j.Premises[0].Remark == "" {
		name = "Seq"
	}
	label, labelWidth := texRuleName(name)
	premises := texArrange(texPremises(j), texPageWidth-labelWidth, texPageHeight-texBar-conclusion.height)
	between := "}\n{"
	if len(j.Premises) == 0 {
		between = "}{"
	}
	return &texBox{open: `\swrule{` + label + "}{", between: between, close: "}", inner: []*texBox{premises, conclusion}, judgement: j,
		width: max(premises.width, conclusion.width) + labelWidth, height: premises.height + texBar + conclusion.height}
}

// texRuleName sets a name in small capitals, whose widths are at most those counted here.
func texRuleName(name string) (tex string, width float64) {
	width = 3
	for _, r := range abridged(name, 24) {
		glyph, w := texGlyph(r)
		if 'A' <= r && r <= 'Z' || r == 'm' || r == 'w' {
			w = 8
		}
		tex, width = tex+glyph, width+w
	}
	return tex, width
}

// texPremises makes a box of each judgement, and a list of each run of side conditions.
func texPremises(j *interp.Judgement) []*texBox {
	var boxes, conditions []*texBox
	flush := func() {
		for _, run := range texRuns(conditions, texHeight, 0, texListHeight) {
			boxes = append(boxes, texAbove(`\swlines`, 0, run))
		}
		conditions = nil
	}
	for _, p := range j.Premises {
		switch {
		case p.Judgement != nil:
			flush()
			boxes = append(boxes, texTree(p.Judgement))
		case p.Elided:
			flush()
			boxes = append(boxes, texCondition(p))
		default:
			conditions = append(conditions, texCondition(p))
		}
	}
	flush()
	return boxes
}

// texArrange fits premises into a space: side by side if it can, and else with the large ones as parts of their
// own, in several rows, and at last with the rows themselves in parts.
func texArrange(boxes []*texBox, width, height float64) *texBox {
	for i, b := range boxes {
		if b.judgement != nil && (b.width > width || b.height > height) {
			boxes[i] = texReference(b)
		}
	}
	for texBeside(boxes).width > width {
		widest := -1
		for i, b := range boxes {
			if b.judgement != nil && b.height > texSmallTree && len(b.judgement.Premises) > 0 && (widest < 0 || b.width > boxes[widest].width) {
				widest = i
			}
		}
		if widest < 0 {
			break
		}
		boxes[widest] = texReference(boxes[widest])
	}
	for {
		rows := texRows(boxes, width)
		if all := texAbove(`\swrows`, texRowGap, rows); len(rows) == 0 {
			return &texBox{}
		} else if all.height <= max(height, texLineHeight) {
			return all
		}
		boxes = nil
		for _, run := range texRuns(rows, texHeight, texRowGap, texPageHeight) {
			part := &texPart{box: texAbove(`\swrows`, texRowGap, run), caption: "premises"}
			boxes = append(boxes, &texBox{open: `\swline{\swname{`, close: "}}", refers: part, width: texNameWidth, height: texLineHeight})
		}
	}
}

// texReference makes a tree a part, and gives what stands for it: its name over its conclusion.
func texReference(tree *texBox) *texBox {
	conclusion := tree.inner[1]
	return &texBox{open: `\swsee{`, between: "}{", close: "}", inner: []*texBox{{}, conclusion}, refers: texPartOf(tree, tree.judgement),
		width: max(conclusion.width, texNameWidth), height: conclusion.height + texLineHeight}
}

func texPartOf(tree *texBox, j *interp.Judgement) *texPart {
	part := &texPart{box: tree, caption: fmt.Sprint("line ", j.Line)}
	if j.From > 0 {
		part.caption += ", " + texSteps(j.From, j.To)
	}
	return part
}

func texSteps(from, to int64) string {
	if from == to {
		return fmt.Sprint("step ", from)
	}
	return fmt.Sprintf("steps %d--%d", from, to)
}
