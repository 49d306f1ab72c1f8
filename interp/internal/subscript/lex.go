package subscript

import (
	"fmt"
	"slices"
	"strings"

	"example.com/stepwise/interp/internal/source"
)

type tokenKind uint8

const (
	symbolToken tokenKind = iota // keywords too, and whatever the language lacks
	nameToken
	numberToken
	stringToken
	endToken
)

type token struct {
	kind tokenKind
	text string // of a string, its value
	span source.Span
}

const maxDigits = 8

var (
	keywords = []string{"true", "false", "undefined", "for", "of", "if"}
	// Only the first is SubScript's. The others are read whole so that an error can name them.
	longSymbols = []string{"===", "!==", "==", "!=", "<=", ">=", "=>", "&&", "||", "++", "**", "+=", "-=", "*=", "%=", "/*"}
	escapes     = map[rune]string{'\'': "'", '\\': `\`, 'n': "\n", 't': "\t", '\n': ""}
)

// lexer reads the .js notation, one token ahead.
type lexer struct {
	*source.Scanner
	token token
	end   int // of the last token taken
}

func isBlank(r rune) bool     { return r == ' ' || r == '\t' || r == '\n' || r == '\r' }
func isLetter(r rune) bool    { return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' }
func isNameChar(r rune) bool  { return isLetter(r) || source.IsDigit(r) || r == '_' }
func isPrintable(r rune) bool { return ' ' <= r && r <= '~' }

func isName(text string) bool {
	return text != "" && isLetter(rune(text[0])) && strings.TrimLeftFunc(text, isNameChar) == "" && !slices.Contains(keywords, text)
}

// take gives the token at hand and reads the next.
func (l *lexer) take() token {
	taken := l.token
	l.end = taken.span.To
	l.skipBlanks()
	start := l.Offset
	kind, text := l.scan()
	l.token = token{kind, text, l.Since(start)}
	return taken
}

func (l *lexer) skipBlanks() {
	for l.While(isBlank); l.Peek() == '/' && l.PeekAfter() == '/'; l.While(isBlank) {
		start := l.Offset
		l.SkipLine()
		l.Comments = append(l.Comments, l.Since(start))
	}
}

func (l *lexer) scan() (tokenKind, string) {
	start := l.Offset
	switch r := l.Peek(); {
	case r == source.EOF:
		return endToken, ""
	case r == '\'':
		return stringToken, l.scanString()
	case source.IsDigit(r):
		l.While(source.IsDigit)
		return numberToken, l.Source.Slice(l.Since(start))
	case isLetter(r):
		l.While(isNameChar)
		word := l.Source.Slice(l.Since(start))
		if isName(word) {
			return nameToken, word
		}
		return symbolToken, word
	}
	for _, symbol := range longSymbols {
		if l.Peek() == rune(symbol[0]) && l.Accept(symbol) {
			return symbolToken, symbol
		}
	}
	return symbolToken, string(l.Next())
}

func (l *lexer) scanString() string {
	start := l.Offset
	pasted := l.Raw() != '\'' // a curly quote closes only a string that one opened
	l.Next()
	open := l.Since(start)
	var text strings.Builder
	for l.Raw() != '\'' && (!pasted || l.Peek() != '\'') {
		at := l.Offset
		switch r := l.NextRaw(); {
		case r == source.EOF, r == '\\' && l.Raw() == source.EOF:
			l.Unclosed(open, "string", "`'`")
		case r == '\n':
			l.Fail(open, "this string is never closed: expected `'`, found the end of the line",
				`write \n for a line break, or end the line with \ to go on in the next`)
		case r == '\\':
			meaning, known := escapes[l.NextRaw()]
			if !known {
				l.Fail(l.Since(at), "unknown escape `"+l.Source.Slice(l.Since(at))+"`", `the escapes are \', \\, \n, \t, and \ before a line end`)
			}
			text.WriteString(meaning)
		case r == '\t':
			l.Fail(l.Since(at), "a string cannot hold a tab as it is", `write \t`)
		case !isPrintable(r):
			l.Fail(l.Since(at), fmt.Sprintf("a string holds only printable ASCII, found %#U", r), "")
		default:
			text.WriteRune(r)
		}
	}
	l.Next()
	return text.String()
}
