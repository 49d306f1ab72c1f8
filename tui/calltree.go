package tui

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/debugger"
	"example.com/stepwise/tui/internal/figure"
	"example.com/stepwise/tui/internal/text"
)

type callTreePane struct {
	scroll
	outline *debugger.Outline // used only by questions
	folds   debugger.Folds
	lines   []debugger.Line
	places  []figure.Place
	signs   []int // where the title of each row in view begins, for a click
	listed  int64 // the furthest step when the lines were made
}

func newCallTreePane() *callTreePane {
	return &callTreePane{outline: &debugger.Outline{}, folds: debugger.Folds{Open: map[int64]bool{}, Pages: map[int64]int64{}}}
}

// follow takes back the folds that would hide the current call.
func (p *callTreePane) follow(s *scene) {
	if s.program == nil {
		return
	}
	if s.view.Furthest < p.listed { // the run was restarted
		*p = *newCallTreePane()
	}
	unfinished := func(step int64) bool {
		_, found := s.view.State.FrameCalled(step)
		return found || step == 0
	}
	maps.DeleteFunc(p.folds.Open, func(step int64, _ bool) bool { return unfinished(step) })
	maps.DeleteFunc(p.folds.Pages, func(step, _ int64) bool { return unfinished(step) })
}

func (p *callTreePane) refresh(b *bench) tea.Cmd {
	return p.load(b, func(l debugger.Line) bool { return l.Current })
}

// load lists the tree again, and puts the cursor on the line that is wanted.
func (p *callTreePane) load(b *bench, wanted func(debugger.Line) bool) tea.Cmd {
	outline, folds := p.outline, debugger.Folds{Open: maps.Clone(p.folds.Open), Pages: maps.Clone(p.folds.Pages)}
	return b.runner.ask(func(ctx context.Context, s *debugger.Session) (func() tea.Cmd, error) {
		lines := outline.List(ctx, s, folds)
		furthest, cancelled := s.View().Furthest, ctx.Err() != nil
		return func() tea.Cmd {
			if !cancelled {
				p.take(lines, max(0, slices.IndexFunc(lines, wanted)))
				p.listed = furthest
			}
			return nil
		}, nil
	})
}

// take keeps the row at the top of the pane there, if the new lines have it.
func (p *callTreePane) take(lines []debugger.Line, cursor int) {
	if p.top < len(p.lines) {
		top := p.lines[p.top]
		p.top = max(0, slices.IndexFunc(lines, func(l debugger.Line) bool { return l.Step == top.Step && l.Kind == top.Kind }))
	}
	depths := make([]int, len(lines))
	for i, line := range lines {
		depths[i] = line.Depth
	}
	p.lines, p.places, p.cursor = lines, figure.Places(depths), cursor
}

func (p *callTreePane) press(b *bench, msg tea.KeyMsg) tea.Cmd {
	p.cursor = clamp(p.cursor+p.distance(msg), 0, len(p.lines)-1)
	if fold := key.Matches(msg, keys.fold); fold || key.Matches(msg, keys.choose) {
		return p.act(b, fold)
	}
	return nil
}

func (p *callTreePane) click(b *bench, x, y int) tea.Cmd {
	if y < 0 || y >= len(p.signs) {
		return nil
	}
	p.cursor = p.top + y
	return p.act(b, x < p.signs[y])
}

// act folds the line at the cursor or jumps to it. A line that stands for more calls turns the page.
func (p *callTreePane) act(b *bench, fold bool) tea.Cmd {
	if p.cursor >= len(p.lines) {
		return nil
	}
	line := p.lines[p.cursor]
	switch {
	case line.Kind == debugger.Page:
		p.folds.Pages[line.Parent] = line.Step
	case !fold:
		return b.jump(goTo(line.Step))
	case line.Inner == 0:
		return nil
	default:
		p.folds.Open[line.Step] = !line.Open
	}
	return p.load(b, func(l debugger.Line) bool { return l.Step == line.Step && l.Kind == debugger.Taken })
}

func (p *callTreePane) draw(s *scene, in area) content {
	t, c := s.theme, content{title: "Call tree"}
	empty := "Calls appear here as the run makes them."
	if !s.program.Calls() {
		c.detail = "no calls, only tests"
		empty = "This program makes no calls. The tests of its loops and branches appear here as the run reaches them."
	}
	if p.signs = nil; len(p.lines) == 0 {
		c.rows = prose(text.Plain, empty, in.width)
		return c
	}
	c.footer = "enter go to its step  . fold"
	p.top = max(p.top, p.cursor+min(3, in.height/4)-in.height+1) // what comes next is in view too
	p.reveal(len(p.lines), in.height)
	guides := figure.Guides(p.places[p.top:min(len(p.lines), p.top+in.height)], guideWidth(in))
	return p.fill(c, len(p.lines), func(i int) text.Row {
		line := p.lines[i]
		lead := text.Row{text.Space(2), t.dim.Of(guides[i-p.top]), foldSign(t, line.Inner, line.Open)}
		if line.Current {
			lead[0] = t.accent.Of("▶ ")
		}
		if line.Inner == 0 && len(p.places[i].Later) == 0 {
			lead[2] = text.Space(2)
		}
		p.signs = append(p.signs, lead.Width())
		return append(lead, callRow(s, line, in.width-lead.Width(), in.focused && i == p.cursor)...)
	})
}

// callRow is faint where it tells of steps after the present one.
func callRow(s *scene, line debugger.Line, width int, selected bool) text.Row {
	t := s.theme
	title, value := text.Plain, t.good
	switch {
	case selected:
		title = t.selected
	case line.Current:
		title = t.accent
	case line.Step > s.steps() || line.Kind != debugger.Taken:
		title = t.dim
	}
	if line.Kind != debugger.Taken {
		return text.Row{title.Of("… " + line.Title)}
	}
	if line.End > s.steps() {
		if value = t.dim; s.veiled {
			line.Result, line.Failed = "", false
		}
	}
	step := text.Row{t.dim.Of(fmt.Sprint(line.Step))}
	room := width - step.Width() - 2
	share := room * 2 / 5
	if !s.program.Calls() { // the rounds of a loop differ only in their results
		share = room * 2 / 3
	}
	share = max(share, room-text.Width(line.Title))
	result := text.Row{t.dim.Of(" → "), t.dim.Of(line.Test + ": "), value.Of(line.Result)}
	switch {
	case line.Failed:
		result = text.Row{t.bad.Of(" ✗")}
	case line.Result == "":
		result = nil
	case line.Test == "" || result.Width() > share:
		result = slices.Delete(result, 1, 2).Cut(share)
	}
	return append(text.Row{title.Of(line.Title)}.Cut(room-result.Width()), result...).Spread(step, width)
}
