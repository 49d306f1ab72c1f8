package hcas

import (
	"slices"

	"example.com/stepwise/interp/internal/vm"
)

// matcher is a head's match for a run, which needs no reasons. The function is nil if the guard says it all.
func (h *head) matcher() (guard vm.Guard, match func(frame []vm.Value) bool) {
	for i := len(h.params) - 1; i >= 0; i-- {
		p := h.params[i]
		if p.test == binds && p.slot == i {
			continue
		}
		match = both(p.matcherAt(i), match)
	}
	for i, p := range h.params {
		switch {
		case p.test == equals && p.value.IsFloat():
			if h.tested() == 1 { // where there are Floats there are no Ints, so the guard is exact
				match = nil
			}
			return vm.FloatGuard(i, p.value.Float()), match
		case p.test == isOp:
			return vm.CellGuard(i, p.op, groupTag), match
		case p.test <= repeats && p.groups > 0:
			return vm.CellGuard(i, groupTag, groupTag), match
		case (p.test == isPrefix || p.test == isExactList) && len(p.parts) > 0:
			return vm.CellGuard(i, listTag, stringTag), match // a list is never in a group
		}
	}
	return guard, match
}

// tested counts the parameters that are more than a name for their argument.
func (h *head) tested() (n int) {
	for i, p := range h.params {
		if p.test != binds || p.slot != i {
			n++
		}
	}
	return n
}

// both is first and then rest, which may be nil.
func both(first, rest func([]vm.Value) bool) func([]vm.Value) bool {
	if rest == nil {
		return first
	}
	return func(frame []vm.Value) bool { return first(frame) && rest(frame) }
}

// matcherAt matches argument i. The commonest shapes, whose parts are plain names, are taken apart directly.
func (p *pattern) matcherAt(i int) func(frame []vm.Value) bool {
	switch {
	case p.test == isOp && allPlainNames(p.parts):
		op, left, right := p.op, p.parts[0].slot, p.parts[1].slot
		return func(frame []vm.Value) bool {
			v := ungroup(frame[i])
			if !v.Is(vm.Cell, op) {
				return false
			}
			frame[left], frame[right] = v.Left(), v.Right()
			return true
		}
	case p.test == isPrefix && len(p.parts) > 0 && allPlainNames(p.parts) && p.rest.isPlainName():
		first, n, rest := p.parts[0].slot, len(p.parts), p.rest.slot // new names get slots in a row
		return func(frame []vm.Value) bool {
			v := frame[i]
			if !hasItems(v) || length(v) < n {
				return false
			}
			for slot := first; slot < first+n; slot++ {
				frame[slot], v = v.Left(), v.Right()
			}
			frame[rest] = v
			return true
		}
	case p.test == isMinus && p.parts[0].isPlainName():
		slot := p.parts[0].slot
		return func(frame []vm.Value) bool {
			v := ungroup(frame[i])
			if !isNegative(v) && !isNegation(v) {
				return false
			}
			frame[slot] = negate(v)
			return true
		}
	case p.test == isExactList && len(p.parts) == 0:
		return func(frame []vm.Value) bool { return frame[i] == empty }
	}
	return func(frame []vm.Value) bool {
		failed, _ := p.match(frame[i], frame)
		return failed == nil
	}
}

func (p *pattern) isPlainName() bool { return p.test == binds && p.groups == 0 }

func allPlainNames(patterns []*pattern) bool {
	return !slices.ContainsFunc(patterns, func(p *pattern) bool { return !p.isPlainName() })
}
