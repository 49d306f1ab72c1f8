package subscript

import (
	"strconv"

	"example.com/stepwise/interp/internal/haskell"
	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

// A value is an Int, a Bool, a Text, a Vector or undefined.
var undefined = vm.NewAtom(0, 0)

func newString(s string) vm.Value { return vm.NewText(0, s) }
func isString(v vm.Value) bool    { return v.Is(vm.Text, 0) }
func isArray(v vm.Value) bool     { return v.Is(vm.Vector, 0) }

func format(p *vm.Printer, v vm.Value, _ int) {
	switch {
	case v.IsInt():
		p.Text(strconv.FormatInt(v.Int(), 10))
	case v.IsBool():
		p.Text(strconv.FormatBool(v.Bool()))
	case isString(v):
		p.Text(haskell.Show(source.Head(v.Text(), p.Room()+8)))
	case isArray(v):
		p.Text("[")
		p.Join(v.Len(), ", ", func(p *vm.Printer, i int) { p.Value(v.Items()[i], 0) })
		p.Text("]")
	default:
		p.Text("undefined")
	}
}

// describe names a value with its kind, for an error.
func describe(v vm.Value) string {
	text := vm.Format(format).Brief(v, 0, 40)
	switch {
	case v.IsInt():
		return "the integer " + text
	case v.IsBool():
		return "the boolean " + text
	case isString(v):
		return "the string " + text
	case isArray(v):
		return "the array " + text
	}
	return text
}

func shape(v vm.Value) vm.Shape {
	if !isArray(v) {
		return vm.Shape{}
	}
	return vm.Shape{Label: "array of " + source.Count(v.Len(), "element"), Count: v.Len(),
		Part: func(i int) (string, vm.Value) { return "[" + strconv.Itoa(i) + "]", v.Items()[i] }}
}

// same is structural equality, under which undefined equals itself.
func same(a, b vm.Value) bool {
	if isArray(a) && isArray(b) {
		return a.Len() == b.Len() && sameArrays(a, b)
	}
	return a == b || isString(a) && isString(b) && a.Text() == b.Text()
}

func sameArrays(a, b vm.Value) bool {
	// A Comparison counts a pair as one however long it is, so long pairs are remembered from the start.
	const long = 64
	var seen map[[2]vm.Value]bool
	var rest vm.Comparison
	for more := true; more; a, b, more = rest.Next() {
		others := b.Items()
		for i, x := range a.Items() {
			y := others[i]
			if x == y {
				continue
			}
			if !isArray(x) && !isString(x) || x.Type() != y.Type() || x.Len() != y.Len() {
				return false
			}
			if pair := [2]vm.Value{x, y}; x.Len() >= long {
				if seen[pair] {
					continue
				} else if seen == nil {
					seen = map[[2]vm.Value]bool{}
				}
				seen[pair] = true
			}
			if isArray(x) {
				rest.Add(x, y)
			} else if x.Text() != y.Text() {
				return false
			}
		}
	}
	return true
}
