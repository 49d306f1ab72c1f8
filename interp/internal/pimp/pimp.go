// Package pimp is the imperative language with arrays and matrices from a University of Bari course report.
package pimp

import (
	"strings"

	"github.com/alecthomas/chroma/v2"

	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

// Language describes PImp.
func Language() *vm.Language {
	l := &vm.Language{ID: "pimp", Name: "PImp", Extensions: []string{".pimp"},
		Lexer: highlighter, Format: format, Shape: shape, Result: result, Switches: []vm.Switch{leftGrouping, exactCompare}}
	l.Compile = func(src *source.Source, options vm.Options) (*vm.Program, error) { return compile(l, src, options) }
	return l
}

func highlighter(*source.Source) chroma.Lexer {
	const wordEnd = `(?![\p{L}0-9])`
	return vm.Highlighter("PImp", []chroma.Rule{
		{Pattern: `//[^\n]*`, Type: chroma.Comment},
		{Pattern: `(` + strings.Join(keywords, "|") + `)` + wordEnd + `(?!\s*[=\[])`, Type: chroma.Keyword},
		{Pattern: `(true|false)` + wordEnd, Type: chroma.KeywordConstant},
		{Pattern: `(AND|OR)` + wordEnd, Type: chroma.OperatorWord},
		{Pattern: `\p{L}[\p{L}0-9]*`, Type: chroma.Name},
		{Pattern: `[0-9]+(\.[0-9]+)?`, Type: chroma.LiteralNumber},
		{Pattern: `[-+*/^%=<>!]`, Type: chroma.Operator},
	})
}
