package orange

import "example.com/stepwise/interp/internal/haskell"

// layOut writes d as DrRacket would indent it.
func layOut(d *sexp) string {
	var w racketWriter
	w.sexp(d, false)
	return w.String() + "\n"
}

type racketWriter struct{ haskell.Page }

// roomAfter is what is left of room when d is written on one line. It stops counting below zero.
func (d *sexp) roomAfter(room int) int {
	room -= max(1, len(d.text))
	for i := 0; i < len(d.items) && room >= 0; i++ {
		room = d.items[i].roomAfter(room - 1)
	}
	return room
}

// sexp writes d. In data, and in a list of names, items fill the line.
func (w *racketWriter) sexp(d *sexp, isData bool) {
	if d.kind == quotedSexp {
		w.WriteByte('\'')
		d, isData = d.items[0], true
	}
	if d.kind != listSexp {
		w.WriteString(d.text)
		return
	}
	const longestHead = 12 // operands line up after a head that is no longer
	flat, head, indent := d.roomAfter(w.Room()) >= 0, d.head(), w.Column()+1
	hangs := !isData && head != "" && len(head) <= longestHead
	isLambda := hangs && head == "lambda"
	if isLambda {
		indent++
	} else if hangs {
		indent += len(head) + 1
	}
	w.WriteByte('(')
	for i, item := range d.items {
		switch {
		case i == 0:
		case flat, i == 1 && hangs && w.Room() > 0, isData && item.roomAfter(w.Room()-1) >= 0:
			w.WriteByte(' ')
		default:
			w.Newline(indent)
		}
		w.sexp(item, isData || isLambda && i == 1)
	}
	w.WriteByte(')')
}
