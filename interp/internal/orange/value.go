package orange

import (
	"cmp"
	"slices"

	"example.com/stepwise/interp/internal/vm"
)

// A value is an Int, a Bool, a Closure, empty, or a Cell. A Cell's payload is its length if it is a list, else 0.
var empty = vm.NewAtom(0, 0)

func isPair(v vm.Value) bool    { return v.Is(vm.Cell, 0) }
func isClosure(v vm.Value) bool { return v.Is(vm.Closure, 0) }

func cons(first, rest vm.Value) vm.Value {
	length := 0
	if rest == empty || isPair(rest) && rest.Payload() > 0 {
		length = rest.Payload() + 1
	}
	return vm.NewCell(0, length, first, rest)
}

// valueOf is what a literal stands for, or false if it holds a Closure or an Error.
func valueOf(t *term) (v vm.Value, ok bool) {
	var firsts []vm.Value
	for ; t.Text == "Pair"; t = t.Items[1] {
		if v, ok = valueOf(t.Items[0]); !ok {
			return v, false
		}
		firsts = append(firsts, v)
	}
	switch t.Text {
	case "T", "F":
		v = vm.NewBool(t.Text == "T")
	case "Num":
		v = vm.NewInt(t.Items[0].Int)
	case "Empty":
		v = empty
	default:
		return v, false
	}
	for _, first := range slices.Backward(firsts) {
		v = cons(first, v)
	}
	return v, true
}

func kindOf(v vm.Value) string {
	switch {
	case v.IsInt():
		return "a number"
	case v.IsBool():
		return "a boolean"
	case v == empty:
		return "the empty list"
	case isPair(v):
		return "a pair"
	}
	return "a function"
}

func scopeOf(closure vm.Value) *scope { return closure.Closure().Fn.Scope().(*scope) }

type binding struct {
	name  string
	value vm.Value
}

// captured is a closure's whole environment, sorted by name, with the innermost value of each.
func captured(closure vm.Value) []binding {
	var all []binding
	for env := closure.Closure().Parent; env != nil; env = env.Parent {
		s, _ := env.Fn.Scope().(*scope)
		for slot, name := range env.Fn.Vars {
			if s != nil && s.lambda != nil {
				name = s.lambda.Items[0].Items[slot].Text
			}
			if v := env.Values[slot]; v.IsSet() {
				all = append(all, binding{name, v})
			}
		}
	}
	slices.SortStableFunc(all, func(a, b binding) int { return cmp.Compare(a.name, b.name) })
	return slices.CompactFunc(all, sameName)
}

func sameName(a, b binding) bool { return a.name == b.name }

func equal(a, b vm.Value) bool {
	if t := a.Type(); t != b.Type() || t != vm.Cell && t != vm.Closure {
		return a == b
	}
	var rest vm.Comparison
	for more := true; more; a, b, more = rest.Next() {
		switch {
		case a == b:
		case isPair(a) && isPair(b) && a.Payload() == b.Payload():
			rest.Add(a.Right(), b.Right())
			rest.Add(a.Left(), b.Left())
		case isClosure(a) && isClosure(b) && sameTree(scopeOf(a).lambda, scopeOf(b).lambda):
			ours, theirs := captured(a), captured(b)
			if !slices.EqualFunc(ours, theirs, sameName) {
				return false
			}
			for i := range ours {
				rest.Add(ours[i].value, theirs[i].value)
			}
		default:
			return false
		}
	}
	return true
}

// shape unfolds a list to its items, and any other pair to its halves.
func shape(v vm.Value) vm.Shape {
	if !isPair(v) {
		return vm.Shape{}
	}
	if v.Payload() == 0 {
		return vm.Shape{Label: "pair", Count: 2, Part: func(i int) (string, vm.Value) {
			if i == 0 {
				return "first", v.Left()
			}
			return "rest", v.Right()
		}}
	}
	return vm.ListShape(v, v.Payload())
}
