package export

import "math"

// maxPageFloor is the width or height in cm past which only the part of a world around the path is drawn.
const maxPageFloor = 1200

// pageWorld has its lengths in whole mm, as have the robot's places.
type pageWorld struct {
	Build     Build    `json:"build"` // in cm
	Estimated bool     `json:"estimated"`
	View      [4]int   `json:"view"` // left, top, right, bottom
	Walls     [][4]int `json:"walls,omitempty"`
	Lines     [][4]int `json:"lines,omitempty"`
	Trail     [][2]int `json:"trail,omitempty"` // before the first step
}

func tenths(x float64) int { return int(math.Round(x * 10)) }

func corners(a, b Point) [4]int { return [4]int{tenths(a.X), tenths(a.Y), tenths(b.X), tenths(b.Y)} }

func (b Box) include(p Point, margin float64) Box {
	return Box{Point{min(b.Min.X, p.X-margin), min(b.Min.Y, p.Y-margin)}, Point{max(b.Max.X, p.X+margin), max(b.Max.Y, p.Y+margin)}}
}

func worldOf(run *Recording) *pageWorld {
	robot := run.Robot
	if robot == nil {
		return nil
	}
	view := floorView(run)
	world := &pageWorld{Build: robot.Build, Estimated: robot.Estimated, View: corners(view.Min, view.Max)}
	walls, lines := robot.Floor(view)
	for _, wall := range walls {
		world.Walls = append(world.Walls, corners(wall.Min, wall.Max))
	}
	for _, line := range lines {
		world.Lines = append(world.Lines, corners(line[0], line[1]))
	}
	for p := range run.Start.Robot.Trail {
		world.Trail = append(world.Trail, [2]int{tenths(p.X), tenths(p.Y)})
	}
	return world
}

// floorView holds the whole path, and the world too unless it is vast.
func floorView(run *Recording) Box {
	bounds, start, radius := run.Robot.Bounds, run.Start.Robot.At, run.Robot.Build.Radius
	view, margin := Box{start, start}, 10*radius
	if max(bounds.Max.X-bounds.Min.X, bounds.Max.Y-bounds.Min.Y) <= maxPageFloor {
		view, margin = view.include(bounds.Min, radius).include(bounds.Max, radius), 2*radius
	}
	view = view.include(start, margin)
	for _, moment := range run.Moments {
		view = view.include(moment.Robot.At, margin)
	}
	return view
}

func (p *packer) robot(s RobotState) int {
	if p.run.Robot == nil {
		return 0
	}
	led := func(c [3]uint8) int { return p.list(int(c[0]), int(c[1]), int(c[2])) }
	return p.list(tenths(s.At.X), tenths(s.At.Y), tenths(s.Heading), int(s.Time.Milliseconds()), s.Motors[0], s.Motors[1],
		led(s.LEDs[0]), led(s.LEDs[1]), tenths(s.Distance), bit(s.LeftWhite), bit(s.RightWhite), s.Collisions)
}
