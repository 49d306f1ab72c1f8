package source

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// Visible replaces the characters that a terminal would obey with ones that it shows.
func Visible(text string) string { return strings.Map(visible, text) }

// VisibleLines is Visible for text that keeps its line ends and tabs.
func VisibleLines(text string) string {
	return strings.Map(func(r rune) rune {
		if r == '\n' || r == '\t' {
			return r
		}
		return visible(r)
	}, text)
}

func visible(r rune) rune {
	switch {
	case r < ' ':
		return '␀' + r
	case r == 0x7f:
		return '␡'
	case 0x80 <= r && r < 0xa0, r == 0x2028, r == 0x2029:
		return utf8.RuneError
	case 0x202a <= r && r <= 0x202e, 0x2066 <= r && r <= 0x2069: // these reorder the line
		return utf8.RuneError
	}
	return r
}

// Head is the start of text, cut to at most n bytes and an ellipsis.
func Head(text string, n int) string {
	if len(text) <= n {
		return text
	}
	for n > 0 && !utf8.RuneStart(text[n]) {
		n--
	}
	return text[:n] + "…"
}

// Tail is the end of text, cut to an ellipsis and at most n bytes.
func Tail(text string, n int) string {
	if len(text) <= n {
		return text
	}
	start := len(text) - n
	for start < len(text) && !utf8.RuneStart(text[start]) {
		start++
	}
	return "…" + text[start:]
}

// Count is a number with its noun: "1 item", "2 items".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
