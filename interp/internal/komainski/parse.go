package komainski

import (
	"slices"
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

	// For the hints:
	keyword string // of the statement at hand
	operand *expr  // the last name, literal or sensor
	settled int    // the end of the last whole statement
}

func (p *parser) parse(onlyExpression bool) (statements []*statement, question *expr, err error) {
	defer source.Catch(&err)
	if onlyExpression {
		return nil, p.wholeExpression(), nil
	}
	statements, question = p.program()
	return statements, question, nil
}

func (p *parser) expect(text string) {
	if !p.accept(text) {
		p.unexpected("`" + text + "`")
	}
}

func (p *parser) unexpected(want string) {
	found := p.token()
	p.Expected(want, found, p.hint(want, strings.Map(source.Plain, p.Source.Slice(found))))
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
			p.keyword, p.settled = "", p.end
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
	default:
		s.keyword, s.args = p.command()
	}
	s.span, s.head = p.from(start), p.from(start)
	if !p.typed || p.peek() != source.EOF {
		p.expect(";")
	}
	return s
}

func (p *parser) command() (keyword string, args []*expr) {
	switch {
	case p.begins("printski"):
		return "printski", p.arguments(1)
	case p.begins("ledski"):
		return "ledski", p.arguments(4)
	case p.begins("driveski"):
		return "driveski", []*expr{p.expr()}
	case p.begins("turnski"):
		return "turnski " + p.direction(), []*expr{p.expr()}
	}
	p.noStatement()
	return "", nil
}

func (p *parser) begins(keyword string) bool {
	if !p.accept(keyword) {
		return false
	}
	p.keyword = keyword
	return true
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
	if unicode.IsLetter(p.peek()) && tokenHint("a statement", word) == "" {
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
