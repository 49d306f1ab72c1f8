package komainski

import (
	"slices"
	"strings"

	"example.com/stepwise/interp/internal/vm"
)

// types is a set of the types other than Wrong.
type types uint8

const (
	intType types = 1 << iota
	decimalType
	boolType
	anyType = intType | decimalType | boolType
)

// specimens let the operators' own rules say what type they give.
var specimens = []struct {
	of    types
	name  string
	value vm.Value
}{{intType, "an Int", vm.NewInt(1)}, {decimalType, "a Decimal", vm.NewFloat(1)}, {boolType, "a Bool", vm.NewBool(true)}}

// guess is what can be told of a value without running. The zero guess is sure to be Wrong.
type guess struct {
	types types
	value vm.Value // if it is known
}

func exactly(v vm.Value) guess {
	switch {
	case v.IsInt():
		return guess{intType, v}
	case v.IsFloat():
		return guess{decimalType, v}
	case v.IsBool():
		return guess{boolType, v}
	}
	return guess{}
}

func (g guess) isWrong() bool { return g.types == 0 }

// isNever is false for Wrong, which was reported where it arose.
func (g guess) isNever(t types) bool { return !g.isWrong() && g.types&t == 0 }

func (g guess) String() string {
	var names []string
	for _, s := range specimens {
		if g.types&s.of != 0 {
			names = append(names, s.name)
		}
	}
	return strings.Join(names, " or ")
}

// outcome is the guess at anything but a variable, given the guesses at its operands.
func outcome(e *expr, operands []guess) (g guess) {
	switch {
	case e.value.IsSet():
		return exactly(e.value)
	case e.op == "#sensorski":
		return guess{types: decimalType}
	case len(operands) == 0:
		return guess{types: boolType}
	}
	apply := func(a, b vm.Value) (vm.Value, error) {
		return operators[e.op].Apply(nil, []vm.Value{a, b}[:len(operands)])
	}
	left, right := operands[0], operands[len(operands)-1]
	if left.value.IsSet() && right.value.IsSet() {
		if v, err := apply(left.value, right.value); err == nil {
			return exactly(v)
		}
	}
	for _, a := range specimens {
		for _, b := range specimens {
			if left.types&a.of != 0 && right.types&b.of != 0 {
				v, _ := apply(a.value, b.value) // 1 and 1 never fail
				g.types |= exactly(v).types
			}
		}
	}
	return g
}

// inference is what all the assignments of a program say about its variables.
type inference struct {
	given    func(name string) bool // whether it has a value from outside the program
	types    map[string]types       // of each name that is assigned
	firstSet map[string]int         // the end of its first assignment that does not need its old value
	settled  bool
}

func infer(statements []*statement, given func(string) bool) *inference {
	const mostRounds = 10 // a type travels at least one assignment a round; past this, nothing is claimed
	in := &inference{given: given, types: map[string]types{}, firstSet: map[string]int{}, settled: true}
	all := assignments(nil, statements)
	for _, s := range slices.Backward(all) {
		if in.types[s.name] = 0; !reads(s.args[0], s.name) {
			in.firstSet[s.name] = s.span.To
		}
	}
	for range mostRounds {
		changed := false
		for _, s := range all {
			if more := in.guess(s.args[0]).types &^ in.types[s.name]; more != 0 {
				in.types[s.name] |= more
				changed = true
			}
		}
		if !changed {
			return in
		}
	}
	in.settled = false
	return in
}

func assignments(all, statements []*statement) []*statement {
	for _, s := range statements {
		if s.keyword == ":=" {
			all = append(all, s)
		}
		all = assignments(assignments(all, s.blocks[0]), s.blocks[1])
	}
	return all
}

func reads(e *expr, name string) bool {
	return e.name == name || slices.ContainsFunc(e.operands, func(operand *expr) bool { return reads(operand, name) })
}

func (in *inference) isTarget(name string) bool {
	_, found := in.types[name]
	return found
}

func (in *inference) guessName(name string) guess {
	if !in.settled || in.given(name) {
		return guess{types: anyType}
	}
	return guess{types: in.types[name]}
}

func (in *inference) guess(e *expr) guess {
	if e.name != "" {
		return in.guessName(e.name)
	}
	var operands [2]guess
	for i, operand := range e.operands {
		operands[i] = in.guess(operand)
	}
	return outcome(e, operands[:len(e.operands)])
}
