// Package svg draws an emulated terminal's screen, for the pictures in the manual. Call [Screen].
package svg

import (
	"cmp"
	"fmt"
	"html"
	"image/color"
	"maps"
	"slices"
	"strings"

	uv "github.com/charmbracelet/ultraviolet"
	"github.com/charmbracelet/x/vt"
)

// Sizes in pixels. Most monospaced fonts are 0.6 em wide.
const (
	cellWidth, cellHeight = 9, 18
	fontSize, baseline    = 15, 14
	margin                = 10
)

// look is a cell's style, with its colours settled.
type look struct {
	ink, paper                     string
	bold, faint, italic, underline bool
}

func lookOf(style uv.Style) look {
	l := look{ink: hex(style.Fg, "#dadada"), paper: hex(style.Bg, "#1c1c1c"), underline: style.Underline != uv.UnderlineNone,
		bold: style.Attrs&uv.AttrBold != 0, faint: style.Attrs&uv.AttrFaint != 0, italic: style.Attrs&uv.AttrItalic != 0}
	if style.Attrs&uv.AttrReverse != 0 {
		l.ink, l.paper = l.paper, l.ink
	}
	return l
}

func hex(c color.Color, otherwise string) string {
	if c == nil {
		return otherwise
	}
	r, g, b, _ := c.RGBA()
	return fmt.Sprintf("#%02x%02x%02x", r>>8, g>>8, b>>8)
}

type canvas struct {
	paper   string
	grounds strings.Builder
	shapes  map[string]string // path data, by the path's attributes
	words   strings.Builder
}

// Screen is the picture of what the terminal shows.
func Screen(terminal *vt.Emulator) string {
	cell := func(x, y int) *uv.Cell { return cmp.Or(terminal.CellAt(x, y), &uv.EmptyCell) }
	c := canvas{paper: lookOf(cell(0, 0).Style).paper, shapes: map[string]string{}}
	for y := range terminal.Height() {
		for x := 0; x < terminal.Width(); {
			first := cell(x, y)
			text, cells, l := first.Content, max(1, first.Width), lookOf(first.Style)
			for ; inWord(first) && x+cells < terminal.Width(); cells++ {
				next := cell(x+cells, y)
				if !inWord(next) || lookOf(next.Style) != l {
					break
				}
				text += next.Content
			}
			c.draw(x*cellWidth, y*cellHeight, cells*cellWidth, text, l)
			x += cells
		}
	}
	return c.document(terminal.Width()*cellWidth+2*margin, terminal.Height()*cellHeight+2*margin)
}

// inWord reports whether every font has the cell's character. Others are placed one by one, so that none shifts its row.
func inWord(cell *uv.Cell) bool { return len(cell.Content) == 1 && cell.Content != " " }

func (c *canvas) draw(x, y, width int, text string, l look) {
	if l.paper != c.paper {
		fmt.Fprintf(&c.grounds, `<path d="M%d %dh%dv%dH%[1]dz" fill="%[5]s"/>`+"\n", x, y, width, cellHeight, l.paper)
	}
	faint := when(l.faint, ` opacity=".6"`)
	if l.underline {
		c.shapes[fmt.Sprintf(thin, l.ink)+faint] += fmt.Sprintf("M%d %d.5h%d", x, y+baseline+2, width)
	}
	if strings.TrimSpace(text) == "" {
		return
	}
	if strokes := shape([]rune(text)[0], float64(x), float64(y)); strokes != nil {
		for _, s := range strokes {
			c.shapes[fmt.Sprintf(s.pen, l.ink)+faint] += s.path
		}
		return
	}
	style := faint + when(l.bold, ` font-weight="bold"`) + when(l.italic, ` font-style="italic"`) +
		when(width > cellWidth, fmt.Sprintf(` textLength="%d"`, width))
	fmt.Fprintf(&c.words, `<text x="%g" y="%d" fill="%s"%s>%s</text>`+"\n",
		float64(x)+float64(width)/2, y+baseline, l.ink, style, html.EscapeString(text))
}

func when(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}

func (c *canvas) document(width, height int) string {
	var out strings.Builder
	fmt.Fprintf(&out, `<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="%d %[3]d %[1]d %[2]d">
<rect x="%[3]d" y="%[3]d" width="%[1]d" height="%[2]d" rx="8" fill="%[4]s"/>
<g shape-rendering="crispEdges">
%s</g>
<g fill="none">
`, width, height, -margin, c.paper, &c.grounds)
	for _, attributes := range slices.Sorted(maps.Keys(c.shapes)) {
		fmt.Fprintf(&out, "<path %s d=\"%s\"/>\n", attributes, c.shapes[attributes])
	}
	fmt.Fprintf(&out, `</g>
<g font-family="Menlo, 'DejaVu Sans Mono', Consolas, 'Liberation Mono', monospace" font-size="%d" text-anchor="middle">
%s</g>
</svg>
`, fontSize, &c.words)
	return out.String()
}
