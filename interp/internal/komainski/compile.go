package komainski

import (
	"errors"

	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

type compiler struct {
	*vm.Builder
	checked *checker
}

func compile(language *vm.Language, src *source.Source, options vm.Options) (program *vm.Program, err error) {
	defer source.Catch(&err)
	p := &parser{lexer: lexer{Scanner: source.Scanner{Source: src, Offset: src.Start}}, typed: options.Dialogue != nil}
	statements, question, err := p.parse(options.Within != nil)
	if d, failed := errors.AsType[*source.Diagnostic](err); failed {
		p.blameComment(d)
		return nil, d
	}
	b := vm.NewBuilder(language, &p.Scanner, options)
	c := compiler{b, check(b, statements)}
	c.block(statements)
	if question != nil {
		c.expr(question)
	}
	return c.Finish(), nil
}

func (c compiler) block(statements []*statement) {
	for _, s := range statements {
		switch s.keyword {
		case "ifski":
			c.ifski(s)
		case "whileski":
			c.whileski(s)
		default:
			c.simple(s)
		}
	}
}

func (c compiler) simple(s *statement) {
	c.Begin(s.span, vm.Statement)
	for _, arg := range s.args {
		c.expr(arg)
	}
	if s.keyword == ":=" {
		c.Store(assignRule, c.Variable(s.name))
	} else {
		c.Apply(commands[s.keyword], len(s.args))
	}
	c.Drop(1)
	c.End()
}

func (c compiler) ifski(s *statement) {
	c.Begin(s.span, vm.Block).Head = s.head
	then, otherwise, end := c.Label(), c.Label(), c.Label()
	c.expr(s.args[0])
	rule := ifRule
	if s.hasElse {
		rule = ifElseRule
	}
	c.Branch(rule, then, otherwise, end)
	c.Place(then)
	c.block(s.blocks[0])
	c.Jump(end)
	c.Place(otherwise)
	c.block(s.blocks[1])
	c.Place(end)
	c.End()
}

func (c compiler) whileski(s *statement) {
	node := c.Begin(s.span, vm.Block)
	node.Head, node.Blame = s.head, s.args[0].span
	test, body, end := c.Label(), c.Label(), c.Label()
	c.Place(test)
	c.expr(s.args[0])
	c.Branch(whileRule(c.checked.hints[s.args[0].name]), body, end)
	c.Place(body)
	c.block(s.blocks[0])
	c.Repeat(test)
	c.Place(end)
	c.End()
}

func (c compiler) expr(e *expr) {
	c.Begin(e.span, vm.Expression).Blame = e.at
	switch {
	case e.value.IsSet():
		c.Const(e.value)
	case e.name != "":
		c.Load(variableRule, c.Variable(e.name))
	default:
		for _, operand := range e.operands {
			c.expr(operand)
		}
		c.Apply(operators[e.op], len(e.operands))
	}
	c.End()
}
