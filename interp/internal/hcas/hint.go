package hcas

import (
	"cmp"
	"strings"

	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

const (
	noIf          = "HCAS has no `if`: write one definition for True and one for False"
	commentBraces = "a comment stands between { and }"
	callBrackets  = "arguments go in brackets, f(x), and a product needs its `*`"
)

// hint recognises common slips by the token that does not fit and the one before it.
func (p *parser) hint() string {
	before := p.Source.Slice(p.last)
	line := p.Source.LineOf(p.last.From)
	switch {
	case p.dashLine == line, p.is("-") && p.Peek() == '-':
		return commentBraces
	case p.ifLine == line:
		return noIf
	case p.is(":") && p.Peek() == '=':
		return "a definition takes a plain `=`"
	case p.is(":"):
		return "`:` only takes a list apart in a pattern; build one with [x] ++ rest"
	case p.is("=") && before == "<", p.is("<") && before == "=", p.is("≤"):
		return "there is no `<=`: write a < b || a == b"
	case p.is("=") && before == ">", p.is(">") && before == "=", p.is("≥"):
		return "there is no `>=`: write a > b || a == b"
	case p.is("!"), p.is("≠"), p.is("=") && before == "/", p.is(">") && before == "<":
		return "there is no `!` or `!=`: write (a == b) == False"
	case p.is("==") && before != "==":
		return "define with `=`, and compare with `==`"
	case p.is("&"), p.is("|"):
		return "the Boolean operators are `&&` and `||`"
	case p.is("*") && before == "*":
		return "a power is written x^2"
	case p.is(";"):
		return "definitions need nothing between them"
	case p.is("_"):
		return "a name starts with a letter, and any name matches any value"
	case p.is("."):
		return "a point needs a digit after it: 1.0"
	case p.is("("):
		return "a product needs its `*`: 2*(x+1)"
	case p.is("#"), p.is("/") && before == "/", p.is("*") && before == "/":
		return commentBraces
	case p.is("}"):
		return "a comment ends at its first `}`: comments do not nest"
	case p.token.kind == nameToken && before == "where":
		return "local definitions come first: let a = 1 in a + a"
	case p.afterName && p.seesOperand() && p.Source.LineOf(p.token.span.From) == line:
		return callBrackets
	}
	return ""
}

func (p *parser) seesOperand() bool {
	return p.token.kind != fixedToken && p.token.kind != endToken || p.is("[") || p.is("True") || p.is("False")
}

// headHint is for a head that no `=` follows. On the line of the previous token, it is probably an argument.
func (p *parser) headHint(d *definition, previous source.Span) string {
	sameLine := previous.To > 0 && p.Source.LineOf(previous.From) == p.Source.LineOf(d.at.From)
	if sameLine && p.token.kind == endToken || len(d.patterns) == 0 && p.token.kind != endToken {
		return cmp.Or(p.hint(), callBrackets)
	}
	return p.hint()
}

func booleanHint(name string) string {
	for _, boolean := range []string{"True", "False"} {
		if strings.EqualFold(name, boolean) {
			return "did you mean " + boolean + "?"
		}
	}
	return ""
}

// valueHint recognises the values that a slip makes where a Boolean was meant.
func valueHint(args []vm.Value) string {
	for _, arg := range args {
		switch v := ungroup(arg); {
		case isSymbol(v) && booleanHint(v.Text()) != "":
			return v.Text() + " is a symbol; " + booleanHint(v.Text())
		case v.Is(vm.Cell, '='):
			return "`=` builds an equation; compare with `==`"
		}
	}
	return ""
}

func (s *scope) undefinedHint(name string) string {
	if name == "if" {
		return noIf
	}
	return cmp.Or(source.DidYouMean(name, s.names()), "there are no built-in functions, and a product needs its `*`")
}
