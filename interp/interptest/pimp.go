package interptest

import "fmt"

// pimpProgram has nested loops, branches and switches over a few numbers, an array and a ragged matrix.
func pimpProgram(d dice) string {
	g := pimp{d}
	return "a = 1; b = 2.5;\nv = [3, 1, 2];\nm = [[1, 2], [a, 4, 5]];\n" + g.loop(3) + "\n" + g.block(2)
}

type pimp struct{ dice }

func (g pimp) block(depth int) string {
	return join(1+g.IntN(4), g.pick("\n", "\n", " "), func() string { return g.command(depth) })
}

func (g pimp) loop(depth int) string {
	counter, rounds, body := fmt.Sprint("i", depth), 1+g.IntN(8*depth), g.block(depth-1)
	if g.oneIn(3) {
		return fmt.Sprintf("%[1]s = 0;\nwhile %[1]s < %[2]d {\n%[3]s\n%[1]s = %[1]s + 1;\n}", counter, rounds, body)
	}
	return fmt.Sprintf("for (%[1]s = 0;%[4]s%[1]s < %[2]d; %[1]s = %[1]s + 1) {\n%[3]s\n}", counter, rounds, body, g.gap())
}

func (g pimp) command(depth int) string {
	switch n := g.IntN(40); {
	case n < 4 && depth > 0:
		return g.loop(depth)
	case n < 8 && depth > 0:
		return fmt.Sprintf("if %s {%s%s }", g.truth(2), g.gap(), g.block(depth-1))
	case n < 12 && depth > 0:
		return fmt.Sprintf("if %s {\n%s\n} else {\n%s\n}", g.truth(2), g.block(depth-1), g.block(depth-1))
	case n < 16 && depth > 0:
		cases := join(g.IntN(4), "\n", func() string { return fmt.Sprintf("case %d: %s", g.IntN(4)-1, g.block(depth-1)) })
		return fmt.Sprintf("switch %s {\n%s\ndefault: %s }", g.number(1), cases, g.block(0))
	case n < 26:
		return g.pick("a", "b", "c", "d") + " = " + g.number(2) + ";"
	case n < 36:
		return g.element() + " = " + g.number(2) + ";"
	case n < 38:
		return g.pick("v", "v", "c") + " = [" + join(3, ", ", func() string { return g.number(g.IntN(2)) }) + "];"
	}
	return g.pick("skip;", "v = [7, 8, 9];", "m = [[0, 0], [0, b]];")
}

func (g pimp) element() string {
	index := func() string { return "[" + g.pick("0", "1", "0.6", "i3 % 2", "v[2] % 2") + "]" }
	if g.oneIn(2) {
		return "v" + index()
	}
	return "m" + index() + index()
}

func (g pimp) number(depth int) string {
	switch {
	case g.oneIn(150):
		return g.pick("c", "v", "v[a]", "m[0]", "unset", "0", "9223372036854775807", "300000000000000000000000000000000000000.0")
	case g.oneIn(8):
		return g.element()
	case depth == 0 || g.oneIn(4):
		return g.pick("a", "b", "(a)", "i3", "1", "2", "-7", "0.5")
	case g.oneIn(4):
		return "(" + g.number(depth-1) + g.pick(" % 5", " % -3", " / 4", " % 9 ^ 2") + ")"
	}
	return g.number(depth-1) + g.gap() + g.pick("+", "-", "*", "+", "-") + " " + g.number(depth-1)
}

func (g pimp) truth(depth int) string {
	switch n := g.IntN(20); {
	case n < 2:
		return g.pick("true", "false")
	case n < 5 && depth > 0:
		return "!" + g.truth(depth-1)
	case n < 8 && depth > 0:
		return "(" + g.truth(depth) + ")"
	case n < 14 && depth > 0:
		return g.truth(depth-1) + g.gap() + g.pick("AND ", "OR ") + g.truth(depth-1)
	}
	return g.number(1) + " " + g.pick("<", "<=", "==", "!=", ">=", ">") + " " + g.number(1)
}
