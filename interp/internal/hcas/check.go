package hcas

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/stepwise/interp/internal/source"
)

// warn passes over the earlier entries of a REPL, which have had their warnings.
func (c *compiler) warn(at source.Span, message, hint string) {
	if at.From >= c.src.Start {
		c.warned++
		c.Warn(at, message, hint)
	}
}

// checking is false once there are more warnings than anyone reads, which bounds the cost of their hints.
func (c *compiler) checking() bool { return c.warned < source.MaxWarnings }

func (c *compiler) brief(span source.Span) string {
	return source.Head(c.Quote(span), 40)
}

// checkNumber warns of a whole number that is read as another.
func (p *parser) checkNumber(t token, value float64) {
	const alwaysExact = 7 // digits
	if len(t.text) <= alwaysExact || strings.Contains(t.text, ".") {
		return
	}
	if held := strconv.FormatFloat(value, 'f', 0, 64); strings.TrimLeft(held, "0") != strings.TrimLeft(t.text, "0") {
		p.Warn(t.span, source.Head(t.text, 40)+" does not fit in a 32-bit float, so it is read as "+strings.Replace(held, "+Inf", "Infinity", 1),
			"whole numbers are exact only up to 16777216")
	}
}

// checkDashes warns of a `--` that is spaced like a comment, as x--2 and --x are not.
func (p *parser) checkDashes(afterOperand bool) {
	if !p.is("-") || p.Peek() != '-' {
		return
	}
	next, line := p.PeekAfter(), p.Source.LineOf(p.Offset)
	spaced := unicode.IsSpace(next) || afterOperand && p.last.To < p.token.span.From && unicode.IsLetter(next)
	if spaced && line != p.dashLine {
		p.dashLine = line
		_, size := utf8.DecodeRuneInString(p.Source.Text[p.Offset:])
		p.Warn(source.Span{From: p.token.span.From, To: p.Offset + size}, "`--` is two minus signs, so what follows is part of the formula", commentBraces)
	}
}

// check warns of the surprises in e itself, apart from its parts.
func (c *compiler) check(e *expr) {
	switch {
	case !c.checking():
	case e.form == nameForm:
		c.checkName(e)
	case e.form == callForm:
		c.checkCall(e)
	case e.form == binaryForm && (e.text == "&&" || e.text == "||"):
		c.checkGuard(e)
	case e.form == negateForm, buildsNode(e):
		c.checkOperands(e)
	}
}

func (c *compiler) checkName(e *expr) {
	if _, _, found := c.scope.constant(e.text); found {
		return
	}
	if len(c.scope.choose(e.text, 0).clauses) > 0 {
		c.warn(e.at, e.text+" is defined only with parameters, so here it is a symbol", "call it with arguments; a function is not a value")
	} else if hint := booleanHint(e.text); hint != "" {
		c.warn(e.at, e.text+" is a symbol, not a Boolean", hint)
	}
}

func (c *compiler) checkCall(e *expr) {
	if _, _, found := c.scope.constant(e.text); found && len(e.parts) == 0 || c.typed {
		return // in a REPL the definition may be yet to come
	}
	switch choice := c.scope.choose(e.text, len(e.parts)); {
	case len(choice.clauses) == 0:
		c.warn(e.at, "no function "+e.text+" is defined, so this call fails if it is reached", c.scope.undefinedHint(e.text))
	case choice.fitting == 0:
		c.warn(e.at, fmt.Sprintf("no definition of %s takes %s, so this call fails if it is reached", e.text, source.Count(len(e.parts), "argument")), "")
	}
}

func buildsNode(e *expr) bool {
	return e.form == binaryForm && len(e.text) == 1 && nodeNames[e.text[0]] != ""
}

func (c *compiler) checkOperands(e *expr) {
	for _, operand := range e.parts {
		kind, hint := writtenKind(unbracket(operand)), ""
		if kind == "" {
			continue
		}
		if e.text == "=" {
			hint = "`=` builds an equation; compare with `==`"
		} else if e.text == "+" && kind != "a Boolean" {
			hint = "join lists and strings with `++`"
		}
		c.warn(e.at, c.brief(operand.span)+" is "+kind+", yet it becomes part of a formula", hint)
		return
	}
}

// writtenKind names what e gives, if its form shows that to be no number and no formula.
func writtenKind(e *expr) string {
	switch {
	case e.form == stringForm:
		return "a string"
	case e.form == literalForm && !isNumeric(e.value):
		return kindOf(e.value)
	case e.form == listForm, e.form == binaryForm && e.text == "++":
		return "a list"
	case e.form == binaryForm && !buildsNode(e):
		return "a Boolean"
	}
	return ""
}

// contains searches only the top of e, so that checking a long chain stays linear.
func contains(e *expr, test func(*expr) bool) bool {
	budget := 50
	var search func(*expr) bool
	search = func(x *expr) bool {
		if budget--; test(x) {
			return true
		}
		for _, part := range x.parts {
			if budget <= 0 {
				break
			}
			if search(part) {
				return true
			}
		}
		return false
	}
	return search(e)
}
