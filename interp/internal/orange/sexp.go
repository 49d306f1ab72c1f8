package orange

import (
	"regexp"
	"strings"

	"example.com/stepwise/interp/internal/source"
)

type sexpKind uint8

const (
	nameSexp sexpKind = iota
	integerSexp
	booleanSexp
	dotSexp
	listSexp
	quotedSexp // 'd, with d as its one item
)

// sexp is a token or a bracketed list of Racket notation.
type sexp struct {
	kind  sexpKind
	text  string // of a token
	items []*sexp
	span  source.Span
}

// head is the name that a list starts with, or "".
func (d *sexp) head() string {
	if d.kind != listSexp || len(d.items) == 0 || d.items[0].kind != nameSexp {
		return ""
	}
	return d.items[0].text
}

const unsignedReal = `(?:(?:\d+/\d+|\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)`

var (
	integerToken = regexp.MustCompile(`^[-+]?\d+$`)
	numberToken  = regexp.MustCompile(`^(?:[-+]?` + unsignedReal + `|(?:[-+]?` + unsignedReal + `)?[-+]` + unsignedReal + `i|[-+](?:inf|nan)\.0)$`)
)

func isSpace(r rune) bool   { return r == ' ' || r == '\t' || r == '\n' || r == '\r' }
func endsToken(r rune) bool { return isSpace(r) || strings.ContainsRune("()[]{}\",'`;|\\", r) }

// isIdentifier reports whether Racket notation can write a name.
func isIdentifier(name string) bool {
	return name != "" && name != "." && name[0] != '#' && !numberToken.MatchString(name) &&
		!strings.ContainsFunc(name, endsToken) && strings.Map(source.Plain, name) == name && source.Visible(name) == name
}

// racket reads Racket notation.
type racket struct{ *source.Scanner }

// whole reads the one sexp that the text must be.
func (r racket) whole() *sexp {
	r.skipPreamble()
	d := r.sexp()
	r.skipSpace()
	switch next := r.Peek(); {
	case next == ')', next == ']':
		r.Expected("the end of the file", r.character(), "this bracket closes nothing")
	case next != source.EOF && d.head() == "define":
		r.Expected("the end of the file", r.sexp().span, "a program is one expression; "+missing["define"])
	case next != source.EOF && d.kind == listSexp:
		r.Expected("the end of the file", r.sexp().span, "a program is one expression; is there a `)` too many before this?")
	case next != source.EOF:
		r.Expected("the end of the file", r.sexp().span, "a program is one expression, and a call stands in brackets: (+ 1 2)")
	}
	return d
}

func (r racket) skipPreamble() {
	r.skipSpace()
	if start := r.Offset; r.Accept("#lang ") || r.Accept("#lang\t") || r.Accept("#lang\n") {
		r.Offset = start
		r.SkipLine()
		r.Comments = append(r.Comments, r.Since(start))
		r.skipSpace()
	}
}

func (r racket) skipSpace() {
	for {
		r.While(isSpace)
		start := r.Offset
		switch {
		case r.Accept(";"):
			r.SkipLine()
		case r.Accept("#|"):
			r.SkipNested(r.Since(start), "#|", "|#")
		default:
			return
		}
		r.Comments = append(r.Comments, r.Since(start))
	}
}

// character takes one character, and gives its place.
func (r racket) character() source.Span {
	start := r.Offset
	r.Next()
	return r.Since(start)
}

// strays has a hint for characters that mean something in Racket, but nothing here.
var strays = map[rune]string{
	'"': "Orange has no strings",
	',': "items are separated by spaces alone",
	'`': "data is quoted with ', as in '(1 2)",
	'{': "only ( ) and [ ] are brackets",
	'}': "only ( ) and [ ] are brackets",
}

func (r racket) sexp() *sexp {
	r.skipSpace()
	switch next := r.Peek(); {
	case next == '(':
		return r.list("(", ")")
	case next == '[':
		return r.list("[", "]")
	case next == '\'':
		mark := r.character()
		r.Open(mark)
		defer r.Close()
		d := r.sexp()
		return &sexp{kind: quotedSexp, items: []*sexp{d}, span: mark.Through(d.span)}
	case next == source.EOF, endsToken(next):
		r.Expected("an expression", r.character(), strays[next])
	}
	return r.token()
}

func (r racket) list(opener, closer string) *sexp {
	d := &sexp{kind: listSexp, span: r.character()}
	r.Open(d.span)
	for r.skipSpace(); !r.Accept(closer); r.skipSpace() {
		switch r.Peek() {
		case source.EOF:
			r.Unclosed(d.span, "`"+opener+"`", "`"+closer+"`")
		case ')', ']':
			r.Expected("`"+closer+"`", r.character(), "")
		}
		d.items = append(d.items, r.sexp())
	}
	r.Close()
	d.span.To = r.Offset
	return d
}

func (r racket) token() *sexp {
	start := r.Offset
	r.While(func(r rune) bool { return !endsToken(r) })
	d := &sexp{span: r.Since(start)}
	switch d.text = strings.Map(source.Plain, r.Source.Slice(d.span)); {
	case d.text == ".":
		d.kind = dotSexp
	case d.text == "#t", d.text == "#f", d.text == "#true", d.text == "#false":
		d.kind = booleanSexp
	case d.text[0] == '#':
		r.Expected("#t or #f", d.span, "")
	case integerToken.MatchString(d.text):
		d.kind = integerSexp
	case numberToken.MatchString(d.text):
		r.Expected("an integer", d.span, "Orange has only whole numbers")
	}
	return d
}
