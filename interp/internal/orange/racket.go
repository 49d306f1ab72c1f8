package orange

import (
	"fmt"
	"slices"

	"example.com/stepwise/interp/internal/haskell"
	"example.com/stepwise/interp/internal/source"
)

// form is what a reserved head means.
type form struct {
	word     string // its constructor
	operands int
	usage    string
}

var forms = map[string]form{
	"+":       {"Plus", 2, "(+ a b)"},
	"*":       {"Times", 2, "(* a b)"},
	"equal?":  {"Equal", 2, "(equal? a b)"},
	"cons":    {"Cons", 2, "(cons a b)"},
	"car":     {"First", 1, "(car pair)"},
	"cdr":     {"Rest", 1, "(cdr pair)"},
	"if":      {"If", 3, "(if condition then else)"},
	"lambda":  {"Lambda", 2, "(lambda (x ...) body)"},
	"quote":   {"Literal", 1, "(quote datum)"},
	"literal": {"Literal", 1, "(literal datum)"},
}

func isReserved(name string) bool { return forms[name].word != "" }

// at gives t the place of d.
func at(d *sexp, t *term) *term {
	t.Span, t.Outer = d.span, d.span
	return t
}

func (r racket) expr(d *sexp) *term {
	switch {
	case d.kind == nameSexp:
		return at(d, haskell.Apply("Var", at(d, haskell.Str(d.text))))
	case d.kind == dotSexp:
		r.Expected("an expression", d.span, "a dot stands only in quoted data, as in '(1 . 2); cons makes a pair")
	case d.kind == quotedSexp:
		return at(d, haskell.Apply("Literal", r.datum(d.items[0])))
	case len(d.items) == 0:
		return at(d, haskell.Apply("Literal", r.datum(d)))
	}
	f, reserved := forms[d.head()]
	if !reserved {
		return at(d, haskell.Apply("App", r.expr(d.items[0]), haskell.ListOf(r.exprs(d.items[1:])...)))
	}
	switch r.operands(d, f.operands, f.usage); f.word {
	case "Literal":
		return at(d, haskell.Apply(f.word, r.datum(d.items[1])))
	case "Lambda":
		return r.lambda(d, d.items[1], d.items[2])
	}
	return at(d, haskell.Apply(f.word, r.exprs(d.items[1:])...))
}

func (r racket) exprs(items []*sexp) []*term {
	terms := make([]*term, len(items))
	for i, item := range items {
		terms[i] = r.expr(item)
	}
	return terms
}

func (r racket) operands(d *sexp, want int, usage string) {
	if dot := slices.IndexFunc(d.items, isDot); dot >= 0 {
		r.expr(d.items[dot]) // the dot is the fault, not the count
	}
	if found := len(d.items) - 1; found != want {
		r.Fail(d.span, fmt.Sprintf("%s takes %s, found %d", d.head(), source.Count(want, "operand"), found), "its form is "+usage)
	}
}

func isDot(d *sexp) bool { return d.kind == dotSexp }

func (r racket) lambda(d, params, body *sexp) *term {
	if params.kind != listSexp {
		r.Expected("a list of parameters", params.span, "its form is "+forms["lambda"].usage)
	}
	names := at(params, haskell.ListOf())
	for _, param := range params.items {
		names.Items = append(names.Items, r.binder(param))
	}
	return at(d, haskell.Apply("Lambda", names, r.expr(body)))
}

// binder reads a name that is being given a value.
func (r racket) binder(d *sexp) *term {
	if d.kind != nameSexp {
		r.Expected("a name", d.span, "a parameter is a plain name, as in (lambda (x y) body)")
	}
	if isReserved(d.text) {
		r.Warn(d.span, fmt.Sprintf("(%s ...) still means the built-in form, not this %[1]s", d.text), "Racket would use yours; choose another name")
	}
	return at(d, haskell.Str(d.text))
}

func (r racket) datum(d *sexp) *term {
	switch d.kind {
	case integerSexp:
		return at(d, haskell.Apply("Num", haskell.Int(haskell.ParseInt(r.Scanner, d.span, d.text, 10))))
	case booleanSexp:
		if d.text[1] == 't' {
			return at(d, haskell.Apply("T"))
		}
		return at(d, haskell.Apply("F"))
	case dotSexp:
		r.Expected("a datum", d.span, "a dot comes between the items and one last datum, as in '(1 2 . 3)")
	case quotedSexp:
		r.Expected("a datum", d.span, "one quote covers all that is inside it: '(1 (2 3))")
	case nameSexp:
		r.Expected("an integer, a boolean or a list", d.span, "Orange has no symbols; to put a variable's value in a list, use cons")
	}
	items, end := d.items, (*sexp)(nil)
	if n := len(items); n > 2 && isDot(items[n-2]) {
		items, end = items[:n-2], items[n-1]
	}
	var list *term
	rest := &list
	for _, item := range items {
		*rest = at(d, haskell.Apply("Pair", r.datum(item), nil))
		rest = &(*rest).Items[1]
	}
	if *rest = at(d, haskell.Apply("Empty")); end != nil {
		*rest = r.datum(end)
	}
	return list
}
