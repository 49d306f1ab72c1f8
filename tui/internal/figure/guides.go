package figure

import (
	"fmt"
	"slices"
	"strings"
)

// Place is where a row stands in an indented tree.
type Place struct {
	Depth int
	// Later says, for each of the last levels down to the row's own, whether a sibling is still to come.
	Later []bool
}

// Places works out the places of all rows of a tree from their depths.
func Places(depths []int) []Place {
	if len(depths) == 0 {
		return nil
	}
	places, top := make([]Place, len(depths)), slices.Min(depths)
	later := make([]bool, slices.Max(depths)-top+1)
	for i, depth := range slices.Backward(depths) {
		level := depth - top
		places[i] = Place{depth, slices.Clone(later[1 : level+1])}
		later[level] = true
		clear(later[level+1:])
	}
	return places
}

// Guides draws the lines that lead to the rows in view, in at most width cells. The levels that all of
// them share are left out first, then the lines close up, and then a row gives its depth as a number.
func Guides(rows []Place, width int) []string {
	shallowest, deepest := 1<<31-1, 0
	for _, row := range rows {
		shallowest, deepest = min(shallowest, len(row.Later)), max(deepest, len(row.Later))
	}
	shared, pad, dash := 0, " ", "─"
	if 2*deepest > width {
		shared = max(0, shallowest-1)
	}
	if 2*(deepest-shared) > width {
		pad, dash = "", ""
	}
	guides := make([]string, len(rows))
	for i, row := range rows {
		var out strings.Builder
		levels := row.Later[shared:]
		if len(levels) > width {
			out.WriteString(fmt.Sprintf("%d deep ", row.Depth))
			levels = levels[len(levels)-max(1, width-out.Len()):]
		}
		for j, later := range levels {
			switch own := j == len(levels)-1; {
			case own && later:
				out.WriteString("├" + dash)
			case own:
				out.WriteString("╰" + dash)
			case later:
				out.WriteString("│" + pad)
			default:
				out.WriteString(" " + pad)
			}
		}
		guides[i] = out.String()
	}
	return guides
}
