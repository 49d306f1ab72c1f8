package interptest

import (
	"fmt"

	"example.com/stepwise/interp"
)

// orangeProgram has two functions and a recursion that feeds them. One in three is in Haskell notation.
func orangeProgram(d dice) string {
	g := orange{dice: d}
	f, adder := g.number(3), g.number(2)
	g.calls = true
	text := fmt.Sprintf(`((lambda (f adder)
  ((lambda (loop) (loop loop 1 %d))
   (lambda (loop a b)
     (if (equal? b 0) %s
         (cons %s (loop loop %s (+ b -1)))))))
 (lambda (a b) %s)
 (lambda (a) (lambda (b) %s)))
`, d.IntN(1<<d.IntN(9)), g.value(2), g.value(3), g.number(2), f, adder)
	if !d.oneIn(3) {
		return text
	}
	language, err := interp.ByName("orange")
	if err != nil {
		panic(err)
	}
	src, err := interp.Decode("generated", []byte(text))
	if err == nil {
		text, err = language.Convert(src, "haskell")
	}
	if err != nil {
		panic(err)
	}
	return text
}

type orange struct {
	dice
	calls bool // f and adder are in view
}

func (g orange) form(head string, operands ...string) string {
	for _, operand := range operands {
		head += g.gap() + operand
	}
	return "(" + head + ")"
}

// number is an expression that mostly gives a number, and now and then fails.
func (g orange) number(depth int) string {
	if g.oneIn(150) {
		return g.pick("nowhere", "(car a)", "(a 1)", "(lambda (a a) a)", "((lambda () 1) 2)", "#t")
	}
	if depth == 0 {
		return g.pick("a", "b", "a", "b", "0", "1", "-2", "4611686018427387904")
	}
	part := func() string { return g.number(g.IntN(depth)) }
	switch n := g.IntN(10); {
	case n < 1 && g.calls:
		return g.form("f", part(), part())
	case n < 2 && g.calls:
		return g.form(g.form("adder", part()), part())
	case n < 6:
		return g.form(g.pick("+", "*"), part(), part())
	case n < 8:
		return g.form("if", g.value(depth-1), part(), part())
	case n < 9:
		return g.form(g.pick("car", "cdr"), g.form("cons", part(), part()))
	}
	return g.form(g.form("lambda", g.pick("(a)", "(b)", "(c)"), part()), part())
}

func (g orange) value(depth int) string {
	part := func() string { return g.value(g.IntN(depth)) }
	switch n := g.IntN(10); {
	case n < 2:
		return g.pick("#t", "#f", "'()", "'(1 (#f) . -2)", "(lambda (c) a)", "(car '(#f))")
	case n < 4:
		return g.form("equal?", g.number(0), g.number(0))
	case n < 7 && depth > 0:
		return g.form(g.pick("cons", "equal?"), part(), part())
	}
	return g.number(depth)
}
