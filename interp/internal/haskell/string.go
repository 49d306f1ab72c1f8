package haskell

import (
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"example.com/stepwise/interp/internal/source"
)

// controls names the characters from 0 to the space.
var controls = strings.Fields(`NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI
	DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP`)

const (
	letters = "abtnvfr" // the short escapes of the characters from \a on
	del     = 0x7f
)

// appendChar is utf8.AppendRune, except that it keeps a surrogate, which a Haskell string may hold.
func appendChar(text []byte, r rune) []byte {
	if utf16.IsSurrogate(r) {
		return append(text, 0xed, 0x80|byte(r>>6)&0x3f, 0x80|byte(r)&0x3f)
	}
	return utf8.AppendRune(text, r)
}

// FirstChar is the first character of text and its size in bytes. It undoes appendChar.
func FirstChar(text string) (rune, int) {
	if len(text) >= 3 && text[0] == 0xed {
		return 0xd000 | rune(text[1]&0x3f)<<6 | rune(text[2]&0x3f), 3
	}
	return utf8.DecodeRuneInString(text)
}

// Show is a string as Haskell's show writes it, quotes included.
func Show(text string) string {
	out := []byte{'"'}
	for text != "" {
		r, size := FirstChar(text)
		text = text[size:]
		switch {
		case r == '"', r == '\\':
			out = append(out, '\\', byte(r))
		case r == del:
			out = append(out, `\DEL`...)
		case r > del:
			out = strconv.AppendInt(append(out, '\\'), int64(r), 10)
		case r >= ' ':
			out = append(out, byte(r))
		case '\a' <= r && r <= '\r':
			out = append(out, '\\', letters[r-'\a'])
		default:
			out = append(append(out, '\\'), controls[r]...)
		}
		// \& ends an escape that would swallow the next character.
		if text != "" && (r > del && source.IsDigit(rune(text[0])) || r == '\x0e' && text[0] == 'H') {
			out = append(out, `\&`...)
		}
	}
	return string(append(out, '"'))
}

func (r reader) text() string {
	start, curly := r.Offset, r.Raw() != '"'
	r.Next()
	open := r.Since(start)
	var text []byte
	// Curly quotes are text inside a string, unless one opened it.
	for r.Raw() != '"' && !(curly && r.Peek() == '"') {
		switch next := r.Raw(); {
		case next == '\n', next == source.EOF:
			r.Fail(open, "this string is never closed: expected `\"`, found the end of the line", `write a line break as \n`)
		case next != '\\':
			text = appendChar(text, r.NextRaw())
		case !r.Accept(`\&`):
			text = appendChar(text, r.escape())
		}
	}
	r.Next()
	return string(text)
}

func (r reader) escape() rune {
	start := r.Offset
	r.NextRaw()
	if strings.ContainsRune(`\"'`, r.Raw()) {
		return r.NextRaw()
	}
	if i := strings.IndexRune(letters, r.Raw()); i >= 0 {
		r.NextRaw()
		return '\a' + rune(i)
	}
	for code, name := range controls { // SOH comes before SO
		if r.Accept(name) {
			return rune(code)
		}
	}
	base := 10
	switch {
	case r.Accept("DEL"):
		return del
	case r.Accept("x"):
		base = 16
	case r.Accept("o"):
		base = 8
	}
	digits := r.digits(base)
	if digits == "" {
		if base == 10 && r.Raw() != '\n' {
			r.NextRaw()
		}
		r.Fail(r.Since(start), "unknown escape `"+r.Source.Slice(r.Since(start))+"` in a string", `a backslash itself is written \\`)
	}
	code, err := strconv.ParseInt(digits, base, 32)
	if err != nil || code > utf8.MaxRune {
		r.Fail(r.Since(start), "no character has this code", `the last one is \1114111`)
	}
	return rune(code)
}
