package hcas

import (
	"slices"

	"example.com/stepwise/interp/internal/source"
)

// entry reads one entry of a REPL: definitions, or else an expression.
func (p *parser) entry() ([]*definition, *expr) {
	if p.token.kind == endToken || p.seesDefinition() {
		return p.program(), nil
	}
	return nil, p.wholeExpression()
}

// seesDefinition reports whether a head and its `=` come next, which would also read as an equation.
func (p *parser) seesDefinition() bool {
	if p.token.kind != nameToken {
		return false
	}
	ahead := &parser{lexer: lexer{source.Scanner{Source: p.Source, Offset: p.Offset}}}
	ahead.advance()
	hasCons := false
	for depth := 0; ahead.token.kind != endToken && (depth > 0 || ahead.is("(")); ahead.advance() {
		switch {
		case ahead.is("("):
			depth++
		case ahead.is(")"):
			depth--
		case ahead.is(":"):
			hasCons = true
		}
	}
	return ahead.is("=") || hasCons && ahead.token.kind == endToken // only a head can hold a `:`
}

// recall puts the definitions of earlier entries before those of this one.
func (p *parser) recall(earlier []*source.Source, latest []*definition) []*definition {
	var defs []*definition
	var comments []source.Span
	for _, src := range earlier {
		old := newParser(src, p.exact)
		if old.seesDefinition() {
			defs = amend(defs, old.program())
			comments = append(comments, old.Comments...)
		}
	}
	p.Comments = append(comments, p.Comments...)
	return amend(defs, latest)
}

// amend adds the definitions of one entry. One that has the patterns of an older one takes its place.
func amend(defs, entry []*definition) []*definition {
	older := slices.Clone(defs)
	for _, d := range entry {
		d.compiled = compileHead(d.patterns)
		i := slices.IndexFunc(older, func(old *definition) bool {
			return old != nil && old.name == d.name && slices.EqualFunc(old.compiled.params, d.compiled.params, samePattern)
		})
		if i < 0 {
			defs = append(defs, d)
		} else {
			defs[i], older[i] = d, nil
		}
	}
	return defs
}
