package pimp

import (
	"cmp"
	"math"
	"math/big"

	"example.com/stepwise/interp/internal/vm"
)

func isNumber(v vm.Value) bool { return v.IsInt() || v.IsFloat() }

// isFraction reports whether v is a number that rounding changes.
func isFraction(v vm.Value) bool {
	return v.IsFloat() && float64(v.Float()) != math.Trunc(float64(v.Float()))
}

// round is the nearest integer, ties going to the even one, and whether it fits in 64 bits.
func round(v vm.Value) (n int64, fits bool) {
	if v.IsInt() {
		return v.Int(), true
	}
	f := math.RoundToEven(float64(v.Float()))
	return int64(f), -(1<<63) <= f && f < 1<<63
}

// compare orders two numbers after rounding them.
// The Whole shortcuts suit it and compareUnrounded alike, since they take only numbers that need no rounding.
func compare(a, b vm.Value) int {
	x, xFits := round(a)
	y, yFits := round(b)
	if xFits && yFits {
		return cmp.Compare(x, y)
	}
	return exact(a).Cmp(exact(b)) // one is so large that rounding the other cannot matter
}

func exact(v vm.Value) *big.Rat {
	if v.IsInt() {
		return new(big.Rat).SetInt64(v.Int())
	}
	return new(big.Rat).SetFloat64(float64(v.Float()))
}

// wholePower is base to a power that is not negative, and whether it fits in 64 bits.
func wholePower(base, exponent int64) (int64, bool) {
	power, fits := int64(1), true
	for fits && exponent > 0 {
		if exponent%2 == 1 {
			power, fits = vm.MulInts(power, base)
		}
		if exponent /= 2; fits && exponent > 0 {
			base, fits = vm.MulInts(base, base)
		}
	}
	return power, fits
}
