package pimp

import (
	"fmt"
	"strconv"

	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

// dimensions is 0 for a number, 1 for an array and 2 for a matrix, which is an Array of Arrays. None is empty.
func dimensions(v vm.Value) int {
	switch {
	case v.Type() != vm.Array:
		return 0
	case isNumber(v.At(0)):
		return 1
	}
	return 2
}

// The modes of format.
const (
	alone     = iota // on screen, and in the first line of the result
	asOperand        // a negative number gets brackets
	tagged           // in the Memory lines
)

func format(p *vm.Printer, v vm.Value, mode int) {
	switch {
	case v.IsBool():
		p.Text(strconv.FormatBool(v.Bool()))
	case !isNumber(v):
		separator := ","
		if mode != tagged && dimensions(v) == 1 {
			separator = ", "
		}
		p.Text("[")
		p.Join(v.Len(), separator, func(p *vm.Printer, i int) { p.Value(v.At(i), mode) })
		p.Text("]")
	case mode == tagged && v.IsInt():
		p.Text("I " + bracketNegative(showNumber(v)))
	case mode == tagged:
		p.Text("F " + bracketNegative(vm.ShowFloat(v.Float())))
	case mode == asOperand:
		p.Text(bracketNegative(showNumber(v)))
	default:
		p.Text(showNumber(v))
	}
}

// showNumber writes a whole number in full, whatever its tag.
func showNumber(v vm.Value) string {
	if isFraction(v) {
		return vm.ShowFloat(v.Float())
	}
	if n, fits := round(v); fits {
		return strconv.FormatInt(n, 10)
	}
	return exact(v).RatString()
}

func bracketNegative(number string) string {
	if number[0] == '-' {
		return "(" + number + ")"
	}
	return number
}

// size counts the rows of a matrix or the elements of an array.
func size(v vm.Value) string {
	if dimensions(v) == 2 {
		return source.Count(v.Len(), "row")
	}
	return source.Count(v.Len(), "element")
}

func shape(v vm.Value) vm.Shape {
	if dimensions(v) == 0 {
		return vm.Shape{}
	}
	s := vm.Shape{Label: "array of " + size(v), Count: v.Len(),
		Part: func(i int) (string, vm.Value) { return fmt.Sprintf("[%d]", i), v.At(i) }}
	if dimensions(v) == 2 {
		s.Label, s.Grid = "matrix of "+size(v), true
	}
	return s
}
