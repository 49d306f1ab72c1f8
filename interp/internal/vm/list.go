package vm

import (
	"strconv"

	"example.com/stepwise/interp/internal/source"
)

// ListShape unfolds a list of n Cells, each with an item on the left and the rest on the right.
// It leaves milestones as it walks, so that going back in a long list does not start from its head.
func ListShape(list Value, n int) Shape {
	const apart = 256
	milestones := []Value{list}
	at, rest := 0, list
	return Shape{Label: "list of " + source.Count(n, "item"), Count: n, Part: func(i int) (string, Value) {
		if nearest := min(i/apart, len(milestones)-1); i < at || nearest*apart > at {
			at, rest = nearest*apart, milestones[nearest]
		}
		for at < i {
			if at, rest = at+1, rest.Right(); at == len(milestones)*apart {
				milestones = append(milestones, rest)
			}
		}
		return "[" + strconv.Itoa(i) + "]", rest.Left()
	}}
}
