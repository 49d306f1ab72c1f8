package export

import (
	"unicode/utf16"

	"github.com/alecthomas/chroma/v2"

	"example.com/stepwise/interp"
)

// maxHighlighted is the size in bytes past which a source stays plain.
const maxHighlighted = 256 << 10

// sourceToken is a class of page.css and a piece of text.
type sourceToken [2]string

func highlight(program *interp.Program) []sourceToken {
	text := program.Source.Text
	plain := []sourceToken{{"", interp.VisibleLines(text)}}
	if len(text) > maxHighlighted {
		return plain
	}
	next, err := program.Language.Lexer(program.Source).Tokenise(&chroma.TokeniseOptions{State: "root"}, text)
	if err != nil {
		return plain
	}
	var tokens []sourceToken
	for t := next(); t != chroma.EOF; t = next() {
		size := min(len(t.Value), len(text)) // a lexer may add a last line end
		tokens, text = append(tokens, sourceToken{tokenClass(t.Type), interp.VisibleLines(text[:size])}), text[size:]
	}
	return append(tokens, sourceToken{"", interp.VisibleLines(text)})
}

func tokenClass(kind chroma.TokenType) string {
	switch {
	case kind.InCategory(chroma.Comment):
		return "comment"
	case kind == chroma.NameFunction || kind == chroma.NameBuiltin:
		return "function"
	case kind == chroma.KeywordConstant || kind.InSubCategory(chroma.LiteralNumber):
		return "literal"
	case kind.InCategory(chroma.Literal):
		return "quoted"
	case kind.InCategory(chroma.Keyword) || kind == chroma.OperatorWord:
		return "keyword"
	}
	return ""
}

// scriptOffsets maps offsets in bytes to those of JavaScript, which counts UTF-16 units.
// interp.Visible does not move them.
func scriptOffsets(text string) []int32 {
	offsets, units := make([]int32, len(text)+1), int32(0)
	for i, r := range text {
		offsets[i] = units
		units += int32(utf16.RuneLen(r))
	}
	offsets[len(text)] = units
	return offsets
}
