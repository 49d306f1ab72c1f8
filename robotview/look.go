package robotview

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/charmbracelet/lipgloss"

	"example.com/stepwise/robotview/sim"
)

// A Look says how to draw. Its zero value uses the terminal's own 16 colours.
type Look struct {
	ASCII     bool // no braille, blocks or other symbols
	NoColor   bool // no escape sequences at all
	TrueColor bool // LEDs in 24-bit colour, not the nearest of the 16

	// Each is a palette number or "#rrggbb". Empty means the default.
	Wall, Line, Trail, Body, Beam, Dim, Alert lipgloss.Color
}

// An ink is a kind of thing on the panel. A cell has one colour, so where two
// inks meet on the map, the later one in this list takes the cell.
type ink uint8

const (
	inkText ink = iota
	inkDim
	inkBeam
	inkLine
	inkTrail
	inkLED1
	inkLED2
	inkBody
	inkAlert
	inkWall
	inkCount
)

// A palette is a Look worked out for one frame.
type palette struct {
	sgr [inkCount]string // empty for plain text
	symbols
}

type symbols struct {
	ascii             bool
	ledOn, ledOff     rune
	black, white      rune // a line sensor
	forward, backward rune
	arrows            [8]rune // clockwise from the right
}

func newPalette(look Look, leds [2]sim.RGB) *palette {
	p := &palette{symbols: symbols{
		ledOn: '●', ledOff: '○', black: '■', white: '□', forward: '▲', backward: '▼',
		arrows: [8]rune{'→', '↘', '↓', '↙', '←', '↖', '↑', '↗'},
	}}
	if look.ASCII {
		p.symbols = symbols{
			ascii: true,
			ledOn: '@', ledOff: '-', black: 'B', white: 'W', forward: '^', backward: 'v',
			arrows: [8]rune{'>', '\\', 'v', '/', '<', '\\', '^', '/'},
		}
	}
	if look.NoColor {
		return p
	}
	p.sgr = [inkCount]string{
		inkDim:   sgr(cmp.Or(look.Dim, "8"), false),
		inkBeam:  sgr(cmp.Or(look.Beam, "3"), false),
		inkLine:  sgr(look.Line, false),
		inkTrail: sgr(cmp.Or(look.Trail, "5"), false),
		inkWall:  sgr(cmp.Or(look.Wall, "8"), false),
		inkLED1:  sgr(ledColor(leds[0], look.TrueColor), false),
		inkLED2:  sgr(ledColor(leds[1], look.TrueColor), false),
		inkBody:  sgr(cmp.Or(look.Body, "6"), true),
		inkAlert: sgr(cmp.Or(look.Alert, "1"), true),
	}
	return p
}

// sgr returns the sequence that selects a foreground, whatever was set before.
func sgr(color lipgloss.Color, bold bool) string {
	var codes string
	if bold {
		codes = ";1"
	}
	if hex, ok := strings.CutPrefix(string(color), "#"); ok {
		if n, err := strconv.ParseUint(hex, 16, 24); err == nil {
			codes += fmt.Sprintf(";38;2;%d;%d;%d", n>>16, n>>8&0xff, n&0xff)
		}
	} else if n, err := strconv.ParseUint(string(color), 10, 8); err == nil {
		switch {
		case n < 8:
			codes += fmt.Sprintf(";%d", 30+n)
		case n < 16:
			codes += fmt.Sprintf(";%d", 90+n-8)
		default:
			codes += fmt.Sprintf(";38;5;%d", n)
		}
	}
	if codes == "" {
		return ""
	}
	return "\x1b[0" + codes + "m"
}

// A cell is one place on the screen. The zero cell is blank.
type cell struct {
	symbol rune
	ink    ink
}

// row writes cells as text, with one escape sequence for each run of a colour.
func (p *palette) row(cells []cell) string {
	const reset = "\x1b[0m"
	var out strings.Builder
	out.Grow(4 * len(cells))
	current := ""
	for _, c := range cells {
		if c.symbol == 0 || c.symbol == ' ' {
			out.WriteByte(' ')
			continue
		}
		if next := p.sgr[c.ink]; next != current {
			out.WriteString(cmp.Or(next, reset))
			current = next
		}
		out.WriteRune(c.symbol)
	}
	if current != "" {
		out.WriteString(reset)
	}
	return out.String()
}
