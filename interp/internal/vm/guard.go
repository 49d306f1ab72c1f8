package vm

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
