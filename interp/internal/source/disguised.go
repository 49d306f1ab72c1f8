package source

import (
	"fmt"
	"sort"
	"unicode"
	"unicode/utf8"
)

// A disguised character is one that cannot be seen, or that looks like an ASCII one.
func isDisguised(r rune) bool { return Plain(r) != r || isInvisible(r) }

func isInvisible(r rune) bool {
	return r >= utf8.RuneSelf && unicode.In(r, unicode.Cf, unicode.White_Space, unicode.Variation_Selector, unicode.Other_Default_Ignorable_Code_Point)
}

func describeDisguised(r rune) string {
	switch {
	case r == 0x200b:
		return "a zero-width space (U+200B), which cannot be seen"
	case r == 0xad:
		return "a soft hyphen (U+00AD), which cannot be seen"
	case r == 0xa0:
		return "a no-break space (U+00A0), not a plain one"
	case isInvisible(r):
		return fmt.Sprintf("the invisible character %U", r)
	}
	return fmt.Sprintf("the typographic character `%c` (%U), not a plain `%c`", r, r, Plain(r))
}

// disguisedNear finds a disguised character on the line of a span, outside comments: the last one up
// to the start of the span, or else the first after it.
func (s *Scanner) disguisedNear(at Span) (offset int, found bool) {
	line := s.Source.Line(s.Source.LineOf(at.From))
	for i, r := range s.Source.Slice(line) {
		if i += line.From; found && i > at.From {
			break
		}
		if isDisguised(r) && !s.inComment(i) {
			offset, found = i, true
		}
	}
	return offset, found
}

func (s *Scanner) inComment(offset int) bool {
	i := sort.Search(len(s.Comments), func(i int) bool { return s.Comments[i].To > offset })
	return i < len(s.Comments) && s.Comments[i].From <= offset
}
