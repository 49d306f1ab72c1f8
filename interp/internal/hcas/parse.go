package hcas

import (
	"slices"
	"strconv"

	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

// levels lists the operators that group to the left, loosest first.
var levels = [][]string{{"||"}, {"&&"}, {"==", "<", ">"}, {"="}, {"+", "-", "++"}, {"*", "/"}}

type parser struct {
	lexer
	token     token
	last      source.Span // the token before
	inPattern bool
	exact     bool // numbers=exact
	ifLine    int  // where the name `if` last stood, which is no keyword
	dashLine  int  // where `--` last stood like the start of a comment
	afterName bool // the token before is a name
}

func newParser(src *source.Source, exact bool) *parser {
	p := &parser{lexer: lexer{source.Scanner{Source: src, Offset: src.Start}}, exact: exact}
	p.advance()
	return p
}

func (p *parser) advance() token {
	taken := p.token
	p.last, p.token = taken.span, p.scan()
	if p.afterName = taken.kind == nameToken; p.afterName && taken.text == "if" {
		p.ifLine = p.Source.LineOf(taken.span.From)
	}
	return taken
}

func (p *parser) is(text string) bool { return p.token.kind == fixedToken && p.token.text == text }

func (p *parser) accept(text string) bool {
	if !p.is(text) {
		return false
	}
	p.advance()
	return true
}

func (p *parser) expect(text, want string) {
	if !p.accept(text) {
		p.unexpected(want)
	}
}

func (p *parser) unexpected(want string) { p.Expected(want, p.token.span, p.hint()) }

func (p *parser) program() []*definition {
	var defs []*definition
	for p.token.kind != endToken {
		if len(defs) > 0 && p.token.kind != nameToken {
			p.unexpected("an operator or the next definition")
		}
		defs = append(defs, p.definition())
		p.EndChain()
	}
	return defs
}

func (p *parser) wholeExpression() *expr {
	e := p.expression()
	if p.token.kind != endToken {
		p.unexpected("an operator or the end")
	}
	return e
}

func (p *parser) definition() *definition {
	if p.token.kind != nameToken {
		p.unexpected("the name of a definition")
	}
	previous := p.last
	name := p.advance()
	d := &definition{name: name.text, at: name.span}
	if p.is("(") {
		was := p.inPattern
		p.inPattern = true
		d.patterns = p.items(")")
		p.inPattern = was
	}
	d.head = name.span.Through(p.last)
	if !p.is("=") && previous.To == name.span.From && previous.To > 0 {
		p.Expected("an operator", name.span, "a product needs its `*`, as in 2*x, and a number has no exponent")
	}
	if !p.accept("=") {
		p.Expected("`=` after "+source.Head(name.text, 40), p.token.span, p.headHint(d, previous))
	}
	d.body = p.expression()
	return d
}

// items reads a bracketed list from its opening bracket on.
func (p *parser) items(closer string) []*expr {
	p.Open(p.token.span)
	p.advance()
	var items []*expr
	for more := !p.is(closer); more; more = p.accept(",") {
		items = append(items, p.item())
		p.EndChain()
	}
	p.expect(closer, "`,` or `"+closer+"`")
	p.Close()
	return items
}

func (p *parser) item() *expr {
	first := p.expression()
	if !p.inPattern || !p.is(":") {
		return first
	}
	cons := &expr{form: consForm, parts: []*expr{first}}
	for p.accept(":") {
		cons.parts = append(cons.parts, p.expression())
	}
	cons.span = first.span.Through(p.last)
	return cons
}

func (p *parser) expression() *expr { return p.binary(0) }

func (p *parser) binary(level int) *expr {
	if level == len(levels) {
		return p.unary()
	}
	left := p.binary(level + 1)
	for p.token.kind == fixedToken && slices.Contains(levels[level], p.token.text) {
		p.checkDashes(true)
		op := p.operator()
		left = join(left, op, p.binary(level+1))
	}
	return left
}

func (p *parser) operator() token {
	p.Chain(p.token.span)
	return p.advance()
}

func join(left *expr, op token, right *expr) *expr {
	return &expr{form: binaryForm, span: left.span.Through(right.span), at: op.span, text: op.text, parts: []*expr{left, right}}
}

func (p *parser) unary() *expr {
	if p.is("-") {
		p.checkDashes(false)
		op := p.operator()
		operand := p.unary()
		return &expr{form: negateForm, span: op.span.Through(operand.span), at: op.span, parts: []*expr{operand}}
	}
	base := p.atom()
	if !p.is("^") {
		return base
	}
	op := p.operator()
	return join(base, op, p.unary())
}

func (p *parser) atom() *expr {
	t := p.token
	e := &expr{at: t.span, text: t.text}
	switch {
	case t.kind == numberToken && p.exact:
		e.value = p.exactLiteral(p.advance())
	case t.kind == numberToken:
		f, _ := strconv.ParseFloat(p.advance().text, 32) // too large is Infinity, the nearest float
		e.value = vm.NewFloat(float32(f))
		p.checkNumber(t, f)
	case t.kind == charToken:
		e.value = char([]rune(p.advance().text)[0])
	case t.kind == stringToken:
		e.form, e.value = stringForm, stringOf(p.advance().text)
	case p.accept("True"), p.accept("False"):
		e.value = vm.NewBool(t.text == "True")
	case t.kind == nameToken:
		p.advance()
		if e.form = nameForm; p.is("(") {
			e.form, e.parts = callForm, p.items(")")
		}
	case p.is("["):
		e.form, e.parts = listForm, p.items("]")
	case p.is("("):
		p.Open(p.advance().span)
		e.form, e.parts = groupForm, []*expr{p.item()}
		p.expect(")", "an operator or `)`")
		p.Close()
	case p.is("let"):
		p.let(e)
	default:
		p.unexpected("an expression")
	}
	e.span = t.span.Through(p.last)
	return e
}

func (p *parser) let(e *expr) {
	p.Open(p.advance().span)
	e.form, e.defs = letForm, []*definition{p.definition()}
	for p.token.kind == nameToken {
		p.EndChain()
		e.defs = append(e.defs, p.definition())
	}
	p.expect("in", "another definition or `in`")
	e.parts = []*expr{p.expression()}
	p.Close()
}
