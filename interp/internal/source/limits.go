package source

// The limits of a text. Those of a run are in vm/limits.go, and docs/limits.md states them all.
// Nesting and chains bound the depth of a syntax tree, and so the recursion of whatever walks it.
const (
	MaxBytes    = 8 << 20   // in a file
	MaxNesting  = 10_000    // brackets and blocks inside each other
	maxChain    = 250_000   // operators in one expression; each item of a list counts on its own
	MaxLiteral  = 100_000   // digits written in an exact number
	MaxWarnings = 100       // kept for one text, so that checks may stop looking there
	MaxCode     = 5_000_000 // instructions that a text compiles to
)

// nest is a bracket or other nesting form that is not yet closed.
type nest struct {
	at      Span
	before  int // the count of operators when it opened
	longest int // the highest count that one of its items has reached
}

// Open notes that the token at a place starts a nested form, and enforces MaxNesting.
func (s *Scanner) Open(at Span) {
	if len(s.open) == MaxNesting {
		s.Fail(at, "nested more than 10,000 deep", "")
	}
	s.open = append(s.open, nest{at: at, before: s.chain})
}

// Close ends the form that Open started.
func (s *Scanner) Close() {
	last := len(s.open) - 1
	s.chain, s.open = max(s.chain, s.open[last].longest), s.open[:last]
}

// Chain counts an operator that deepens the tree without brackets, and enforces maxChain.
func (s *Scanner) Chain(at Span) {
	if s.chain++; s.chain > maxChain {
		s.Fail(at, "more than 250,000 operators in one expression", "split it into several")
	}
}

// EndChain comes between items, statements or definitions, which do not deepen each other.
func (s *Scanner) EndChain() {
	if len(s.open) == 0 {
		s.chain = 0
		return
	}
	inner := &s.open[len(s.open)-1]
	inner.longest, s.chain = max(inner.longest, s.chain), inner.before
}
