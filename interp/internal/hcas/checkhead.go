package hcas

import (
	"fmt"
	"slices"

	"example.com/stepwise/interp/internal/source"
)

// checkHead warns of the surprises in a definition's patterns. earlier are those of its name above it.
func (c *compiler) checkHead(d *definition, earlier []*definition) {
	const mostCompared = 100 // keeps a long table of definitions linear
	if !c.checking() {
		return
	}
	for _, p := range d.compiled.params {
		c.checkPattern(d, p)
	}
	for _, e := range earlier[:min(len(earlier), mostCompared)] {
		if slices.EqualFunc(e.compiled.params, d.compiled.params, covers) || slices.EqualFunc(e.compiled.params, d.compiled.params, samePattern) {
			d.hiddenBy = e
			c.warn(d.head, d.neverUsed(), narrowerFirst)
			return
		}
	}
}

const narrowerFirst = "definitions are tried from the top, so put the narrower one first"

func (d *definition) neverUsed() string {
	return fmt.Sprintf("%s is never used: %s on line %d matches first", source.Head(d.text, 40), source.Head(d.hiddenBy.text, 40), d.hiddenBy.line)
}

func (c *compiler) checkPattern(d *definition, p *pattern) {
	at := p.syntax.span
	switch name := unbracket(p.syntax).text; {
	case !c.checking():
		return
	case p.test == never, p.test == isOp && p.op != '=' && isNumber(p.parts[0]) && isNumber(p.parts[1]) && !isRoot(p):
		c.warn(at, "the pattern "+c.brief(at)+" matches nothing", "a pattern is never evaluated: it is only compared with a value")
	case p.test == repeats:
		c.warn(at, name+" stands twice in these patterns, so both values must be equal", "give it another name to match any value")
	case p.groups > 0 && !d.retriesWith(name):
		c.warn(at, "the pattern "+c.brief(at)+" matches only a formula written in brackets", "leave out the brackets to match any value")
	case p.test == isPrefix:
		c.checkCons(p)
	}
	for _, part := range p.parts {
		c.checkPattern(d, part)
	}
	if p.rest != nil {
		c.checkPattern(d, p.rest)
	}
}

func (c *compiler) checkCons(p *pattern) {
	items := p.syntax.parts
	for _, item := range items[:len(items)-1] {
		if isPrefixItem(item) {
			c.warn(item.span, c.brief(item.span)+" before `:` is a prefix: it stands for its own items, not for the first item",
				"to match it as one item, write ("+c.brief(item.span)+")")
		}
	}
	if rest := p.rest; rest.test == isOp || rest.test == isMinus || rest.test == equals && !isList(rest.value) {
		c.warn(rest.syntax.span, "the pattern "+c.brief(p.syntax.span)+" matches nothing", "what follows the last `:` is the rest of the list, not an item")
	}
}

func isNumber(p *pattern) bool {
	return p.test == equals && isNumeric(p.value) || p.test == isMinus && isNumber(p.parts[0])
}

// isRoot recognises a power of two numbers that numbers=exact may leave symbolic.
func isRoot(p *pattern) bool {
	exponent := p.parts[1]
	for exponent.test == isMinus {
		exponent = exponent.parts[0]
	}
	return p.op == '^' && isFraction(exponent.value)
}

// retriesWith recognises f((a)) = f(a), which takes brackets off on purpose.
func (d *definition) retriesWith(name string) bool {
	return contains(d.body, func(call *expr) bool {
		return call.form == callForm && call.text == d.name &&
			slices.ContainsFunc(call.parts, func(arg *expr) bool { return arg.form == nameForm && arg.text == name })
	})
}

// covers reports whether wide is sure to match all that narrow does.
func covers(wide, narrow *pattern) bool {
	switch wide.test {
	case binds:
		return wide.groups <= narrow.groups
	case equals:
		return narrow.test == equals && equal(wide.value, narrow.value)
	case isOp, isMinus, isExactList:
		return narrow.test == wide.test && narrow.op == wide.op && slices.EqualFunc(wide.parts, narrow.parts, covers)
	case isPrefix:
		n := len(wide.parts)
		if narrow.test != isPrefix && narrow.test != isExactList || len(narrow.parts) < n {
			return false
		}
		rest := &pattern{test: narrow.test, parts: narrow.parts[n:], rest: narrow.rest}
		if rest.test == isPrefix && len(rest.parts) == 0 {
			rest = narrow.rest
		}
		return slices.EqualFunc(wide.parts, narrow.parts[:n], covers) && covers(wide.rest, rest)
	}
	return false
}

// samePattern ignores the names of variables, whose slots depend only on where they first stand.
func samePattern(a, b *pattern) bool {
	if a == nil || b == nil {
		return a == b
	}
	return a.test != never && a.test == b.test && a.slot == b.slot && a.groups == b.groups && a.op == b.op && equal(a.value, b.value) &&
		slices.EqualFunc(a.parts, b.parts, samePattern) && samePattern(a.rest, b.rest)
}
