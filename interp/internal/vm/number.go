package vm

import (
	"math"
	"math/big"
	"strconv"
	"strings"
)

// AddInts is a+b, and whether it fits in 64 bits.
func AddInts(a, b int64) (int64, bool) {
	sum := a + b
	return sum, (a^sum)&(b^sum) >= 0
}

// SubInts is a-b, and whether it fits in 64 bits.
func SubInts(a, b int64) (int64, bool) {
	difference := a - b
	return difference, (a^b)&(a^difference) >= 0
}

// MulInts is a*b, and whether it fits in 64 bits.
func MulInts(a, b int64) (int64, bool) {
	product := a * b
	return product, a == 0 || product/a == b && (a != -1 || b != math.MinInt64)
}

// FloorDiv divides, rounding down, and gives the remainder, which has the sign of b. b is not 0.
func FloorDiv(a, b int64) (quotient, remainder int64) {
	quotient, remainder = a/b, a%b
	if remainder != 0 && (remainder < 0) != (b < 0) {
		return quotient - 1, remainder + b
	}
	return quotient, remainder
}

// ShowFloat writes f as Haskell's show does: 2.0, 5.0e-2, 1.6777216e7, -Infinity, NaN.
func ShowFloat(f float32) string {
	x := float64(f)
	switch {
	case math.IsNaN(x):
		return "NaN"
	case math.Signbit(x):
		return "-" + ShowFloat(-f)
	case math.IsInf(x, 0):
		return "Infinity"
	case x < 1e7 && x == math.Trunc(x):
		return strconv.Itoa(int(x)) + ".0"
	}
	digits, point := shortestDigits(f)
	switch {
	case point == 0:
		return "0." + digits
	case point > 0 && point <= 7:
		return digits[:point] + "." + digits[point:]
	case len(digits) == 1:
		digits += "0"
	}
	return digits[:1] + "." + digits[1:] + "e" + strconv.Itoa(point-1)
}

// shortestDigits gives the fewest digits, with f about 0.digits × 10^point, that lie strictly between
// the midpoints to f's neighbours. strconv admits the midpoints and breaks ties otherwise.
func shortestDigits(f float32) (digits string, point int) {
	x := float64(f)
	below, above := float64(math.Nextafter32(f, 0)), float64(math.Nextafter32(f, float32(math.Inf(1))))
	if math.IsInf(above, 0) {
		above = x + (x - below)
	}
	low, high := (x+below)/2, (x+above)/2 // exact in 64 bits

	const allDigits = 112 // a 32-bit float has no more than this
	exact, exponent, _ := strings.Cut(strconv.FormatFloat(x, 'e', allDigits, 64), "e")
	exact = exact[:1] + exact[2:]
	power, _ := strconv.Atoi(exponent)
	for n := 1; ; n++ {
		down, _ := strconv.ParseInt(exact[:n], 10, 64)
		candidates := [2]int64{down, down + 1}
		if exact[n] >= '5' {
			candidates = [2]int64{down + 1, down}
		}
		for _, c := range candidates {
			text := strconv.FormatInt(c, 10)
			if between(text+"e"+strconv.Itoa(power+1-n), low, high) {
				return strings.TrimRight(text, "0"), power + 1 + len(text) - n
			}
		}
	}
}

func between(decimal string, low, high float64) bool {
	if near, _ := strconv.ParseFloat(decimal, 64); near != low && near != high {
		return low < near && near < high
	}
	exact, _ := new(big.Rat).SetString(decimal)
	return exact.Cmp(new(big.Rat).SetFloat64(low)) > 0 && exact.Cmp(new(big.Rat).SetFloat64(high)) < 0
}

// AsFloats is AsFloat for two values.
func AsFloats(a, b Value) (x, y float32, ok bool) {
	x, okA := a.AsFloat()
	y, okB := b.AsFloat()
	return x, y, okA && okB
}

// number is AsFloat for the inner loop: what is no number gives NaN.
func (v *Value) number() float32 {
	if v.IsFloat() {
		return v.Float()
	}
	if v.IsInt() {
		return float32(v.Int())
	}
	return notNumber
}

var notNumber = float32(math.NaN())

const notWhole = math.MinInt64

// whole is the value of an Int, or of a Float that is a whole number of 32 bits. Otherwise it is notWhole.
func (v *Value) whole() int64 {
	if v.IsInt() {
		return v.Int()
	}
	if f := v.Float(); v.IsFloat() && float32(int32(f)) == f && f < 1<<31 {
		return int64(int32(f))
	}
	return notWhole
}
