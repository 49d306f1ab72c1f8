package haskell

import (
	"strconv"
	"strings"
)

const (
	lineWidth = 80
	maxIndent = 40 // deeper terms move no further right, so the text stays linear in size
)

// Layout writes a term as text that Read reads back, broken into lines where it is long. It ends with a line end.
func Layout(t *Term) string {
	var w writer
	w.term(t, 0)
	return w.String() + "\n"
}

// Page is text that is being laid out in lines.
type Page struct {
	strings.Builder
	lineStart int
}

// Newline starts an indented line.
func (p *Page) Newline(indent int) {
	p.WriteByte('\n')
	p.lineStart = p.Len()
	p.WriteString(strings.Repeat(" ", min(indent, maxIndent)))
}

// Column counts the bytes on the last line.
func (p *Page) Column() int { return p.Len() - p.lineStart }

// Room is how many more bytes fit on it.
func (p *Page) Room() int { return lineWidth - p.Column() }

type writer struct{ Page }

func (w *writer) fits(t *Term) bool { return t.roomAfter(w.Room()) >= 0 }

// roomAfter is what is left of room when t is written on one line. It stops counting below zero.
func (t *Term) roomAfter(room int) int {
	if room -= len(t.Text) + 2; t.Kind == Integer {
		room -= len(strconv.FormatInt(t.Int, 10))
	}
	for i := 0; i < len(t.Items) && room >= 0; i++ {
		room = t.Items[i].roomAfter(room - 1)
	}
	return room
}

func (w *writer) term(t *Term, indent int) {
	switch t.Kind {
	case Integer:
		w.WriteString(strconv.FormatInt(t.Int, 10))
	case String:
		w.WriteString(Show(t.Text))
	case List:
		w.items("[", t, "]", indent)
	case Tuple:
		w.items("(", t, ")", indent)
	case Word:
		w.application(t, indent)
	}
}

func (w *writer) items(opener string, t *Term, closer string, indent int) {
	flat := w.fits(t)
	w.WriteString(opener)
	for i, item := range t.Items {
		if i > 0 && flat {
			w.WriteString(", ")
		} else if i > 0 {
			w.WriteByte(',')
			w.Newline(indent + 1)
		}
		w.term(item, indent+1)
	}
	w.WriteString(closer)
}

func (t *Term) applied() bool { return t.Kind == Word && len(t.Items) > 0 }

func (w *writer) application(t *Term, indent int) {
	for t != nil {
		flat, args := w.fits(t), t.Items
		w.WriteString(t.Text)
		// A long chain of one constructor goes on after `$`, so that it neither nests nor drifts right.
		var rest *Term
		if n := len(args) - 1; !flat && n >= 0 && args[n].applied() && (args[n].Text == t.Text || indent >= maxIndent) {
			args, rest = args[:n], args[n]
		}
		w.arguments(args, flat, rest != nil, indent)
		if t = rest; t != nil {
			w.WriteString(" $")
			w.Newline(indent)
		}
	}
}

// arguments puts each on a line of its own, except for leading names and the short ones of a chain.
func (w *writer) arguments(args []*Term, flat, chained bool, indent int) {
	beside := true
	for _, arg := range args {
		isName := len(arg.Items) == 0 || arg.Kind == List && arg.Items[0].Kind == String
		if beside = beside && (flat || (isName || chained) && w.fits(arg)); beside {
			w.WriteByte(' ')
		} else {
			w.Newline(indent + 2)
		}
		if arg.applied() || arg.Kind == Integer && arg.Int < 0 {
			w.WriteByte('(')
			w.term(arg, indent+2)
			w.WriteByte(')')
		} else {
			w.term(arg, indent+2)
		}
	}
}
