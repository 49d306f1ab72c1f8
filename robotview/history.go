package robotview

import (
	"math"
	"slices"

	"example.com/stepwise/robotview/sim"
)

// historyRows is the height of the strip charts of a real robot's readings.
const historyRows = 2

// renderHistory charts the latest readings, with the newest at the right.
func renderHistory(history []sim.Readings, width int, paint *palette) []string {
	room := max(0, width-labelWidth)
	history = history[max(0, len(history)-room):]
	bars, sides := []rune("▁▂▃▄▅▆▇█"), []rune("█▀▄·")
	if paint.ascii {
		bars, sides = []rune("_.,-~=*#"), []rune("BLR.")
	}
	var sonar, line span
	for _, r := range history {
		bar := cell{}
		if r.Distance > 0 { // a root, so that a hand nearby shows as well as a far wall
			height := math.Sqrt(min(1, float64(r.Distance)/sim.MaxDistance))
			bar = cell{bars[int(height*float64(len(bars)-1)+0.5)], inkBeam}
		}
		side := 0
		if r.LeftWhite {
			side += 2
		}
		if r.RightWhite {
			side++
		}
		sonar, line = append(sonar, bar), append(line, cell{sides[side], inkLine})
	}
	chart := func(label string, cells span) string {
		return paint.row(slices.Concat(text(label, inkDim).fit(labelWidth), blank(room-len(cells)), cells).fit(width))
	}
	return []string{chart("sonar", sonar), chart("black", line)}
}
