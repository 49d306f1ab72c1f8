package haskell

import "example.com/stepwise/interp/internal/source"

// SkipSpace passes over white space and comments.
func SkipSpace(s *source.Scanner) {
	for {
		s.While(func(r rune) bool { return r == ' ' || r == '\t' || r == '\n' || r == '\r' })
		start := s.Offset
		switch {
		case s.Accept("--"):
			s.SkipLine()
		case s.Accept("{-"):
			skipComment(s, s.Since(start))
		default:
			return
		}
		s.Comments = append(s.Comments, s.Since(start))
	}
}

// skipComment passes over the rest of a comment. Typographic dashes are text in it, unless one opened it.
func skipComment(s *source.Scanner, opener source.Span) {
	if s.Source.Slice(opener) == "{-" {
		s.SkipNested(opener, "{-", "-}")
		return
	}
	for depth := 1; depth > 0; {
		switch {
		case s.Raw() == source.EOF:
			s.Unclosed(opener, "comment", "`-}`")
		case s.Accept("{-"):
			depth++
		case s.Accept("-}"):
			depth--
		default:
			s.NextRaw()
		}
	}
}

// DashHint is the hint for a character that a word processor makes of `--`, and "" for any other.
func DashHint(r rune) string {
	if r != '–' && r != '—' {
		return ""
	}
	return "a Haskell comment starts with two hyphens, `--`, which a word processor may have joined into this dash"
}
