// Package hcas is Rob Tougher's Haskell Computer Algebra System: a pure functional language whose
// definitions take symbolic expressions apart by pattern matching.
package hcas

import (
	"github.com/alecthomas/chroma/v2"

	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

// Language describes HCAS.
func Language() *vm.Language {
	l := &vm.Language{ID: "hcas", Name: "HCAS", Extensions: []string{".hcas"},
		Lexer: highlighter, Format: format, Shape: shape, Result: result, Switches: []vm.Switch{exactNumbers}}
	l.Compile = func(src *source.Source, options vm.Options) (*vm.Program, error) { return compile(l, src, options) }
	return l
}

func result(end *vm.State, brief bool) (string, error) {
	text, err := vm.Format(format).Output(end.Value(), 0, brief)
	return text + "\n", err
}

func highlighter(*source.Source) chroma.Lexer {
	return vm.Highlighter("HCAS", []chroma.Rule{
		{Pattern: `\{[^}]*\}?`, Type: chroma.Comment},
		{Pattern: `"[^"]*"?|'[^']'`, Type: chroma.LiteralString},
		{Pattern: `(let|in)\b`, Type: chroma.Keyword},
		{Pattern: `(True|False)\b`, Type: chroma.KeywordConstant},
		{Pattern: `\p{L}\w*(?=[ \t]*\()|main\b`, Type: chroma.NameFunction},
		{Pattern: `\p{L}\w*`, Type: chroma.Name},
		{Pattern: `[0-9]*\.?[0-9]+`, Type: chroma.LiteralNumber},
		{Pattern: `[-+*/^=<>&|:]+`, Type: chroma.Operator},
	})
}
