package vm

// Scope is the Scope that the function's body was built in, or nil for a root. Through it a language
// finds the syntax behind a closure.
func (fn *Function) Scope() Scope {
	if fn.body == nil {
		return nil
	}
	return fn.body.Scope
}

// Defined lists the variables to which earlier entries gave a value.
func (d *Dialogue) Defined() []string {
	var names []string
	for slot, name := range d.names {
		if d.values[slot].IsSet() {
			names = append(names, name)
		}
	}
	return names
}

// Language is that of the running program, for a rule that names values in its fault.
func (m *Machine) Language() *Language { return m.program.Language }
