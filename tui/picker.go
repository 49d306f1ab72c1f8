package tui

import (
	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/interp"
	"example.com/stepwise/samples"
	"example.com/stepwise/tui/internal/text"
)

// picker lists the samples beside a preview of one.
type picker struct {
	samples []samples.Sample
	index   int
	list    scroll
	preview *code // of the chosen sample; nil until drawn
	notes   notes // of the preview, which leaves them for the lesson
	notice  text.Row
	onRow   map[int]int // the sample on each row of the list
}

func newPicker() *picker { return &picker{samples: samples.All()} }

func (p *picker) chosen() samples.Sample { return p.samples[p.index] }

func (p *picker) press(msg tea.KeyMsg) {
	p.index, p.preview, p.notice = clamp(p.index+p.list.distance(msg), 0, len(p.samples)-1), nil, nil
}

// click picks a sample, and reports whether it was the chosen one already.
func (p *picker) click(x, y int) (again bool) {
	i, listed := p.onRow[p.list.top+y-2]
	if !listed || x >= listWidth || y < 2 || y-2 >= p.list.page {
		return false
	}
	again, p.index, p.preview = i == p.index, i, nil
	return again
}

const listWidth = 28

func (p *picker) draw(t *theme, width, height int) []string {
	head := text.Row{t.accent.Of(" stepwise  "), text.Plain.Of("Pick a program, and watch it run a step at a time.")}
	foot := []text.Row{hints(t, "↑ ↓", "choose", "enter", "open", ":open FILE", "your own", "?", "help", "q", "quit")}
	if p.notice != nil {
		foot = noticeRows(p.notice, width)
	}
	return screen(head, foot, width, height, func(lines []string, room rect) {
		listWidth := listWidth
		if room.width < 60 {
			listWidth = room.width
		}
		copy(lines[room.y:], framed(t, p.drawList(t, room.height-2), listWidth, room.height, true))
		if rest := room.width - listWidth; rest > 0 {
			for i, line := range framed(t, p.drawPreview(t, rest-borderWidth, room.height-2), rest, room.height, false) {
				lines[room.y+i] += line
			}
		}
	})
}

func (p *picker) drawList(t *theme, height int) content {
	var rows []text.Row
	heading := ""
	p.onRow = map[int]int{}
	for i, sample := range p.samples {
		if group := groupOf(sample); group != heading {
			heading, rows = group, append(rows, text.Row{t.dim.Of(group)})
		}
		row := text.Row{text.Space(2), text.Plain.Of(sample.Name)}
		if i == p.index {
			row, p.list.cursor = text.Row{t.accent.Of("▸ "), t.selected.Of(sample.Name)}, len(rows)
			p.list.top = min(p.list.top, len(rows)-1) // with its heading
		}
		p.onRow[len(rows)] = i
		rows = append(rows, row)
	}
	p.list.reveal(len(rows), max(1, height))
	return p.list.show(content{title: "Samples"}, rows, max(1, height))
}

func groupOf(sample samples.Sample) string {
	if sample.Lesson {
		return "Lessons"
	}
	if language, err := interp.ByFile(sample.Name); err == nil {
		return language.Name
	}
	return ""
}

func (p *picker) drawPreview(t *theme, width, height int) content {
	sample := p.chosen()
	c := content{title: "Preview", detail: sample.Name}
	if p.preview == nil {
		src, err := interp.Decode(sample.Name, []byte(sample.Text))
		language, unknown := interp.ByFile(sample.Name)
		if err != nil || unknown != nil {
			return c // opening it will say why
		}
		p.preview = &code{src, tokenize(language, src)}
		if program, err := interp.Compile(language, src); err == nil {
			p.notes = readNotes(program)
		}
	}
	count := p.preview.source.Lines()
	for n := 1; n <= count; n++ {
		if p.notes.hidden[n] {
			continue
		}
		c.rows = append(c.rows, p.preview.line(t, n, 4*width, nil).Wrap(width, p.preview.indent(n)+2)...)
	}
	c.below = len(c.rows) > height
	return c
}
