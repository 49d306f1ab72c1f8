// Package footage shows a robot to the exports, which know no simulator.
package footage

import (
	"math"

	"example.com/stepwise/debugger/export"
	"example.com/stepwise/robotview/sim"
)

// Simulated is a robot in a world. state gives it as it is at the machine's step.
func Simulated(world *sim.World, state func() sim.State) *export.Robot {
	return &export.Robot{
		Build: export.Build{Radius: sim.BodyRadius, LineWidth: sim.LineWidth, LineAhead: sim.LineAhead, LineAside: sim.LineAside,
			BeamHalfAngle: sim.BeamHalfAngle, Range: sim.MaxDistance},
		Bounds: export.Box{Min: export.Point(world.Bounds().Min), Max: export.Point(world.Bounds().Max)},
		Floor: func(within export.Box) ([]export.Box, [][2]export.Point) {
			return walls(world, within), lines(world, within)
		},
		State: func() export.RobotState { return plain(state()) },
	}
}

// Real is a real robot, of which estimate tells where it would be on open floor.
func Real(estimate func() sim.State) *export.Robot {
	robot := Simulated(sim.Open(), estimate)
	robot.Estimated = true
	return robot
}

func plain(s sim.State) export.RobotState {
	return export.RobotState{
		At: export.Point(s.Pose.Point), Heading: s.Pose.Heading, Time: s.Time, Collisions: s.Collisions,
		Motors: s.Motors, LEDs: [2][3]uint8{s.LEDs[0], s.LEDs[1]},
		Distance: float64(s.Sensors.Distance), LeftWhite: s.Sensors.LeftWhite, RightWhite: s.Sensors.RightWhite,
		Trail: func(yield func(export.Point) bool) {
			for p := range s.Trail() {
				if !yield(export.Point(p)) {
					return
				}
			}
		},
	}
}

// walls joins the cells that stand side by side.
func walls(world *sim.World, within export.Box) []export.Box {
	const cell = sim.CellSize
	var boxes []export.Box
	for y := math.Floor(within.Min.Y/cell) * cell; y < within.Max.Y; y += cell {
		for x := math.Floor(within.Min.X/cell) * cell; x < within.Max.X; x += cell {
			if !world.WallAt(sim.Point{X: x + cell/2, Y: y + cell/2}) {
				continue
			}
			if n := len(boxes); n > 0 && boxes[n-1].Max == (export.Point{X: x, Y: y + cell}) {
				boxes[n-1].Max.X += cell
			} else {
				boxes = append(boxes, export.Box{Min: export.Point{X: x, Y: y}, Max: export.Point{X: x + cell, Y: y + cell}})
			}
		}
	}
	return boxes
}

func lines(world *sim.World, within export.Box) [][2]export.Point {
	centre := sim.Point{X: (within.Min.X + within.Max.X) / 2, Y: (within.Min.Y + within.Max.Y) / 2}
	reach := math.Hypot(within.Max.X-centre.X, within.Max.Y-centre.Y)
	var all [][2]export.Point
	for s := range world.LinesNear(centre, reach, reach/2000) { // the blur is less than a pixel
		all = append(all, [2]export.Point{export.Point(s.A), export.Point(s.B)})
	}
	return all
}
