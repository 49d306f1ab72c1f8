package pimp

import (
	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

type parser struct {
	lexer
	syntax
	school bool // grouping=left
	typed  bool // the text is an entry of a dialogue, whose last `;` may be left out
}

func parse(src *source.Source, options vm.Options) (*syntax, error) {
	if options.Within != nil {
		p := newParser(src, options)
		return &p.syntax, p.read(p.wholeQuestion)
	}
	p := newParser(src, options)
	err := p.read(p.wholeProgram)
	if err != nil && p.typed {
		// An entry may be an expression instead. If it is neither, the reading that got further was meant.
		q := newParser(src, options)
		if other := q.read(q.wholeQuestion); other == nil || q.token.span.From > p.token.span.From {
			return &q.syntax, other
		}
	}
	return &p.syntax, err
}

func newParser(src *source.Source, options vm.Options) *parser {
	p := &parser{typed: options.Dialogue != nil, school: options.Semantics.Has(leftGrouping)}
	p.Scanner = source.Scanner{Source: src, Offset: src.Start}
	p.syntax = syntax{scanner: &p.Scanner, assigned: map[string]assignments{}}
	p.advance()
	p.advance()
	return p
}

func (p *parser) read(whole func()) (err error) {
	defer source.Catch(&err)
	whole()
	return nil
}

func (p *parser) wholeProgram() {
	for p.token.kind != endToken || len(p.commands) == 0 && !p.typed {
		p.commands = append(p.commands, p.command())
	}
}

func (p *parser) wholeQuestion() {
	p.question = p.condition(true)
	if p.accept(";"); p.token.kind != endToken {
		p.unexpected("an operator or the end")
	}
}

func (p *parser) accept(text string) bool {
	if p.token.text != text {
		return false
	}
	p.advance()
	return true
}

func (p *parser) expect(text string) {
	if !p.accept(text) {
		p.unexpected("`" + text + "`")
	}
}

func (p *parser) unexpected(want string) { p.Expected(want, p.token.span, p.hint(want)) }

func (p *parser) open(bracket string) {
	p.expect(bracket)
	p.Open(p.previous.span)
}

func (p *parser) close(bracket string) {
	p.expect(bracket)
	p.Close()
}

func (p *parser) seesTarget() bool {
	return p.token.kind == nameToken && (p.next.text == "=" || p.next.text == "[")
}

func (p *parser) seesKeyword(word string) bool { return p.token.text == word && !p.seesTarget() }

func (p *parser) command() *command {
	p.EndChain()
	start := p.token.span
	c := &command{keyword: p.token.text}
	switch {
	case p.seesTarget():
		c = p.assignment()
		p.semicolon()
		return c
	case p.accept("skip"):
		c.span = start
		p.semicolon()
		return c
	case p.accept("if"), p.accept("while"):
		c.value = p.condition(false)
		c.head = p.from(start)
		c.body = p.block()
		if c.keyword == "if" && p.seesKeyword("else") {
			p.advance()
			c.otherwise = p.block()
		}
	case p.accept("for"):
		p.forHeader(c)
		c.head = p.from(start)
		c.body = p.block()
	case p.accept("switch"):
		c.value = p.sum(nil)
		c.head = p.from(start)
		c.cases = p.cases()
	default:
		p.noAssignment(wantCommand)
	}
	c.span = p.from(start)
	return c
}

// noAssignment raises the error for a place where one could have begun.
func (p *parser) noAssignment(want string) {
	if p.token.kind == nameToken && misplaced[p.token.text] == "" {
		name := p.advance()
		p.Expected("`=` or `[` after "+source.Head(name.text, 40), p.token.span, p.hintAfterName())
	}
	p.unexpected(want)
}

func (p *parser) semicolon() {
	if !p.typed || p.token.kind != endToken {
		p.expect(";")
	}
}

func (p *parser) assignment() *command {
	if !p.seesTarget() {
		p.noAssignment("an assignment")
	}
	c := &command{keyword: "=", target: p.variable()}
	p.expect("=")
	if p.token.text == "[" && len(c.target.operands) == 0 {
		c.value = p.arrayOrMatrix()
	} else {
		c.value = p.sum(nil)
	}
	c.span = p.from(c.target.span)
	if len(c.target.operands) == 0 {
		a := p.assigned[c.target.name]
		if a.count++; a.count == 1 {
			a.first = c.target.span
		}
		a.list = a.list || c.value.kind == list
		p.assigned[c.target.name] = a
	}
	return c
}

func (p *parser) forHeader(c *command) {
	p.open("(")
	c.first = p.assignment()
	p.noComma(";")
	p.expect(";")
	c.value = p.condition(false)
	p.noComma(";")
	p.expect(";")
	c.update = p.assignment()
	p.noComma(")")
	p.accept(";")
	p.close(")")
}

func (p *parser) noComma(want string) {
	if p.token.text == "," {
		p.Expected("`"+want+"`", p.token.span, "a for header is one assignment, a condition and one assignment: for (i = 0; i < n; i = i + 1)")
	}
}

// commandsUntil reads at least one command.
func (p *parser) commandsUntil(done func() bool) []*command {
	commands := []*command{p.command()}
	for p.token.kind != endToken && p.token.text != "}" && !done() {
		commands = append(commands, p.command())
	}
	return commands
}

func never() bool { return false }

func (p *parser) block() []*command {
	p.open("{")
	commands := p.commandsUntil(never)
	p.close("}")
	return commands
}

func (p *parser) cases() []switchCase {
	var cases []switchCase
	seesLabel := func() bool { return p.seesKeyword("case") || p.seesKeyword("default") }
	p.open("{")
	for p.accept("case") {
		start := p.previous.span
		sign := p.sign()
		if p.token.kind != intToken {
			p.unexpected(wantLabel)
		}
		c := switchCase{label: p.number(sign).value}
		c.head = p.from(start)
		p.expect(":")
		c.body = p.commandsUntil(seesLabel)
		cases = append(cases, c)
	}
	if !p.accept("default") {
		p.unexpected(wantCase)
	}
	last := switchCase{head: p.previous.span}
	p.expect(":")
	last.body = p.commandsUntil(never)
	p.close("}")
	return append(cases, last)
}
