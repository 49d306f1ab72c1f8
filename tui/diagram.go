package tui

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/debugger"
	"example.com/stepwise/interp"
	"example.com/stepwise/tui/internal/figure"
	"example.com/stepwise/tui/internal/text"
)

// diagramPane draws scopes as a column of boxes. Wires on the left lead to a scope's parent, and
// those on the right from a closure to the scope that it holds.
type diagramPane struct {
	scroll // the cursor is a row, and selects the box that has it
	state  *interp.State
	frame  int
	interp.Diagram
	tops    []int // the first row of each box, and the row after the last
	current int   // the box of the chosen frame
	gap     int   // blank rows under each box
	moved   bool
}

func (p *diagramPane) follow(*scene) {}

// update makes the diagram again if the run has moved or another frame was chosen.
func (p *diagramPane) update(s *scene) {
	if p.state == s.view.State && p.frame == s.frameIndex() {
		return
	}
	p.state, p.frame, p.moved = s.view.State, s.frameIndex(), true
	p.Diagram = p.state.Diagram(p.frame)
	p.current = p.boxOf(s.frame().Called())
	p.stack(p.gap, p.current)
}

func boxHeight(box interp.Box) int { return 2 + max(1, len(box.Slots)+len(box.Definitions)) }

// stack gives the boxes their rows, and puts the cursor on one.
func (p *diagramPane) stack(gap, selected int) {
	p.gap, p.tops = gap, []int{0}
	for i, box := range p.Boxes {
		p.tops = append(p.tops, p.tops[i]+boxHeight(box)+gap)
	}
	p.cursor = p.tops[selected]
}

// spread parts the boxes if they all fit even so.
func (p *diagramPane) spread(height int) {
	gap := 0
	if n := len(p.Boxes); p.tops[n]+n*(1-p.gap) <= height {
		gap = 1
	}
	if gap != p.gap {
		p.stack(gap, p.boxAt(p.cursor))
	}
}

func (p *diagramPane) boxOf(step int64) int {
	return slices.IndexFunc(p.Boxes, func(b interp.Box) bool { return b.Step == step })
}

func (p *diagramPane) boxAt(row int) int {
	after, _ := slices.BinarySearch(p.tops, row+1)
	return clamp(after-1, 0, len(p.Boxes)-1)
}

func (p *diagramPane) press(b *bench, msg tea.KeyMsg) tea.Cmd {
	p.update(&b.scene)
	at, by := p.boxAt(p.cursor), p.distance(msg)
	if key.Matches(msg, keys.choose) {
		step := p.Boxes[at].Step
		if step == 0 {
			return b.jump(goTo(0))
		}
		return b.jump(func(_ context.Context, s *debugger.Session) error {
			s.ToCall(step)
			return nil
		})
	}
	if tall := p.tops[at+1]-p.tops[at] > p.page; tall || by*by != 1 {
		p.cursor += by
	} else {
		p.cursor = p.tops[clamp(at+by, 0, len(p.Boxes)-1)]
	}
	p.cursor = clamp(p.cursor, 0, p.tops[len(p.Boxes)]-1)
	return nil
}

func (p *diagramPane) click(_ *bench, _, y int) tea.Cmd {
	p.cursor = p.top + y
	return nil
}

func scopeName(step int64) string {
	if step == 0 {
		return "global"
	}
	return fmt.Sprintf("E%d", step)
}

func (p *diagramPane) draw(s *scene, in area) content {
	p.update(s)
	t, c := s.theme, content{title: "Diagram"}
	if p.Omitted {
		c.detail = "the nearest frames"
	}
	p.spread(in.height)
	rows, height, selected := p.tops[len(p.Boxes)], in.height, p.boxAt(p.cursor)
	if from, to := p.tops[selected], p.tops[selected+1]; to-from <= height {
		p.top = clamp(p.top, to-height, from)
	} else if p.moved {
		p.cursor = from + p.changedSlot(s)
	}
	p.moved = false
	p.reveal(rows, height)

	parents, closures := p.wires(t, selected)
	lanes := in.width / 13
	left, right := figure.Route(parents, lanes, true), figure.Route(closures, lanes, false)
	const widest = 56
	width := min(widest, in.width-left.Width()-right.Width())
	margin := text.Row{text.Space((in.width - left.Width() - width - right.Width()) / 2)}
	switch {
	case !s.program.Calls():
		c.footer = "no calls, so one scope"
	case len(closures) > 0:
		c.footer = "▸ parent  ◂ held  enter its call"
	default:
		c.footer = "▸ parent  enter its call"
	}
	return p.fill(c, rows, func(y int) text.Row {
		i := p.boxAt(y)
		box := boxLook{Box: p.Boxes[i], scene: s, width: width, current: i == p.current, selected: i == selected && in.focused}
		before, toParent := left.Row(y)
		after, toScope := right.Row(y)
		return slices.Concat(margin, before, box.row(y-p.tops[i], toParent, toScope), after)
	})
}

// changedSlot is the row, in the current box, of the variable that changed last.
func (p *diagramPane) changedSlot(s *scene) int {
	return 1 + slices.IndexFunc(p.Boxes[p.current].Slots, func(slot interp.Slot) bool { return justChanged(s, slot.Name) })
}

func justChanged(s *scene, name string) bool {
	step := s.view.Changed
	return step != nil && step.Change != nil && step.Change.Name == name
}

// wires joins all links to one box into one wire. Those from the selected box stand out.
func (p *diagramPane) wires(t *theme, selected int) (parents, closures []figure.Wire) {
	link := func(wires []figure.Wire, from, fromRow int, scope int64, toRow int) []figure.Wire {
		to := p.boxOf(scope)
		if to < 0 {
			return wires
		}
		i := slices.IndexFunc(wires, func(w figure.Wire) bool { return w.To == p.tops[to]+toRow })
		if i < 0 {
			i, wires = len(wires), append(wires, figure.Wire{To: p.tops[to] + toRow})
		}
		if wires[i].From = append(wires[i].From, p.tops[from]+fromRow); from == selected {
			wires[i].Pen, wires[i].Wanted = t.accent, true
		}
		return wires
	}
	for i, box := range p.Boxes {
		if i > 0 {
			parents = link(parents, i, 0, box.Parent, 1)
		}
		for j, slot := range box.Slots {
			if scope, ok := slot.Value.Holds(); ok {
				closures = link(closures, i, 1+j, scope, 0)
			}
		}
	}
	return parents, closures
}

// boxLook draws one box: thick if it is the current frame, dashed if its call has returned.
type boxLook struct {
	interp.Box
	scene             *scene
	width             int
	current, selected bool
}

// border has the corners from the top left, the two rules, and the joints of wires on the left and right.
type border struct {
	topLeft, topRight, bottomLeft, bottomRight, rule, side, toParent, toScope string
}

func (b boxLook) border() (lines border, pen text.Pen, status string) {
	switch {
	case b.current:
		return border{"┏", "┓", "┗", "┛", "━", "┃", "┳", "┠"}, b.scene.theme.accent, "current"
	case !b.OnStack:
		return border{"╭", "╮", "╰", "╯", "┄", "┆", "┬", "├"}, text.Plain, "returned"
	}
	return border{"╭", "╮", "╰", "╯", "─", "│", "┬", "├"}, text.Plain, ""
}

func (b boxLook) row(y int, toParent, toScope bool) text.Row {
	t, room := b.scene.theme, b.width-4
	lines, pen, status := b.border()
	edge := func(left string, label, tail text.Row, right string) text.Row {
		tail = tail.Cut(b.width - 2)
		label = label.Cut(b.width - 2 - tail.Width())
		rule := strings.Repeat(lines.rule, max(0, b.width-2-label.Width()-tail.Width()))
		return slices.Concat(text.Row{pen.Of(left)}, label, text.Row{pen.Of(rule)}, tail, text.Row{pen.Of(right)})
	}
	var inside text.Row
	switch i := y - 1; {
	case y >= boxHeight(b.Box):
		return text.Row{text.Space(b.width)}
	case y == 0:
		if toParent {
			lines.topLeft = lines.toParent
		}
		return edge(lines.topLeft, append(b.title().Cut(room+1), text.Space(1)), nil, lines.topRight)
	case i < len(b.Slots):
		inside = b.slot(b.Slots[i], room)
	case i < len(b.Slots)+len(b.Definitions):
		inside = text.Row{text.Plain.Of(b.Definitions[i-len(b.Slots)])}
	case i == 0:
		inside = text.Row{t.dim.Of("no variables")}
	default:
		var parent, tail text.Row
		if b.Step > 0 {
			parent = text.Row{t.dim.Of(" parent " + scopeName(b.Parent) + " ")}
		}
		if status != "" {
			tail = text.Row{pen.Of(" " + status + " ")}
		}
		return edge(lines.bottomLeft, parent, tail, lines.bottomRight)
	}
	end := " " + lines.side
	if toScope {
		end = "─" + lines.toScope
	}
	return slices.Concat(text.Row{pen.Of(lines.side + " ")}, inside.Pad(room), text.Row{pen.Of(end)})
}

func (b boxLook) title() text.Row {
	pen := b.scene.theme.strong
	if b.selected {
		pen = b.scene.theme.selected
	}
	title := text.Row{text.Space(1), pen.Of(scopeName(b.Step))}
	if b.Step > 0 {
		title = append(title, text.Plain.Of(" "+b.Title))
	}
	return title
}

func (b boxLook) slot(slot interp.Slot, width int) text.Row {
	t := b.scene.theme
	row := text.Row{t.strong.Of(slot.Name), t.dim.Of(" = ")}
	if slot.Pending {
		row = text.Row{t.dim.Of(text.Head(slot.Name, width/2) + " → ")}
	}
	row = append(row, text.Plain.Of(slot.Value.Brief(4*max(1, width))))
	if scope, ok := slot.Value.Holds(); ok {
		return row.Spread(text.Row{t.dim.Of(scopeName(scope)), text.Plain.Of(" ●")}, width)
	}
	if b.current && justChanged(b.scene, slot.Name) {
		return row.Spread(text.Row{t.good.Of("◂")}, width)
	}
	return row
}
