package haskell

import "github.com/alecthomas/chroma/v2"

// Rules highlight the notation. A comment inside a comment is followed one level deep.
func Rules() []chroma.Rule {
	return []chroma.Rule{
		{Pattern: `--[^\n]*|\{-(?>\{-[\s\S]*?-\}|(?!-\})[\s\S])*(?:-\})?`, Type: chroma.Comment},
		{Pattern: `"(?:\\.|[^"\\\n])*"?`, Type: chroma.LiteralString},
		{Pattern: `\p{Lu}[\w']*`, Type: chroma.Keyword},
		{Pattern: `\p{L}[\w']*`, Type: chroma.NameFunction},
		{Pattern: `-?[0-9]\w*`, Type: chroma.LiteralNumber},
		{Pattern: `[$=]`, Type: chroma.Operator},
	}
}
