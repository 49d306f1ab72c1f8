package vm

import "slices"

const pageSize = 256

// page is the top of an immutable copy of a stack. Copies share the pages that did not change
// between them, so saving a deep stack again costs only what was written since.
type page[T frame | Value] struct {
	items []T
	index int
	below *page[T]
	far   *page[T] // a skew-binary jump, for finding a page in logarithmic time
}

func (p *page[T]) push(items []T) *page[T] {
	top := &page[T]{items: slices.Clone(items), below: p}
	if top.far = top; p != nil {
		top.index, top.far = p.index+1, p
		if p.index-p.far.index == p.far.index-p.far.far.index {
			top.far = p.far.far
		}
	}
	return top
}

// find is the page with that index, or nil for a negative one.
func (p *page[T]) find(index int) *page[T] {
	if index < 0 {
		return nil
	}
	for p.index > index {
		if p.far.index >= index {
			p = p.far
		} else {
			p = p.below
		}
	}
	return p
}

func (p *page[T]) len() int {
	if p == nil {
		return 0
	}
	return p.index*pageSize + len(p.items)
}

func (p *page[T]) at(i int) T { return p.find(i / pageSize).items[i%pageSize] }

// save copies a stack whose first clean items are the same as in p.
func (p *page[T]) save(stack []T, clean int) *page[T] {
	kept := clean / pageSize
	top := p.find(kept - 1)
	for items := range slices.Chunk(stack[kept*pageSize:], pageSize) {
		top = top.push(items)
	}
	return top
}

// restore copies p into a stack whose first clean items are the same as in old.
func (p *page[T]) restore(stack []T, old *page[T], clean int) {
	old = old.find(min(clean, p.len())/pageSize - 1)
	for ; p != nil && p != old; p = p.below {
		copy(stack[p.index*pageSize:], p.items)
		if old != nil && old.index == p.index {
			old = old.below
		}
	}
}
