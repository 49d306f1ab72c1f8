// Package orange is the expression language of the University of Toronto's CSC324: eager, lexically
// scoped, and written either in Racket's notation or as Haskell constructors.
//
// Both notations are read into the same tree, a haskell.Term that is known to be an Expr (tree.go).
package orange

import (
	"strings"

	"github.com/alecthomas/chroma/v2"

	"example.com/stepwise/interp/internal/haskell"
	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

// Language describes Orange. A program in Haskell notation gets a copy that shows values and calls in that notation.
func Language() *vm.Language {
	l := &vm.Language{ID: "orange", Name: "Orange", Extensions: []string{".orange"},
		Lexer: highlighter, Format: formatRacket, Shape: shape, Result: result, Call: racketCall,
		Switches: []vm.Switch{dynamicScope, byName},
		Convert:  convert, Notations: []string{"racket", "haskell"}}
	inHaskell := new(vm.Language)
	l.Compile = func(src *source.Source, options vm.Options) (*vm.Program, error) {
		return compile(l, inHaskell, src, options)
	}
	*inHaskell = *l
	inHaskell.Format, inHaskell.Call = formatHaskell, haskellCall
	return l
}

func result(end *vm.State, brief bool) (string, error) {
	text, err := vm.Format(formatHaskell).Output(end.Value(), whole, brief)
	return text + "\n", err
}

func racketCall(name string, args []string) string {
	return "(" + strings.Join(append([]string{name}, args...), " ") + ")"
}

func haskellCall(name string, args []string) string {
	return name + " [" + strings.Join(args, ", ") + "]"
}

func highlighter(src *source.Source) chroma.Lexer {
	if isHaskell(src) {
		return vm.Highlighter("Orange", haskell.Rules())
	}
	const inToken = `[^\s()\[\]{}",'` + "`" + `;|\\]`
	const ends = `(?!` + inToken + `)`
	return vm.Highlighter("Orange", []chroma.Rule{
		{Pattern: `;[^\n]*|#lang[^\n]*|#\|(?>#\|[\s\S]*?\|#|(?!\|#)[\s\S])*(?:\|#)?`, Type: chroma.Comment},
		{Pattern: `(?<=[(\[])(?:lambda|if|quote|literal)` + ends, Type: chroma.Keyword},
		{Pattern: `(?<=[(\[])(?:\+|\*|equal\?|cons|car|cdr)` + ends, Type: chroma.NameFunction},
		{Pattern: `#(?:true|false|t|f)` + ends, Type: chroma.KeywordConstant},
		{Pattern: `[-+]?[0-9]+` + ends, Type: chroma.LiteralNumber},
		{Pattern: `'`, Type: chroma.Operator},
		{Pattern: inToken + `+`, Type: chroma.Name},
	})
}
