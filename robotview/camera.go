package robotview

import (
	"math"

	"example.com/stepwise/robotview/sim"
)

// Scales, in columns to one cell of the world. Whole numbers put the edges of
// walls on the edges of half blocks, so that all walls are equally thick.
const (
	minFitScale = 5 // any smaller, and the robot's parts run together
	followScale = 6
	maxScale    = 16
)

// openMargin is the room, in cm, that a robot gets where no walls frame it.
const openMargin = 40

// A camera maps the floor to the dots of a canvas.
type camera struct {
	dot       float64 // cm
	left, top float64 // of the canvas, in dots from the world's origin
}

// newCamera shows the whole world if the robot is then still legible, and
// otherwise follows the robot.
func newCamera(scene Scene, cols, rows int) camera {
	robot := scene.State.Pose.Point
	box := scene.World.Bounds().Include(robot, sim.BodyRadius)
	if !scene.World.HasWalls() {
		box = box.Include(robot, openMargin).Include(scene.World.Bounds().Min, openMargin)
	}
	width, height := float64(cols*cellDotsX), float64(rows*cellDotsY)

	// Half a block on each side is left for the outer walls.
	fit := min((width-2*blockDots)/(box.Max.X-box.Min.X), (height-2*blockDots)/(box.Max.Y-box.Min.Y))
	scale := min(math.Floor(fit*sim.CellSize/cellDotsX+1e-9), maxScale)
	if scale < minFitScale {
		scale = followScale
	}
	dot := sim.CellSize / (scale * cellDotsX)
	return camera{
		dot:  dot,
		left: viewStart(box.Min.X/dot, box.Max.X/dot, robot.X/dot, width),
		top:  viewStart(box.Min.Y/dot, box.Max.Y/dot, robot.Y/dot, height),
	}
}

// viewStart places a view of the given size on one axis: centred on low..high if
// that fits, else as near to centred on the robot as stays within it.
func viewStart(low, high, robot, size float64) float64 {
	low, high = low-blockDots, high+blockDots
	start := (low + high - size) / 2
	if high-low > size {
		start = min(max(robot-size/2, low), high-size)
	}
	return math.Round(start/blockDots) * blockDots
}

// toDots returns where p is on the canvas.
func (c camera) toDots(p sim.Point) sim.Point {
	return sim.Point{X: p.X/c.dot - c.left, Y: p.Y/c.dot - c.top}
}

// toFloor is the inverse of toDots.
func (c camera) toFloor(x, y float64) sim.Point {
	return sim.Point{X: (x + c.left) * c.dot, Y: (y + c.top) * c.dot}
}
