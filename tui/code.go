package tui

import (
	"sort"
	"strings"
	"unicode/utf8"

	"github.com/alecthomas/chroma/v2"

	"example.com/stepwise/interp"
	"example.com/stepwise/tui/internal/text"
)

// code is a source with its syntax colours, which may arrive later.
type code struct {
	source *interp.Source
	tokens []token
}

type token struct {
	end  int
	kind chroma.TokenType
}

func tokenize(language *interp.Language, src *interp.Source) []token {
	next, err := language.Lexer(src).Tokenise(&chroma.TokeniseOptions{State: "root"}, src.Text)
	if err != nil {
		return nil // the text stays plain
	}
	var tokens []token
	end := 0
	for t := next(); t != chroma.EOF; t = next() {
		end += len(t.Value)
		tokens = append(tokens, token{end, t.Type})
	}
	return tokens
}

// mark sets a span apart. Where marks overlap, the first wins.
type mark struct {
	span interp.Span
	pen  text.Pen
}

// line draws line n. Of one longer than most bytes, it draws the part around the first mark on it.
func (c *code) line(t *theme, n, most int, marks []mark) text.Row {
	whole := c.source.Line(n)
	shown := c.window(whole, most, marks)
	var row text.Row
	if shown.From > whole.From {
		row = append(row, t.dim.Of("…"))
	}
	for at := shown.From; at < shown.To; {
		pen, end := c.style(t, at, shown.To, marks)
		piece := c.source.Text[at:end]
		if strings.Contains(piece, "\t") {
			piece = text.ExpandTabs(piece, row.Width())
		}
		row, at = append(row, pen.Of(piece)), end
	}
	if shown.To < whole.To {
		return append(row, t.dim.Of("…"))
	}
	for _, m := range marks {
		if m.span.From == whole.To && m.span.To <= whole.To+1 { // something is missing at the end
			return append(row, m.pen.Of(" "))
		}
	}
	return row
}

// indent counts the cells of white space that line n starts with.
func (c *code) indent(n int) int {
	line := c.source.Slice(c.source.Line(n))
	line = line[:min(len(line), 80)]
	return len(text.ExpandTabs(line[:len(line)-len(strings.TrimLeft(line, " \t"))], 0))
}

func (c *code) window(line interp.Span, most int, marks []mark) interp.Span {
	shown := line
	for _, m := range marks {
		if line.To-line.From > most && line.From <= m.span.From && m.span.From <= line.To {
			shown.From = line.From + max(0, m.span.From-line.From-most/4)
			break
		}
	}
	shown.To = min(line.To, shown.From+most)
	for _, edge := range []*int{&shown.From, &shown.To} {
		for *edge < line.To && !utf8.RuneStart(c.source.Text[*edge]) {
			*edge++
		}
	}
	return shown
}

// style is the pen at an offset, and how far up to end it holds.
func (c *code) style(t *theme, at, end int, marks []mark) (text.Pen, int) {
	for _, m := range marks {
		if m.span.From <= at && at < m.span.To {
			return m.pen, min(end, m.span.To)
		}
		if m.span.From > at {
			end = min(end, m.span.From)
		}
	}
	if i := sort.Search(len(c.tokens), func(i int) bool { return c.tokens[i].end > at }); i < len(c.tokens) {
		return t.token(c.tokens[i].kind), min(end, c.tokens[i].end)
	}
	return text.Plain, end
}
