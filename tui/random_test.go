package tui

import (
	"flag"
	"math/rand/v2"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/debugger"
	"example.com/stepwise/samples"
)

var rounds = flag.Int("rounds", 60, "random actions on each program")

// randomAction is a key, a command, a click or a new size. None writes a file or starts a clock.
func randomAction(random *rand.Rand, a *app) []tea.Msg {
	pick := func(among ...string) string { return among[random.IntN(len(among))] }
	typed := func(line string) []tea.Msg {
		return []tea.Msg{tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune(line)}, tea.KeyMsg{Type: tea.KeyEnter}}
	}
	if a.prompt.open() {
		return []tea.Msg{tea.KeyMsg{Type: tea.KeyTab}, tea.KeyMsg{Type: tea.KeyEsc}}
	}
	switch n := random.IntN(20); {
	case n < 9:
		const letters = "ssssssssSSnnNoOcCgGbjjkz?LpplwWhBxdvt.uUrRDfF+-"
		return []tea.Msg{tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{rune(letters[random.IntN(len(letters))])}}}
	case n < 13:
		special := []tea.KeyType{tea.KeyTab, tea.KeyTab, tea.KeyShiftTab, tea.KeyEnter, tea.KeyEnter, tea.KeyEsc,
			tea.KeyBackspace, tea.KeyPgUp, tea.KeyPgDown, tea.KeyHome, tea.KeyEnd}
		return []tea.Msg{tea.KeyMsg{Type: special[random.IntN(len(special))]}}
	case n < 16:
		buttons := []tea.MouseButton{tea.MouseButtonLeft, tea.MouseButtonLeft, tea.MouseButtonWheelUp, tea.MouseButtonWheelDown}
		return []tea.Msg{tea.MouseMsg{X: random.IntN(a.width), Y: random.IntN(a.height), Button: buttons[random.IntN(len(buttons))]}}
	case n < 18:
		return []tea.Msg{tea.WindowSizeMsg{Width: 1 + random.IntN(130), Height: 1 + random.IntN(45)}}
	case a.help != nil:
		return typed("?")
	}
	names, settings := []string{"nothing"}, []string{""}
	if program := a.bench.program; program != nil {
		functions, variables := debugger.Names(program)
		names = append(append(names, functions...), variables...)
	}
	for _, one := range a.bench.language.Switches {
		settings = append(settings, one.String())
	}
	name, setting, number := pick(names...), pick(settings...), pick("0", "1", "2", "5", "9", "14", "300")
	return typed(pick(":goto "+number, ":break "+number, ":break "+name+" hit 2", ":break "+number+" if "+name, ":watch "+name,
		":watch "+name+"[1]", ":print "+name, ":why "+name, ":history "+name, ":disable", ":enable", ":delete", ":ascii",
		":world "+samples.DefaultWorld, ":compare "+setting, ":compare "+setting, ":semantics "+setting, "/"+name))
}

func TestAnyActionsAtAnySizeFillTheScreenExactly(t *testing.T) {
	texts := map[string]string{"awkward.hcas": awkward, "broken.hcas": "main = (1 +\n", "empty.kom": ""}
	for _, sample := range samples.All() {
		texts[sample.Name] = sample.Text
	}
	for name, text := range texts {
		t.Run(strings.ReplaceAll(name, "/", "-"), func(t *testing.T) {
			r, random := newRig(t, name, text), rand.New(rand.NewPCG(uint64(len(text)), uint64(*rounds)))
			for range *rounds {
				for _, msg := range randomAction(random, r.app) {
					r.send(msg)
				}
				r.checkFills(t)
			}
		})
	}
}
