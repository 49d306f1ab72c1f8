package subscript

import (
	"fmt"
	"strconv"
	"strings"

	"example.com/stepwise/interp/internal/haskell"
	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

// writer writes the .js notation. It raises an error at what only a tree can say.
type writer struct {
	strings.Builder
	scanner *source.Scanner
}

// writeScript puts each outermost part of a program on a line.
func writeScript(s *source.Scanner, e *expr) string {
	w := &writer{scanner: s}
	if e.form == sequenceForm {
		w.list(e.parts, ",\n")
	} else {
		w.expr(e, sequenceLevel)
	}
	return w.String() + "\n"
}

func (w *writer) refuse(at source.Span, what, rule string) {
	w.scanner.Fail(at, "the .js notation cannot express "+what, rule)
}

func (e *expr) level() int {
	switch level, isOperator := operatorLevels[e.name]; {
	case e.form == sequenceForm:
		return sequenceLevel
	case e.form == assignForm:
		return assignLevel
	case e.form == callForm && isOperator:
		return level
	}
	return atomLevel
}

// expr writes e for a place that needs at least this level.
func (w *writer) expr(e *expr, level int) {
	if e.level() < level {
		w.enclose("(", e, sequenceLevel, ")")
		return
	}
	switch e.form {
	case literalForm:
		w.literal(e)
	case variableForm:
		w.name(e.name, e.at)
	case assignForm:
		w.name(e.name, e.at)
		w.enclose(" = ", e.parts[0], assignLevel, "")
	case callForm:
		w.call(e)
	case arrayForm:
		w.WriteByte('[')
		w.list(e.parts, ", ")
		w.WriteByte(']')
	case sequenceForm:
		w.list(e.parts, ", ")
	case comprehensionForm:
		w.comprehension(e)
	}
}

func (w *writer) enclose(before string, e *expr, level int, after string) {
	w.WriteString(before)
	w.expr(e, level)
	w.WriteString(after)
}

func (w *writer) list(items []*expr, separator string) {
	for i, item := range items {
		if i > 0 {
			w.WriteString(separator)
		}
		w.expr(item, assignLevel)
	}
}

func (w *writer) name(name string, at source.Span) {
	if !isName(name) {
		w.refuse(at, "the name "+haskell.Show(source.Head(name, 40)), "a name is an ASCII letter, then letters, digits or _, and is no keyword")
	}
	w.WriteString(name)
}

func (w *writer) call(e *expr) {
	level := e.level()
	if level == atomLevel {
		w.name(e.name, e.at)
		w.WriteByte('(')
		w.list(e.parts, ", ")
		w.WriteByte(')')
		return
	}
	if len(e.parts) != 2 {
		w.refuse(e.at, "`"+e.name+"` with "+source.Count(len(e.parts), "argument"), "an operator stands between two operands")
	}
	left := level
	if first := e.parts[0]; e.name == "<" && first.name == "===" {
		left++ // without brackets it would be warned of
	}
	w.expr(e.parts[0], left)
	w.enclose(" "+e.name+" ", e.parts[1], level+1, "")
}

func (w *writer) comprehension(e *expr) {
	if len(e.clauses) == 0 || !e.clauses[0].loops {
		w.refuse(e.at, "a comprehension that does not start with ACFor", "there, the first clause is a `for`")
	}
	w.WriteByte('[')
	for _, c := range e.clauses {
		if c.loops {
			w.WriteString("for (")
			w.name(c.name, c.head)
			w.enclose(" of ", c.subject, assignLevel, ") ")
		} else {
			w.enclose("if (", c.subject, assignLevel, ") ")
		}
	}
	w.enclose("", e.parts[0], assignLevel, "]")
}

var escaper = strings.NewReplacer(`'`, `\'`, `\`, `\\`, "\n", `\n`, "\t", `\t`)

func (w *writer) literal(e *expr) {
	switch v := e.value; {
	case isString(v):
		text := escaper.Replace(v.Text())
		if rest := strings.TrimLeftFunc(text, isPrintable); rest != "" {
			r, _ := haskell.FirstChar(rest)
			w.refuse(e.at, fmt.Sprintf("a string with the character %#U", r), `a string holds printable ASCII, \n and \t`)
		}
		w.WriteString("'" + text + "'")
	case v.IsInt() && len(strings.TrimPrefix(strconv.FormatInt(v.Int(), 10), "-")) > maxDigits:
		w.refuse(e.at, describe(v), "a number has at most 8 digits")
	default:
		w.WriteString(vm.Format(format).Show(v))
	}
}
