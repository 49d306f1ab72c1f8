package subscript

import (
	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

type form uint8

const (
	literalForm       form = iota // value
	variableForm                  // name
	assignForm                    // name = parts[0]
	callForm                      // name(parts), operators included
	arrayForm                     // [parts]
	sequenceForm                  // two or more parts with commas between them
	comprehensionForm             // clauses, then the body parts[0]
)

// expr is the tree that both notations are read into.
type expr struct {
	form    form
	span    source.Span // with the brackets around it
	at      source.Span // where its errors point
	name    string
	value   vm.Value // also of an array that holds only literals
	parts   []*expr
	clauses []clause
}

// clause is `for (name of subject)` or `if (subject)`.
type clause struct {
	loops   bool
	name    string
	subject *expr
	head    source.Span
}

func newArray(items []*expr) *expr {
	e := &expr{form: arrayForm, parts: items}
	values := make([]vm.Value, len(items))
	for i, item := range items {
		if values[i] = item.value; !item.value.IsSet() {
			return e
		}
	}
	e.value = vm.NewVector(values)
	return e
}

// walk visits e and everything in it.
func (e *expr) walk(visit func(*expr)) {
	visit(e)
	for _, c := range e.clauses {
		c.subject.walk(visit)
	}
	for _, part := range e.parts {
		part.walk(visit)
	}
}

// How tightly the forms of the .js notation bind.
const (
	sequenceLevel = iota
	assignLevel
	compareLevel
	sumLevel
	termLevel
	atomLevel
)

var operatorLevels = map[string]int{
	"===": compareLevel, "<": compareLevel,
	"+": sumLevel, "-": sumLevel,
	"*": termLevel, "%": termLevel,
}
