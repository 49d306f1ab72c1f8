package sim

import (
	"iter"
	"math"
)

// A World is a floor with walls, lines and a starting place. It never changes,
// so robots and goroutines may share it. Open floor lies all around the grid.
type World struct {
	walls  [][]bool // by row, then column; rows end at their last wall
	lines  lineTree
	start  Pose
	bounds Box
	walled bool
}

// Open returns a world with no walls and no lines.
func Open() *World { return newWorld(nil, nil, Pose{Point: centre(0, 0)}) }

func newWorld(walls [][]bool, lines []Segment, start Pose) *World {
	bounds := Box{start.Point, start.Point}.Include(start.Point, BodyRadius)
	for _, s := range lines {
		bounds = bounds.Include(s.A, LineWidth).Include(s.B, LineWidth)
	}
	walled := false
	for y, row := range walls {
		for x, wall := range row {
			if wall {
				// A negative margin reaches only to the near side of the cell.
				bounds = bounds.Include(centre(float64(x), float64(y)), -CellSize/2)
				walled = true
			}
		}
	}
	return &World{walls: walls, lines: newLineTree(lines), start: start, bounds: bounds, walled: walled}
}

// Bounds returns the least box that holds the lines and the robot at its start,
// and touches every wall. For a closed room that is its floor.
func (w *World) Bounds() Box { return w.bounds }

// WallAt reports whether p is inside a wall.
func (w *World) WallAt(p Point) bool { return w.wall(cellOf(p.X), cellOf(p.Y)) }

// HasWalls reports whether there is any wall in the world.
func (w *World) HasWalls() bool { return w.walled }

// HasLines reports whether there is any line in the world.
func (w *World) HasLines() bool { return len(w.lines) > 0 }

// LinesNear yields the segments that come within reach of p. Segments that lie
// within blur of a common one may be given as that one.
func (w *World) LinesNear(p Point, reach, blur float64) iter.Seq[Segment] {
	return func(yield func(Segment) bool) {
		if w.HasLines() {
			w.lines.visit(0, p, reach, blur, yield)
		}
	}
}

func (w *World) white(p Point) bool {
	for range w.LinesNear(p, LineWidth/2, 0) {
		return false
	}
	return true
}

func (w *World) wall(x, y int) bool {
	return y >= 0 && y < len(w.walls) && x >= 0 && x < len(w.walls[y]) && w.walls[y][x]
}

// blocks reports whether a body centred on p would overlap a wall.
func (w *World) blocks(p Point) bool {
	for y := cellOf(p.Y - BodyRadius); y <= cellOf(p.Y+BodyRadius); y++ {
		for x := cellOf(p.X - BodyRadius); x <= cellOf(p.X+BodyRadius); x++ {
			if !w.wall(x, y) {
				continue
			}
			c := centre(float64(x), float64(y))
			dx := max(math.Abs(p.X-c.X)-CellSize/2, 0)
			dy := max(math.Abs(p.Y-c.Y)-CellSize/2, 0)
			if hypot(dx, dy) < BodyRadius {
				return true
			}
		}
	}
	return false
}

// echo returns what the ultrasonic sensor reads for a robot at the pose.
func (w *World) echo(at Pose) float32 {
	from := at.Offset(BodyRadius, 0)
	least := MaxDistance
	for _, aside := range [...]float64{0, -BeamHalfAngle / 2, BeamHalfAngle / 2, -BeamHalfAngle, BeamHalfAngle} {
		least = w.ray(from, at.Heading+aside, least)
	}
	return float32(max(least, minDistance))
}

// ray walks from cell to cell and returns the distance to the first wall, or limit.
func (w *World) ray(from Point, heading, limit float64) float64 {
	dy, dx := sincos(heading)
	x, y := cellOf(from.X), cellOf(from.Y)
	for distance := 0.0; distance < limit; {
		if w.wall(x, y) {
			return distance
		}
		toX, nextX := leave(x, from.X, dx)
		toY, nextY := leave(y, from.Y, dy)
		if toX < toY {
			distance, x = toX, nextX
		} else {
			distance, y = toY, nextY
		}
	}
	return limit
}

// leave tells, for one axis, after what distance a ray leaves a cell and for which.
func leave(cell int, from, slope float64) (distance float64, next int) {
	switch {
	case slope > 0:
		return (mul(float64(cell+1), CellSize) - from) / slope, cell + 1
	case slope < 0:
		return (mul(float64(cell), CellSize) - from) / slope, cell - 1
	}
	return math.Inf(1), cell
}

func cellOf(cm float64) int { return int(math.Floor(cm / CellSize)) }

// centre converts from cells to cm.
func centre(x, y float64) Point {
	return Point{mul(x, CellSize) + CellSize/2, mul(y, CellSize) + CellSize/2}
}
