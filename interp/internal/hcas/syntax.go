package hcas

import (
	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

type form uint8

const (
	literalForm form = iota
	stringForm
	nameForm
	callForm
	listForm
	groupForm
	negateForm
	binaryForm
	consForm // only in patterns
	letForm
)

// expr is an expression or a pattern.
type expr struct {
	form     form
	span     source.Span
	at       source.Span // the name or the operator
	text     string      // what stands there
	value    vm.Value    // of a literal or a string
	parts    []*expr
	computed bool          // it is known to be no literal
	defs     []*definition // of a let, whose one part is its body
}

type definition struct {
	name     string
	at       source.Span // the name
	head     source.Span // the name and the patterns
	patterns []*expr
	body     *expr

	// Set when it is declared:
	line     int
	text     string // of the head
	compiled *head
	fn       *vm.Function
	language *vm.Language
	hiddenBy *definition // the earlier one that matches all that it does, if one was found
}
