package orange

import (
	"cmp"
	"slices"
	"strings"

	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

type compiler struct {
	*vm.Builder
	scope           *scope
	inHaskell       bool
	dynamic, byName bool // the switches
	appRule         *vm.Rule
	naming          map[string]int // the names whose values are being compiled
}

func compile(inRacket, inHaskell *vm.Language, src *source.Source, options vm.Options) (program *vm.Program, err error) {
	defer source.Catch(&err)
	s, root := &source.Scanner{Source: src, Offset: src.Start}, &scope{language: inRacket}
	read := readProgram
	if options.Within != nil {
		root.outer = options.Within.Scope.(*scope)
	} else if options.Dialogue != nil {
		root.defined, read = options.Dialogue.Defined(), readEntry
	}
	e := read(s, root)
	if root.outer != nil {
		root.language = root.outer.language
	} else if e.inHaskell {
		root.language = inHaskell
	}
	c := &compiler{Builder: vm.NewBuilder(root.language, s, options), inHaskell: e.inHaskell, naming: map[string]int{}}
	c.dynamic, c.byName = options.Semantics.Has(dynamicScope), options.Semantics.Has(byName)
	c.appRule = appRule(c.dynamic, c.byName)
	root.fn = c.Function()
	c.enter(root)
	switch {
	case e.name != "":
		c.Begin(e.span, vm.Statement)
		c.named(e.expr, e.name)
		c.Store(defineRule, c.Variable(e.name))
		c.Drop(1)
		c.End()
	case e.expr != nil:
		c.expr(e.expr, vm.Expression)
	}
	return c.Finish(), nil
}

func (c *compiler) enter(s *scope) { c.scope, c.Scope = s, s }

func (c *compiler) expr(t *term, role vm.Role) {
	node := c.Begin(t.Span, role)
	switch t.Text {
	case "Literal":
		c.literal(t.Items[0])
	case "Var":
		c.variable(shown(t.Items[0].Text))
	case "If":
		c.choice(t)
	case "Lambda":
		c.lambda(t, "")
	case "App":
		c.call(node, t.Items[0], t.Items[1].Items, "")
	default:
		for _, operand := range t.Items {
			if t.Text == "Equal" && operand.Text == "Lambda" && !c.dynamic {
				c.Warn(operand.Span, "this function is compared by its parameters, its body and every variable in view", closureHint)
			}
			c.expr(operand, vm.Expression)
		}
		c.Apply(operators[t.Text], len(t.Items))
	}
	c.End()
}

// named compiles the value of a name. If that is a function, the stack and breakpoints know it by the name.
func (c *compiler) named(t *term, name string) {
	c.naming[name]++
	switch t.Text {
	case "Lambda":
		c.Begin(t.Span, vm.Expression)
		c.lambda(t, name)
		c.End()
	case "App":
		c.call(c.Begin(t.Span, vm.Expression), t.Items[0], t.Items[1].Items, name)
		c.End()
	default:
		c.expr(t, vm.Expression)
	}
	c.naming[name]--
}

func (c *compiler) literal(t *term) {
	if v, ok := valueOf(t); ok {
		c.Const(v)
		return
	}
	c.Apply(literalRule, 0)
}

func (c *compiler) variable(name string) {
	switch s, ok := c.scope.find(name); {
	case c.dynamic && s != c.scope.own():
		c.dynamicVariable(name)
	case !ok:
		c.Apply(c.unbound(name), 0)
	default:
		v, _ := s.fn.Var(name)
		rule := varRule
		if c.Function().Scoping == vm.Delayed {
			rule = argumentVarRule(s)
		}
		c.Load(rule, v)
	}
	if c.byName {
		c.force()
	}
}

func (c *compiler) unbound(name string) *vm.Rule {
	inView, inHaskell, itself := c.scope, c.inHaskell, c.naming[name] > 0 && !c.dynamic
	return failing("Var", vm.LookupStep, func([]vm.Value) (message, hint string) {
		hint = inView.hintFor(name, inHaskell)
		if _, lexically := inView.find(name); lexically {
			hint = dynamicHint
		} else if itself {
			hint = "a value cannot see the name that it is given; to recurse, pass the function to itself as an argument"
		}
		return "the variable " + source.Head(name, 80) + " is not bound here", hint
	})
}

func (c *compiler) choice(t *term) {
	yes, no, done := c.Label(), c.Label(), c.Label()
	c.expr(t.Items[0], vm.Expression)
	c.Branch(ifRule(t.Items[1].Span, t.Items[2].Span), yes, no)
	c.Place(yes)
	c.expr(t.Items[1], vm.Arm)
	c.Jump(done)
	c.Place(no)
	c.expr(t.Items[2], vm.Arm)
	c.Place(done)
}

func paramsOf(lambda *term) []string {
	names := make([]string, len(lambda.Items[0].Items))
	for i, param := range lambda.Items[0].Items {
		names[i] = shown(param.Text)
	}
	return names
}

// lambda compiles a function, whose name may be empty.
func (c *compiler) lambda(t *term, name string) {
	c.function(t, name, func() { c.expr(t.Items[1], vm.Expression) })
}

func (c *compiler) function(t *term, name string, emitBody func()) {
	const longest = 24 // bytes of the parameters, and of the body, in a label
	params, body := paramsOf(t), t.Items[1]
	if twice, ok := repeated(params); ok {
		c.Apply(failing("Lambda", vm.ReduceStep, func([]vm.Value) (message, hint string) {
			return "two parameters are called " + source.Head(twice, 80), "give each its own name"
		}), 0)
		return
	}
	signature := "λ(" + source.Head(strings.Join(params, " "), longest) + ")"
	noun, parent, scoping, rule := "closure", c.Function(), vm.Lexical, lambdaRule
	if c.dynamic {
		noun, parent, scoping, rule = "function", nil, vm.Dynamic, dynamicLambdaRule
	}
	s := &scope{outer: c.scope, lambda: t, language: c.scope.language, label: "<" + noun + " " + name + ">"}
	if name == "" {
		s.label = "<" + signature + " …>"
		if text := c.Quote(body.Span); len(text) <= longest {
			s.label = "<" + signature + " " + text + ">"
		}
	}
	s.fn = c.Declare(cmp.Or(name, signature), t.Span.Through(t.Items[0].Outer), parent, len(params), params)
	s.fn.Scoping = scoping
	c.enter(s)
	c.Define(s.fn, body.Span, returnRule, emitBody)
	c.enter(s.outer)
	c.Closure(rule, s.fn)
}

func repeated(names []string) (string, bool) {
	sorted := slices.Sorted(slices.Values(names))
	for i := 1; i < len(sorted); i++ {
		if sorted[i] == sorted[i-1] {
			return sorted[i], true
		}
	}
	return "", false
}

// callHint says what brackets may have been meant as, should their first item be no function.
func (c *compiler) callHint(f *term, args []*term) string {
	if c.inHaskell {
		return ""
	}
	if len(args) >= 2 && args[0].Text == "Var" && forms[args[0].Items[0].Text].operands == 2 {
		quote := func(t *term) string { return source.Head(c.Quote(t.Span), 40) }
		return "the operator comes first: (" + quote(args[0]) + " " + quote(f) + " " + quote(args[1]) + ")"
	}
	return "every pair of brackets is a call; a list of data needs a quote: '(1 2)"
}

// call compiles a call. name is what its value will be called, if anything.
func (c *compiler) call(node *vm.Node, f *term, args []*term, name string) {
	var params []string
	switch f.Text {
	case "Var":
		node.Label = shown(f.Items[0].Text)
	case "Lambda":
		params = paramsOf(f)
	}
	if c.dynamic {
		c.dynamicHead(f)
	} else {
		c.expr(f, vm.Expression)
	}
	c.CheckCall(checkRule(node.Label, len(args), c.callHint(f, args)), len(args))
	argument := func(i int) {
		switch arg := args[i]; {
		case i < len(params):
			c.named(arg, params[i])
		case name != "" && len(args) == 1 && isMakerOf(arg, name):
			c.Begin(arg.Span, vm.Expression)
			c.function(arg, "", func() { c.named(arg.Items[1], name) })
			c.End()
		default:
			c.expr(arg, vm.Expression)
		}
	}
	for i, arg := range args {
		if c.byName && !isValue(arg) {
			c.delay(arg, func() { argument(i) })
		} else {
			argument(i)
		}
	}
	c.Call(c.appRule, len(args))
}

// isMakerOf recognises (lambda (name) (lambda ...)), from which a fixed-point combinator makes the function name.
func isMakerOf(t *term, name string) bool {
	return t.Text == "Lambda" && t.Items[1].Text == "Lambda" && slices.Equal(paramsOf(t), []string{name})
}
