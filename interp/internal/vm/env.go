package vm

import "slices"

// Env is the variables of one call, kept for the closures made in it. A closure is an Env whose
// call has not happened: it has no Values.
type Env struct {
	Fn     *Function
	Parent *Env
	Values []Value // by slot; Fn.Vars names them
	Step   int64   // the step that made the call
}

// Find is the innermost value that a name has in e, or Unset. e may be nil.
func (e *Env) Find(name string) Value {
	_, v := e.Binder(name)
	return v
}

// Binder is the innermost scope of e in which a name has a value, and that value; or nil and Unset.
func (e *Env) Binder(name string) (*Env, Value) {
	for ; e != nil; e = e.Parent {
		if slot, ok := e.Fn.slots[name]; ok && e.Values[slot].IsSet() {
			return e, e.Values[slot]
		}
	}
	return nil, Value{}
}

// Lookup is the innermost value of a name, which is not set if it has none. e may be nil.
func (e *Env) Lookup(name string) Datum {
	if e == nil {
		return Datum{}
	}
	return e.Fn.program.Language.Datum(e.Find(name))
}

// Env is a copy of the variables of the running call, or of its caller. The program has no caller, so that is nil.
func (m *Machine) Env(caller bool) *Env {
	base, n := m.base, len(m.frames)
	if caller {
		if n == 0 {
			return nil
		}
		base = m.frames[n-1].base
	}
	called := m.stack[base-1].Closure()
	return &Env{Fn: called.Fn, Parent: called.Parent, Values: slices.Clone(m.stack[base:][:len(called.Fn.Vars)])}
}

func (e *Env) outer(hops int) *Env {
	for range hops {
		e = e.Parent
	}
	return e
}

// closure pairs fn with the environment of its Parent, which is the running function or one around it.
func (m *Machine) closure(fn *Function) Value {
	if fn.Parent == nil {
		return fn.closed
	}
	env := m.stack[m.base-1].Closure()
	if env.Fn == fn.Parent {
		env = m.capture()
	}
	for env.Fn != fn.Parent {
		env = env.Parent
	}
	return newClosure(&Env{Fn: fn, Parent: env})
}

// capture is the running call's environment. Variables stay on the stack until this is first asked
// for, so a call that makes no closure allocates nothing. They must never be assigned.
func (m *Machine) capture() *Env {
	called := m.stack[m.base-1].Closure()
	if called.Values != nil {
		return called
	}
	env := newEnv(m.stack[m.base:][:len(called.Fn.Vars)])
	env.Fn, env.Parent = called.Fn, called.Parent
	if n := len(m.frames); n > 0 {
		env.Step = m.frames[n-1].step
	}
	m.stack[m.base-1] = newClosure(env)
	return env
}

// newEnv is an Env with a copy of values. The usual few share its allocation.
func newEnv(values []Value) *Env {
	switch len(values) {
	case 1:
		both := &struct {
			Env
			room [1]Value
		}{room: [1]Value(values)}
		both.Values = both.room[:]
		return &both.Env
	case 2:
		both := &struct {
			Env
			room [2]Value
		}{room: [2]Value(values)}
		both.Values = both.room[:]
		return &both.Env
	}
	return &Env{Values: slices.Clone(values)}
}
