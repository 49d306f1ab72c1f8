// Package robotview draws the Robot panel: a map seen from above, and below it
// a readout of the motors, sensors and LEDs. Call [Render].
package robotview

import "example.com/stepwise/robotview/sim"

// A Scene is what the panel shows. A nil World is open floor.
type Scene struct {
	World *sim.World
	State sim.State

	// Real says that the readings are a real robot's, and that the rest is estimated from its commands.
	Real    bool
	History []sim.Readings // of a real robot, oldest first
}

// minMapRows is the height that the map keeps before the readout gets any.
const minMapRows = 3

// Render returns exactly height lines of exactly width cells, with no border.
// It keeps no state, so any goroutine may call it.
func Render(scene Scene, width, height int, look Look) []string {
	if scene.World == nil {
		scene.World = sim.Open()
	}
	width, height = max(width, 0), max(height, 0)
	paint := newPalette(look, scene.State.LEDs)
	var readout []string
	if height >= minMapRows+readoutRows {
		readout = renderReadout(scene, width, paint)
	}
	if scene.Real && height >= minMapRows+readoutRows+historyRows {
		readout = append(renderHistory(scene.History, width, paint), readout...)
	}
	return append(renderMap(scene, width, height-len(readout), paint), readout...)
}
