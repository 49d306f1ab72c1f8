package robotview

import (
	"math"

	"example.com/stepwise/robotview/sim"
)

// minDartRadius is the least radius of the body, in dots, with room for a drawn
// arrowhead. A smaller robot gets an arrow symbol.
const minDartRadius = 6

func (m mapView) drawRobot() {
	// On a corner between dots the circle is symmetric and keeps its shape as it moves.
	centre := m.toDots(m.State.Pose.Point)
	at := sim.Pose{
		Point:   sim.Point{X: math.Round(centre.X), Y: math.Round(centre.Y)},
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
	for i, p := range leds {
		m.put(p, m.paint.ledCell(m.State.LEDs, i))
	}
	m.drawLineSensors(at, radius)
	m.drawHeading(at, radius, body)
}

func (m mapView) drawGlow(centre sim.Point, radius float64, led int) {
	if hueOf(m.State.LEDs[led]) != hueOff {
		disc(centre, radius, func(p sim.Point, _ float64) { m.plot(p, inkLED1+ink(led)) })
	}
}

func (m mapView) drawHeading(at sim.Pose, radius float64, with ink) {
	if radius < minDartRadius || m.paint.ascii {
		m.put(at.Point, cell{m.paint.arrows[int(math.Round(at.Heading/45))&7], with})
		return
	}
	tip, notch := at.Offset(radius*0.6, 0), at.Offset(-radius*0.3, 0)
	left, right := at.Offset(-radius*0.55, -radius*0.45), at.Offset(-radius*0.55, radius*0.45)
	disc(at.Point, radius, func(p sim.Point, _ float64) {
		if inTriangle(p, tip, notch, left) || inTriangle(p, tip, right, notch) {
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
	nose := at.Offset(radius*0.9, 0)
	right := sim.Pose{Heading: at.Heading}.Offset(0, 1)
	var half sim.Point
	if math.Abs(right.X) > math.Abs(right.Y) {
		half.X = math.Copysign(cellDotsX/2, right.X)
	} else {
		half.Y = math.Copysign(cellDotsY/2, right.Y)
	}
	m.put(sim.Point{X: nose.X - half.X, Y: nose.Y - half.Y}, m.paint.sensorCell(m.State.Sensors.LeftWhite))
	m.put(sim.Point{X: nose.X + half.X, Y: nose.Y + half.Y}, m.paint.sensorCell(m.State.Sensors.RightWhite))
}

// sensorCell returns the symbol for a line sensor: filled where it sees the line.
func (p *palette) sensorCell(white bool) cell {
	if white {
		return cell{p.white, inkLine}
	}
	return cell{p.black, inkLine}
}
