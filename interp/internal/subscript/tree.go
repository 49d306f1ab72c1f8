package subscript

import (
	"slices"

	"example.com/stepwise/interp/internal/haskell"
	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

var (
	exprType = &haskell.Type{Name: "an Expr", Hint: "a comprehension ends in its body: ACBody (...)",
		Constructors: []string{"Number Int", "String String", "Array [Expr]", "Undefined", "TrueConst", "FalseConst",
			"Var String", "Compr ArrayCompr", "Call String [Expr]", "Assign String Expr", "Comma Expr Expr"}}
	clauseType = &haskell.Type{Name: "an ArrayCompr", Hint: "Compr (...) makes an Expr of it",
		Constructors: []string{"ACBody Expr", "ACFor String Expr ArrayCompr", "ACIf Expr ArrayCompr"}}
	treeTypes = []*haskell.Type{exprType, clauseType}
)

// treeReader reads the .ast notation.
type treeReader struct{ haskell.Checker }

func parseTree(s *source.Scanner) *expr {
	return treeReader{haskell.Checker{Scanner: s, Types: treeTypes}}.expr(haskell.Read(s))
}

func (r treeReader) expr(t *haskell.Term) *expr {
	e := &expr{}
	switch word, args := r.Constructor(t, exprType); word {
	case "Number":
		e.value = vm.NewInt(r.Int(args[0]))
	case "String":
		e.value = newString(r.String(args[0]))
	case "Undefined":
		e.value = undefined
	case "TrueConst", "FalseConst":
		e.value = vm.NewBool(word == "TrueConst")
	case "Array":
		e = newArray(r.list(args[0]))
	case "Var":
		e.form, e.name = variableForm, r.String(args[0])
	case "Call":
		e.form, e.name, e.parts = callForm, r.String(args[0]), r.list(args[1])
	case "Assign":
		e.form, e.name, e.parts = assignForm, r.String(args[0]), []*expr{r.expr(args[1])}
	case "Comma":
		e.form, e.parts = sequenceForm, r.sequence(t)
	case "Compr":
		e = r.comprehension(args[0])
	}
	if e.span, e.at = t.Outer, t.Span; e.form == callForm {
		e.at = t.Head()
	}
	return e
}

func (r treeReader) list(t *haskell.Term) []*expr {
	var items []*expr
	for _, item := range r.List(t) {
		items = append(items, r.expr(item))
	}
	return items
}

func (r treeReader) sequence(t *haskell.Term) []*expr {
	var parts []*expr
	for word, args := r.Constructor(t, exprType); word == "Comma"; word, args = r.Constructor(t, exprType) {
		parts, t = append(parts, r.expr(args[0])), args[1]
	}
	return append(parts, r.expr(t))
}

// comprehension counts its clauses as nesting, even where `$` spares their brackets.
func (r treeReader) comprehension(t *haskell.Term) *expr {
	e := &expr{form: comprehensionForm}
	for e.parts == nil {
		word, args := r.Constructor(t, clauseType)
		if word != "ACBody" || len(e.clauses) == 0 {
			r.Scanner.Open(t.Head())
			defer r.Scanner.Close()
		}
		if word == "ACBody" {
			e.parts = []*expr{r.expr(args[0])}
			continue
		}
		c := clause{loops: word == "ACFor"}
		if c.loops {
			c.name, args = r.String(args[0]), args[1:]
		}
		c.subject, c.head = r.expr(args[0]), t.Span.Through(args[0].Outer)
		e.clauses, t = append(e.clauses, c), args[1]
	}
	return e
}

// term is e in the .ast notation.
func term(e *expr) *haskell.Term {
	parts := make([]*haskell.Term, len(e.parts))
	for i, part := range e.parts {
		parts[i] = term(part)
	}
	switch e.form {
	case variableForm:
		return haskell.Apply("Var", haskell.Str(e.name))
	case assignForm:
		return haskell.Apply("Assign", haskell.Str(e.name), parts[0])
	case callForm:
		return haskell.Apply("Call", haskell.Str(e.name), haskell.ListOf(parts...))
	case arrayForm:
		return haskell.Apply("Array", haskell.ListOf(parts...))
	case sequenceForm:
		rest := parts[len(parts)-1]
		for _, part := range slices.Backward(parts[:len(parts)-1]) {
			rest = haskell.Apply("Comma", part, rest)
		}
		return rest
	case comprehensionForm:
		return comprehensionTerm(e.clauses, parts[0])
	}
	return literalTerm(e.value)
}

func comprehensionTerm(clauses []clause, body *haskell.Term) *haskell.Term {
	rest := haskell.Apply("ACBody", body)
	for _, c := range slices.Backward(clauses) {
		if c.loops {
			rest = haskell.Apply("ACFor", haskell.Str(c.name), term(c.subject), rest)
		} else {
			rest = haskell.Apply("ACIf", term(c.subject), rest)
		}
	}
	return haskell.Apply("Compr", rest)
}

func literalTerm(v vm.Value) *haskell.Term {
	switch {
	case v.IsInt():
		return haskell.Apply("Number", haskell.Int(v.Int()))
	case isString(v):
		return haskell.Apply("String", haskell.Str(v.Text()))
	case v == undefined:
		return haskell.Apply("Undefined")
	case v.Bool():
		return haskell.Apply("TrueConst")
	}
	return haskell.Apply("FalseConst")
}
