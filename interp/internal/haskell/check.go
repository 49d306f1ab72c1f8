package haskell

import (
	"fmt"
	"strings"

	"example.com/stepwise/interp/internal/source"
)

// Type is a data type of a language's syntax tree.
type Type struct {
	Name string // with its article: "an Expr"
	// Constructors are written as in a data declaration, with no space inside an argument: "App Expr [Expr]".
	Constructors []string
	Hint         string // for when a term of this type stands where another type belongs
}

// find is the declaration of a word, or "".
func (t *Type) find(word string) string {
	for _, declared := range t.Constructors {
		if name, _, _ := strings.Cut(declared, " "); name == word {
			return declared
		}
	}
	return ""
}

func (t *Type) words() []string {
	words := make([]string, len(t.Constructors))
	for i, declared := range t.Constructors {
		words[i], _, _ = strings.Cut(declared, " ")
	}
	return words
}

// Checker takes terms apart, and raises a syntax error where one is not what is wanted.
type Checker struct {
	Scanner *source.Scanner
	Types   []*Type // all that the language has, for naming a misplaced constructor
}

// Constructor checks that t is a constructor of a type with the right number of arguments, and gives both.
func (c Checker) Constructor(t *Term, want *Type) (string, []*Term) {
	if t.Kind == Integer {
		c.mismatch(t, want.Name, c.integerHint(t, want))
	} else if t.Kind != Word {
		c.mismatch(t, want.Name, "")
	}
	declared := want.find(t.Text)
	if declared == "" {
		c.stranger(t, want)
	}
	if n := strings.Count(declared, " "); n != len(t.Items) {
		panic(&source.Diagnostic{Source: c.Scanner.Source, Span: t.Span, Unfinished: t.atEnd && len(t.Items) < n,
			Message: fmt.Sprintf("%s takes %s, found %d", t.Text, source.Count(n, "argument"), len(t.Items)),
			Hint:    "its form is " + declared + c.countHint(t)})
	}
	return t.Text, t.Items
}

// stranger raises the error for a word that is no constructor of the wanted type.
func (c Checker) stranger(t *Term, want *Type) {
	for _, other := range c.Types {
		if other.find(t.Text) != "" {
			c.Scanner.Fail(t.Span, fmt.Sprintf("expected %s, found %s, which makes %s", want.Name, t.Text, other.Name), other.Hint)
		}
	}
	hint := source.DidYouMean(t.Text, want.words())
	if hint == "" {
		hint = want.Name + " starts with one of " + strings.Join(want.words(), ", ")
	}
	c.Scanner.Fail(t.Head(), fmt.Sprintf("unknown constructor %s: expected %s", source.Head(t.Text, 40), want.Name), hint)
}

func (c Checker) mismatch(t *Term, want, hint string) {
	found := [...]string{Word: source.Head(t.Text, 40), Integer: "an integer", String: "a string", List: "a list", Tuple: "a tuple"}
	c.Scanner.Fail(t.Span, fmt.Sprintf("expected %s, found %s", want, found[t.Kind]), hint)
}

func (c Checker) need(t *Term, kind Kind, want, hint string) *Term {
	if t.Kind != kind {
		c.mismatch(t, want, hint)
	}
	return t
}

// Int is the integer that t must be.
func (c Checker) Int(t *Term) int64 { return c.need(t, Integer, "an integer", "").Int }

// String is the string that t must be.
func (c Checker) String(t *Term) string {
	return c.need(t, String, "a string", `a string, and so a name, takes double quotes: "x"`).Text
}

// List is the items of the list that t must be.
func (c Checker) List(t *Term) []*Term {
	return c.need(t, List, "a list", "a list takes square brackets, even around one item").Items
}

// Tuple is the halves of the tuple that t must be.
func (c Checker) Tuple(t *Term) (first, second *Term) {
	items := c.need(t, Tuple, "a tuple", "a tuple is written (a, b)").Items
	return items[0], items[1]
}
