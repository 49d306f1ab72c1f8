package tui

import (
	"strings"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/robotview/mirror"
	"example.com/stepwise/tui/internal/terminal"
	"example.com/stepwise/tui/internal/text"
)

// app is the root model. It shows the help, else the picker, else the bench.
type app struct {
	options       Options
	theme         *theme
	link          *mirror.Link // nil if the robot is simulated
	width, height int

	bench  *bench  // nil until a program is open
	picker *picker // nil unless shown
	help   *help   // nil unless shown
	prompt prompt
	held   []tea.Msg // keys and clicks that came ahead of a quick move, whose result they should act on
}

func newApp(options Options, theme *theme) (*app, error) {
	a := &app{options: options, theme: theme, prompt: newPrompt()}
	if options.Connect != nil {
		a.link = mirror.NewLink(options.Connect)
	}
	if options.File == "" && options.Program == nil {
		a.picker = newPicker()
		return a, nil
	}
	doc, err := openingDocument(options)
	if err != nil {
		return nil, err
	}
	a.bench = newBench(doc, theme, a.link, &a.options)
	return a, nil
}

func (a *app) Init() tea.Cmd {
	if a.bench == nil {
		return nil
	}
	var compare tea.Cmd
	if len(a.options.Compare) > 0 {
		compare = a.execute("compare " + strings.Join(a.options.Compare, " "))
	}
	return tea.Batch(compare, a.bench.begin(a.options.Step))
}

// close fails if a real robot did not confirm that it has stopped.
func (a *app) close() error {
	defer a.closeBench()
	if a.link == nil {
		return nil
	}
	return a.link.Close()
}

func (a *app) closeBench() {
	if a.bench != nil {
		a.bench.close()
	}
}

// open replaces the program on the bench, unless the new one cannot be read.
func (a *app) open(options Options, path, world string) (tea.Cmd, error) {
	doc, err := loadDocument(options, path, world)
	if err != nil {
		return nil, err
	}
	a.closeBench()
	a.bench, a.picker = newBench(doc, a.theme, a.link, &a.options), nil
	return a.bench.begin(0), nil
}

func (a *app) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	var cmds []tea.Cmd
	switch msg := msg.(type) {
	case tea.WindowSizeMsg:
		a.width, a.height = msg.Width, msg.Height
	case tea.KeyMsg:
		a.held = append(a.held, singleKeys(msg)...)
	case tea.MouseMsg:
		a.held = append(a.held, msg)
	default:
		if a.bench != nil {
			cmds = append(cmds, a.bench.update(msg))
		}
	}
	for len(a.held) > 0 && (a.bench == nil || !a.bench.brief()) {
		switch next := a.held[0].(type) {
		case tea.KeyMsg:
			cmds = append(cmds, a.press(next))
		case tea.MouseMsg:
			cmds = append(cmds, a.point(next))
		}
		a.held = a.held[1:]
	}
	if a.bench != nil {
		cmds = append(cmds, a.bench.keepSensing())
	}
	return a, tea.Batch(cmds...)
}

// singleKeys takes apart what fast typing delivers as one key.
func singleKeys(msg tea.KeyMsg) []tea.Msg {
	var all []tea.Msg
	if msg.Alt {
		all, msg.Alt = append(all, tea.KeyMsg{Type: tea.KeyEsc}), false
	}
	if msg.Type != tea.KeyRunes || msg.Paste {
		return append(all, msg)
	}
	for _, r := range msg.Runes {
		all = append(all, tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}})
	}
	return all
}

func (a *app) press(msg tea.KeyMsg) tea.Cmd {
	if b := a.bench; b != nil && b.veiled && !a.prompt.open() && a.help == nil {
		if b.setVeiled(false); key.Matches(b.clicked(msg), keys.step, keys.play, keys.choose) {
			return nil // it has revealed the outcome
		}
	}
	switch {
	case msg.Type == tea.KeyCtrlC:
		return tea.Quit
	case key.Matches(msg, keys.suspend):
		a.halt()
		return terminal.Suspend
	case a.prompt.open():
		return a.pressInPrompt(msg)
	case a.help != nil:
		if !a.help.press(msg) {
			a.help = nil
		}
	case key.Matches(msg, keys.quit):
		return tea.Quit
	case key.Matches(msg, keys.help):
		a.help = &help{}
	case key.Matches(msg, keys.command):
		a.dismiss()
		a.prompt.start(commandLead, "")
	case a.picker != nil:
		return a.pressInPicker(msg)
	default:
		return a.pressOnBench(msg)
	}
	return nil
}

func (a *app) pressInPrompt(msg tea.KeyMsg) tea.Cmd {
	line, entered := a.prompt.press(msg, a.complete)
	if !a.prompt.open() {
		a.dismiss()
	}
	if entered && a.prompt.lead == searchLead {
		a.bench.search(line)
	} else if entered {
		return a.execute(line)
	}
	return nil
}

// notice is that of the screen at hand.
func (a *app) notice() *text.Row {
	if a.picker != nil {
		return &a.picker.notice
	}
	return &a.bench.notice
}

func (a *app) dismiss() { *a.notice() = nil }

func (a *app) halt() {
	if a.bench != nil {
		a.bench.halt()
	}
}

func (a *app) pick() {
	a.halt()
	a.picker = newPicker()
}

func (a *app) pressInPicker(msg tea.KeyMsg) tea.Cmd {
	switch {
	case key.Matches(msg, keys.choose):
		cmd, err := a.open(a.options, a.picker.chosen().Name, a.options.World)
		a.complain(err)
		return cmd
	case key.Matches(msg, keys.escape) && a.bench != nil:
		a.picker = nil
	default:
		a.picker.press(msg)
	}
	return nil
}

// complain shows an error, if there is one, on the screen at hand.
func (a *app) complain(err error) {
	if err != nil {
		*a.notice() = failure(a.theme, err)
	}
}

func (a *app) View() string {
	if a.width <= 0 || a.height <= 0 {
		return ""
	}
	var lines []string
	switch {
	case a.help != nil:
		lines = a.help.draw(a.theme, a.width, a.height)
	case a.picker != nil:
		lines = a.picker.draw(a.theme, a.width, a.height)
	default:
		lines = a.bench.draw(a.width, a.height)
	}
	if a.prompt.open() {
		cover(lines, a.prompt.draw(a.theme, *a.notice(), a.width), a.width)
	}
	return strings.Join(a.theme.finish(lines), "\n")
}
