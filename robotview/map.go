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
	frame, inRoom := m.room()
	m.drawWalls(frame)
	if !inRoom {
		m.drawFloor()
	}
	m.drawLines()
	m.drawTrail()
	m.drawBeam()
	m.drawRobot()
	return m.lines(paint)
}

func (m mapView) drawWalls(shown sim.Box) {
	wall := func(x, y float64) bool {
		p := m.toFloor(x, y)
		return contains(shown, p) && m.World.WallAt(p)
	}
	for y := 0.0; y < m.height(); y += cellDotsY {
		for x := 1.0; x < m.width(); x += cellDotsX {
			upper, lower := wall(x, y+1), wall(x, y+1+blockDots)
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

// room returns the box that the walls around a room are cut to, since at full
// thickness they would outweigh everything inside. It is the whole view, and ok
// is false, if the world is no room or the robot has left it.
func (m mapView) room() (frame sim.Box, ok bool) {
	bounds := m.World.Bounds()
	margin := blockDots * m.dot
	frame = bounds.Include(bounds.Min, margin).Include(bounds.Max, margin)
	ok = contains(bounds, m.State.Pose.Point)
	for _, x := range [...]float64{frame.Min.X, frame.Max.X} {
		for _, y := range [...]float64{frame.Min.Y, frame.Max.Y} {
			ok = ok && m.World.WallAt(sim.Point{X: x, Y: y})
		}
	}
	if !ok {
		frame = sim.Box{Min: m.toFloor(0, 0), Max: m.toFloor(m.width(), m.height())}
	}
	return frame, ok
}

func contains(b sim.Box, p sim.Point) bool {
	return p.X >= b.Min.X && p.X <= b.Max.X && p.Y >= b.Min.Y && p.Y <= b.Max.Y
}

// drawFloor marks the corners of the world's cells. Without them, a robot that
// is followed over open floor would seem to stand still.
func (m mapView) drawFloor() {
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
