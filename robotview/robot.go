package robotview

import (
	"math"

	"example.com/stepwise/robotview/sim"
)

// minPointerRadius is the least radius of the body, in dots, with room to draw
// a pointer. A smaller robot gets an arrow symbol.
const minPointerRadius = 6

func (m mapView) drawRobot() {
	// On a corner between dots the circle is symmetric and keeps its shape as it moves.
	// The fraction keeps rounding errors in what follows from straddling two cells.
	centre := m.toDots(m.State.Pose.Point)
	at := sim.Pose{
		Point:   sim.Point{X: math.Round(centre.X) + 1e-6, Y: math.Round(centre.Y) + 1e-6},
		Heading: m.State.Pose.Heading,
	}
	radius := sim.BodyRadius / m.dot
	body := inkBody
	if m.State.Touching {
		body = inkAlert
	}
	leds := [2]sim.Point{rightLED: at.Offset(0, radius*0.85), leftLED: at.Offset(0, -radius*0.85)}

	for i, p := range leds {
		m.drawGlow(p, radius*0.7, i)
	}
	disc(at.Point, radius, func(p sim.Point, _ float64) { m.erase(p) })
	disc(at.Point, radius, func(p sim.Point, distance float64) {
		if distance > radius-1.1 {
			m.plot(p, body)
		}
	})
	m.drawHeading(at, radius, body)
	for i, p := range leds {
		m.drawLED(p, at.Point, i)
	}
	m.drawLineSensors(at, radius)
}

// taken reports whether the cell at p holds one of the robot's symbols.
func (m mapView) taken(p sim.Point) bool {
	c := m.cellAt(p)
	return c.symbol != 0 && c.ink != inkWall
}

// drawLED takes the first cell that suits: at p, further in to spare a wall, or
// further out to spare the arrow.
func (m mapView) drawLED(p, centre sim.Point, led int) {
	scaled := func(by float64) sim.Point {
		return sim.Point{X: centre.X + (p.X-centre.X)*by, Y: centre.Y + (p.Y-centre.Y)*by}
	}
	place := scaled(1.5)
	if m.cellAt(p).symbol == 0 {
		place = p
	} else if m.cellAt(scaled(0.6)).symbol == 0 {
		place = scaled(0.6)
	}
	m.put(place, m.paint.ledCell(m.State.LEDs, led))
}

func (m mapView) drawGlow(centre sim.Point, radius float64, led int) {
	if hueOf(m.State.LEDs[led]) != hueOff {
		disc(centre, radius, func(p sim.Point, _ float64) { m.plot(p, inkLED1+ink(led)) })
	}
}

func (m mapView) drawHeading(at sim.Pose, radius float64, with ink) {
	if radius < minPointerRadius || m.paint.ascii {
		m.put(at.Point, cell{m.paint.arrows[int(math.Round(at.Heading/45))&7], with})
		return
	}
	tip := at.Offset(radius*0.9, 0)
	left, right := at.Offset(-radius*0.55, -radius*0.33), at.Offset(-radius*0.55, radius*0.33)
	disc(at.Point, radius, func(p sim.Point, _ float64) {
		if inTriangle(p, tip, right, left) {
			m.plot(p, with)
		}
	})
}

// inTriangle takes the corners clockwise, as seen on screen.
func inTriangle(p, a, b, c sim.Point) bool {
	inside := func(from, to sim.Point) bool {
		return (to.X-from.X)*(p.Y-from.Y) >= (to.Y-from.Y)*(p.X-from.X)
	}
	return inside(a, b) && inside(b, c) && inside(c, a)
}

// drawLineSensors puts two symbols on the nose. The sensors are closer together
// than two cells are, so they are spread to neighbouring cells.
func (m mapView) drawLineSensors(at sim.Pose, radius float64) {
	across := sim.Pose{Heading: at.Heading}.Offset(0, 1)
	var half sim.Point
	if math.Abs(across.X) > math.Abs(across.Y) {
		half.X = math.Copysign(cellDotsX/2, across.X)
	} else {
		half.Y = math.Copysign(cellDotsY/2, across.Y)
	}
	for ahead := radius * 0.9; ; ahead++ {
		nose := at.Offset(ahead, 0)
		left := sim.Point{X: nose.X - half.X, Y: nose.Y - half.Y}
		right := sim.Point{X: nose.X + half.X, Y: nose.Y + half.Y}
		if !m.taken(left) && !m.taken(right) {
			m.put(left, m.paint.sensorCell(m.State.Sensors.LeftWhite))
			m.put(right, m.paint.sensorCell(m.State.Sensors.RightWhite))
			return
		}
	}
}

// sensorCell returns the symbol for a line sensor: filled where it sees the line.
func (p *palette) sensorCell(white bool) cell {
	if white {
		return cell{p.white, inkLine}
	}
	return cell{p.black, inkLine}
}
