package vm

import "example.com/stepwise/interp/internal/source"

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
