package robotview

import (
	"fmt"
	"slices"
	"strconv"

	"example.com/stepwise/robotview/sim"
)

// The readout is a table with columns of fixed width, so nothing shifts as the
// values change. A wider panel gets more detail and more columns.
const (
	readoutRows = 3

	labelWidth = 7
	shortSide  = 8  // a left or right value as a number or a symbol
	wordySide  = 11 // with a gauge or a word
	exactSide  = 22 // with the numbers of an LED's colour
	factWidth  = 15
	factGap    = 3
)

// A span is a piece of a row. Every symbol in it is one cell wide.
type span []cell

func text(s string, with ink) span {
	out := make(span, 0, len(s))
	for _, r := range s {
		out = append(out, cell{r, with})
	}
	return out
}

func blank(width int) span { return make(span, max(width, 0)) }

// fit pads or cuts s to the width.
func (s span) fit(width int) span { return append(s, blank(width-len(s))...)[:width] }

func renderReadout(scene Scene, width int, paint *palette) []string {
	columns := facts(scene, paint)
	side := shortSide
	for _, wider := range [...]struct{ side, columns int }{{wordySide, 1}, {exactSide, len(columns)}} {
		if tableWidth(wider.side, wider.columns) <= width {
			side = wider.side
		}
	}
	for len(columns) > 0 && tableWidth(side, len(columns)) > width {
		columns = columns[:len(columns)-1]
	}

	s := scene.State
	rows := [readoutRows]span{
		pair("motors", side, paint.motor(s.Motors[0], side), paint.motor(s.Motors[1], side)),
		pair("line", side, paint.sensor(s.Sensors.LeftWhite, side), paint.sensor(s.Sensors.RightWhite, side)),
		pair("LEDs", side, paint.led(s.LEDs, leftLED, side), paint.led(s.LEDs, rightLED, side)),
	}
	spare := max(width-tableWidth(side, len(columns)), 0)
	gap := min(spare, factGap)
	lines := make([]string, readoutRows)
	for y, row := range rows {
		row = slices.Concat(blank((spare-gap)/2), row, blank(gap))
		for _, column := range columns {
			row = slices.Concat(row, column[y], blank(factGap))
		}
		lines[y] = paint.row(row.fit(width))
	}
	return lines
}

func tableWidth(side, columns int) int {
	return labelWidth + 2*side + columns*(factWidth+factGap) - factGap
}

// pair lays out something that the robot has on both sides.
func pair(label string, side int, left, right span) span {
	return slices.Concat(
		text(label, inkDim).fit(labelWidth),
		append(text("L ", inkDim), left...).fit(side),
		append(text("R ", inkDim), right...).fit(side),
	)
}

func (p *palette) motor(power, side int) span {
	const gaugeWidth = 3
	number := text(strconv.Itoa(power), inkText)
	if side == shortSide {
		return number
	}
	symbol := p.forward
	if power < 0 {
		symbol, power = p.backward, -power
	}
	length := (min(power, sim.MaxPower)*gaugeWidth + sim.MaxPower - 1) / sim.MaxPower
	return slices.Concat(number.fit(5), slices.Repeat(span{{symbol, inkBody}}, length))
}

func (p *palette) sensor(white bool, side int) span {
	out := span{p.sensorCell(white)}
	switch {
	case side == shortSide:
		return out
	case white:
		return append(out, text(" white", inkText)...)
	}
	return append(out, text(" black", inkText)...)
}

func (p *palette) led(leds [2]sim.RGB, which, side int) span {
	c := leds[which]
	out := span{p.ledCell(leds, which)}
	if side == shortSide {
		return append(out, text(fmt.Sprintf(" %.3s", hueOf(c)), inkText)...)
	}
	out = append(out, text(" "+hueOf(c).String(), inkText)...)
	if side == exactSide && hueOf(c) != hueOff {
		out = append(out, text(fmt.Sprintf(" %d,%d,%d", c[0], c[1], c[2]), inkDim)...)
	}
	return out
}

// facts returns the columns to the right of the pairs, the most useful first.
func facts(scene Scene, paint *palette) [][readoutRows]span {
	s := scene.State
	collisions := fact("collisions", "%d", s.Collisions)
	if s.Touching {
		collisions = text(fmt.Sprintf("HIT WALL %*d", factWidth-len("HIT WALL "), s.Collisions), inkAlert)
	}
	sonar, driven := fact("sonar", "%.1f cm", s.Sensors.Distance), fact("driven", "%.0f cm", s.Driven)
	if scene.Real {
		if s.Sensors.Distance == 0 {
			sonar = labelled("sonar", text("not read", inkDim))
		}
		return [][readoutRows]span{{fact("time", "%.2f s", s.Time.Seconds()), sonar, fact("driven", "~%.0f cm", s.Driven)}}
	}
	onLine := blank(factWidth)
	if scene.World.HasLines() {
		onLine = fact("on line", "%d%%", int(100*s.OnLineShare()))
	}
	return [][readoutRows]span{
		{fact("time", "%.2f s", s.Time.Seconds()), sonar, collisions},
		{driven, lastRead(s, paint), onLine},
	}
}

func fact[N int | float32 | float64](label, format string, value N) span {
	return labelled(label, text(fmt.Sprintf(format, value), inkText))
}

// labelled puts the value at the right of its column. A long one eats into the label.
func labelled(label string, value span) span {
	return slices.Concat(text(label, inkDim).fit(max(factWidth-len(value)-1, 0)), blank(1), value)
}

// lastRead shows what the program acts on, which is older than what the sensors see.
func lastRead(s sim.State, paint *palette) span {
	var value span
	if s.LineRead {
		value = span{paint.sensorCell(s.LastRead.LeftWhite), {}, paint.sensorCell(s.LastRead.RightWhite)}
	}
	switch {
	case s.DistanceRead && s.LineRead:
		value = append(value, text(fmt.Sprintf(" %5.1f", s.LastRead.Distance), inkText)...)
	case s.DistanceRead:
		value = text(fmt.Sprintf("%.1f cm", s.LastRead.Distance), inkText)
	case !s.LineRead:
		value = text("nothing", inkDim)
	}
	return labelled("read", value)
}
