package haskell

import (
	"fmt"
	"strconv"
	"strings"
)

// surplus is how many arguments t has beyond those of its constructor. It is 0 if t is no constructor.
func (c Checker) surplus(t *Term) int {
	for _, of := range c.Types {
		if declared := of.find(t.Text); declared != "" && t.Kind == Word {
			return len(t.Items) - strings.Count(declared, " ")
		}
	}
	return 0
}

// countHint looks inside a constructor with the wrong number of arguments for where they went or came from.
func (c Checker) countHint(t *Term) string {
	if c.surplus(t) < 0 {
		for len(t.Items) > 0 {
			if t = t.Items[len(t.Items)-1]; c.surplus(t) > 0 {
				return c.misplacedBracket(t, "many")
			}
		}
		return ""
	}
	for _, arg := range t.Items {
		switch {
		case c.surplus(arg) >= 0:
		case len(arg.Items) == 0:
			return fmt.Sprintf("; put an argument that has arguments of its own in parentheses: (%s ...)", arg.Text)
		default:
			return c.misplacedBracket(arg, "few")
		}
	}
	return ""
}

func (c Checker) misplacedBracket(inner *Term, amount string) string {
	at := c.Scanner.Source.Position(inner.Span.From)
	return fmt.Sprintf("; is a `)` misplaced? The %s at line %d, column %d has too %s arguments", inner.Text, at.Line, at.Col, amount)
}

// integerHint puts a bare integer in the constructors that make the wanted type of it.
func (c Checker) integerHint(t *Term, want *Type) string {
	n := strconv.FormatInt(t.Int, 10)
	if t.Int < 0 {
		n = "(" + n + ")"
	}
	if direct := want.wrap("Int", n); direct != "" {
		return "write " + direct
	}
	for _, via := range c.Types {
		_, name, _ := strings.Cut(via.Name, " ")
		if inner := via.wrap("Int", n); inner != "" && want.wrap(name, inner) != "" {
			return "write " + want.wrap(name, inner)
		}
	}
	return ""
}

// wrap applies the constructor whose one argument is of a type, and gives "" if there is none.
func (t *Type) wrap(argType, arg string) string {
	for _, declared := range t.Constructors {
		if word, takes, _ := strings.Cut(declared, " "); takes == argType {
			return "(" + word + " " + arg + ")"
		}
	}
	return ""
}
