package orange

import (
	"fmt"
	"strconv"

	"example.com/stepwise/interp/internal/haskell"
	"example.com/stepwise/interp/internal/source"
)

// convert writes a program's tree in a notation. Comments are no part of the tree.
func convert(src *source.Source, notation string) (text string, err error) {
	defer source.Catch(&err)
	s := &source.Scanner{Source: src}
	tree := readProgram(s, nil).expr
	switch notation {
	case "haskell":
		text = haskell.Layout(tree)
	case "racket":
		if text = layOut(toRacket{s}.expr(tree)); isHaskell(source.New("", text)) {
			text = "; Racket notation\n" + text // its first name would pass for a constructor
		}
	default:
		return "", fmt.Errorf("unknown notation %q: choose racket or haskell", notation)
	}
	if why := unreadable(text); why != "" {
		s.Fail(tree.Span, "the converted program could not be read back: "+why, "")
	}
	return text, nil
}

// unreadable names the limit that a converted program passes, if any: the notations differ in size and depth.
func unreadable(text string) string {
	err := func() (err error) {
		defer source.Catch(&err)
		src, err := source.Decode("", []byte(text))
		if err == nil {
			readProgram(&source.Scanner{Source: src}, nil)
		}
		return err
	}()
	if d, ok := err.(*source.Diagnostic); ok {
		return d.Message
	}
	return ""
}

// toRacket turns a tree into Racket notation, and raises an error at what that cannot express.
type toRacket struct{ *source.Scanner }

func token(text string) *sexp     { return &sexp{text: text} }
func listOf(items ...*sexp) *sexp { return &sexp{kind: listSexp, items: items} }

func (w toRacket) expr(t *term) *sexp {
	switch t.Text {
	case "Var":
		return w.name(t.Items[0])
	case "Literal":
		d := w.datum(t.Items[0])
		if d.kind == listSexp {
			return &sexp{kind: quotedSexp, items: []*sexp{d}}
		}
		return d
	}
	w.Open(t.Span)
	defer w.Close()
	d, operands := listOf(), t.Items
	for head, f := range forms {
		if f.word == t.Text {
			d.items = append(d.items, token(head))
		}
	}
	switch t.Text {
	case "Lambda":
		params := listOf()
		for _, param := range t.Items[0].Items {
			params.items = append(params.items, w.name(param))
		}
		d.items, operands = append(d.items, params), t.Items[1:]
	case "App":
		if d.items, operands = []*sexp{w.expr(t.Items[0])}, t.Items[1].Items; isReserved(d.head()) {
			w.Fail(t.Items[0].Span, fmt.Sprintf("Racket notation cannot call a variable named %s: (%[1]s ...) is the built-in form", d.head()), "rename it")
		}
	}
	for _, operand := range operands {
		d.items = append(d.items, w.expr(operand))
	}
	return d
}

func (w toRacket) name(t *term) *sexp {
	if !isIdentifier(t.Text) {
		w.Fail(t.Span, "Racket notation cannot write the name "+source.Head(haskell.Show(t.Text), 80), "rename it")
	}
	return token(t.Text)
}

func (w toRacket) datum(t *term) *sexp {
	switch t.Text {
	case "T":
		return token("#t")
	case "F":
		return token("#f")
	case "Num":
		return token(strconv.FormatInt(t.Items[0].Int, 10))
	case "Closure", "Error":
		w.Fail(t.Span, "Racket notation cannot write a literal "+t.Text, "")
	}
	w.Open(t.Span)
	defer w.Close()
	d := listOf()
	for ; t.Text == "Pair"; t = t.Items[1] {
		d.items = append(d.items, w.datum(t.Items[0]))
	}
	if t.Text != "Empty" {
		d.items = append(d.items, token("."), w.datum(t))
	}
	return d
}
