package interptest

import "fmt"

// komainskiProgram has nested loops and branches over a few variables, mostly of the right types.
func komainskiProgram(d dice) string {
	g := komainski{d}
	return "a := 1; b := 2.5;\np := #true;\n" + g.loop(3) + "\n" + g.block(2)
}

type komainski struct{ dice }

func (g komainski) block(depth int) string {
	return join(g.IntN(5), g.pick("\n", "\n", " "), func() string { return g.statement(depth) })
}

func (g komainski) loop(depth int) string {
	counter := fmt.Sprint("i", depth)
	return fmt.Sprintf("%[1]s := 0;\nwhileski (%[1]s < %[2]d) doski {\n%[3]s\n%[1]s := (%[1]s + 1);\n}", counter, 1+g.IntN(10*depth), g.block(depth-1))
}

func (g komainski) statement(depth int) string {
	switch n := g.IntN(40); {
	case n < 4 && depth > 0:
		return g.loop(depth)
	case n < 5 && depth > 0:
		return fmt.Sprintf("whileski %s doski { %s }", g.truth(1), g.block(depth-1))
	case n < 9 && depth > 0:
		return fmt.Sprintf("ifski %s thenski {%s%s }", g.truth(2), g.gap(), g.block(depth-1))
	case n < 14 && depth > 0:
		return fmt.Sprintf("ifski %s thenski {\n%s\n} elski {\n%s\n}", g.truth(2), g.block(depth-1), g.block(depth-1))
	case n < 24:
		return g.pick("a", "b", "c") + " := " + g.number(2) + ";"
	case n < 28:
		return "p := " + g.truth(2) + ";"
	case n < 32:
		return "printski(" + g.number(2) + ");"
	case n < 38:
		return g.pick("driveski ", "turnski leftski ", "turnski rightski ") + g.pick("120", "255", "-80", "(i3 * 9)", g.number(1)) + ";"
	}
	return fmt.Sprintf("ledski(%d, %s, i3, 7);", g.IntN(3), g.number(0))
}

func (g komainski) number(depth int) string {
	switch {
	case g.oneIn(40):
		return g.pick("p", "c", "unset", "0", "9223372036854775807", "300000000000000000000000000000000000000.0")
	case depth == 0 || g.oneIn(4):
		return g.pick("a", "b", "a", "i3", "1", "2", "-7", "0.5", "#sensorski")
	}
	return "(" + g.number(depth-1) + g.gap() + g.pick("+", "-", "*", "+", "-", "/") + " " + g.number(depth-1) + ")"
}

func (g komainski) truth(depth int) string {
	switch n := g.IntN(20); {
	case n == 0:
		return g.number(0)
	case depth == 0 || n < 5:
		return g.pick("p", "p", "#true", "#false", "#lightski leftski", "#lightski rightski")
	case n < 8:
		return "~" + g.truth(depth-1)
	case n < 12:
		return "(" + g.truth(depth-1) + " " + g.pick("&&", "||", "==") + " " + g.truth(depth-1) + ")"
	}
	return "(" + g.number(depth-1) + " " + g.pick("<", ">", "==") + " " + g.number(depth-1) + ")"
}
