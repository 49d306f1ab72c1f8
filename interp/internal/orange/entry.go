package orange

import (
	"regexp"
	"strings"

	"example.com/stepwise/interp/internal/haskell"
	"example.com/stepwise/interp/internal/source"
)

// entry is a program, or one entry of a dialogue.
type entry struct {
	expr      *term       // nil for an entry that is all comments
	name      string      // what it defines, if anything
	span      source.Span // of a definition
	inHaskell bool
}

var haskellDefinition = regexp.MustCompile(`^(?:let\s+)?(\pL[\pL0-9_']*)\s*=[\s(A-Z]`)

// readProgram reads one expression. If it starts with a name that is in view, the notation is Racket's
// whatever the name's first letter.
func readProgram(s *source.Scanner, inView *scope) entry {
	inHaskell := inView.readsAsHaskell(s.Source)
	defer blameNotation(s.Source, inHaskell)
	if inHaskell {
		return entry{expr: readHaskell(s), inHaskell: true}
	}
	r := racket{s}
	return entry{expr: r.expr(r.whole())}
}

// readEntry is readProgram for a dialogue, which also takes definitions.
func readEntry(s *source.Scanner, inView *scope) entry {
	ahead := &source.Scanner{Source: s.Source, Offset: s.Offset}
	haskell.SkipSpace(ahead)
	if match := haskellDefinition.FindStringSubmatch(s.Source.Text[ahead.Offset:]); match != nil {
		s.Offset = ahead.Offset + strings.Index(match[0], "=") + 1
		e := readHaskell(s)
		return entry{expr: e, name: match[1], span: source.Span{From: ahead.Offset, To: e.Outer.To}, inHaskell: true}
	}
	if ahead.Peek() == source.EOF {
		return entry{}
	}
	if inView.readsAsHaskell(s.Source) {
		return readProgram(s, inView)
	}
	defer blameNotation(s.Source, false)
	r := racket{s}
	if r.skipPreamble(); r.Peek() == source.EOF {
		return entry{}
	}
	d := r.whole()
	if d.head() == "define" {
		return r.definition(d)
	}
	return entry{expr: r.expr(d)}
}

func (r racket) definition(d *sexp) entry {
	r.operands(d, 2, "(define name value) or (define (name x ...) body)")
	target, body := d.items[1], d.items[2]
	if target.kind != listSexp || len(target.items) == 0 {
		return entry{name: r.binder(target).Text, expr: r.expr(body), span: d.span}
	}
	params := &sexp{kind: listSexp, items: target.items[1:], span: target.span}
	return entry{name: r.binder(target.items[0]).Text, expr: r.lambda(d, params, body), span: d.span}
}
