package subscript

import (
	"slices"
	"strconv"

	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

// parser reads the .js notation.
type parser struct {
	lexer
	last token // taken by advance, for hints
}

func parseScript(s *source.Scanner) *expr {
	p := &parser{lexer: lexer{Scanner: s}}
	p.advance()
	e := p.sequence()
	if p.token.kind != endToken {
		p.unexpected("an operator, `,` or the end of the program")
	}
	return e
}

func (p *parser) advance() token {
	p.last = p.take()
	return p.last
}

func (p *parser) sees(symbol string) bool {
	return p.token.kind == symbolToken && p.token.text == symbol
}

func (p *parser) accept(symbol string) bool {
	if !p.sees(symbol) {
		return false
	}
	p.advance()
	return true
}

func (p *parser) unexpected(want string) { p.Expected(want, p.token.span, hint(want, p.last, p.token)) }

func (p *parser) expect(symbol, want string) {
	if !p.accept(symbol) {
		p.unexpected(want)
	}
}

func (p *parser) open(bracket string) {
	p.expect(bracket, "`"+bracket+"`")
	p.Open(p.last.span)
}

func (p *parser) close(bracket, want string) {
	p.expect(bracket, want)
	p.Close()
}

func (p *parser) from(start source.Span) source.Span { return source.Span{From: start.From, To: p.end} }

// sequence reads expressions with commas between them.
func (p *parser) sequence() *expr {
	parts := []*expr{p.assignment()}
	for p.accept(",") {
		p.EndChain()
		parts = append(parts, p.assignment())
	}
	if len(parts) == 1 {
		return parts[0]
	}
	span := p.from(parts[0].span)
	return &expr{form: sequenceForm, span: span, at: span, parts: parts}
}

func (p *parser) assignment() *expr {
	e := p.operation(compareLevel)
	if e.form != variableForm || e.span != e.at || !p.accept("=") {
		return e
	}
	p.Chain(p.last.span)
	e.form, e.parts = assignForm, []*expr{p.assignment()}
	e.span = p.from(e.span)
	return e
}

func (p *parser) operation(level int) *expr {
	if level == atomLevel {
		return p.atom()
	}
	left, previous := p.operation(level+1), ""
	for p.token.kind == symbolToken && operatorLevels[p.token.text] == level {
		op := p.advance()
		p.Chain(op.span)
		if previous == "===" && op.text == "<" {
			p.Warn(op.span, "`a === b < c` is read as `(a === b) < c`; JavaScript reads `a === (b < c)`", "add the brackets that you mean")
		}
		parts := []*expr{left, p.operation(level + 1)}
		left, previous = &expr{form: callForm, span: p.from(left.span), at: op.span, name: op.text, parts: parts}, op.text
	}
	return left
}

func (p *parser) atom() *expr {
	first := p.token
	e := &expr{}
	switch {
	case first.kind == nameToken:
		return p.named()
	case p.sees("("):
		p.open("(")
		e = p.sequence()
		p.close(")", "`)`")
		e.span = p.from(first.span)
		return e
	case p.sees("["):
		e = p.array()
	case first.kind == numberToken, p.sees("-") && source.IsDigit(p.Peek()):
		e.value = p.number()
	case first.kind == stringToken:
		e.value = newString(p.advance().text)
	case p.accept("true"), p.accept("false"):
		e.value = vm.NewBool(first.text == "true")
	case p.accept("undefined"):
		e.value = undefined
	default:
		p.unexpected(anExpression)
	}
	e.span, e.at = p.from(first.span), p.from(first.span)
	return e
}

func (p *parser) named() *expr {
	name := p.advance()
	e := &expr{form: variableForm, at: name.span, name: name.text}
	if p.sees("(") {
		p.open("(")
		e.form, e.parts = callForm, p.list(")")
	}
	e.span = p.from(name.span)
	return e
}

func (p *parser) number() vm.Value {
	negative := p.accept("-")
	digits := p.token
	if len(digits.text) > maxDigits {
		p.Fail(digits.span, "expected a number of at most 8 digits, found "+strconv.Itoa(len(digits.text)),
			"compute a larger one, as in 10000 * 100000")
	}
	n, _ := strconv.ParseInt(digits.text, 10, 64) // eight digits always fit
	if len(digits.text) > 1 && digits.text[0] == '0' {
		p.Warn(digits.span, "`"+digits.text+"` is the decimal number "+strconv.FormatInt(n, 10)+"; JavaScript may read it as octal", "leave out the leading zeros")
	}
	if p.advance(); negative {
		n = -n
	}
	return vm.NewInt(n)
}

// list reads up to and including the closing bracket.
func (p *parser) list(closer string) []*expr {
	var items []*expr
	for more := !p.sees(closer); more; more = p.accept(",") {
		items = append(items, p.assignment())
		p.EndChain()
	}
	p.close(closer, "`,` or `"+closer+"`")
	return slices.Clip(items)
}

func (p *parser) array() *expr {
	if p.open("["); !p.sees("for") {
		return newArray(p.list("]"))
	}
	e := &expr{form: comprehensionForm, clauses: []clause{p.clause()}}
	for p.sees("for") || p.sees("if") {
		p.Open(p.token.span) // each clause is inside the one before it
		e.clauses = append(e.clauses, p.clause())
	}
	e.parts = []*expr{p.assignment()}
	for range e.clauses[1:] {
		p.Close()
	}
	p.close("]", endOfBody)
	return e
}

func (p *parser) clause() clause {
	keyword := p.advance()
	c := clause{loops: keyword.text == "for"}
	if p.open("("); c.loops {
		if p.token.kind != nameToken {
			p.unexpected(aName)
		}
		c.name = p.advance().text
		p.expect("of", "`of`")
	}
	c.subject = p.assignment()
	p.close(")", "`)`")
	c.head = p.from(keyword.span)
	return c
}
