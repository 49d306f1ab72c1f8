package pimp

import (
	"cmp"

	"example.com/stepwise/interp/internal/vm"
)

var exactCompare = vm.Switch{Key: "compare", Value: "exact", Usual: "rounded", About: "comparisons do not round"}

// exactComparisons stand in for those of operators under compare=exact.
var exactComparisons = comparisonRules(func(name string, shortcut vm.Shortcut, holds func(order int) bool) *vm.Rule {
	return &vm.Rule{Name: name + "-Exact", Kind: vm.ReduceStep, About: "compares both sides as they are", Shortcut: shortcut,
		Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) {
			return vm.NewBool(holds(compareUnrounded(args[0], args[1]))), nil
		}}
})

func compareUnrounded(a, b vm.Value) int {
	if !isFraction(a) && !isFraction(b) {
		return compare(a, b)
	}
	x, y, _ := vm.AsFloats(a, b) // an integer that a float cannot hold is beyond every fraction
	return cmp.Compare(x, y)
}
