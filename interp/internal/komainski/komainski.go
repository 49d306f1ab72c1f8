// Package komainski is the small imperative language, from a Ghent University course report, that drives an mBot.
package komainski

import (
	"github.com/alecthomas/chroma/v2"

	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

// Language describes Komainski.
func Language() *vm.Language {
	l := &vm.Language{ID: "komainski", Name: "Komainski", Extensions: []string{".kom"}, Lexer: highlighter, Format: format}
	l.Compile = func(src *source.Source, options vm.Options) (*vm.Program, error) { return compile(l, src, options) }
	return l
}

func highlighter(*source.Source) chroma.Lexer {
	return vm.Highlighter("Komainski", []chroma.Rule{
		// Dashes open a comment only where a statement may begin, and so not in (5--3).
		{Pattern: `--(?<=(\A|[;{}]|--)\s*--)[\s\S]*?(--|\z)`, Type: chroma.Comment},
		{Pattern: `(ifski|thenski|elski|whileski|doski)(?!\w*\s*:=)`, Type: chroma.Keyword},
		{Pattern: `(printski|driveski|turnski|ledski)(?!\w*\s*:=)|#sensorski|#lightski`, Type: chroma.NameFunction},
		{Pattern: `#true|#false|leftski|rightski`, Type: chroma.KeywordConstant},
		{Pattern: `\p{L}[\p{L}0-9]*`, Type: chroma.Name},
		{Pattern: `[0-9]+(\.[0-9]+)?`, Type: chroma.LiteralNumber},
		{Pattern: `:=|[-+*/=<>&|~]`, Type: chroma.Operator},
	})
}
