package hcas

import (
	"fmt"
	"math"
	"math/big"
	"math/bits"
	"strconv"

	"example.com/stepwise/interp/internal/vm"
)

// size is about how many digits a numerator and a denominator have before cancelling.
type size struct{ above, below float64 }

func sizeOf(r *big.Rat) size { return size{log10(r.Num()), log10(r.Denom())} }

func sumSize(x, y size) size      { return size{max(x.above+y.below, y.above+x.below), x.below + y.below} }
func productSize(x, y size) size  { return size{x.above + y.above, x.below + y.below} }
func quotientSize(x, y size) size { return size{x.above + y.below, x.below + y.above} }

func (s size) reserve(m *vm.Machine) error {
	const digitsPerByte = 8 * math.Ln2 / math.Ln10
	switch {
	case max(s.above, s.below) > vm.MaxDigits:
		return &vm.Fault{Message: "the number is too large: it needs more than 2,000,000 digits"}
	case min(s.above, s.below) > vm.MaxCancelled:
		return &vm.Fault{Message: "the fraction is too large: both its sides need more than 300,000 digits"}
	}
	return m.ReserveSlow(int64((s.above + s.below) / digitsPerByte))
}

// log10 is the logarithm of n's magnitude, or 0 for 0. It reads only the leading words.
func log10(n *big.Int) float64 {
	words := n.Bits()
	skipped := max(0, len(words)-128/bits.UintSize)
	leading := 0.0
	for i, word := range words[skipped:] {
		leading += math.Ldexp(float64(word), i*bits.UintSize)
	}
	return math.Log10(max(1, leading)) + float64(skipped*bits.UintSize)*math.Log10(2)
}

// exactText gives only the magnitude of a number that the screen has no room for, at a cost that does not grow with it.
func exactText(p *vm.Printer, r *big.Rat) string {
	const alwaysWritten = 40 // digits
	s := sizeOf(r)
	if !p.Glancing() || s.above+s.below+3 < float64(max(p.Room(), alwaysWritten)) {
		return r.RatString()
	}
	exponent := math.Floor(s.above - s.below)
	leading := math.Round(math.Pow(10, s.above-s.below-exponent)*1e5) / 1e5
	if leading == 10 {
		leading, exponent = 1, exponent+1
	}
	return fmt.Sprintf("≈%se%d", strconv.FormatFloat(float64(r.Sign())*leading, 'f', 5, 64), int(exponent))
}
