package vm

import "example.com/stepwise/interp/internal/source"

// Clause is one of the alternatives that a match tries in order: a function to call or a label to go to.
type Clause struct {
	Fn    *Function
	Label *Label

	// Match tests the operands, which start frame, and writes what it binds into the slots after them.
	// Nil always matches.
	Match func(frame []Value) bool
	// Guard must be passed too.
	Guard Guard
	// Explain says what the attempt found.
	Explain func(args []Value) Attempt
}

// Attempt is the outcome of trying one clause.
type Attempt struct {
	Line     int
	Span     source.Span // the clause's head or label
	Pattern  string      // its text
	Matched  bool
	Reason   string      // if it failed
	Failed   source.Span // the part of the pattern that disagreed
	Found    Datum       // the part of the value that disagreed, if there is one
	Bindings []Binding   // if it matched
	// Overlay lays the pattern over each of the values. It is nil if they were not compared.
	Overlay func() []Cover
}

// Cover is a part of a pattern, laid over the part of a value that it was tried on.
type Cover struct {
	Value   Datum
	Pattern source.Span
	Fit     Fit
	Parts   []Cover // if the pattern takes the value apart; they stand for all of the value's parts
}

// Fit says how a part of a pattern fared.
type Fit uint8

const (
	Untried Fit = iota // the match had failed before it
	Agrees
	Binds
	Disagrees
)

// Guard is a test of one operand that spares a call of a clause's Match. The zero Guard passes all.
type Guard struct {
	operand offset
	// A value passes if its bits under mask are one of these.
	mask, either, or uint64
}

// FloatGuard passes the Floats that equal f, which is a number, and may pass Ints.
func FloatGuard(operand int, f float32) Guard {
	g := Guard{operand: offsetOf(operand), mask: ^uint64(0), either: NewFloat(f).bits, or: NewFloat(f).bits}
	if f == 0 {
		g.or = NewFloat(-f).bits
	}
	return g
}

// CellGuard passes the Cells with one of two tags, and may pass Ints.
func CellGuard(operand int, tag, other uint8) Guard {
	return Guard{offsetOf(operand), ^uint64(payloadMask), pack(nil, Cell, tag, 0).bits, pack(nil, Cell, other, 0).bits}
}

func (g *Guard) passes(operands window) bool {
	bits := operands.at(g.operand).bits & g.mask
	return bits == g.either || bits == g.or
}

func (c *Clause) matches(frame []Value) bool {
	return c.Guard.passes(windowOn(frame, 0)) && (c.Match == nil || c.Match(frame))
}

// passGuards is the index of the first clause from i on whose guard is passed, or the number of clauses.
func passGuards(clauses []Clause, i int, operands window) int {
	for i < len(clauses) && !clauses[i].Guard.passes(operands) {
		i++
	}
	return i
}
