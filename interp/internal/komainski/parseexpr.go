package komainski

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

func (p *parser) direction() string {
	for _, side := range []string{"leftski", "rightski"} {
		if p.accept(side) {
			return side
		}
	}
	p.unexpected("`leftski` or `rightski`")
	return ""
}

func (p *parser) expr() *expr {
	start := p.here()
	e := &expr{}
	switch r := p.peek(); {
	case unicode.IsLetter(r):
		return p.variable()
	case source.IsDigit(r), p.seesBeforeDigit('-'):
		e.value = p.number()
	case p.accept("#true"):
		e.value = vm.NewBool(true)
	case p.accept("#false"):
		e.value = vm.NewBool(false)
	case p.accept("#sensorski"):
		e.op = "#sensorski"
	case p.accept("#lightski"):
		e.op = "#lightski " + p.direction()
	case p.accept("~"):
		p.Chain(p.from(start))
		e.op, e.operands = "~", []*expr{p.expr()}
	case r == '(':
		p.open("(")
		inner := p.expr()
		e = p.operation(start, inner)
		if p.close(")"); e == inner {
			return e // spare brackets are no part of it
		}
	default:
		p.unexpected("an expression")
	}
	if e.span = p.from(start); e.at.To == 0 {
		e.at = e.span
	}
	if len(e.operands) == 0 {
		p.operand = e
	}
	return e
}

// operation reads the operator and right operand that may follow left.
func (p *parser) operation(start int, left *expr) *expr {
	at := p.here()
	for _, op := range binaryOperators {
		if !p.sees("<=") && !p.sees(">=") && p.accept(op) {
			e := &expr{op: op, at: p.from(at)}
			e.operands = []*expr{left, p.expr()}
			e.span = p.from(start)
			return e
		}
	}
	return left
}

func (p *parser) variable() *expr {
	ahead := p.ahead()
	run := ahead.takeWhile(isRunChar)
	if ahead.peek() == '{' {
		if rest, cut := strings.CutSuffix(run, "thenski"); cut {
			run = rest
		} else {
			run = strings.TrimSuffix(run, "doski")
		}
	}
	if run == "" {
		p.unexpected("an expression")
	}
	return p.name(p.nameLength(utf8.RuneCountInString(run)))
}

func (p *parser) name(n int) *expr {
	name, span := p.takeName(n)
	if slices.Contains(keywords, name) {
		p.Warn(span, "the keyword "+name+" is used as a name", "")
	}
	p.operand = &expr{name: name, span: span, at: span}
	return p.operand
}

func (p *parser) seesBeforeDigit(r rune) bool {
	ahead := p.ahead()
	return ahead.take() == r && source.IsDigit(ahead.peek())
}

func (p *parser) number() vm.Value {
	start, text := p.here(), ""
	if p.accept("-") {
		text = "-"
	}
	text += p.takeWhile(source.IsDigit)
	if !p.seesBeforeDigit('.') {
		p.noteBlanks(start, text)
		n, err := strconv.ParseInt(text, 10, 64)
		if err != nil {
			p.Fail(p.from(start), "`"+source.Head(text, 40)+"` does not fit in an Int of 64 bits", "")
		}
		return vm.NewInt(n)
	}
	text += string(p.take()) + p.takeWhile(source.IsDigit)
	p.noteBlanks(start, text)
	f, err := strconv.ParseFloat(text, 32)
	if err != nil {
		p.Fail(p.from(start), "`"+source.Head(text, 40)+"` does not fit in a Decimal of 32 bits", "")
	}
	return vm.NewFloat(float32(f))
}
