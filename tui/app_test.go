package tui

import (
	"io"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"example.com/stepwise/interp"
	"example.com/stepwise/robotview/sim"
	"example.com/stepwise/samples"
)

// rig is a workbench without a terminal, whose moves end before the next key.
type rig struct{ *app }

// newRig opens a text under a name, or with no text the sample of that name.
func newRig(t testing.TB, name, text string) rig {
	t.Helper()
	options := Options{File: name,
		Open: func(path string) (*interp.Source, *interp.Language, error) {
			data := text
			if sample, ok := samples.Find(path); ok {
				data = sample.Text
			}
			language, err := interp.ByFile(path)
			if err != nil {
				return nil, nil, err
			}
			src, err := interp.Decode(path, []byte(data))
			return src, language, err
		},
		LoadWorld: func(string, string) (World, error) {
			text, _ := samples.World(samples.DefaultWorld)
			world, err := sim.ParseWorld(text)
			return World{World: world, Title: samples.DefaultWorld}, err
		},
	}
	a, err := newApp(options, newTheme(io.Discard))
	if err != nil {
		t.Fatal(err)
	}
	r := rig{a}
	a.bench.runner.ticking = true // no clock runs here
	r.perform(a.Init())
	r.send(tea.WindowSizeMsg{Width: 120, Height: 40})
	return r
}

func (r rig) send(msg tea.Msg) {
	if r.bench.runner.ticking = true; r.bench.twin != nil {
		r.bench.twin.runner.ticking = true
	}
	_, cmd := r.Update(msg)
	r.perform(cmd)
}

func (r rig) perform(cmd tea.Cmd) {
	if cmd == nil {
		return
	}
	switch msg := cmd().(type) {
	case tea.BatchMsg:
		for _, one := range msg {
			r.perform(one)
		}
	case progressMsg, playMsg:
	default:
		r.send(msg)
	}
}

// keys types text, in which a tab and a line end are those keys.
func (r rig) keys(typed string) {
	for _, c := range typed {
		if c < ' ' {
			r.send(tea.KeyMsg{Type: tea.KeyType(map[rune]rune{'\n': '\r', '\t': '\t', '\x1b': '\x1b'}[c])})
		} else {
			r.send(tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{c}})
		}
	}
}

func (r rig) see(t *testing.T, wanted ...string) {
	t.Helper()
	shown := ansi.Strip(r.View())
	for _, want := range wanted {
		if !strings.Contains(shown, want) {
			t.Fatalf("no %q on\n%s", want, shown)
		}
	}
}

func (r rig) checkFills(t *testing.T) {
	t.Helper()
	lines := strings.Split(r.View(), "\n")
	if len(lines) != r.height {
		t.Fatalf("%d lines at %dx%d", len(lines), r.width, r.height)
	}
	for i, line := range lines {
		if got := ansi.StringWidth(line); got != r.width {
			t.Fatalf("line %d has %d cells at %dx%d:\n%s", i, got, r.width, r.height, ansi.Strip(r.View()))
		}
	}
}

const awkward = "{ 漢字\tand\ttabs 👩‍🔬 é \x1b[2J }\nmain = f(\"漢字漢字漢字漢字漢字漢字漢字漢字漢字漢字漢字漢字\x1b]0;x\a\", [[1, 2], [3]])\nf(s, [])\t= s\nf(s, x:xs)\t= [s] ++ f(s, xs) + g(1)\n"

func TestProgramTextCannotCommandTheTerminal(t *testing.T) {
	r := newRig(t, "awkward.hcas", awkward)
	for range 30 {
		if shown := r.View(); strings.Contains(shown, "\x1b[2J") || strings.Contains(shown, "\x1b]") || strings.ContainsAny(shown, "\a\t") {
			t.Fatalf("%q", shown)
		}
		r.keys("s")
	}
	r.see(t, "␛[2J")
}

func TestEveryPaneIsReachableAt80x24(t *testing.T) {
	for name, titles := range map[string][]string{
		"derive.hcas":  {"Call stack", "Environment", "Matches", "Step", "Output", "Source"},
		"follower.kom": {"Call stack", "Environment", "Robot", "Step", "Output", "Source"},
	} {
		r := newRig(t, name, "")
		r.see(t, titles...)
		r.send(tea.WindowSizeMsg{Width: 80, Height: 24})
		for _, title := range titles {
			r.keys("\t")
			r.see(t, "┏ "+title)
		}
	}
}

func TestChoosingAFrameMovesSourceAndEnvironment(t *testing.T) {
	r := newRig(t, "t.hcas", "main = f(1)\nf(a) = g(a + 1)\ng(b) = b * 2\n")
	r.keys(":break 3\nc")
	r.see(t, "▶ 3", "b = 2")
	r.keys("\tj")
	r.see(t, "▸ f(1)", "▶ 2", "a = 1")
}

func TestValuesUnfold(t *testing.T) {
	r := newRig(t, "t.hcas", "main = f([[7, 8], 9])\nf(xs) = xs\n")
	r.keys(":break 2\nc\t\t\nj\n")
	r.see(t, "▾ xs", "= 7", "= 8", "= 9")
}
