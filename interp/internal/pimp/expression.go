package pimp

import (
	"strconv"

	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

// chain reads the operators of a level, and their operands, that follow first.
func (p *parser) chain(first *expr, l level, operand func() *expr) *expr {
	if !l.has(p.token.text) {
		return first
	}
	operands, ops := []*expr{first}, []token(nil)
	for l.has(p.token.text) {
		p.Chain(p.token.span)
		ops = append(ops, p.advance())
		operands = append(operands, operand())
	}
	return group(operands, ops)
}

// condition reads a bexp or, if orNumber, also an aexp. Inside a `(` both are allowed, and what was
// found there settles what the bracket was, so nothing is read twice.
func (p *parser) condition(orNumber bool) *expr {
	first := p.test(orNumber)
	if !first.isCondition() {
		return first
	}
	test := func() *expr { return p.test(false) }
	return p.chain(p.chain(first, conjunctions, test), disjunctions,
		func() *expr { return p.chain(test(), conjunctions, test) })
}

// test reads a bfactor or, if orNumber, also an aexp.
func (p *parser) test(orNumber bool) *expr {
	start := p.token
	var first *expr
	switch {
	case p.accept("true"), p.accept("false"):
		return &expr{kind: literal, span: start.span, outer: start.span, value: vm.NewBool(start.text == "true")}
	case p.accept("!"):
		p.Chain(start.span)
		return newOperation(start, p.test(false))
	case start.text == "(":
		if first = p.inBrackets(func() *expr { return p.condition(true) }); first.isCondition() {
			return first
		}
	case !orNumber && start.kind != nameToken && start.kind != intToken && start.kind != floatToken && !sums.has(start.text):
		p.unexpected("a condition")
	}
	left := p.sum(first)
	if comparisons.has(p.token.text) {
		op := p.advance()
		return newOperation(op, left, p.sum(nil))
	}
	if !orNumber {
		p.unexpected(wantComparison)
	}
	return left
}

func (p *parser) inBrackets(inside func() *expr) *expr {
	start := p.token.span
	p.open("(")
	e := inside()
	p.close(")")
	e.outer = p.from(start)
	return e
}

// sum reads an aexp. first is its first factor if that has been read, or else nil.
func (p *parser) sum(first *expr) *expr {
	if p.school {
		return p.schoolSum(first)
	}
	if first == nil {
		first = p.factor()
	}
	return p.chain(p.chain(first, products, p.factor), sums,
		func() *expr { return p.chain(p.factor(), products, p.factor) })
}

func (p *parser) factor() *expr {
	if p.token.kind == nameToken {
		return p.variable()
	}
	if p.token.text == "(" {
		return p.inBrackets(func() *expr { return p.sum(nil) })
	}
	sign := p.sign()
	switch {
	case p.token.kind == intToken, p.token.kind == floatToken:
	case sign.text != "":
		p.Expected("a number after the sign `"+sign.text+"`", p.token.span, p.hintAfterSign())
	default:
		p.unexpected(wantOperand)
	}
	return p.number(sign)
}

// sign takes the sign of a literal. If there is none, it gives a token without text at that place.
func (p *parser) sign() token {
	if sums.has(p.token.text) {
		return p.advance()
	}
	return token{span: p.token.span}
}

func (p *parser) number(sign token) *expr { return p.numeral(sign, p.advance()) }

// numeral is the literal that has just been read.
func (p *parser) numeral(sign, digits token) *expr {
	text, span := sign.text+digits.text, p.from(sign.span)
	e := &expr{kind: literal, span: span, outer: span}
	if digits.kind == intToken {
		n, err := strconv.ParseInt(text, 10, 64)
		if err != nil {
			p.Fail(span, "`"+source.Head(text, 40)+"` does not fit in an integer of 64 bits", "")
		}
		e.value = vm.NewInt(n)
		return e
	}
	f, err := strconv.ParseFloat(text, 32)
	if err != nil {
		p.Fail(span, "`"+source.Head(text, 40)+"` does not fit in a float of 32 bits", "")
	}
	e.value = vm.NewFloat(float32(f))
	return e
}

func (p *parser) variable() *expr {
	name := p.advance()
	e := &expr{kind: variable, name: name.text, at: name.span}
	for p.token.text == "[" && len(e.operands) < 2 {
		p.open("[")
		e.operands = append(e.operands, p.sum(nil))
		p.close("]")
	}
	e.span = p.from(name.span)
	e.outer = e.span
	return e
}

func (p *parser) arrayOrMatrix() *expr {
	array := func() *expr { return p.list(func() *expr { return p.sum(nil) }) }
	if p.next.text == "[" {
		return p.list(array)
	}
	return array()
}

func (p *parser) list(item func() *expr) *expr {
	start := p.token.span
	p.open("[")
	e := &expr{kind: list, operands: []*expr{item()}}
	for p.accept(",") {
		p.EndChain()
		e.operands = append(e.operands, item())
	}
	if !p.accept("]") {
		p.unexpected("`,` or `]`")
	}
	p.Close()
	e.span = p.from(start)
	e.outer, e.at = e.span, e.span
	return e
}
