package robotview

import (
	"fmt"
	"strconv"

	"github.com/charmbracelet/lipgloss"

	"example.com/stepwise/robotview/sim"
)

// Indexes into sim.State.LEDs.
const (
	rightLED = 0
	leftLED  = 1
)

// A hue is a colour reduced to one bit each for red, green and blue, in the
// order of the terminal's palette.
type hue uint8

const (
	hueOff   hue = 0
	hueWhite hue = 7
)

func hueOf(c sim.RGB) hue {
	var h hue
	for i, level := range c {
		if level > max(c[0], c[1], c[2])/2 {
			h |= 1 << i
		}
	}
	return h
}

func (h hue) String() string {
	return [...]string{"off", "red", "green", "yellow", "blue", "purple", "cyan", "white"}[h]
}

// ledColor returns the colour to draw an LED in. A real LED at low power still
// shines, so only its hue is kept. White is left to the terminal's foreground,
// which shows on a light background too.
func ledColor(c sim.RGB, trueColor bool) lipgloss.Color {
	h := hueOf(c)
	switch {
	case h == hueOff || h == hueWhite:
		return ""
	case !trueColor:
		return lipgloss.Color(strconv.Itoa(8 + int(h)))
	}
	// The floor lifts pure blue off black; the ceiling keeps yellow off white.
	const floor, ceiling = 60, 235
	peak := int(max(c[0], c[1], c[2]))
	scale := func(level uint8) int { return floor + int(level)*(ceiling-floor)/peak }
	return lipgloss.Color(fmt.Sprintf("#%02x%02x%02x", scale(c[0]), scale(c[1]), scale(c[2])))
}

// ledCell returns the symbol for one of the LEDs.
func (p *palette) ledCell(leds [2]sim.RGB, which int) cell {
	if hueOf(leds[which]) == hueOff {
		return cell{p.ledOff, inkDim}
	}
	return cell{p.ledOn, inkLED1 + ink(which)}
}
