package pimp

import (
	"fmt"
	"math"
	"math/big"
	"strings"

	"example.com/stepwise/interp/internal/vm"
)

// operators has all but the comparisons, AND and OR. Their rules do not use the machine.
var operators = map[string]*vm.Rule{
	"+": arithmetic("Add", "+", vm.AddFloats, func(x, y float32) float32 { return x + y }, (*big.Rat).Add),
	"-": arithmetic("Subtract", "-", vm.SubtractFloats, func(x, y float32) float32 { return x - y }, (*big.Rat).Sub),
	"*": arithmetic("Multiply", "*", vm.MultiplyFloats, func(x, y float32) float32 { return x * y }, (*big.Rat).Mul),
	"/": arithmetic("Divide", "/", vm.DivideFloats, func(x, y float32) float32 { return x / y }, (*big.Rat).Quo),
	"%": {Name: "Modulo", Kind: vm.ReduceStep, About: "the remainder, with the divisor's sign", Shortcut: vm.Modulo, Apply: modulo,
		Explain: func(s *vm.Step, e *vm.Event) { s.Warning = roundings("`%`", e.Args...) }},
	"^": {Name: "Power", Kind: vm.ReduceStep, About: "exact for whole numbers, else a float", Apply: power},

	"!": {Name: "Not", Kind: vm.ReduceStep, About: "true and false change places", Shortcut: vm.Not,
		Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) { return vm.NewBool(!args[0].Bool()), nil }},
}

func arithmetic(name, op string, shortcut vm.Shortcut, floats func(x, y float32) float32, exactly func(z, x, y *big.Rat) *big.Rat) *vm.Rule {
	return &vm.Rule{Name: name, Kind: vm.ReduceStep, About: "the result is a 32-bit float", Shortcut: shortcut,
		Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) {
			x, y, _ := vm.AsFloats(args[0], args[1])
			if y == 0 && op == "/" {
				return vm.Value{}, &vm.Fault{Message: "division by zero"}
			}
			return finite(floats(x, y), op, args)
		},
		Explain: func(s *vm.Step, e *vm.Event) {
			// That fractions are inexact surprises nobody; that whole numbers are does.
			a, b := exact(e.Args[0]), exact(e.Args[1])
			if want := exactly(new(big.Rat), a, b); a.IsInt() && b.IsInt() && want.IsInt() && want.Cmp(exact(e.Result)) != 0 {
				s.Warning = "the exact result is " + want.RatString() + ", but a 32-bit float keeps only about 7 digits"
			}
		}}
}

// written is an operation on these operands, for an error.
func written(op string, args []vm.Value) string {
	return vm.Format(format).Brief(args[0], asOperand, 100) + " " + op + " " + vm.Format(format).Brief(args[1], asOperand, 100)
}

func finite(f float32, op string, args []vm.Value) (vm.Value, error) {
	switch {
	case math.IsNaN(float64(f)):
		return vm.Value{}, &vm.Fault{Message: written(op, args) + " is not a real number"}
	case math.IsInf(float64(f), 0):
		return vm.Value{}, &vm.Fault{Message: "overflow: " + written(op, args) + " does not fit in a float of 32 bits"}
	}
	return vm.NewFloat(f), nil
}

// integers rounds both operands.
func integers(op string, args []vm.Value) (x, y int64, err error) {
	x, xFits := round(args[0])
	y, yFits := round(args[1])
	if !xFits || !yFits {
		err = &vm.Fault{Message: "overflow: an operand of " + written(op, args) + " does not fit in an integer of 64 bits"}
	}
	return x, y, err
}

func modulo(_ *vm.Machine, args []vm.Value) (vm.Value, error) {
	x, y, err := integers("%", args)
	if err != nil {
		return vm.Value{}, err
	}
	if y == 0 {
		return vm.Value{}, &vm.Fault{Message: "modulo by zero", Hint: roundings("`%`", args[1])}
	}
	_, remainder := vm.FloorDiv(x, y)
	return vm.NewInt(remainder), nil
}

func power(_ *vm.Machine, args []vm.Value) (vm.Value, error) {
	x, y, _ := vm.AsFloats(args[0], args[1])
	if x == 0 && y < 0 {
		return vm.Value{}, &vm.Fault{Message: written("^", args) + " is a division by zero"}
	}
	if isFraction(args[0]) || isFraction(args[1]) || y < 0 {
		return finite(float32(math.Pow(float64(x), float64(y))), "^", args)
	}
	base, exponent, err := integers("^", args)
	if err != nil {
		return vm.Value{}, err
	}
	n, fits := wholePower(base, exponent)
	if !fits {
		return vm.Value{}, &vm.Fault{Message: "overflow: " + written("^", args) + " does not fit in an integer of 64 bits"}
	}
	return vm.NewInt(n), nil
}

var roundedComparisons = comparisonRules(comparison)

func comparisonRules(rule func(name string, shortcut vm.Shortcut, holds func(order int) bool) *vm.Rule) map[string]*vm.Rule {
	return map[string]*vm.Rule{
		"==": rule("Equal", vm.WholeEqual, func(order int) bool { return order == 0 }),
		"!=": rule("Unequal", vm.WholeUnequal, func(order int) bool { return order != 0 }),
		"<":  rule("Less", vm.WholeLess, func(order int) bool { return order < 0 }),
		"<=": rule("At-Most", vm.WholeAtMost, func(order int) bool { return order <= 0 }),
		">":  rule("Greater", vm.WholeGreater, func(order int) bool { return order > 0 }),
		">=": rule("At-Least", vm.WholeAtLeast, func(order int) bool { return order >= 0 }),
	}
}

func comparison(name string, shortcut vm.Shortcut, holds func(order int) bool) *vm.Rule {
	return &vm.Rule{Name: name, Kind: vm.ReduceStep, About: "rounds both sides, then compares", Shortcut: shortcut,
		Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) {
			return vm.NewBool(holds(compare(args[0], args[1]))), nil
		},
		Explain: func(s *vm.Step, e *vm.Event) {
			s.Warning = roundings("a comparison", e.Args...)
			if unrounded := holds(exact(e.Args[0]).Cmp(exact(e.Args[1]))); unrounded != e.Result.Bool() {
				s.Warning += fmt.Sprintf("; unrounded it would be %t", unrounded)
			}
		}}
}

// roundings says what becomes of the fractions among some values, or is "" if there are none.
func roundings(who string, values ...vm.Value) string {
	var changes []string
	for _, v := range values {
		if isFraction(v) {
			n, _ := round(v)
			changes = append(changes, fmt.Sprintf("%s to %d", showNumber(v), n))
		}
	}
	if changes == nil {
		return ""
	}
	return who + " rounds " + strings.Join(changes, " and ")
}
