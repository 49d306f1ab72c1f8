package debugger

import (
	"hash/crc32"
	"strings"

	"example.com/stepwise/interp"
)

// reach is how many lines on each side of a breakpoint help to find it again.
const reach = 3

// anchored is a breakpoint with checksums of the lines around it, in which a blank line is 0.
type anchored struct {
	Breakpoint
	Around [2*reach + 1]uint32 `json:"around,omitzero"`
}

// Relocate keeps breakpoints on their lines of code when the text has been edited.
func Relocate(breakpoints []Breakpoint, from, to *interp.Source) []Breakpoint {
	return settle(anchor(breakpoints, from), to)
}

// checksums is indexed by line, plus reach.
func checksums(src *interp.Source) []uint32 {
	sums := make([]uint32, src.Lines()+2*reach+1)
	for n := 1; n <= src.Lines(); n++ {
		sums[n+reach] = crc32.ChecksumIEEE([]byte(strings.TrimSpace(src.Slice(src.Line(n)))))
	}
	return sums
}

func anchor(breakpoints []Breakpoint, src *interp.Source) []anchored {
	sums, all := checksums(src), make([]anchored, len(breakpoints))
	for i, b := range breakpoints {
		if all[i].Breakpoint = b; 0 < b.Line && b.Line <= src.Lines() {
			copy(all[i].Around[:], sums[b.Line:])
		}
	}
	return all
}

func settle(all []anchored, src *interp.Source) []Breakpoint {
	var breakpoints []Breakpoint
	var sums []uint32
	for _, a := range all {
		if a.Line > 0 {
			if sums == nil {
				sums = checksums(src)
			}
			a.Line = a.bestLine(sums, src.Lines())
		}
		breakpoints = append(breakpoints, a.Breakpoint)
	}
	return breakpoints
}

// bestLine is the line that is most like the old one with its neighbours, and of those the nearest.
func (a anchored) bestLine(sums []uint32, lines int) int {
	weights := [...]int{1, 2, 3, 7, 3, 2, 1} // the line itself outweighs one side, but not both
	distance := func(n int) int { return max(n-a.Line, a.Line-n) }
	best, most := min(a.Line, lines), 0
	for n := 1; n <= lines; n++ {
		likeness := 0
		for i, sum := range a.Around {
			if sum != 0 && sum == sums[n+i] {
				likeness += weights[i]
			}
		}
		if likeness > most || likeness == most && distance(n) < distance(best) {
			best, most = n, likeness
		}
	}
	return best
}
