package robotview

import (
	"math"

	"example.com/stepwise/robotview/sim"
)

// A braille character has 2 by 4 dots. A terminal's cell is about twice as tall
// as it is wide, so dots are square, and so is a half block.
const (
	cellDotsX = 2
	cellDotsY = 4
	blockDots = 2
)

// A canvas is a grid of cells to draw on in dots. It ignores what falls outside.
type canvas struct {
	cols, rows int
	cells      []cell  // a symbol here hides the dots
	dots       []uint8 // braille pattern of each cell
}

func newCanvas(cols, rows int) *canvas {
	return &canvas{cols, rows, make([]cell, cols*rows), make([]uint8, cols*rows)}
}

func (c *canvas) width() float64  { return float64(c.cols * cellDotsX) }
func (c *canvas) height() float64 { return float64(c.rows * cellDotsY) }

// locate returns the cell and the braille bit at p.
func (c *canvas) locate(p sim.Point) (index int, bit uint8, ok bool) {
	if !(p.X >= 0 && p.X < c.width() && p.Y >= 0 && p.Y < c.height()) {
		return 0, 0, false
	}
	x, y := int(p.X), int(p.Y)
	bit = "\x01\x08\x02\x10\x04\x20\x40\x80"[y%cellDotsY*cellDotsX+x%cellDotsX]
	return y/cellDotsY*c.cols + x/cellDotsX, bit, true
}

// plot sets the dot at p, unless a later ink has the cell.
func (c *canvas) plot(p sim.Point, with ink) {
	i, bit, ok := c.locate(p)
	if !ok || with < c.cells[i].ink {
		return
	}
	// The trail only tints the line, so that driving on it leaves it whole.
	if was := c.cells[i].ink; was != with && (was != inkLine || with != inkTrail) {
		c.dots[i] = 0
	}
	c.cells[i] = cell{ink: with}
	c.dots[i] |= bit
}

func (c *canvas) cellAt(p sim.Point) cell {
	if i, _, ok := c.locate(p); ok {
		return c.cells[i]
	}
	return cell{}
}

// erase clears the cell at p, unless it holds a wall.
func (c *canvas) erase(p sim.Point) {
	if i, _, ok := c.locate(p); ok && c.cells[i].ink != inkWall {
		c.cells[i], c.dots[i] = cell{}, 0
	}
}

// put fills the cell at p with a symbol.
func (c *canvas) put(p sim.Point, symbol cell) {
	if i, _, ok := c.locate(p); ok {
		c.cells[i] = symbol
	}
}

// stroke sets the dots whose centres are within radius of s. Its cost depends
// only on the part that is in view.
func (c *canvas) stroke(s sim.Segment, radius float64, with ink) {
	top := max(math.Floor(min(s.A.Y, s.B.Y)-radius), 0)
	bottom := min(max(s.A.Y, s.B.Y)+radius, c.height())
	for y := top + 0.5; y < bottom; y++ {
		from, to := s.A.X, s.B.X
		if rise := s.B.Y - s.A.Y; rise != 0 {
			from = s.A.X + (s.B.X-s.A.X)*min(max((y-radius-s.A.Y)/rise, 0), 1)
			to = s.A.X + (s.B.X-s.A.X)*min(max((y+radius-s.A.Y)/rise, 0), 1)
		}
		left := max(math.Floor(min(from, to)-radius), 0)
		right := min(max(from, to)+radius, c.width())
		for x := left + 0.5; x < right; x++ {
			if p := (sim.Point{X: x, Y: y}); s.DistanceTo(p) <= radius {
				c.plot(p, with)
			}
		}
	}
}

// disc calls visit for each dot within radius of centre, with its distance.
func disc(centre sim.Point, radius float64, visit func(p sim.Point, distance float64)) {
	reach := int(radius) + 1
	for dy := -reach; dy <= reach; dy++ {
		for dx := -reach; dx <= reach; dx++ {
			p := sim.Point{X: math.Floor(centre.X) + float64(dx) + 0.5, Y: math.Floor(centre.Y) + float64(dy) + 0.5}
			if distance := math.Hypot(p.X-centre.X, p.Y-centre.Y); distance <= radius {
				visit(p, distance)
			}
		}
	}
}

// lines turns the dots into symbols and returns the finished rows.
func (c *canvas) lines(paint *palette) []string {
	const blankBraille = 0x2800
	asciiDots := [inkCount]rune{
		inkDim: '`', inkBeam: ':', inkLine: '=', inkTrail: '.',
		inkLED1: '*', inkLED2: '*', inkBody: 'o', inkAlert: 'x',
	}
	for i, dots := range c.dots {
		switch at := &c.cells[i]; {
		case dots == 0 || at.symbol != 0:
		case paint.ascii:
			at.symbol = asciiDots[at.ink]
		default:
			at.symbol = blankBraille + rune(dots)
		}
	}
	lines := make([]string, c.rows)
	for y := range lines {
		lines[y] = paint.row(c.cells[y*c.cols : (y+1)*c.cols])
	}
	return lines
}
