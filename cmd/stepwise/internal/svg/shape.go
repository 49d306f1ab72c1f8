package svg

import (
	"fmt"
	"strings"
)

// A pen is the attributes of a path, with a place for its colour.
const (
	thin  = `stroke="%s"`
	thick = `stroke="%s" stroke-width="2.5"`
	dots  = `stroke="%s" stroke-width="3" stroke-linecap="round"`
	solid = `fill="%s"`
)

type stroke struct{ pen, path string }

// The characters that have a line from their middle to each edge.
var arms = []struct {
	dx, dy       float64
	light, heavy string
}{
	{-1, 0, "─┐┘┤┬┴┼╴┨╂", "━┓┛┫┳┻╋┥┿"},
	{1, 0, "─┌└├┬┴┼╶┠╂", "━┏┗┣┳┻╋┝┿"},
	{0, -1, "│└┘├┤┴┼╵┝┥┿", "┃┗┛┣┫┻╋┠┨╂"},
	{0, 1, "│┌┐├┤┬┼╷┝┥┿", "┃┏┓┣┫┳╋┠┨╂"},
}

var corners = map[rune][2]float64{'╭': {1, 1}, '╮': {-1, 1}, '╰': {1, -1}, '╯': {-1, -1}}

// The top and the height of a block, in halves of a cell.
var blocks = map[rune][2]float64{'█': {0, 2}, '▀': {0, 1}, '▄': {1, 1}}

// The column and row of each bit of a braille character.
var brailleDots = [8][2]float64{{0, 0}, {0, 1}, {0, 2}, {1, 0}, {1, 1}, {1, 2}, {0, 3}, {1, 3}}

// shape draws a character that must meet its neighbours, which no font can be trusted to do. It is nil for all others.
func shape(r rune, left, top float64) (strokes []stroke) {
	const halfWidth, halfHeight = cellWidth / 2.0, cellHeight / 2.0
	x, y := left+halfWidth, top+halfHeight
	add := func(pen, format string, numbers ...float64) {
		for _, n := range numbers {
			format = strings.Replace(format, "#", fmt.Sprint(n), 1)
		}
		strokes = append(strokes, stroke{pen, format})
	}
	for _, arm := range arms {
		if strings.ContainsRune(arm.light, r) {
			add(thin, "M# #L# #", x, y, x+arm.dx*halfWidth, y+arm.dy*halfHeight)
		}
		if strings.ContainsRune(arm.heavy, r) { // from behind the middle, to fill a corner
			add(thick, "M# #L# #", x-arm.dx*1.25, y-arm.dy*1.25, x+arm.dx*halfWidth, y+arm.dy*halfHeight)
		}
	}
	if to, ok := corners[r]; ok {
		add(thin, "M# #Q# # # #V#", x+to[0]*halfWidth, y, x, y, x, y+to[1]*halfWidth, y+to[1]*halfHeight)
	}
	if block, ok := blocks[r]; ok {
		add(solid, "M# #h#v#H#z", left, top+block[0]*halfHeight, cellWidth, block[1]*halfHeight, left)
	}
	switch {
	case r == '▌':
		add(solid, "M# #h#v#H#z", left, top, halfWidth, cellHeight, left)
	case strings.ContainsRune("┄╌", r):
		add(thin, "M# #h2.5m2 0h2.5", left+1, y)
	case strings.ContainsRune("┆╎", r):
		add(thin, "M# #v5m0 4v5", x, top+2)
	case r>>8 == 0x28:
		for bit, dot := range brailleDots {
			if r>>bit&1 != 0 {
				add(dots, "M# #h.1", left+(dot[0]+0.5)*halfWidth, top+(dot[1]+0.5)*halfHeight/2)
			}
		}
	}
	return strokes
}
