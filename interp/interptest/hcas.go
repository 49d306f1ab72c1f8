package interptest

import (
	"fmt"
	"strings"
)

// hcasProgram has a few functions that call those before them, and a recursion that feeds them.
func hcasProgram(d dice) string {
	g := hcas{dice: d}
	var text strings.Builder
	for i := range 1 + d.IntN(3) {
		name := fmt.Sprint("f", i)
		for range d.IntN(4) {
			fmt.Fprintf(&text, "%s(%s, %s) = %s\n", name, g.pattern(), g.pattern(), g.expr(2))
		}
		if !d.oneIn(10) {
			fmt.Fprintf(&text, "%s(a, b) =%s%s\n", name, d.gap(), g.expr(3))
		}
		g.functions = append(g.functions, name)
	}
	fmt.Fprintf(&text, "loop(0, a) = [%s]\n", g.expr(1))
	fmt.Fprintf(&text, "loop(b, a) = [%s] ++%sloop(b - 1, %s)\n", g.call(1), d.gap(), g.expr(1))
	fmt.Fprintf(&text, "main = loop(%d, %s)\n", 1+d.IntN(1<<d.IntN(9)), g.expr(2))
	return text.String()
}

type hcas struct {
	dice
	functions []string // of two arguments
}

func (g hcas) pattern() string {
	return g.pick("a", "b", "a", "b", "0", "1", "2", "-a", "(a)", "a+b", "a*b", "a-a", "[]", "[a]", "a:b", `"a":b`, "True")
}

func (g hcas) call(depth int) string {
	return fmt.Sprintf("%s(%s,%s%s)", g.pick(g.functions...), g.expr(depth), g.gap(), g.expr(depth))
}

func (g hcas) expr(depth int) string {
	if depth == 0 {
		return g.pick("a", "b", "a", "b", "b", "x", "1", "2", "0.5", "-3", "0", "100000000000000000000", `"ab"`, "[1]", "True")
	}
	part := func() string { return g.expr(g.IntN(depth)) }
	switch n := g.IntN(40); {
	case n < 10 && len(g.functions) > 0:
		return g.call(depth - 1)
	case n < 22:
		return part() + g.gap() + g.pick("+", "-", "*", "+", "-", "*", "/", "^", "=", "==") + " " + part()
	case n < 26:
		return "(" + part() + ")"
	case n < 28:
		return "-" + part()
	case n < 31:
		return "([" + join(g.IntN(3), ", ", part) + "] ++ [" + part() + "])"
	case n < 33:
		return fmt.Sprintf("(%s == %s %s %d > 1)", part(), part(), g.pick("&&", "||"), g.IntN(3))
	case n < 34:
		return "(b " + g.pick("<", ">") + " 2)"
	}
	inner := hcas{g.dice, append([]string{fmt.Sprint("g", depth)}, g.functions...)}
	return fmt.Sprintf("(let x = [%s]%s%s(%s, c) = [c, %s] %[3]s(c, b) = c + a in %[6]s)",
		g.pick("a", "b + 1"), g.gap(), inner.functions[0], g.pattern(), g.pick("a", "b", "x"), inner.call(depth-1))
}
