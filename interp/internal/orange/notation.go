package orange

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"example.com/stepwise/interp/internal/haskell"
	"example.com/stepwise/interp/internal/source"
)

var (
	haskellStart = regexp.MustCompile(`^(--|\{-|[A-Z]|run[ \t\r\n($])`)
	// These only guess at what a text that cannot be read was meant to be.
	anyComment       = regexp.MustCompile(`(?s:\{-.*?-\}|#\|.*?\|#)|(?:;|--|//).*`)
	haskellLeaf      = regexp.MustCompile(`\bLiteral[\s($]+[A-Z]|\bVar\s*"`)
	innerConstructor = regexp.MustCompile(`\w.*[\s(\[$][A-Z]|"`)
	firstToken       = regexp.MustCompile(`^(?:--|\{-|#\||//|/\*|\w+|.)?`)
)

// opening is the first few characters after the white space and `(` that a program starts with.
func opening(src *source.Source) string {
	const enough = 256
	s := source.Scanner{Source: src, Offset: src.Start}
	s.While(func(r rune) bool { return isSpace(r) || r == '(' })
	return strings.Map(source.Plain, source.Head(src.Text[s.Offset:], enough))
}

func isHaskell(src *source.Source) bool { return haskellStart.MatchString(opening(src)) }

func (s *scope) readsAsHaskell(src *source.Source) bool {
	first := opening(src)
	if end := strings.IndexFunc(first, endsToken); end >= 0 {
		first = first[:end]
	}
	_, bound := s.find(first)
	return isHaskell(src) && !bound
}

// blameNotation, deferred, adds to a syntax error how the notation was chosen, if another seems to be meant.
func blameNotation(src *source.Source, inHaskell bool) {
	raised := recover()
	if raised == nil {
		return
	}
	if d, ok := raised.(*source.Diagnostic); ok && !d.Unfinished {
		first := firstToken.FindString(opening(src))
		code := anyComment.ReplaceAllString(strings.Map(source.Plain, source.Head(src.Text[src.Start:], 4096)), " ")
		code = strings.Join(strings.Fields(code), " ")
		name, hint := "Racket", ""
		if inHaskell {
			name, hint = "Haskell", meantRacket(first, code)
		} else if hint = leadingDashHint(src); hint == "" {
			hint = meantHaskell(first, code)
		}
		if hint != "" {
			d.Notes, d.Hint = append(d.Notes, "this is read as "+name+" notation, because it starts with `"+source.Head(first, 40)+"`"), hint
		}
	}
	panic(raised)
}

// leadingDashHint is for a text that starts with a comment whose `--` has become a dash.
func leadingDashHint(src *source.Source) string {
	text := strings.TrimSpace(src.Text[src.Start:])
	dash, size := utf8.DecodeRuneInString(text)
	if next, _ := utf8.DecodeRuneInString(text[size:]); source.IsDigit(next) {
		return ""
	}
	return haskell.DashHint(dash)
}

// meantHaskell is the way out for a text that was read as Racket notation by mistake, or "".
// It takes the first token, and the text without comments.
func meantHaskell(first, code string) string {
	switch {
	case first == "//", first == "/*":
		return "`" + first + "` starts no comment: write `;` in Racket notation, or `--` in Haskell notation"
	case !haskellLeaf.MatchString(code):
		return ""
	case first == ";", first == "#|":
		return "for Haskell notation, start comments with `--`"
	}
	return "for Haskell notation, start with a constructor, which has a capital: Plus, If, Lambda, App"
}

// meantRacket is the converse of meantHaskell.
func meantRacket(first, code string) string {
	switch lower := strings.ToLower(first); {
	case code == "", haskellLeaf.MatchString(code), innerConstructor.MatchString(code):
		return ""
	case first == "--", first == "{-":
		if haskellStart.MatchString(strings.TrimLeft(code, "( ")) {
			return ""
		}
		return "for Racket notation, start comments with `;`"
	case code[0] == '(' && isReserved(lower):
		return "for Racket notation, write " + lower + " in lower case: " + forms[lower].usage
	}
	return ""
}
