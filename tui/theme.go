package tui

import (
	"io"
	"os"

	"github.com/alecthomas/chroma/v2"
	"github.com/charmbracelet/lipgloss"
	"github.com/muesli/termenv"

	"example.com/stepwise/robotview"
	"example.com/stepwise/tui/internal/text"
)

// theme holds every style. Each meaning also has a symbol or a weight, so none rests on colour.
type theme struct {
	dim, strong, accent, selected text.Pen
	good, bad, warning            text.Pen
	atWork, result, fault, clause text.Pen // marks in code
	keyword, literal, quoted      text.Pen
	function, comment             text.Pen

	robot robotview.Look
}

// newTheme uses the terminal's own palette, so that it reads on light and dark.
func newTheme(out io.Writer) *theme {
	renderer := lipgloss.NewRenderer(out)
	profile := renderer.ColorProfile()
	noColor := os.Getenv("NO_COLOR") != ""
	renderer.SetColorProfile(min(profile, termenv.ANSI)) // bold and reverse stay when colour goes
	plain := renderer.NewStyle()
	ink := func(color lipgloss.Color) lipgloss.Style {
		if noColor {
			return plain
		}
		return plain.Foreground(color)
	}
	marker := func(color lipgloss.Color) text.Pen {
		if noColor {
			return text.NewPen(plain.Reverse(true))
		}
		return text.NewPen(plain.Foreground(lipgloss.Color("0")).Background(color))
	}
	return &theme{
		dim:      text.NewPen(plain.Faint(true)),
		strong:   text.NewPen(plain.Bold(true)),
		accent:   text.NewPen(ink("6").Bold(true)),
		selected: text.NewPen(plain.Reverse(true)),
		good:     text.NewPen(ink("2").Bold(true)),
		bad:      text.NewPen(ink("1").Bold(true)),
		warning:  text.NewPen(ink("3").Bold(true)),
		atWork:   marker("11"),
		result:   marker("10"),
		fault:    marker("9"),
		clause:   text.NewPen(plain.Bold(true).Underline(true)),
		keyword:  text.NewPen(ink("5")),
		literal:  text.NewPen(ink("6")),
		quoted:   text.NewPen(ink("2")),
		function: text.NewPen(ink("4").Bold(true)),
		comment:  text.NewPen(plain.Faint(true)),
		robot:    robotview.Look{NoColor: noColor, TrueColor: profile == termenv.TrueColor},
	}
}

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
