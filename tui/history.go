package tui

import (
	"context"
	"fmt"
	"math"
	"slices"
	"sort"
	"strconv"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/debugger"
	"example.com/stepwise/tui/internal/text"
)

// historyPane lists the values that one variable has had.
type historyPane struct {
	scroll
	name     string
	values   []debugger.Value
	whole    bool
	furthest int64 // when they were listed
	chart    int   // rows above the list
}

func (b *bench) historyCommand(name string) (tea.Cmd, error) {
	if name == "" {
		return nil, errUsage
	}
	if open, ok := b.focus.(*historyPane); ok && open.name == name {
		b.closeAside()
		return nil, nil
	}
	p := &historyPane{name: name}
	b.pause()
	return p.load(b, func() tea.Cmd {
		b.closeAside()
		return b.openAside(p)
	}), nil
}

func (p *historyPane) load(b *bench, then func() tea.Cmd) tea.Cmd {
	name := p.name
	return b.runner.ask(func(ctx context.Context, s *debugger.Session) (func() tea.Cmd, error) {
		values, whole, err := s.Values(ctx, name)
		if err != nil {
			return nil, err
		}
		return func() tea.Cmd {
			p.values, p.whole, p.furthest = values, whole, b.view.Furthest
			p.follow(&b.scene)
			return then()
		}, nil
	})
}

func (p *historyPane) refresh(b *bench) tea.Cmd {
	listed := p.whole || len(p.values) > 0 && p.values[0].Step <= b.steps() && b.steps() <= p.values[len(p.values)-1].Step
	if listed && p.furthest == b.view.Furthest {
		return nil
	}
	p.whole, p.furthest = true, b.view.Furthest // so that opening the pane does not ask again
	return p.load(b, func() tea.Cmd { return nil })
}

// current is the index of the value at the step on view, or -1.
func (p *historyPane) current(s *scene) int {
	return sort.Search(len(p.values), func(i int) bool { return p.values[i].Step > s.steps() }) - 1
}

func (p *historyPane) follow(s *scene) { p.cursor = max(0, p.current(s)) }

func (p *historyPane) press(b *bench, msg tea.KeyMsg) tea.Cmd {
	if p.cursor = clamp(p.cursor+p.distance(msg), 0, len(p.values)-1); key.Matches(msg, keys.choose) && len(p.values) > 0 {
		return b.jump(goTo(p.values[p.cursor].Step))
	}
	return nil
}

func (p *historyPane) click(b *bench, _, y int) tea.Cmd {
	if row := p.top + y - p.chart; y >= p.chart && row < len(p.values) {
		return b.jump(goTo(p.values[row].Step))
	}
	return nil
}

func (p *historyPane) draw(s *scene, in area) content {
	t, c := s.theme, content{title: "History", detail: p.name, footer: "enter go there  esc close"}
	if s.veiled {
		past := *p
		past.values = p.values[:p.current(s)+1]
		p = &past
	}
	if len(p.values) == 0 {
		c.rows = prose(t.dim, p.name+" has had no value in the steps reached so far.", in.width)
		return c
	}
	if !p.whole {
		c.detail += ", near this step"
	}
	if in.height > 6 {
		c.rows = p.sparkline(s, in.width)
	}
	p.chart = len(c.rows)
	if p.cursor < p.top || p.cursor > p.top+in.height-p.chart {
		p.top = p.cursor - (in.height-p.chart)/2
	}
	p.reveal(len(p.values), in.height-p.chart)
	digits, current := len(strconv.FormatInt(p.values[len(p.values)-1].Step, 10)), p.current(s)
	return p.fill(c, len(p.values), func(i int) text.Row {
		v, sign, step, value := p.values[i], text.Space(2), t.dim, text.Plain
		if i == current {
			sign, value = t.warning.Of("▶ "), t.strong
		}
		if i == p.cursor && in.focused {
			step = t.selected
		}
		row := text.Row{sign, step.Of(fmt.Sprintf("step %*d", digits, v.Step)), text.Space(2), value.Of(v.Text)}
		return row.Spread(text.Row{t.dim.Of(fmt.Sprint("line ", v.Line))}, in.width)
	})
}

// sparkline charts the values if all are numbers. Where several share a column, it shows the highest.
func (p *historyPane) sparkline(s *scene, width int) []text.Row {
	if len(p.values) < 2 || slices.ContainsFunc(p.values, func(v debugger.Value) bool { return !v.IsNumber || math.IsInf(v.Number, 0) || math.IsNaN(v.Number) }) {
		return nil
	}
	least, most := p.values[0], p.values[0]
	columns := min(width, len(p.values))
	peaks := slices.Repeat([]float64{math.Inf(-1)}, columns)
	for i, v := range p.values {
		if v.Number < least.Number {
			least = v
		} else if v.Number > most.Number {
			most = v
		}
		column := i * columns / len(p.values)
		peaks[column] = max(peaks[column], v.Number)
	}
	bars := []rune("▁▂▃▄▅▆▇█")
	for i, peak := range peaks {
		peaks[i] = (peak - least.Number) / max(most.Number-least.Number, math.SmallestNonzeroFloat64)
	}
	line := make([]rune, columns)
	for i, share := range peaks {
		line[i] = bars[clamp(int(share*float64(len(bars)-1)+0.5), 0, len(bars)-1)]
	}
	t := s.theme
	return []text.Row{
		{t.dim.Of(fmt.Sprintf("%d values from %s to %s", len(p.values), least.Text, most.Text))},
		{t.literal.Of(string(line))},
		{text.Space(max(0, p.current(s)) * columns / len(p.values)), t.warning.Of("▲")},
	}
}
