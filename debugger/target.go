package debugger

import (
	"fmt"
	"strconv"
	"strings"

	"example.com/stepwise/interp"
)

// target is a variable, or an element of one.
type target struct {
	name string
	path []int
}

// parseTarget reads "name" or "name[1][2]".
func parseTarget(text string) (target, error) {
	pieces := strings.Split(text, "[")
	t := target{name: strings.TrimSpace(pieces[0])}
	for _, piece := range pieces[1:] {
		digits, closed := strings.CutSuffix(strings.TrimSpace(piece), "]")
		i, err := strconv.Atoi(strings.TrimSpace(digits))
		if err != nil || i < 0 || !closed {
			return t, fmt.Errorf("write an element with a number, as in %s[2]", t.name)
		}
		t.path = append(t.path, i)
	}
	return t, nil
}

// in is the target's value, which is not set if it has none.
func (t target) in(env *interp.Env) interp.Datum { return t.within(env.Lookup(t.name)) }

func (t target) within(variable interp.Datum) interp.Datum {
	for _, i := range t.path {
		parts := variable.Parts()
		if i >= parts.Count {
			return interp.Datum{}
		}
		variable = parts.At(i).Value
	}
	return variable
}
