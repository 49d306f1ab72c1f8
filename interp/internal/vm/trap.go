package vm

// SetTraps makes Run stop after each site that trap accepts. Nil removes all traps.
// Code without a trap runs as fast as ever.
func (m *Machine) SetTraps(trap func(Site) bool) {
	changed := map[*Function]bool{}
	for site := range m.program.Sites {
		if want := trap != nil && trap(site); want != site.in.trapped {
			site.in.trapped = want
			changed[site.in.node.fn] = true
		}
	}
	for fn := range changed {
		fn.fuse()
	}
}

// StopBelow makes Run stop at each step that leaves fewer than depth unfinished calls. 0 turns it off.
func (m *Machine) StopBelow(depth int) {
	if m.floor = depth; depth > 0 {
		m.floor += m.program.hidden
	}
}

// Last is the site of the last step. It is known only after Step, or a Run that sprang that step's trap.
func (m *Machine) Last() (site Site, known bool) { return Site{m.last}, m.last != nil }

// Entered lists the entries passed since the last step. After Run only the trapped ones are sure to be there.
func (m *Machine) Entered() []Site { return m.entered }
