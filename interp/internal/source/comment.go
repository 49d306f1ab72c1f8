package source

import "strings"

// SkipNested passes over the rest of a comment that may hold others. Its opener, at a place, is already taken.
func (s *Scanner) SkipNested(at Span, opener, closer string) {
	for depth := 1; depth > 0; {
		switch rest := s.Source.Text[s.Offset:]; {
		case rest == "":
			s.Unclosed(at, "comment", "`"+closer+"`")
		case strings.HasPrefix(rest, opener):
			depth, s.Offset = depth+1, s.Offset+len(opener)
		case strings.HasPrefix(rest, closer):
			depth, s.Offset = depth-1, s.Offset+len(closer)
		default:
			s.NextRaw()
		}
	}
}
