package komainski

import (
	"strings"
	"unicode"

	"example.com/stepwise/interp/internal/source"
)

// lexer reads the text as if it had no blanks. There is no list of tokens, because what a run of
// letters means depends on what the parser expects.
type lexer struct {
	source.Scanner
	end int // just past the last character taken
}

func isBlank(r rune) bool   { return r == ' ' || r == '\t' || r == '\n' || r == '\r' }
func isRunChar(r rune) bool { return unicode.IsLetter(r) || source.IsDigit(r) }

// peek is the next character that is no blank.
func (l *lexer) peek() rune {
	l.While(isBlank)
	return l.Peek()
}

// here is the offset of the next character that is no blank.
func (l *lexer) here() int {
	l.peek()
	return l.Offset
}

func (l *lexer) take() rune {
	l.peek()
	r := l.Next()
	l.end = l.Offset
	return r
}

// from is the span from start to the end of what was taken.
func (l *lexer) from(start int) source.Span { return source.Span{From: start, To: l.end} }

// ahead is a lexer for looking on without taking anything.
func (l *lexer) ahead() *lexer {
	return &lexer{Scanner: source.Scanner{Source: l.Source, Offset: l.Offset}}
}

func (l *lexer) sees(text string) bool {
	if l.peek() != rune(text[0]) {
		return false
	}
	ahead := l.ahead()
	for _, want := range text {
		if ahead.take() != want {
			return false
		}
	}
	return true
}

// endsIn reports whether text is all that is left.
func (l *lexer) endsIn(text string) bool {
	ahead := l.ahead()
	return ahead.accept(text) && ahead.peek() == source.EOF
}

func (l *lexer) accept(text string) bool {
	if !l.sees(text) {
		return false
	}
	start := l.Offset
	for range text {
		l.take()
	}
	l.noteBlanks(start, text)
	return true
}

// noteBlanks warns if the token just taken was written with blanks inside it.
func (l *lexer) noteBlanks(start int, token string) {
	if span := l.from(start); hasBlank(l.Source.Slice(span)) {
		l.Warn(span, "blanks are ignored everywhere, so this is read as `"+source.Head(token, 40)+"`", "is a `;` or an operator missing?")
	}
}

func hasBlank(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool { return isBlank(source.Plain(r)) })
}

// takeWhile takes characters that pass the test, and gives them without the blanks between them.
func (l *lexer) takeWhile(test func(rune) bool) string {
	var text strings.Builder
	for test(l.peek()) {
		text.WriteRune(l.take())
	}
	return text.String()
}

// nameLength is how many of the next characters make a name, out of a run of at most n.
// A name that holds a digit has no blanks inside it, so it ends where both would be there.
func (l *lexer) nameLength(n int) int {
	ahead := l.ahead()
	digit, lastBlank := false, 0
	for i := range n {
		if ahead.here() > ahead.end && i > 0 {
			lastBlank = i
		}
		if digit = source.IsDigit(ahead.take()) || digit; digit && lastBlank > 0 {
			return lastBlank
		}
	}
	return n
}

func (l *lexer) takeName(n int) (string, source.Span) {
	start, name := l.here(), make([]rune, n)
	for i := range name {
		name[i] = l.take()
	}
	l.noteBlanks(start, string(name))
	return string(name), l.from(start)
}

// token is the span of what a person would call the next token, for quoting it in an error.
func (l *lexer) token() source.Span {
	ahead := l.ahead()
	start := ahead.here()
	for _, long := range []string{":=", "<=", ">=", "!=", "==", "&&", "||", "--"} {
		if ahead.Accept(long) {
			return ahead.Since(start)
		}
	}
	if first := ahead.Next(); first == '#' || isRunChar(first) {
		ahead.While(isRunChar)
	}
	return ahead.Since(start)
}
