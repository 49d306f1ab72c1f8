package tui

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/debugger"
	"example.com/stepwise/interp"
	"example.com/stepwise/tui/internal/text"
)

// A twin is a second bench with the same text under other rules. It goes to whichever step the first is at,
// and on alone once that has ended.

func settingsOf(argument string) []string {
	return strings.FieldsFunc(argument, func(r rune) bool { return r == ' ' || r == ',' })
}

// under is the document compiled afresh under other rules.
func (d *document) under(settings []string) (*document, error) {
	language, err := d.language.With(settings...)
	if err != nil {
		return nil, err
	}
	if d.code.source.Start > 0 {
		return nil, errors.New("an entry of the REPL keeps the rules it was made under")
	}
	other := *d
	if other.program, err = interp.Compile(language, d.code.source); err != nil {
		return nil, err
	}
	other.language = language
	other.noteWarnings()
	return &other, nil
}

func (b *bench) semanticsCommand(argument string) (tea.Cmd, error) {
	doc, err := b.under(settingsOf(argument))
	if err != nil {
		return nil, err
	}
	b.replace(doc)
	return nil, nil
}

func (b *bench) compareCommand(argument string) (tea.Cmd, error) {
	settings := settingsOf(argument)
	if len(settings) == 0 && b.twin != nil {
		b.endComparison()
		return nil, nil
	}
	if len(settings) == 0 {
		return nil, fmt.Errorf("write :compare KEY=VALUE; %s has %s", b.language.Name, cmp.Or(interp.Semantics(b.language.Switches).String(), "no switches"))
	}
	doc, err := b.under(settings)
	if err != nil {
		return nil, err
	}
	if slices.Equal(doc.language.Semantics, b.language.Semantics) {
		return nil, errors.New("those rules are on already; :semantics alone puts the usual ones back")
	}
	b.endComparison()
	b.closeAside()
	b.focus = b.panes.source
	doc.file = "" // the breakpoints are the first run's
	b.twin = newBench(doc, b.theme, nil, b.options)
	b.notice = hints(b.theme, "→ ←", "step both", keys.parting.Help().Key, "where they part", "G", "both results", "esc", "close")
	return b.twin.runner.start(goTo(b.steps())), nil
}

func (b *bench) endComparison() {
	if b.twin != nil {
		b.twin.close()
		b.twin = nil
	}
}

// pressTogether takes the keys that mean something else while two runs are compared.
func (b *bench) pressTogether(msg tea.KeyMsg) (cmd tea.Cmd, taken bool) {
	twin := b.twin
	switch {
	case key.Matches(msg, keys.parting):
		return b.toParting(), true
	case twin == nil:
	case key.Matches(msg, keys.escape) && twin.runner.busy():
		twin.pause()
		b.pause()
		return nil, true
	case key.Matches(msg, keys.last), key.Matches(msg, keys.resume) && b.ended():
		return b.travelTogether(debugger.End), true
	case key.Matches(msg, keys.step) && b.ended(), key.Matches(msg, keys.back) && twin.steps() > b.steps():
		return twin.travel(twin.moveFor(msg)), true
	}
	return nil, false
}

// travelTogether goes to a step that may lie past the end of the first run.
func (b *bench) travelTogether(step int64) tea.Cmd {
	if b.twin == nil {
		return nil
	}
	b.twinAlone = true
	return tea.Batch(b.travel(goTo(step)), b.twin.travel(goTo(step)))
}

func (b *bench) bringTwin() tea.Cmd {
	if alone := b.twinAlone; b.twin == nil || alone {
		b.twinAlone = false
		return nil
	}
	b.twin.runner.interrupt()
	return b.twin.runner.start(goTo(b.steps()))
}

func (b *bench) drawTogether(lines []string, room rect) {
	left, right := room.cutLeft(50)
	for i, side := range []*bench{b, b.twin} {
		heading, rest := []rect{left, right}[i].cutTop(1)
		rules := cmp.Or(side.program.Semantics.String(), "usual rules")
		lines[heading.y] += text.Row{text.Space(1), b.theme.accent.Of(rules)}.Spread(side.status(), heading.width).String()
		top, other := rest.cutBottom(rest.height / 4)
		source, step := top.cutBottom(clamp(top.height-5, 0, 11))
		side.drawPanes(lines, []placed{{side.panes.source, source}, {side.panes.step, step}, {side.beside(), other}}, side == b)
	}
}

func completeSwitch(a *app, argument string) (string, []string) {
	if a.bench == nil {
		return "", nil
	}
	var settings []string
	for _, one := range a.bench.language.Switches {
		settings = append(settings, one.String())
	}
	return argument[:strings.LastIndexAny(argument, " ,")+1], settings
}

func (b *bench) toParting() tea.Cmd {
	if b.twin == nil {
		b.say("Compare two sets of rules first, with :compare.")
		return nil
	}
	b.pause()
	src, languages, config := b.code.source, [2]*interp.Language{b.language, b.twin.language}, interp.Config{MaxMemory: b.options.MaxMemory}
	return b.runner.ask(func(ctx context.Context, s *debugger.Session) (func() tea.Cmd, error) {
		var machines [2]*interp.Machine
		for i, language := range languages {
			program, err := interp.Compile(language, src) // the twin may be running its own
			if err != nil {
				return nil, err
			}
			machines[i] = program.Start(config)
		}
		d, err := debugger.Diverge(ctx, machines[0], machines[1], debugger.End)
		switch {
		case err != nil:
			return nil, fmt.Errorf("the runs agree up to step %d, where the search was interrupted", d.Step)
		case !d.Parted:
			return func() tea.Cmd { b.say("The runs never part."); return nil }, nil
		}
		return func() tea.Cmd {
			b.say(fmt.Sprintf("The runs part at step %d.", d.Step))
			return b.travelTogether(d.Step)
		}, nil
	})
}
