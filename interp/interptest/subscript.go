package interptest

import "fmt"

// subscriptProgram has nested comprehensions that reuse a few variables, mostly of the right types.
func subscriptProgram(d dice) string {
	g := subscript{d}
	return "a = 1, b = -2, s = 'it\\'s',\nxs = [3, 0, 7],\n" + g.comprehension(3, g.value) + ",\n" +
		join(1+g.IntN(4), ","+g.gap(), func() string { return "last = " + g.value(3) }) + ",\n[a, b, s, xs, last]"
}

type subscript struct{ dice }

func (g subscript) value(depth int) string {
	kinds := []func(int) string{g.number, g.number, g.text, g.truth, g.numbers}
	switch n := g.IntN(8); {
	case n == 0 && depth > 0:
		return g.comprehension(depth, g.value)
	case n == 1 && depth > 0:
		return "[" + join(g.IntN(4), ", ", func() string { return g.value(depth - 1) }) + "]"
	}
	return kinds[g.IntN(len(kinds))](depth)
}

func (g subscript) comprehension(depth int, body func(int) string) string {
	loop := func() string {
		if g.oneIn(4) {
			return "for (s of " + g.text(1) + ")"
		}
		if g.oneIn(4) {
			return fmt.Sprintf("for (u of Array(%d))", g.IntN(9))
		}
		return "for (" + g.pick("a", "b", "c") + " of " + g.numbers(depth-1) + ")"
	}
	text := "[" + loop()
	for range g.IntN(3) {
		if g.oneIn(2) {
			text += g.gap() + loop()
		} else {
			text += g.gap() + "if (" + g.truth(depth-1) + ")"
		}
	}
	return text + g.gap() + body(depth-1) + "]"
}

func (g subscript) numbers(depth int) string {
	switch n := g.IntN(6); {
	case depth <= 0 || n == 0:
		return g.pick("xs", "xs", "[1, 2, 3, 4]", "[a, b]", "[]")
	case n == 1:
		return "(xs = " + g.numbers(depth-1) + ")"
	case n == 2:
		return "[" + join(1+g.IntN(4), ", ", func() string { return g.number(depth - 1) }) + "]"
	}
	return g.comprehension(depth, g.number)
}

func (g subscript) number(depth int) string {
	switch n := g.IntN(10); {
	case g.oneIn(150):
		return g.pick("c", "undefined", "s", "0", "99999999", "f(a, b)", "Array()")
	case depth <= 0 || n < 2:
		return g.pick("a", "b", "a", "1", "2", "-7")
	case n < 4:
		return "(" + g.pick("a", "b", "c", "a = b") + " = " + g.number(depth-1) + ")"
	case n < 5:
		return "(" + g.value(depth-1) + "," + g.gap() + g.number(depth-1) + ")"
	case n < 6:
		return "(" + g.number(depth-1) + ") % " + g.pick("3", "-5")
	}
	return g.number(depth-1) + g.gap() + g.pick("+", "-", "*") + " " + g.number(depth-1)
}

func (g subscript) text(depth int) string {
	switch n := g.IntN(4); {
	case depth <= 0 || n == 0:
		return g.pick("s", "s", "''", "'ab'", `'"\n\\'`)
	case n == 1:
		return "(s = " + g.text(depth-1) + ")"
	case n == 2:
		return g.text(depth-1) + " + (" + g.number(depth-1) + ")"
	}
	return g.text(depth-1) + " + " + g.text(depth-1)
}

func (g subscript) truth(depth int) string {
	switch n := g.IntN(8); {
	case n == 0:
		return g.pick("true", "false")
	case n == 1:
		return g.text(depth-1) + g.pick(" < ", " === ") + g.text(depth-1)
	case n == 2 && depth > 0:
		return "(" + g.value(depth-1) + ") === (" + g.value(depth-1) + ")"
	}
	return g.number(depth-1) + g.pick(" < ", " < ", " === ") + g.number(depth-1)
}
