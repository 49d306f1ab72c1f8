package pimp

import (
	"slices"

	"example.com/stepwise/interp/internal/vm"
)

var leftGrouping = vm.Switch{Key: "grouping", Value: "left", Usual: "right", About: "school precedence and left grouping"}

var schoolProducts = level{"*", "/", "%"}

// schoolSum is sum under grouping=left:
//
//	aexp  = aterm { ( "+" | "-" ) aterm }
//	aterm = power { ( "*" | "/" | "%" ) power }
//	power = afactor [ "^" power ]
func (p *parser) schoolSum(first *expr) *expr {
	power := func() *expr { return p.power(nil) }
	return p.leftChain(p.leftChain(p.power(first), schoolProducts, power), sums,
		func() *expr { return p.leftChain(power(), schoolProducts, power) })
}

func (p *parser) leftChain(e *expr, l level, operand func() *expr) *expr {
	for l.has(p.token.text) {
		p.Chain(p.token.span)
		op := p.advance()
		e = newOperation(op, e, operand())
	}
	return e
}

// power reads a tower without recursion, however tall it is. e is its first factor if that has been read, or else nil.
func (p *parser) power(e *expr) *expr {
	var ops []token
	var bases [][]*expr // for each of ops; none for a minus
	for ; ; e = nil {
		if start := p.token; e == nil {
			if e = p.factor(); start.text == "-" && p.token.text == "^" { // -2^2 is -(2^2)
				p.Chain(start.span)
				ops, bases = append(ops, start), append(bases, nil)
				e = p.numeral(token{span: p.previous.span}, p.previous)
			}
		}
		if p.token.text != "^" {
			break
		}
		p.Chain(p.token.span)
		ops, bases = append(ops, p.advance()), append(bases, []*expr{e})
	}
	for i, op := range slices.Backward(ops) {
		e = newOperation(op, append(bases[i], e)...)
	}
	return e
}

// negateRule meets only powers that are not negative, so it cannot overflow.
var negateRule = &vm.Rule{Name: "Negate", Kind: vm.ReduceStep, About: "a minus applies after the power",
	Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) {
		if args[0].IsInt() {
			return vm.NewInt(-args[0].Int()), nil
		}
		return vm.NewFloat(-args[0].Float()), nil
	},
	Explain: func(s *vm.Step, e *vm.Event) { s.Text = "minus " + showNumber(e.Args[0]) + " is " + s.Value }}
