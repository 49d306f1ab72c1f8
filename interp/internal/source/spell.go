package source

import "strings"

// Nearest is the candidate that name is most likely a misspelling of, or "".
func Nearest(name string, candidates []string) string {
	const longest = 64 // keeps the quadratic distance cheap
	want := []rune(strings.ToLower(name))
	best, least := "", 0
	if name == "" || len(want) > longest {
		return ""
	}
	for _, candidate := range candidates {
		if candidate == name || candidate == "" || len(candidate) > 4*longest {
			continue
		}
		lower := strings.ToLower(candidate)
		d := distance(want, []rune(lower))
		// Any two short names are a few edits apart, so there only a last letter more or less counts.
		near := d <= len(want)/3 || d == 1 && (strings.HasPrefix(lower, string(want)) || strings.HasPrefix(string(want), lower))
		if near && (best == "" || d < least || d == least && candidate < best) {
			best, least = candidate, d
		}
	}
	return best
}

// DidYouMean is a hint that names the nearest candidate, or "".
func DidYouMean(name string, candidates []string) string {
	if near := Nearest(name, candidates); near != "" {
		return "did you mean " + near + "?"
	}
	return ""
}

// distance counts insertions, deletions, changes and swaps of neighbours.
func distance(a, b []rune) int {
	older, last, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range last {
		last[j] = j
	}
	for i := range a {
		row[0] = i + 1
		for j := range b {
			change := last[j]
			if a[i] != b[j] {
				change++
			}
			row[j+1] = min(change, last[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
		older, last, row = last, row, older
	}
	return last[len(b)]
}
