package hcas

import (
	"math"
	"strings"

	"example.com/stepwise/interp/internal/vm"
)

// A mode of format is the level that a value's place needs, or one of these for the rest of a list.
const (
	atomLevel = 6
	moreItems = 7
	moreChars = 8

	negationNeeds = 3
	fractionLevel = 2 // below a quotient's, or x*(1/2) would read back as (x*1)/2
)

// binding is an operator's own level and the levels that its sides need.
type binding struct{ level, left, right int }

func bindingOf(op uint8) binding {
	switch op {
	case '=':
		return binding{1, 1, 1}
	case '+':
		return binding{2, 2, 2}
	case '-':
		return binding{2, 2, 3}
	case '*':
		return binding{3, 3, 3}
	case '/':
		return binding{3, 3, 4}
	case '^':
		return binding{5, 6, 4}
	}
	return binding{}
}

func level(v vm.Value) int {
	switch {
	case isNode(v):
		return bindingOf(v.Tag()).level
	case isNegation(v) && level(v.Left()) == 3:
		return 3
	case isFraction(v):
		return fractionLevel
	case isNegation(v), isNegative(v), v.IsFloat() && math.Signbit(float64(v.Float())) && !math.IsNaN(float64(v.Float())):
		return 4
	}
	return atomLevel
}

func show(v vm.Value) string { return vm.Format(format).Show(v) }

func format(p *vm.Printer, v vm.Value, mode int) {
	switch {
	case mode == moreItems && v == empty:
		p.Text("]")
	case mode == moreItems:
		formatItems(p, ",", v)
	case mode == moreChars && v == empty:
		p.Text(`"`)
	case mode == moreChars:
		p.Text(string(rune(v.Left().Payload())))
		p.Value(v.Right(), moreChars)
	case level(v) < mode:
		formatBracketed(p, v)
	case isGroup(v):
		formatBracketed(p, v.Left())
	case isNode(v):
		needs := bindingOf(v.Tag())
		if v.Tag() == '-' && isFraction(v.Right()) {
			needs.right = fractionLevel
		}
		p.Value(v.Left(), needs.left)
		p.Text(string(rune(v.Tag())))
		p.Value(v.Right(), needs.right)
	case isNegation(v):
		p.Text("-")
		p.Value(v.Left(), negationNeeds)
	case v.Is(vm.Cell, stringTag):
		p.Text(`"`)
		p.Value(v, moreChars)
	case hasItems(v):
		formatItems(p, "[", v)
	case isExact(v):
		p.Text(exactText(p, fraction(v)))
	default:
		p.Text(atomText(v))
	}
}

func formatBracketed(p *vm.Printer, v vm.Value) {
	p.Text("(")
	p.Value(v, 0)
	p.Text(")")
}

func formatItems(p *vm.Printer, before string, list vm.Value) {
	p.Text(before)
	p.Value(list.Left(), 0)
	p.Value(list.Right(), moreItems)
}

func atomText(v vm.Value) string {
	switch {
	case v.IsFloat():
		return strings.TrimSuffix(vm.ShowFloat(v.Float()), ".0")
	case isChar(v):
		return "'" + string(rune(v.Payload())) + "'"
	case isSymbol(v):
		return v.Text()
	case v == empty:
		return "[]"
	case v.Bool():
		return "True"
	}
	return "False"
}
