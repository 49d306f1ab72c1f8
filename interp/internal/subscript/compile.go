package subscript

import (
	"maps"
	"slices"

	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

type compiler struct {
	*vm.Builder
	assigned map[string]bool // the names that may have a value outside a `for`
	looping  map[string]int  // for each name of a `for`, how many are open here
	depth    int             // open comprehensions
	leaks    bool            // loop-variable=leak
	lookup   *vm.Rule
}

func compile(language *vm.Language, src *source.Source, n notation, options vm.Options) (program *vm.Program, err error) {
	defer source.Catch(&err)
	if options.Within != nil {
		n = notationOfText(src) // so that `x` can be asked of a tree too
	}
	s, e := read(src, n)
	c := &compiler{Builder: vm.NewBuilder(language, s, options), assigned: map[string]bool{}, looping: map[string]int{}}
	c.leaks = options.Semantics.Has(leakingLoops)
	c.lookup = variableRule(c.assigned, c.looping)
	for fn := c.Function(); fn != nil; fn = fn.Parent {
		for _, name := range fn.Vars {
			c.assigned[name] = true
		}
	}
	e.walk(c.survey)
	c.expr(e, vm.Statement)
	return c.Finish(), nil
}

// survey notes assignments, and warns of what both notations can get wrong.
func (c *compiler) survey(e *expr) {
	if e.form == assignForm {
		c.assigned[e.name] = true
	}
	if e.form != callForm {
		return
	}
	has := func(test func(vm.Value) bool) bool {
		return slices.ContainsFunc(e.parts, func(operand *expr) bool { return test(operand.value) })
	}
	switch {
	case e.name == "===" && has(func(v vm.Value) bool { return v == undefined }):
		c.Warn(e.at, "this is always false: undefined equals nothing, not even itself", "inside arrays it does: write [x] === [undefined]")
	case e.name == "%" && has(func(v vm.Value) bool { return v.IsInt() && v.Int() < 0 }):
		c.Warn(e.at, "`%` gives the sign of its right operand, and in JavaScript that of its left", "-7 % 3 is 2 here, and -1 in JavaScript")
	}
}

func (c *compiler) expr(e *expr, role vm.Role) {
	c.Begin(e.span, role).Blame = e.at
	switch {
	case e.value.IsSet():
		c.Const(e.value)
	case e.form == variableForm:
		c.Load(c.lookup, c.Variable(e.name))
	case e.form == assignForm:
		c.operands(e)
		c.Store(assignRule, c.Variable(e.name))
	case e.form == callForm:
		c.operands(e)
		c.Apply(function(e.name, len(e.parts)), len(e.parts))
	case e.form == arrayForm:
		c.operands(e)
		c.Apply(elementsRule, len(e.parts))
	case e.form == sequenceForm:
		c.sequence(e.parts)
	default:
		c.comprehension(e)
	}
	c.End()
}

func (c *compiler) operands(e *expr) {
	for _, part := range e.parts {
		c.expr(part, vm.Expression)
	}
}

// sequence shows each part as a statement, since that is what the parts are used as.
func (c *compiler) sequence(parts []*expr) {
	for i, part := range parts {
		if i > 0 {
			c.Drop(1)
		}
		c.expr(part, vm.Statement)
	}
}

var assignRule = &vm.Rule{Name: "Assign", Kind: vm.AssignStep, About: "the variable takes the value"}

// variableRule reads a variable. The maps, which are complete by the time it runs, serve its hints.
func variableRule(assigned map[string]bool, looping map[string]int) *vm.Rule {
	return &vm.Rule{Name: "Variable", Kind: vm.LookupStep, About: "a name gives its value",
		Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) {
			name := args[0].Text()
			fault := &vm.Fault{Message: "the variable " + quoteName(name) + " has no value"}
			known := slices.Concat(slices.Collect(maps.Keys(assigned)), slices.Collect(maps.Keys(looping)), []string{"true", "false", "undefined"})
			if _, loops := looping[name]; loops {
				fault.Hint = "a `for` gives its variable a value only to the right of the clause, up to the end of the comprehension"
			} else if name == "null" && !assigned[name] {
				fault.Hint = "there is no `null`: write undefined"
			} else if fault.Hint = source.DidYouMean(name, known); fault.Hint == "" {
				fault.Hint = "assign to it before it is read"
			}
			return vm.Value{}, fault
		}}
}
