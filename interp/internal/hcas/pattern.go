package hcas

import (
	"fmt"
	"slices"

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

// head is the compiled patterns of a definition. A parameter that is a plain name is its argument's
// slot; the other names get slots after the arguments.
type head struct {
	params []*pattern
	vars   []string
	names  []string // in the order written
	slots  map[string]int
}

func compileHead(patterns []*expr) *head {
	h := &head{vars: slices.Repeat([]string{vm.NoName}, len(patterns)), slots: map[string]int{}}
	for i, e := range patterns {
		if _, bound := h.slots[e.text]; e.form == nameForm && !bound {
			h.vars[i], h.slots[e.text], h.names = e.text, i, append(h.names, e.text)
			h.params = append(h.params, &pattern{test: binds, syntax: e, slot: i})
		} else {
			h.params = append(h.params, h.compile(e))
		}
	}
	return h
}

func (h *head) match(frame []vm.Value) (*pattern, vm.Value) {
	for i, p := range h.params {
		if failed, at := p.match(frame[i], frame); failed != nil {
			return failed, at
		}
	}
	return nil, vm.Value{}
}

func (h *head) compile(e *expr) *pattern {
	p := &pattern{test: never, syntax: e}
	switch e.form {
	case nameForm, groupForm:
		name := unbracket(e)
		if name.form != nameForm {
			return h.compile(name)
		}
		for ; e != name; e = e.parts[0] {
			p.groups++
		}
		h.bind(p, name.text)
	case literalForm, stringForm:
		p.test, p.value = equals, e.value
	case negateForm:
		p.test, p.parts = isMinus, h.compileAll(e.parts)
	case binaryForm:
		if p.value = writtenFraction(e); p.value.IsSet() {
			p.test = equals
		} else if _, builds := nodeNames[e.text[0]]; builds && len(e.text) == 1 {
			p.test, p.op, p.parts = isOp, e.text[0], h.compileAll(e.parts)
		}
	case listForm:
		p.test, p.parts = isExactList, h.compileAll(e.parts)
	case consForm:
		last := len(e.parts) - 1
		for _, item := range e.parts[:last] {
			p.parts = append(p.parts, h.compileItem(item)...)
		}
		p.test, p.rest = isPrefix, h.compile(e.parts[last])
	}
	return p
}

func (h *head) bind(p *pattern, name string) {
	slot, bound := h.slots[name]
	if p.test = repeats; !bound {
		p.test, slot = binds, len(h.vars)
		h.vars, h.slots[name], h.names = append(h.vars, name), slot, append(h.names, name)
	}
	p.slot = slot
}

func (h *head) compileAll(patterns []*expr) []*pattern {
	compiled := make([]*pattern, len(patterns))
	for i, e := range patterns {
		compiled[i] = h.compile(e)
	}
	return compiled
}

// compileItem compiles what stands before a `:`: one item, or a prefix that stands for several.
func (h *head) compileItem(e *expr) []*pattern {
	switch {
	case !isPrefixItem(e):
		return []*pattern{h.compile(e)}
	case e.form == listForm:
		return h.compileAll(e.parts)
	}
	var chars []*pattern
	for _, c := range appendItems(nil, e.value) {
		chars = append(chars, &pattern{test: equals, syntax: e, value: c})
	}
	return chars
}

func isPrefixItem(e *expr) bool { return e.form == stringForm || e.form == listForm && !hasName(e) }

func hasName(e *expr) bool {
	return e.form == nameForm || e.form == callForm || slices.ContainsFunc(e.parts, hasName)
}

// unbracket is e without its brackets.
func unbracket(e *expr) *expr {
	for e.form == groupForm {
		e = e.parts[0]
	}
	return e
}
