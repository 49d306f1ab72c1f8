package robotview

import (
	"math"

	"example.com/stepwise/robotview/sim"
)

// A mapView is one frame of the top view while it is being drawn.
type mapView struct {
	Scene
	camera
	*canvas
	paint *palette
}

func renderMap(scene Scene, cols, rows int, paint *palette) []string {
	m := mapView{scene, newCamera(scene, cols, rows), newCanvas(cols, rows), paint}
	m.drawWalls()
	m.drawFloor()
	m.drawLines()
	m.drawTrail()
	m.drawBeam()
	m.drawRobot()
	return m.lines(paint)
}

func (m mapView) drawWalls() {
	for y := 0.0; y < m.height(); y += cellDotsY {
		for x := 1.0; x < m.width(); x += cellDotsX {
			upper := m.World.WallAt(m.toFloor(x, y+1))
			lower := m.World.WallAt(m.toFloor(x, y+1+blockDots))
			symbol := '█'
			switch {
			case !upper && !lower:
				continue
			case m.paint.ascii:
				symbol = '#'
			case !lower:
				symbol = '▀'
			case !upper:
				symbol = '▄'
			}
			m.put(sim.Point{X: x, Y: y}, cell{symbol, inkWall})
		}
	}
}

// drawFloor marks the corners of the world's cells once the view has left its
// bounds behind. Otherwise a robot followed over open floor would seem to stand still.
func (m mapView) drawFloor() {
	bounds := m.World.Bounds()
	if bounds.Include(m.State.Pose.Point, 0) == bounds {
		return
	}
	step := math.Round(sim.CellSize / m.dot)
	for y := -math.Mod(m.top, step); y < m.height(); y += step {
		for x := -math.Mod(m.left, step); x < m.width(); x += step {
			m.plot(sim.Point{X: x, Y: y}, inkDim)
		}
	}
}

func (m mapView) drawLines() {
	middle := m.toFloor(m.width()/2, m.height()/2)
	reach := math.Hypot(m.width(), m.height())/2*m.dot + sim.LineWidth
	radius := max(sim.LineWidth/2/m.dot, 0.75)
	for s := range m.World.LinesNear(middle, reach, m.dot/2) {
		m.stroke(sim.Segment{A: m.toDots(s.A), B: m.toDots(s.B)}, radius, inkLine)
	}
}

func (m mapView) drawTrail() {
	for p := range m.State.Trail() {
		m.plot(m.toDots(p), inkTrail)
	}
}

// drawBeam draws the edges of the cone dotted, and its front at the distance read.
func (m mapView) drawBeam() {
	const gap = 3 // dots
	pose := m.State.Pose
	length := float64(m.State.Sensors.Distance)
	ray := func(aside float64) sim.Pose {
		return sim.Pose{Point: pose.Offset(sim.BodyRadius, 0), Heading: pose.Heading + aside}
	}
	for _, edge := range [...]sim.Pose{ray(-sim.BeamHalfAngle), ray(sim.BeamHalfAngle)} {
		for d := 0.0; d < length; d += gap * m.dot {
			m.plot(m.toDots(edge.Offset(d, 0)), inkBeam)
		}
	}
	if length >= sim.MaxDistance {
		return
	}
	// Just short of the wall, which would hide it.
	front := max(length-m.dot, m.dot)
	for aside := -sim.BeamHalfAngle; aside <= sim.BeamHalfAngle; aside += m.dot / front * 180 / math.Pi {
		m.plot(m.toDots(ray(aside).Offset(front, 0)), inkBeam)
	}
}
