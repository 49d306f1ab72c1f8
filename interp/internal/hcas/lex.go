package hcas

import (
	"unicode"

	"example.com/stepwise/interp/internal/source"
)

type tokenKind uint8

const (
	endToken tokenKind = iota
	nameToken
	numberToken
	stringToken
	charToken
	fixedToken // a reserved word, an operator, or a character that starts no token
)

type token struct {
	kind tokenKind
	text string // of a string or a char, what is between the quotes
	span source.Span
}

type lexer struct{ source.Scanner }

func (l *lexer) scan() token {
	l.skipSpace()
	start := l.Offset
	kind, text := l.scanText()
	return token{kind, text, l.Since(start)}
}

func (l *lexer) skipSpace() {
	for l.While(unicode.IsSpace); l.Peek() == '{'; l.While(unicode.IsSpace) {
		start := l.Offset
		for r := l.NextRaw(); r != '}'; r = l.NextRaw() {
			if r == source.EOF {
				l.Unclosed(source.Span{From: start, To: start + 1}, "comment", "`}`")
			}
		}
		l.Comments = append(l.Comments, l.Since(start))
	}
}

func (l *lexer) scanText() (tokenKind, string) {
	start := l.Offset
	switch r := l.Peek(); {
	case r == source.EOF:
		return endToken, ""
	case unicode.IsLetter(r):
		l.While(func(r rune) bool { return unicode.IsLetter(r) || source.IsDigit(r) || r == '_' })
		word := l.Source.Slice(l.Since(start))
		if word == "let" || word == "in" || word == "True" || word == "False" {
			return fixedToken, word
		}
		return nameToken, word
	case source.IsDigit(r), r == '.' && source.IsDigit(l.PeekAfter()):
		l.While(source.IsDigit)
		if l.Peek() == '.' && source.IsDigit(l.PeekAfter()) {
			l.Next()
			l.While(source.IsDigit)
		}
		return numberToken, l.Source.Slice(l.Since(start))
	case r == '"':
		return stringToken, l.scanString()
	case r == '\'':
		return charToken, l.scanChar()
	}
	for _, op := range []string{"++", "==", "&&", "||"} {
		if l.Accept(op) {
			return fixedToken, op
		}
	}
	return fixedToken, string(l.Next())
}

func (l *lexer) scanString() string {
	start, curly := l.Offset, l.Raw() != '"'
	l.Next()
	open := l.Since(start)
	// Curly quotes are text inside a string, unless one opened it.
	for l.Raw() != '"' && !(curly && l.Peek() == '"') {
		if l.NextRaw() == source.EOF {
			l.Unclosed(open, "string", "`\"`")
		}
	}
	text := l.Source.Slice(l.Since(open.To))
	l.Next()
	return text
}

func (l *lexer) scanChar() string {
	start := l.Offset
	l.Next()
	r := l.NextRaw()
	if r == '\'' || l.Peek() != '\'' {
		l.Fail(l.Since(start), "expected one character between single quotes", `a string takes double quotes: "ab"`)
	}
	l.Next()
	return string(r)
}
