package orange

import (
	"slices"
	"strings"
	"unicode"

	"example.com/stepwise/interp/internal/haskell"
	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

// scope is the names of one lambda, or of the whole program.
type scope struct {
	outer    *scope
	fn       *vm.Function
	lambda   *term    // nil for a program
	defined  []string // of a program: what earlier entries of a dialogue defined
	label    string   // how a closure of the lambda reads on screen
	language *vm.Language
}

// Definitions is empty: every name in Orange is a variable.
func (s *scope) Definitions() []string { return nil }

// find is the innermost scope that has a name, or false. s may be nil.
func (s *scope) find(name string) (*scope, bool) {
	for ; s != nil; s = s.outer {
		if s.lambda == nil {
			if slices.Contains(s.defined, name) {
				return s, true
			}
		} else if _, ok := s.fn.Var(name); ok {
			return s, true
		}
	}
	return nil, false
}

func (s *scope) names() []string {
	var names []string
	for ; s != nil; s = s.outer {
		if names = append(names, s.defined...); s.lambda != nil {
			names = append(names, s.fn.Vars...)
		}
	}
	return names
}

// shown is a name as the machine and the screen know it. Any string is a name, so an odd one keeps its quotes.
func shown(name string) string {
	odd := func(r rune) bool { return r == '"' || r == ' ' || r == unicode.ReplacementChar || !unicode.IsPrint(r) }
	if name == "" || strings.ContainsFunc(name, odd) {
		return haskell.Show(name)
	}
	return name
}

const (
	bindHint  = "name a value by calling a lambda: ((lambda (x) body) value)"
	emptyHint = "test for the empty list with (equal? xs '())"
	equalHint = "equal? is the only comparison"
)

// missing has a hint for each name that a Racket programmer expects to be there.
var missing = map[string]string{
	"define": bindHint + "; only the repl takes define",
	"let":    bindHint, "let*": bindHint, "letrec": bindHint,
	"null?": emptyHint, "empty?": emptyHint,
	"=": equalHint, "==": equalHint, "eq?": equalHint, "eqv?": equalHint, "zero?": equalHint,
	"<": equalHint, ">": equalHint, "<=": equalHint, ">=": equalHint,
	"-":     "subtract by adding a negative number: (+ n -1), or (+ a (* -1 b))",
	"and":   "write (if a b #f)",
	"or":    "write (if a #t b)",
	"not":   "write (if a #f #t)",
	"cond":  "nest one if inside another",
	"list":  "write '(1 2), or (cons a (cons b '()))",
	"first": "write car", "rest": "write cdr",
	"true": "write #t", "false": "write #f",
	"null": "write '()", "empty": "write '()",
	"λ": "write lambda",
}

// hintFor suggests what was meant by a name that is not in view.
func (s *scope) hintFor(name string, inHaskell bool) string {
	near := source.DidYouMean(name, s.names())
	switch {
	case inHaskell:
		return near
	case isReserved(name):
		return name + " is a form and not a value: use it as " + forms[name].usage
	case missing[name] != "":
		return "Orange has no " + name + ": " + missing[name]
	case near != "":
		return near
	}
	return source.DidYouMean(name, []string{"lambda", "equal?", "cons", "quote", "literal"})
}
