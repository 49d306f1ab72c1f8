// Package subscript is the subset of JavaScript with array comprehensions from the University of
// Copenhagen's Advanced Programming 2017, in its own syntax (.js) and as a Haskell tree (.ast).
package subscript

import (
	"github.com/alecthomas/chroma/v2"

	"example.com/stepwise/interp/internal/haskell"
	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

// Language describes SubScript. A source's name, or else its text, tells the notation.
func Language() *vm.Language { return language([]string{".js", ".ast"}, notationOf) }

func language(extensions []string, tell func(*source.Source) notation) *vm.Language {
	l := &vm.Language{ID: "subscript", Name: "SubScript", Extensions: extensions,
		Format: format, Shape: shape, Result: result, Switches: []vm.Switch{leakingLoops}, Notations: []string{string(js), string(ast)}}
	l.Compile = func(src *source.Source, options vm.Options) (*vm.Program, error) {
		return compile(l, src, tell(src), options)
	}
	l.Lexer = func(src *source.Source) chroma.Lexer { return highlighter(tell(src)) }
	l.Convert = func(src *source.Source, to string) (string, error) { return convert(src, tell(src), notation(to)) }
	l.As = func(extension string) *vm.Language {
		return language([]string{extension}, func(*source.Source) notation { return notation(extension[1:]) })
	}
	return l
}

func result(end *vm.State, brief bool) (string, error) {
	text, err := vm.Format(format).Output(end.Value(), 0, brief)
	return "Result is: " + text + "\n", err
}

func highlighter(n notation) chroma.Lexer {
	if n == ast {
		return vm.Highlighter("SubScript tree", haskell.Rules())
	}
	return vm.Highlighter("SubScript", []chroma.Rule{
		{Pattern: `//[^\n]*`, Type: chroma.Comment},
		{Pattern: `'(?:\\[\s\S]|[^'\\\n])*'?`, Type: chroma.LiteralString},
		{Pattern: `(for|of|if)\b`, Type: chroma.Keyword},
		{Pattern: `(true|false|undefined)\b`, Type: chroma.KeywordConstant},
		{Pattern: `[A-Za-z]\w*(?=[ \t]*\()`, Type: chroma.NameFunction},
		{Pattern: `[A-Za-z]\w*`, Type: chroma.Name},
		{Pattern: `[0-9]+`, Type: chroma.LiteralNumber},
		{Pattern: `[-+*%<=]+`, Type: chroma.Operator},
	})
}
