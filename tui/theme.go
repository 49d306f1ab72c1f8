package tui

import (
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/alecthomas/chroma/v2"
	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"

	"example.com/stepwise/robotview"
	"example.com/stepwise/tui/internal/text"
)

// palette is a theme's colours. An empty one is the terminal's own, or for dim, faint text.
type palette struct {
	name                                string
	ink, paper, dim                     lipgloss.Color
	accent, good, bad, warning          lipgloss.Color
	keyword, literal, quoted, function  lipgloss.Color
	onMark, atWork, result, faultMarker lipgloss.Color
}

var palettes = []palette{
	{"terminal", "", "", "", "6", "2", "1", "3", "5", "6", "2", "4", "0", "11", "10", "9"},
	{"light", "234", "231", "242", "25", "28", "160", "130", "90", "24", "22", "20", "16", "221", "150", "217"},
	{"dark", "253", "234", "246", "81", "114", "203", "215", "176", "116", "150", "111", "16", "221", "114", "210"},
	{"high-contrast", "231", "16", "253", "51", "46", "210", "226", "219", "123", "156", "229", "16", "226", "46", "217"},
}

// Themes lists the names of the themes. The first uses the terminal's own palette, and so reads on light and dark.
func Themes() []string {
	var names []string
	for _, p := range palettes {
		names = append(names, p.name)
	}
	return names
}

// theme holds every style. Each meaning also has a symbol or a weight, so none rests on colour.
type theme struct {
	dim, strong, accent, selected text.Pen
	good, bad, warning            text.Pen
	atWork, result, fault, clause text.Pen // marks in code
	keyword, literal, quoted      text.Pen
	function, comment             text.Pen

	name    string
	ground  text.Pen // under everything; plain for the terminal's own
	profile termenv.Profile
	ascii   bool
	robot   robotview.Look
}

// newTheme is the default theme, in the colours that out can show.
func newTheme(out io.Writer) *theme {
	t := &theme{profile: lipgloss.NewRenderer(out).ColorProfile()}
	t.paint(palettes[0])
	return t
}

func (t *theme) adopt(options Options) error {
	t.setASCII(options.ASCII)
	return t.choose(options.Theme)
}

func (t *theme) choose(name string) error {
	i := slices.IndexFunc(palettes, func(p palette) bool { return strings.Contains(p.name, strings.ToLower(name)) })
	if i < 0 {
		return fmt.Errorf("unknown theme %q: choose one of %s", name, strings.Join(Themes(), ", "))
	}
	t.paint(palettes[i])
	return nil
}

func (t *theme) paint(p palette) {
	renderer := lipgloss.NewRenderer(io.Discard)
	renderer.SetColorProfile(min(t.profile, termenv.ANSI)) // bold and reverse stay when colour goes
	t.name = p.name
	noColor := os.Getenv("NO_COLOR") != ""
	if noColor {
		p = palette{}
	}
	plain := renderer.NewStyle()
	ink := func(color lipgloss.Color) text.Pen { return text.NewPen(plain.Foreground(color)) }
	bold := func(color lipgloss.Color) text.Pen { return text.NewPen(plain.Foreground(color).Bold(true)) }
	marker := func(color lipgloss.Color) text.Pen {
		return text.NewPen(plain.Foreground(p.onMark).Background(color).Reverse(noColor).Bold(noColor))
	}
	t.ground = text.NewPen(plain.Foreground(p.ink).Background(p.paper))
	t.dim = text.NewPen(plain.Foreground(p.dim).Faint(p.dim == ""))
	t.strong, t.selected, t.clause = bold(""), text.NewPen(plain.Reverse(true)), text.NewPen(plain.Bold(true).Underline(true))
	t.accent, t.good, t.bad, t.warning = bold(p.accent), bold(p.good), bold(p.bad), bold(p.warning)
	t.atWork, t.result, t.fault = marker(p.atWork), marker(p.result), marker(p.faultMarker)
	t.keyword, t.literal, t.quoted, t.function, t.comment = ink(p.keyword), ink(p.literal), ink(p.quoted), bold(p.function), t.dim
	t.robot = robotview.Look{ASCII: t.ascii, NoColor: noColor, TrueColor: t.profile == termenv.TrueColor,
		Wall: p.dim, Dim: p.dim, Trail: p.keyword, Body: p.accent, Beam: p.warning, Alert: p.bad}
}

func (t *theme) setASCII(on bool) { t.ascii, t.robot.ASCII = on, on }

func (t *theme) token(kind chroma.TokenType) text.Pen {
	switch {
	case kind == chroma.KeywordConstant, kind.InSubCategory(chroma.LiteralNumber):
		return t.literal
	case kind.InCategory(chroma.Keyword), kind == chroma.OperatorWord:
		return t.keyword
	case kind.InCategory(chroma.Literal):
		return t.quoted
	case kind.InCategory(chroma.Comment):
		return t.comment
	case kind == chroma.NameFunction, kind == chroma.NameBuiltin:
		return t.function
	}
	return text.Plain
}

// keyName spells out the arrow keys where they cannot be drawn.
func (t *theme) keyName(name string) string {
	if !t.ascii {
		return name
	}
	return strings.NewReplacer("→", "right", "←", "left", "↑", "up", "↓", "down", "⇧", "sh-").Replace(name)
}

// finish makes the lines of a frame what the theme says all of them are.
func (t *theme) finish(lines []string) []string {
	for i, line := range lines {
		if t.ascii {
			line = text.ASCII(line)
		}
		lines[i] = t.ground.Under(line)
	}
	return lines
}
