package pimp

import (
	"slices"
	"strings"
	"unicode"

	"example.com/stepwise/interp/internal/source"
)

type tokenKind uint8

const (
	endToken tokenKind = iota
	nameToken
	wordToken // true, false, AND, OR, or a word that does not begin in lower case
	intToken
	floatToken
	symbolToken // any other character, so that only the parser finds fault
)

type token struct {
	kind tokenKind
	text string
	span source.Span
}

// keywords are not reserved: they are names wherever a name fits.
var keywords = []string{"if", "else", "while", "for", "switch", "case", "default", "skip"}

// reserved are the words of the language that can never be names.
var reserved = []string{"true", "false", "AND", "OR"}

// lexer keeps two tokens in view, because `=` or `[` after a keyword makes it a name.
type lexer struct {
	source.Scanner
	previous, token, next token
}

func (l *lexer) advance() token {
	l.previous, l.token, l.next = l.token, l.next, l.scan()
	return l.previous
}

// from is the span from start to the end of the last token taken.
func (l *lexer) from(start source.Span) source.Span { return start.Through(l.previous.span) }

func (l *lexer) scan() token {
	l.skipSpace()
	start, first := l.Offset, l.Peek()
	kind := symbolToken
	switch {
	case first == source.EOF:
		kind = endToken
	case unicode.IsLetter(first):
		l.While(func(r rune) bool { return unicode.IsLetter(r) || source.IsDigit(r) })
		kind = wordToken
		if word := l.Source.Slice(l.Since(start)); unicode.IsLower(first) && !slices.Contains(reserved, word) {
			kind = nameToken
		}
	case source.IsDigit(first):
		l.While(source.IsDigit)
		if kind = intToken; l.Peek() == '.' && source.IsDigit(l.PeekAfter()) {
			l.Next()
			l.While(source.IsDigit)
			kind = floatToken
		}
	default:
		l.Next()
		if strings.ContainsRune("=!<>", first) {
			l.Accept("=")
		} else if first == '&' || first == '|' { // no operators, but an error should quote them whole
			l.Accept(string(first))
		}
	}
	return token{kind, strings.Map(source.Plain, l.Source.Slice(l.Since(start))), l.Since(start)}
}

func (l *lexer) skipSpace() {
	for l.While(unicode.IsSpace); l.Peek() == '/' && l.PeekAfter() == '/'; l.While(unicode.IsSpace) {
		start := l.Offset
		l.SkipLine()
		l.Comments = append(l.Comments, l.Since(start))
	}
}
