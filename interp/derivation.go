package interp

import "example.com/stepwise/interp/internal/vm"

// A run as a big-step derivation.
type (
	Judgement = vm.Judgement
	Premise   = vm.Premise
)

// Derive is the derivation of the steps between states, each of which was reached from the one before by Machine.Step.
func Derive(states []*State) *Judgement { return vm.Derive(states) }
