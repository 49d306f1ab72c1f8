// Package text lays out styled text in terminal cells. All text enters through [Pen.Of], which makes
// it harmless to the terminal.
package text

import (
	"fmt"
	"slices"
	"strings"

	"github.com/charmbracelet/lipgloss"
	"github.com/charmbracelet/x/ansi"

	"example.com/stepwise/interp"
)

// Pen is the escape sequence that starts a style.
type Pen string

// Plain is the terminal's own style.
const Plain Pen = ""

// NewPen works a style out once: rendering each piece through lipgloss would take most of a frame's time.
func NewPen(style lipgloss.Style) Pen {
	open, _, _ := strings.Cut(style.Render("x"), "x")
	return Pen(open)
}

// Piece is text in one style.
type Piece struct {
	text string
	pen  Pen
}

// Of writes s with the pen.
func (p Pen) Of(s string) Piece { return Piece{interp.Visible(s), p} }

// Number writes n at the right of so many cells.
func (p Pen) Number(n, cells int) Piece { return Piece{fmt.Sprintf("%*d", cells, n), p} }

// Space is n blank cells.
func Space(n int) Piece { return Piece{text: strings.Repeat(" ", max(0, n))} }

// Width counts the cells that s takes.
func Width(s string) int {
	for i := range len(s) {
		if s[i] >= 0x80 {
			return ansi.StringWidth(s)
		}
	}
	return len(s)
}

// Head is the start of s in at most n cells, with an ellipsis if it was cut.
func Head(s string, n int) string { return ansi.Truncate(s, max(n, 0), "…") }

// Tail is the end of s in about n cells, with an ellipsis if it was cut.
func Tail(s string, n int) string {
	if over := Width(s) - n; over > 0 {
		return "…" + ansi.TruncateLeft(s, over+1, "")
	}
	return s
}

// Row is one line of pieces.
type Row []Piece

// Width counts the row's cells.
func (r Row) Width() int {
	width := 0
	for _, p := range r {
		width += Width(p.text)
	}
	return width
}

// split cuts the row after at most n cells.
func (r Row) split(n int) (head, rest Row) {
	for i, p := range r {
		if width := Width(p.text); width <= n {
			n -= width
			continue
		}
		kept := ansi.Truncate(p.text, max(n, 0), "")
		return append(r[:i:i], Piece{kept, p.pen}), append(Row{{p.text[len(kept):], p.pen}}, r[i+1:]...)
	}
	return r, nil
}

// Cut is the row in at most width cells, with an ellipsis if it was longer.
func (r Row) Cut(width int) Row {
	if width <= 0 {
		return nil
	}
	if r.Width() <= width {
		return r
	}
	head, rest := r.split(width - 1)
	return append(head, Piece{"…", rest[0].pen})
}

// Pad is the row in exactly width cells.
func (r Row) Pad(width int) Row {
	r = r.Cut(width)
	return append(slices.Clip(r), Space(width-r.Width()))
}

// Spread puts right at the end of width cells, and cuts r to make room.
func (r Row) Spread(right Row, width int) Row {
	right = right.Cut(width)
	room := width - right.Width()
	return append(r.Cut(room-1).Pad(room), right...)
}

// Wrap breaks the row, at spaces where it can. Later rows are indented.
func (r Row) Wrap(width, indent int) []Row {
	const widest = 2 // a row must have room for any one character
	if indent = min(indent, width/2); width-indent < widest {
		return []Row{r}
	}
	var rows []Row
	for {
		head, rest := r.split(width)
		if rest == nil {
			return append(rows, r)
		}
		if at := head.lastBreak(); at > max(indent, width/2) && !strings.HasPrefix(rest[0].text, " ") {
			head, rest = r.split(at)
		}
		if head.Width() <= indent && rows != nil {
			return append(rows, r)
		}
		rows = append(rows, head)
		if rest[0].text = strings.TrimLeft(rest[0].text, " "); rest.Width() == 0 {
			return rows
		}
		r = append(Row{Space(indent)}, rest...)
	}
}

// lastBreak is the number of cells up to and including the last space.
func (r Row) lastBreak() int {
	at, passed := 0, 0
	for _, p := range r {
		if i := strings.LastIndexByte(p.text, ' '); i >= 0 {
			at = passed + Width(p.text[:i+1])
		}
		passed += Width(p.text)
	}
	return at
}

// String is the row with its escape sequences.
func (r Row) String() string {
	var out strings.Builder
	for _, p := range r {
		if p.pen == Plain || p.text == "" {
			out.WriteString(p.text)
			continue
		}
		out.WriteString(string(p.pen))
		out.WriteString(p.text)
		out.WriteString(reset)
	}
	return out.String()
}

// Block makes exactly height lines of exactly width cells.
func Block(rows []Row, width, height int) []string {
	lines := make([]string, max(0, height))
	for i := range lines {
		var row Row
		if i < len(rows) {
			row = rows[i]
		}
		lines[i] = row.Pad(width).String()
	}
	return lines
}

// ExpandTabs turns the tabs of s, which starts at a column, into spaces.
func ExpandTabs(s string, column int) string {
	const tabStop = 4
	var out strings.Builder
	for {
		before, after, found := strings.Cut(s, "\t")
		if out.WriteString(before); !found {
			return out.String()
		}
		column += Width(before)
		out.WriteString(strings.Repeat(" ", tabStop-column%tabStop))
		column, s = column+tabStop-column%tabStop, after
	}
}
