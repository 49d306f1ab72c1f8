package vm

import "slices"

// An Array is a tree of fixed width. A machine changes the branches that it owns in place, and
// gives them all up when it saves a State, so a checkpoint costs only the paths written after it.
type branch struct {
	owner *owner
	shift uint // 0 in a leaf
	items []Value
}

type owner struct{ _ byte } // not empty, so that each has its own address

const (
	branchBits  = 6
	branchWidth = 1 << branchBits
)

// NewArray copies items into an Array.
func NewArray(items []Value) Value {
	level := slices.Clone(items)
	shift := uint(0)
	for ; len(level) > branchWidth; shift += branchBits {
		var above []Value
		for part := range slices.Chunk(level, branchWidth) {
			above = append(above, newArray(&branch{shift: shift, items: part}, 0))
		}
		level = above
	}
	return newArray(&branch{shift: shift, items: level}, len(items))
}

// Len counts the items of a Vector or an Array.
func (v Value) Len() int { return v.Payload() }

// At is item i of an Array.
func (v Value) At(i int) Value {
	b := v.root()
	for b.shift > 0 {
		b = b.items[uint(i)>>b.shift%branchWidth].root()
	}
	return b.items[uint(i)%branchWidth]
}

// Replace is an Array with item i replaced. The old array must not be used again, except through a State.
func (m *Machine) Replace(array Value, i int, item Value) Value {
	b := array.root()
	if b.owner != m.owner {
		b = &branch{owner: m.owner, shift: b.shift, items: slices.Clone(b.items)}
		m.copied += int64(len(b.items)) * valueBytes
	}
	place := &b.items[i>>b.shift%branchWidth]
	if b.shift > 0 {
		item = m.Replace(*place, i, item)
	}
	*place = item
	return newArray(b, array.Len())
}

// ownPlace is where item i of an Array is kept, or nil unless the machine may change it there.
func (m *Machine) ownPlace(array Value, i int) *Value {
	for b := array.root(); b.owner == m.owner; {
		place := &b.items[uint(i)>>b.shift%branchWidth]
		if b.shift == 0 {
			return place
		}
		b = place.root()
	}
	return nil
}
