// Package haskell reads and writes syntax trees in the notation of Haskell's constructors.
// Read gives a Term that knows no language, and a Checker helps to turn that into a language's tree.
package haskell

import "example.com/stepwise/interp/internal/source"

// Kind says what a Term is.
type Kind uint8

// The kinds of Term.
const (
	Word Kind = iota // a word, applied to Items if there are any
	Integer
	String
	List
	Tuple // of two Items
)

// Term is one piece of the notation. Neither `$` nor parentheses leave a trace in it.
type Term struct {
	Kind  Kind
	Text  string // a Word's name, or a String's characters
	Int   int64
	Items []*Term
	Span  source.Span // without the parentheses around the term
	Outer source.Span // with them

	atEnd bool // the text ends where a further argument could follow
}

// Head is the span of a Word without its arguments.
func (t *Term) Head() source.Span {
	return source.Span{From: t.Span.From, To: t.Span.From + len(t.Text)}
}

// Apply makes the term of a word and its arguments.
func Apply(word string, args ...*Term) *Term { return &Term{Kind: Word, Text: word, Items: args} }

// Int makes the term of an integer.
func Int(n int64) *Term { return &Term{Kind: Integer, Int: n} }

// Str makes the term of a string.
func Str(text string) *Term { return &Term{Kind: String, Text: text} }

// ListOf makes the term of a list.
func ListOf(items ...*Term) *Term { return &Term{Kind: List, Items: items} }
