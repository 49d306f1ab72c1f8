package hcas

import (
	"maps"
	"math/big"

	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

// Under this switch there are no Floats. A whole number that fits in 64 bits is always an Int, which
// the machine's shortcuts take, and any other number is an Exact.
var exactNumbers = vm.Switch{Key: "numbers", Value: "exact", Usual: "float",
	About: "unbounded integers and fractions; a power with no exact value stays symbolic"}

// exactOperators stand in for operators.
var exactOperators = func() map[string]*vm.Rule {
	rules := maps.Clone(operators)
	rules["+"] = exactArithmetic('+', vm.Add, field(sumSize, (*big.Rat).Add))
	rules["-"] = exactArithmetic('-', vm.Subtract, field(sumSize, (*big.Rat).Sub))
	rules["*"] = exactArithmetic('*', vm.Multiply, field(productSize, (*big.Rat).Mul))
	rules["/"] = exactArithmetic('/', vm.NoShortcut, field(quotientSize, (*big.Rat).Quo))
	rules["^"] = exactArithmetic('^', vm.NoShortcut, exactPower)
	return rules
}()

// exactOperation gives nil if the result is no fraction.
type exactOperation func(m *vm.Machine, x, y *big.Rat) (*big.Rat, error)

func exactArithmetic(op uint8, shortcut vm.Shortcut, compute exactOperation) *vm.Rule {
	return &vm.Rule{Name: operators[string(rune(op))].Name + "-Exact", Kind: vm.ReduceStep, About: "two numbers give a number, unrounded", Shortcut: shortcut,
		Apply: func(m *vm.Machine, args []vm.Value) (vm.Value, error) {
			a, b := args[0], args[1]
			if !isExact(a) || !isExact(b) {
				return vm.NewCell(op, 0, a, b), nil
			}
			x, y := fraction(a), fraction(b)
			if op == '/' && y.Sign() == 0 || op == '^' && x.Sign() == 0 && y.Sign() < 0 {
				return vm.Value{}, &vm.Fault{Message: "division by zero"}
			}
			z, err := compute(m, x, y)
			if z == nil {
				return vm.NewCell(op, 0, a, b), err
			}
			return exactValue(z), nil
		},
		Explain: func(s *vm.Step, e *vm.Event) {
			switch {
			case isNode(e.Result) && isExact(e.Args[0]) && isExact(e.Args[1]):
				s.Rule, s.About = "Power-Symbolic", "a power with no exact value stays a formula"
				s.Text = s.Value + " has no exact value, so it stays a power"
			case op == '/' && isFraction(e.Result) && s.Before.Focus == s.Value:
				s.Text = s.Value + " is a fraction in its lowest terms"
			default:
				explainBuild(s, e)
			}
		}}
}

func field(estimate func(x, y size) size, compute func(z, x, y *big.Rat) *big.Rat) exactOperation {
	return func(m *vm.Machine, x, y *big.Rat) (*big.Rat, error) {
		if err := estimate(sizeOf(x), sizeOf(y)).reserve(m); err != nil {
			return nil, err
		}
		return compute(new(big.Rat), x, y), nil
	}
}

func isExact(v vm.Value) bool    { return v.IsInt() || v.Is(vm.Exact, 0) }
func isFraction(v vm.Value) bool { return v.Is(vm.Exact, 0) && !v.Exact().IsInt() }

// fraction must not be changed.
func fraction(v vm.Value) *big.Rat {
	if v.IsInt() {
		return new(big.Rat).SetInt64(v.Int())
	}
	return v.Exact()
}

func exactValue(r *big.Rat) vm.Value {
	if r.IsInt() && r.Num().IsInt64() {
		return vm.NewInt(r.Num().Int64())
	}
	return vm.NewExact(r)
}

// sameExact is whether two values of one type are equal Exacts.
func sameExact(a, b vm.Value) bool {
	return a.Is(vm.Exact, 0) && a.Exact().Num().Cmp(b.Exact().Num()) == 0 && a.Exact().Denom().Cmp(b.Exact().Denom()) == 0
}

// negateExact shares the digits, which never change, so that a pattern can negate without reserving memory.
func negateExact(v vm.Value) vm.Value {
	r := *fraction(v)
	return exactValue(r.Neg(&r))
}

func (p *parser) exactLiteral(t token) vm.Value {
	if len(t.text) > source.MaxLiteral {
		p.Fail(t.span, source.Head(t.text, 40)+" has more than 100,000 digits", "compute it instead, as in 10^100000")
	}
	r, _ := new(big.Rat).SetString(t.text)
	return exactValue(r)
}

// writtenFraction is the number that a pattern such as 1/3 or -1/3 stands for, or else Unset.
// Most fractions have no other literal.
func writtenFraction(e *expr) vm.Value {
	if e.text != "/" {
		return vm.Value{}
	}
	above, _ := literal(unbracket(e.parts[0]))
	below, _ := literal(unbracket(e.parts[1]))
	if !isExact(above) || !isExact(below) || isZero(unbracket(e.parts[1])) {
		return vm.Value{}
	}
	return exactValue(new(big.Rat).Quo(fraction(above), fraction(below)))
}
