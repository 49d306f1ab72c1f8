package source

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Plain is the ASCII character that a typographic one stands for; other characters stay.
func Plain(r rune) rune {
	if r < utf8.RuneSelf {
		return r
	}
	return plainForm(r)
}

func plainForm(r rune) rune {
	switch r {
	case '‘', '’', '‚', '′':
		return '\''
	case '“', '”', '„', '″':
		return '"'
	case '−', '–', '—', '‐', '‑', '‒':
		return '-'
	case '∗', '×':
		return '*'
	case '∕', '⁄', '÷':
		return '/'
	case '∣':
		return '|'
	case 'ˆ':
		return '^'
	case '˜', '∼':
		return '~'
	}
	if unicode.IsSpace(r) || hasNoWidth(r) {
		return ' '
	}
	// An East Asian keyboard types full-width punctuation.
	if narrow := r - '！' + '!'; '！' <= r && r <= '～' && narrow != '_' && !unicode.IsLetter(narrow) && !IsDigit(narrow) {
		return narrow
	}
	return r
}

// hasNoWidth holds for zero-width spaces and joiners, direction marks and the soft hyphen.
func hasNoWidth(r rune) bool {
	return 0x200b <= r && r <= 0x200f || r == 0x2060 || r == 0xfeff || r == 0xad
}

// PlainText is a file without strings or comments, such as a world, read as it looks: typographic
// characters have their ASCII forms, and those without width are gone.
type PlainText struct {
	Text     string
	Warnings []*Diagnostic
	source   *Source
}

// ReadPlain makes the PlainText of a source.
func ReadPlain(src *Source) PlainText {
	var text strings.Builder
	s := Scanner{Source: src}
	for s.Raw() != EOF {
		if hasNoWidth(s.Raw()) {
			s.NextRaw()
		} else {
			text.WriteRune(s.Next())
		}
	}
	return PlainText{text.String(), s.Warnings, src}
}

// Origin is the offset in the source of an offset in Text.
func (p PlainText) Origin(offset int) int {
	for at, r := range p.source.Text {
		if hasNoWidth(r) {
			continue
		}
		if offset -= utf8.RuneLen(Plain(r)); offset < 0 {
			return at
		}
	}
	return len(p.source.Text)
}
