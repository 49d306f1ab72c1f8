package tui

import "slices"

type rect struct{ x, y, width, height int }

// cutTop parts a rectangle into its first rows and the rest.
func (r rect) cutTop(rows int) (top, rest rect) {
	return rect{r.x, r.y, r.width, rows}, rect{r.x, r.y + rows, r.width, r.height - rows}
}

func (r rect) cutBottom(rows int) (rest, bottom rect) { return r.cutTop(r.height - rows) }

func (r rect) cutLeft(percent int) (left, right rect) {
	columns := r.width * percent / 100
	return rect{r.x, r.y, columns, r.height}, rect{r.x + columns, r.y, r.width - columns, r.height}
}

// placed is a pane on the screen.
type placed struct {
	pane pane
	rect
}

// layout tiles the room with panes. Of two that share a row of the screen, the left comes first.
func (b *bench) layout(room rect) []placed {
	roomy := room.width >= 100 && room.height >= 30
	switch {
	case b.zoomed || room.height < 12:
		return []placed{{b.focus, room}}
	case b.program == nil:
		top, bottom := room.cutBottom(clamp(room.height/3, 6, 12))
		return []placed{{b.panes.source, top}, {b.panes.output, bottom}}
	case b.manner.Present && b.panes.aside == nil && room.width >= 64:
		return b.presentLayout(room)
	case b.panes.aside != nil:
		return b.asideLayout(room, roomy)
	case room.width < 64 || room.height < 15:
		return b.narrowLayout(room)
	case b.usesRobot():
		return b.robotLayout(room, roomy)
	case roomy:
		return b.roomyLayout(room)
	}
	return b.compactLayout(room)
}

// oneOf picks among panes that share a place: the focused one, else Output once the run has ended, else the first.
func (b *bench) oneOf(panes ...pane) pane {
	switch output := pane(b.panes.output); {
	case slices.Contains(panes, b.focus):
		return b.focus
	case slices.Contains(panes, output) && b.ended():
		return output
	}
	return panes[0]
}

func (b *bench) narrowLayout(room rect) []placed {
	p := b.panes
	top, bottom := room.cutBottom(room.height * 2 / 5)
	return []placed{{b.oneOf(p.source, p.stack, p.environment, p.matches, p.robot), top}, {b.oneOf(p.step, p.output), bottom}}
}

func (b *bench) asideLayout(room rect, roomy bool) []placed {
	p := b.panes
	if room.width < 64 {
		return []placed{{b.focus, room}}
	}
	left, aside := room.cutLeft(45)
	source, bottom := left.cutBottom(clamp(room.height*2/5, 4, 18))
	all := []placed{{p.source, source}, {p.aside, aside}}
	if roomy {
		step, shared := bottom.cutTop(bottom.height / 2)
		return append(all, placed{p.step, step}, placed{b.oneOf(p.environment, p.stack, p.matches, p.robot, p.output), shared})
	}
	return append(all, placed{b.oneOf(p.step, p.environment, p.stack, p.matches, p.robot, p.output), bottom})
}

func (b *bench) compactLayout(room rect) []placed {
	p := b.panes
	top, bottom := room.cutBottom(clamp(room.height*2/5, 7, 11))
	source, right := top.cutLeft(58)
	stack, environment := right.cutTop(right.height * 3 / 7)
	all := []placed{{p.source, source}, {p.stack, stack}, {p.environment, environment}}
	beside := []pane{p.output}
	if matching := b.view.Step != nil && b.view.Step.Attempts != nil; b.program.Matches && (matching || !b.program.Prints) {
		beside = []pane{p.matches, p.output}
	} else if b.program.Matches {
		beside = []pane{p.output, p.matches}
	}
	if !b.program.Matches && !b.program.Prints && !b.ended() && b.focus != p.output {
		if b.assigns { // its variables pile up, so they get the whole side
			bottom.width, all[2].height = source.width, environment.height+bottom.height
		}
		return append(all, placed{p.step, bottom})
	}
	step, side := bottom.cutLeft(58)
	if !b.program.Prints && b.program.Matches {
		step, side = bottom.cutLeft(50)
	}
	return append(all, placed{p.step, step}, placed{b.oneOf(beside...), side})
}

func (b *bench) roomyLayout(room rect) []placed {
	p := b.panes
	top, bottom := room.cutBottom(clamp(room.height*3/8, 12, 18))
	source, right := top.cutLeft(56)
	stack, environment := right.cutTop(right.height * 2 / 5)
	step, side := bottom.cutLeft(56)
	all := []placed{{p.source, source}, {p.stack, stack}, {p.environment, environment}}
	switch {
	case !b.program.Matches:
		return append(all, placed{p.step, step}, placed{p.output, side})
	case b.program.Prints:
		matches, output := side.cutTop(side.height / 2)
		return append(all, placed{p.step, step}, placed{p.matches, matches}, placed{p.output, output})
	}
	rows := 4
	if b.error != nil {
		rows = step.height / 2
	}
	step, output := step.cutBottom(rows)
	return append(all, placed{p.step, step}, placed{p.output, output}, placed{p.matches, side})
}

func (b *bench) robotLayout(room rect, roomy bool) []placed {
	p := b.panes
	left, right := room.cutLeft(46)
	if !roomy {
		source, step := left.cutBottom(7)
		robot, shared := right.cutBottom(5)
		return []placed{{p.source, source}, {p.step, step}, {p.robot, robot}, {b.oneOf(p.environment, p.stack, p.output), shared}}
	}
	left, output := left.cutBottom(5)
	source, step := left.cutBottom(8)
	robot, below := right.cutBottom(9)
	stack, environment := below.cutLeft(58)
	return []placed{{p.source, source}, {p.step, step}, {p.output, output}, {p.robot, robot}, {p.stack, stack}, {p.environment, environment}}
}

// tile draws panes into the lines of a screen.
func tile(lines []string, all []placed, draw func(placed) []string) {
	slices.SortStableFunc(all, func(a, b placed) int { return a.x - b.x })
	for _, one := range all {
		for i, line := range draw(one) {
			lines[one.y+i] += line
		}
	}
}
