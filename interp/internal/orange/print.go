package orange

import (
	"strconv"

	"example.com/stepwise/interp/internal/haskell"
	"example.com/stepwise/interp/internal/vm"
)

// The modes of formatRacket and formatHaskell. 0 is a value on its own, on screen.
const (
	inside    = 1 << iota // part of a pair: it needs no quote in Racket, and parentheses in Haskell
	whole                 // Haskell only: a closure is written out, as `run` prints it
	moreItems             // Racket only: the rest of a list
)

func formatRacket(p *vm.Printer, v vm.Value, mode int) {
	if mode == 0 && (v == empty || isPair(v)) {
		p.Text("'")
	}
	switch {
	case isPair(v):
		if mode == moreItems {
			p.Text(" ")
		} else {
			p.Text("(")
		}
		p.Value(v.Left(), inside)
		p.Value(v.Right(), moreItems)
	case mode == moreItems:
		if v != empty {
			p.Text(" . ")
			p.Value(v, inside)
		}
		p.Text(")")
	case v == empty:
		p.Text("()")
	case v.IsInt():
		p.Text(strconv.FormatInt(v.Int(), 10))
	case isClosure(v):
		p.Text(labelOf(v))
	case v.Bool():
		p.Text("#t")
	default:
		p.Text("#f")
	}
}

func formatHaskell(p *vm.Printer, v vm.Value, mode int) {
	switch {
	case v == empty:
		p.Text("Empty")
	case v == vm.NewBool(true):
		p.Text("T")
	case v == vm.NewBool(false):
		p.Text("F")
	case isClosure(v) && mode&whole == 0:
		p.Text(labelOf(v))
	case mode&inside != 0:
		p.Text("(")
		formatHaskell(p, v, mode&^inside)
		p.Text(")")
	case v.IsInt():
		p.Text("Num " + integerArgument(v.Int()))
	case isPair(v):
		p.Text("Pair ")
		p.Value(v.Left(), mode|inside)
		p.Text(" ")
		p.Value(v.Right(), mode|inside)
	default:
		formatClosure(p, v)
	}
}

func integerArgument(n int64) string {
	if n < 0 {
		return "(" + strconv.FormatInt(n, 10) + ")"
	}
	return strconv.FormatInt(n, 10)
}

func formatClosure(p *vm.Printer, v vm.Value) {
	lambda, env := scopeOf(v).lambda, captured(v)
	if isDelayed(v) {
		p.Text("Delayed")
	} else {
		p.Text("Closure ")
		formatTree(p, lambda.Items[0], true)
	}
	p.Text(" (fromList [")
	p.Join(len(env), ",", func(p *vm.Printer, i int) {
		p.Text("(" + haskell.Show(env[i].name) + ",")
		p.Value(env[i].value, whole)
		p.Text(")")
	})
	p.Text("]) ")
	formatTree(p, lambda.Items[1], true)
}

// formatTree lays out one level of a tree as Haskell's derived show does.
func formatTree(p *vm.Printer, t *term, isArgument bool) {
	opener, separator, closer := "[", ",", "]"
	switch {
	case t.Kind == haskell.Integer:
		p.Text(integerArgument(t.Int))
		return
	case t.Kind == haskell.String:
		p.Text(haskell.Show(t.Text))
		return
	case t.Kind == haskell.Word && len(t.Items) == 0:
		p.Text(t.Text)
		return
	case t.Kind == haskell.Word && isArgument:
		opener, separator, closer = "("+t.Text+" ", " ", ")"
	case t.Kind == haskell.Word:
		opener, separator, closer = t.Text+" ", " ", ""
	case t.Kind == haskell.Tuple:
		opener, closer = "(", ")"
	}
	p.Text(opener)
	p.Join(len(t.Items), separator, func(p *vm.Printer, i int) { formatTree(p, t.Items[i], t.Kind == haskell.Word) })
	p.Text(closer)
}
