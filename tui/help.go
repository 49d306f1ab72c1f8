package tui

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/tui/internal/text"
)

// help shows the key map and the commands.
type help struct{ scroll }

// press reports whether the help stays open: any key that does not scroll closes it.
func (h *help) press(msg tea.KeyMsg) bool {
	distance := h.distance(msg)
	h.top += distance
	return distance != 0
}

func (h *help) draw(t *theme, width, height int) []string {
	head := text.Row{t.accent.Of(" stepwise  "), text.Plain.Of("Keys and commands. Clicks and the wheel work too.")}
	foot := []text.Row{hints(t, "↑ ↓", "scroll", "esc", "close")}
	return screen(head, foot, width, height, func(lines []string, room rect) {
		c := h.show(content{title: "Help"}, helpRows(t, room.width-borderWidth), max(1, room.height-2))
		copy(lines[room.y:], framed(t, c, room.width, room.height, true))
	})
}

func helpRows(t *theme, width int) []text.Row {
	const columnWidth = 37
	columns := make([][]text.Row, clamp(width/columnWidth, 1, 3))
	for _, group := range keyGroups() {
		shortest := 0
		for i := range columns {
			if len(columns[i]) < len(columns[shortest]) {
				shortest = i
			}
		}
		rows := []text.Row{{t.accent.Of(group.title)}}
		for _, binding := range group.bindings {
			rows = append(rows, append(text.Row{t.strong.Of(" " + t.keyName(binding.Help().Key))}.Pad(9), text.Plain.Of(binding.Help().Desc)))
		}
		columns[shortest] = append(append(columns[shortest], rows...), nil)
	}
	var rows []text.Row
	for x, column := range columns {
		for y, row := range column {
			if y == len(rows) {
				rows = append(rows, nil)
			}
			rows[y] = slices.Concat(rows[y].Pad(x*columnWidth), row)
		}
	}
	rows = append(rows, text.Row{t.accent.Of("Commands")})
	for _, c := range commands() {
		usage := text.Row{t.strong.Of(" :" + c.name), text.Plain.Of(" " + c.arguments)}.Pad(columnWidth)
		rows = append(rows, append(usage, text.Plain.Of(c.does)).Wrap(width, columnWidth)...)
	}
	return rows
}
