package vm

// Retain ends the body of an Each so that v is given back the value it has now, not the one it had
// before the loop. It is no step.
func (b *Builder) Retain(v Var) {
	saved := Var{fn: b.fn, slot: b.live.below.index, held: true}
	b.Load(nil, v)
	b.Store(nil, saved)
	b.Drop(1)
}
