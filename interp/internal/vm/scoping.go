package vm

// Scoping says whose variables a function's body sees besides its own.
type Scoping uint8

const (
	Lexical Scoping = iota // those of its Parent, which its closures capture
	Dynamic                // its caller's, which FromHere gives it; it has no Parent
	Delayed                // as Lexical, but it is an argument that is yet to be evaluated, and Name is its whole title
)

// Running is the closure of the running call, whose Parent is the scopes around the call's own.
func (m *Machine) Running() Value { return m.stack[m.base-1] }

// FromHere is a Dynamic function as the running call is to call it: with this call's environment around it.
//
// An earlier call of the same function is left out of that, since the new one hides all its names.
// So a lookup passes each function at most once, however deep the recursion.
func (m *Machine) FromHere(fn *Function) (Value, error) {
	around := m.capture()
	for around.Fn.Scoping == Delayed {
		around = around.Parent
	}
	hidden, nearer := around, int64(0)
	for ; hidden != nil && hidden.Fn != fn; hidden = hidden.Parent {
		nearer++
	}
	called := &Env{Fn: fn, Parent: around}
	if hidden == nil {
		return newClosure(called), nil
	}
	if err := m.Reserve((nearer + 2) * stepBytes); err != nil {
		return Value{}, err
	}
	last := called
	for ; last.Parent != hidden; last = last.Parent {
		copied := *last.Parent
		last.Parent = &copied
	}
	last.Parent = hidden.Parent
	return newClosure(called), nil
}
