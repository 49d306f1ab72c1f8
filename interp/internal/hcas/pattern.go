package hcas

import (
	"fmt"

	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

type test uint8

const (
	binds   test = iota // a name, for the first time
	repeats             // a name that is bound already
	equals              // a literal
	isOp
	isMinus
	isExactList
	isPrefix // items and a rest
	never
)

// pattern is a compiled pattern.
type pattern struct {
	test   test
	syntax *expr
	slot   int      // of a name
	groups int      // the brackets around a name
	op     uint8    // of a node
	value  vm.Value // of a literal
	parts  []*pattern
	rest   *pattern
}

// match tries v and writes what it binds to frame. If it fails, it gives the part of the pattern and
// the part of the value that disagreed.
func (p *pattern) match(v vm.Value, frame []vm.Value) (*pattern, vm.Value) {
	if p.test <= repeats {
		return p.matchName(v, frame)
	}
	v = ungroup(v)
	switch p.test {
	case equals:
		if equal(p.value, v) {
			return nil, v
		}
	case isOp:
		if v.Is(vm.Cell, p.op) {
			if failed, at := p.parts[0].match(v.Left(), frame); failed != nil {
				return failed, at
			}
			return p.parts[1].match(v.Right(), frame)
		}
	case isMinus:
		if isNegation(v) || isNegative(v) {
			return p.parts[0].match(negate(v), frame)
		}
	case isExactList, isPrefix:
		if isList(v) && (length(v) == len(p.parts) || p.test == isPrefix && length(v) > len(p.parts)) {
			return p.matchItems(v, frame)
		}
	}
	return p, v
}

func (p *pattern) matchName(v vm.Value, frame []vm.Value) (*pattern, vm.Value) {
	inner := v
	for range p.groups {
		if !isGroup(inner) {
			return p, v
		}
		inner = inner.Left()
	}
	if p.test == binds {
		frame[p.slot] = inner
	} else if !equal(frame[p.slot], inner) {
		return p, v
	}
	return nil, v
}

func (p *pattern) matchItems(list vm.Value, frame []vm.Value) (*pattern, vm.Value) {
	for _, item := range p.parts {
		if failed, at := item.match(list.Left(), frame); failed != nil {
			return failed, at
		}
		list = list.Right()
	}
	if p.rest == nil {
		return nil, list
	}
	return p.rest.match(list, frame)
}

// reason says why p, which match gave as the part that failed, does not match v.
func (p *pattern) reason(v vm.Value, frame []vm.Value) string {
	notA := func(want string) string { return fmt.Sprintf("%s is %s, not %s", show(v), kindOf(v), want) }
	switch p.test {
	case binds, repeats:
		if bare := (pattern{groups: p.groups}); p.test == repeats {
			if failed, _ := bare.matchName(v, make([]vm.Value, 1)); failed == nil {
				return fmt.Sprintf("%s is already %s, not %s", unbracket(p.syntax).text, show(frame[p.slot]), show(v))
			}
		}
		if !isGroup(v) {
			return show(v) + " has no brackets around it"
		}
		return fmt.Sprintf("%s has fewer than %d pairs of brackets around it", show(v), p.groups)
	case equals:
		return fmt.Sprintf("%s is not %s", show(v), show(p.value))
	case isOp:
		return notA(nodeNames[p.op])
	case isMinus:
		if isNumeric(v) {
			return show(v) + " is not negative"
		}
		return notA("a negation")
	case never:
		return "this pattern matches nothing: patterns are not evaluated"
	}
	if !isList(v) {
		return notA("a list")
	}
	want := fmt.Sprint(len(p.parts))
	if p.test == isPrefix {
		want += " or more"
	}
	return fmt.Sprintf("%s has %s, not %s", show(v), source.Count(length(v), "item"), want)
}
