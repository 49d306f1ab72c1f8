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

// expr is a literal (value), a variable (name), or a rule applied to operands.
type expr struct {
	span     source.Span
	at       source.Span // the operator
	value    vm.Value
	name     string
	op       string // a key of operators
	operands []*expr
}

type statement struct {
	span    source.Span
	head    source.Span // without the blocks
	keyword string      // ":=", "ifski", "whileski", or a key of commands
	name    string      // that is assigned
	args    []*expr
	blocks  [2][]*statement
	hasElse bool
}

var (
	binaryOperators = []string{"+", "-", "*", "/", "==", "<", ">", "&&", "||"}
	keywords        = []string{"printski", "ifski", "thenski", "elski", "whileski", "doski", "driveski", "turnski", "ledski", "leftski", "rightski"}
)

type parser struct {
	lexer
	typed bool // the text is an entry of a REPL
}

func (p *parser) expect(text string) {
	if !p.accept(text) {
		p.unexpected("`" + text + "`")
	}
}

func (p *parser) unexpected(want string) {
	found := p.token()
	p.Expected(want, found, hint(want, strings.Map(source.Plain, p.Source.Slice(found))))
}

// program reads the statements, and the bare expression in which a typed entry may end.
func (p *parser) program() ([]*statement, *expr) {
	statements := p.statements(p.typed)
	switch {
	case p.peek() == '}':
		p.unexpected("a statement")
	case p.peek() != source.EOF:
		return statements, p.wholeExpression()
	}
	return statements, nil
}

// seesQuestion tells a bare expression from a statement, even a misspelt one.
func (p *parser) seesQuestion() bool {
	if !unicode.IsLetter(p.peek()) {
		return true
	}
	ahead := p.ahead()
	ahead.takeWhile(isRunChar)
	return !slices.ContainsFunc(keywords, p.sees) &&
		(ahead.peek() == source.EOF || ahead.sees(";") || slices.ContainsFunc(binaryOperators, ahead.sees))
}

func (p *parser) wholeExpression() *expr {
	start := p.here()
	e := p.operation(start, p.expr()) // a typed question may leave out its outer brackets
	if p.accept(";"); p.peek() != source.EOF {
		p.unexpected("the end")
	}
	return e
}

func (p *parser) statements(untilQuestion bool) []*statement {
	var all []*statement
	for p.peek() != source.EOF && p.peek() != '}' {
		switch {
		case p.sees("--"), isLongDash(p.Raw()):
			p.comment()
		case p.accept(";"):
		case untilQuestion && p.seesQuestion():
			return all
		default:
			all = append(all, p.statement())
			p.EndChain()
		}
	}
	return all
}

func (p *parser) statement() *statement {
	start := p.here()
	s := &statement{}
	switch n := p.assignedName(); {
	case n > 0:
		s.keyword, s.name = ":=", p.name(n).name
		p.expect(":=")
		s.args = []*expr{p.expr()}
	case p.accept("ifski"):
		return p.compound(start, "ifski", "thenski")
	case p.accept("whileski"):
		return p.compound(start, "whileski", "doski")
	case p.accept("printski"):
		s.keyword, s.args = "printski", p.arguments(1)
	case p.accept("ledski"):
		s.keyword, s.args = "ledski", p.arguments(4)
	case p.accept("driveski"):
		s.keyword, s.args = "driveski", []*expr{p.expr()}
	case p.accept("turnski"):
		s.keyword = "turnski " + p.direction()
		s.args = []*expr{p.expr()}
	default:
		p.noStatement()
	}
	s.span, s.head = p.from(start), p.from(start)
	if !p.typed || p.peek() != source.EOF {
		p.expect(";")
	}
	return s
}

// assignedName is the length of the name that comes next, if `:=` follows it, or 0.
func (p *parser) assignedName() int {
	ahead := p.ahead()
	n := utf8.RuneCountInString(ahead.takeWhile(isRunChar))
	if !unicode.IsLetter(p.peek()) || !ahead.sees(":=") || p.nameLength(n) < n {
		return 0
	}
	return n
}

func (p *parser) noStatement() {
	word := p.Source.Slice(p.token())
	if unicode.IsLetter(p.peek()) && hint("a statement", word) == "" {
		// It can only be the name of an assignment, so what follows is at fault.
		p.name(p.nameLength(utf8.RuneCountInString(p.ahead().takeWhile(isRunChar))))
		p.unexpected("`:=` after " + source.Head(word, 40))
	}
	p.unexpected("a statement")
}

func (p *parser) compound(start int, keyword, opener string) *statement {
	s := &statement{keyword: keyword, args: []*expr{p.expr()}}
	s.head = p.from(start)
	p.expect(opener)
	s.blocks[0] = p.block()
	if keyword == "ifski" && (p.sees("elski{") || p.endsIn("elski")) {
		p.accept("elski")
		s.blocks[1], s.hasElse = p.block(), true
	}
	s.span = p.from(start)
	return s
}

func (p *parser) open(bracket string) {
	start := p.here()
	p.expect(bracket)
	p.Open(p.from(start))
}

func (p *parser) close(bracket string) {
	p.expect(bracket)
	p.Close()
}

func (p *parser) block() []*statement {
	p.open("{")
	statements := p.statements(false)
	p.close("}")
	return statements
}

func (p *parser) arguments(n int) []*expr {
	p.open("(")
	args := []*expr{p.expr()}
	for len(args) < n {
		p.expect(",")
		args = append(args, p.expr())
	}
	p.close(")")
	return args
}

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
	return &expr{name: name, span: span, at: span}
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
