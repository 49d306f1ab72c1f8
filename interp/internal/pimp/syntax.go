package pimp

import (
	"slices"

	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

type exprKind uint8

const (
	literal   exprKind = iota // value
	variable                  // name, with the indices as operands
	operation                 // op and its operands
	list                      // the operands are the elements of an array or the rows of a matrix
)

type expr struct {
	kind     exprKind
	span     source.Span
	outer    source.Span // with the round brackets around it
	at       source.Span // the operator or the name
	value    vm.Value
	name     string
	op       string
	operands []*expr
}

// level is the operators that bind equally tightly.
type level []string

var (
	products     = level{"*", "/", "^", "%"}
	sums         = level{"+", "-"}
	comparisons  = level{"==", "!=", "<", "<=", ">", ">="}
	conjunctions = level{"AND"}
	disjunctions = level{"OR"}
)

func (l level) has(op string) bool { return slices.Contains(l, op) }

func (e *expr) bracketed() bool { return e.outer != e.span }

// isCondition tells a bexp from an aexp.
func (e *expr) isCondition() bool {
	return e.value.IsBool() || e.kind == operation && !sums.has(e.op) && !products.has(e.op)
}

func newOperation(op token, operands ...*expr) *expr {
	span := source.Span{From: min(op.span.From, operands[0].outer.From), To: operands[len(operands)-1].outer.To}
	return &expr{kind: operation, span: span, outer: span, at: op.span, op: op.text, operands: operands}
}

// group makes a tree of operands and the operators, all of one level, that stand between them.
// Every operator groups to the right.
func group(operands []*expr, ops []token) *expr {
	e := operands[len(ops)]
	for i, op := range slices.Backward(ops) {
		e = newOperation(op, operands[i], e)
	}
	return e
}

type command struct {
	keyword string // "=" for an assignment
	span    source.Span
	head    source.Span // without the blocks
	target  *expr
	value   *expr // what is assigned, tested or switched on

	body, otherwise []*command
	first, update   *command // of a for
	cases           []switchCase
}

type switchCase struct {
	head  source.Span
	label vm.Value // Unset for default
	body  []*command
}

// assignments is what a whole text assigns to one name.
type assignments struct {
	first source.Span
	count int
	list  bool // one of them gives it an array or a matrix
}

// syntax is a text that has been read: commands, or else one expression.
type syntax struct {
	scanner  *source.Scanner
	commands []*command
	question *expr
	assigned map[string]assignments
}
