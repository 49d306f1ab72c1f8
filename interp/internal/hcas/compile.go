package hcas

import (
	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

type compiler struct {
	*vm.Builder
	language  *vm.Language
	src       *source.Source
	scope     *scope
	within    *definition // whose body is being compiled; nil outside any
	typed     bool        // the text is an entry of a REPL
	warned    int
	operators map[string]*vm.Rule
}

func compile(language *vm.Language, src *source.Source, options vm.Options) (program *vm.Program, err error) {
	defer source.Catch(&err)
	p := newParser(src, options.Semantics.Has(exactNumbers))
	c := &compiler{language: language, src: src, typed: options.Dialogue != nil, operators: operators}
	if p.exact {
		c.operators = exactOperators
	}
	if options.Within != nil {
		e := p.wholeExpression()
		c.Builder, c.scope = vm.NewBuilder(language, &p.Scanner, options), options.Within.Scope.(*scope)
		c.expr(e, vm.Expression, 0)
		return c.Finish(), nil
	}
	var defs []*definition
	var question *expr
	if options.Dialogue != nil {
		defs, question = p.entry()
	} else {
		defs = p.program()
	}
	main := findMain(p, defs)
	if options.Dialogue != nil {
		defs = p.recall(options.Dialogue.Earlier(), defs)
	} else if main == nil {
		noMain(p, defs)
	}
	c.Builder = vm.NewBuilder(language, &p.Scanner, options)
	if main != nil {
		c.HideRoot()
		question = &expr{form: nameForm, span: main.at, at: main.at, text: "main"}
	}
	c.define(defs, nil)
	if question != nil {
		c.expr(question, vm.Expression, 0)
	}
	return c.Finish(), nil
}

// findMain gives nil if there is none.
func findMain(p *parser, defs []*definition) (main *definition) {
	for _, d := range defs {
		switch {
		case d.name != "main":
		case len(d.patterns) > 0:
			p.Fail(d.at, "main takes no parameters", "")
		case main != nil:
			p.Fail(d.at, "main is defined twice", "")
		default:
			main = d
		}
	}
	return main
}

func noMain(p *parser, defs []*definition) {
	hint := "add a line such as: main = 1 + 2"
	for _, d := range defs {
		if source.Nearest(d.name, []string{"main"}) != "" && len(d.patterns) == 0 {
			hint = "should " + d.name + " be called main?"
		}
	}
	p.Fail(source.Span{}, "the program has no main", hint)
}

// define opens a scope of definitions, which see each other and the variables of parent.
func (c *compiler) define(defs []*definition, parent *vm.Function) {
	s := &scope{outer: c.scope, defs: defs, byName: map[string][]*definition{},
		constants: map[string]*definition{}, choices: map[signature]*choice{}}
	for _, d := range defs {
		d.line, d.text, d.language = c.src.LineOf(d.at.From), c.Quote(d.head), c.language
		d.compiled = compileHead(d.patterns)
		d.fn = c.Declare(d.name, d.head, parent, len(d.patterns), d.compiled.vars)
		c.checkHead(d, s.byName[d.name])
		s.byName[d.name] = append(s.byName[d.name], d)
		if len(d.patterns) == 0 && s.constants[d.name] == nil {
			s.constants[d.name] = d
		}
	}
	within := c.within
	for _, d := range defs {
		c.scope, c.within = &scope{outer: s, bound: d.fn}, d
		c.Scope = c.scope
		c.Define(d.fn, d.body.span, returnRule, func() { c.expr(d.body, vm.Expression, 0) })
	}
	c.scope, c.Scope, c.within = s, s, within
}

// expr compiles e for a place that needs a value of the given level.
func (c *compiler) expr(e *expr, role vm.Role, needs int) {
	node := c.Begin(e.span, role)
	node.Mode, node.Blame = needs, e.at
	if v, ok := literal(e); ok {
		c.Const(v)
		c.End()
		return
	}
	c.check(e)
	switch e.form {
	case nameForm, callForm:
		c.call(e)
	case listForm:
		c.all(e.parts)
		c.Apply(listRule, len(e.parts))
	case groupForm:
		c.all(e.parts)
		c.Apply(groupRule, 1)
	case negateForm:
		c.expr(e.parts[0], vm.Expression, negationNeeds)
		c.Apply(negateRule, 1)
	case binaryForm:
		var sides binding
		if len(e.text) == 1 {
			sides = bindingOf(e.text[0])
		}
		c.expr(e.parts[0], vm.Expression, sides.left)
		c.expr(e.parts[1], vm.Expression, sides.right)
		c.Apply(c.operators[e.text], 2)
	case letForm:
		outer := c.scope
		c.define(e.defs, c.Function())
		c.expr(e.parts[0], vm.Arm, needs)
		c.scope, c.Scope = outer, outer
	}
	c.End()
}

func (c *compiler) all(parts []*expr) {
	for _, part := range parts {
		c.expr(part, vm.Expression, 0)
	}
}

func (c *compiler) call(e *expr) {
	if len(e.parts) == 0 {
		variable, def, found := c.scope.constant(e.text)
		switch {
		case def != nil:
			c.Closure(nil, def.fn)
			c.Call(callRule, 0)
			return
		case found:
			c.Load(nameRule, variable)
			return
		case e.form == nameForm:
			c.Const(symbol(e.text))
			c.Apply(symbolRule, 1)
			return
		}
	}
	c.Reserve()
	c.all(e.parts)
	choice := c.scope.choose(e.text, len(e.parts))
	c.Grow(choice.uncounted)
	choice.uncounted = 0
	rule := choice.rule
	if _, bound := c.Find(e.text); bound && len(choice.clauses) == 0 {
		rule = notFunction(e.text)
	}
	c.Match(rule, len(e.parts), choice.clauses)
	c.Call(choice.callRule(), len(e.parts))
}

// literal gives the value of what is written out in full, and so takes no step: -1 and [1, [2]] too.
// What it finds is kept in e, so that nested lists are looked at once.
func literal(e *expr) (vm.Value, bool) {
	if e.value.IsSet() || e.computed {
		return e.value, !e.computed
	}
	switch {
	case e.form == negateForm && e.parts[0].form == literalForm && isNumeric(e.parts[0].value):
		e.value = negate(e.parts[0].value)
	case e.form == listForm:
		items := make([]vm.Value, len(e.parts))
		for i, part := range e.parts {
			var ok bool
			if items[i], ok = literal(part); !ok {
				e.computed = true
				return vm.Value{}, false
			}
		}
		e.value = prepend(items, empty)
	}
	return e.value, e.value.IsSet()
}
