package pimp

import "example.com/stepwise/interp/internal/vm"

var leftGrouping = vm.Switch{Key: "grouping", Value: "left", Usual: "right", About: "school precedence and left grouping"}

var schoolProducts = level{"*", "/", "%"}

// schoolSum is sum under grouping=left:
//
//	aexp  = aterm { ( "+" | "-" ) aterm }
//	aterm = power { ( "*" | "/" | "%" ) power }
//	power = afactor [ "^" power ]
func (p *parser) schoolSum(first *expr) *expr {
	if first == nil {
		first = p.power()
	} else {
		first = p.raise(first)
	}
	return p.leftChain(p.leftChain(first, schoolProducts, p.power), sums,
		func() *expr { return p.leftChain(p.power(), schoolProducts, p.power) })
}

func (p *parser) leftChain(e *expr, l level, operand func() *expr) *expr {
	for l.has(p.token.text) {
		p.Chain(p.token.span)
		op := p.advance()
		e = newOperation(op, e, operand())
	}
	return e
}

// power takes the minus off a literal that is raised, so that -2^2 is -(2^2).
func (p *parser) power() *expr {
	start := p.token
	base := p.factor()
	if start.text != "-" || p.token.text != "^" {
		return p.raise(base)
	}
	digits := p.previous
	return newOperation(start, p.raise(p.numeral(token{span: digits.span}, digits)))
}

func (p *parser) raise(base *expr) *expr {
	if p.token.text != "^" {
		return base
	}
	p.Chain(p.token.span)
	op := p.advance()
	return newOperation(op, base, p.power())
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
