package hcas

import (
	"slices"

	"example.com/stepwise/interp/internal/vm"
)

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
		} else if buildsNode(e) {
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
