package hcas

import (
	"math"
	"math/big"

	"example.com/stepwise/interp/internal/vm"
)

// exactPower takes the real root that y's denominator asks for, and raises it to y's numerator.
func exactPower(m *vm.Machine, x, y *big.Rat) (*big.Rat, error) {
	if x.Sign() < 0 && y.Denom().Bit(0) == 0 {
		return nil, nil
	}
	above, below := exactRoot(new(big.Int).Abs(x.Num()), y.Denom()), exactRoot(x.Denom(), y.Denom())
	if above == nil || below == nil {
		return nil, nil
	}
	if y.Sign() < 0 {
		above, below = below, above
	}
	n := new(big.Int).Abs(y.Num())
	times, _ := n.Float64()
	times = min(times, 1<<62) // not infinite, since 1 and 0 have no size under any exponent
	if err := (size{times * log10(above), times * log10(below)}).reserve(m); err != nil {
		return nil, err
	}
	z := new(big.Rat).SetFrac(new(big.Int).Exp(above, n, nil), new(big.Int).Exp(below, n, nil))
	if x.Sign() < 0 && n.Bit(0) == 1 {
		z.Neg(z)
	}
	return z, nil
}

// exactRoot is the whole number whose k-th power is n, or nil. n is not negative.
func exactRoot(n, k *big.Int) *big.Int {
	switch {
	case n.BitLen() <= 1 || k.BitLen() == 1:
		return n
	case !k.IsInt64() || k.Int64() >= int64(n.BitLen()): // the root lies between 1 and 2
		return nil
	}
	root := floorRoot(n, int(k.Int64()))
	if new(big.Int).Exp(root, k, nil).Cmp(n) != 0 {
		return nil
	}
	return root
}

// floorRoot is Newton's method from above. It starts from the root of n's leading half, so few rounds are needed.
func floorRoot(n *big.Int, k int) *big.Int {
	const floatBits = 28 // a root of this length is estimated to within 1
	var x *big.Int
	if length := n.BitLen() / k; length <= floatBits {
		x = big.NewInt(int64(math.Pow(10, log10(n)/float64(k))) + 1)
	} else {
		x = floorRoot(new(big.Int).Rsh(n, uint(length/2*k)), k)
		x.Lsh(x.Add(x, big.NewInt(1)), uint(length/2))
	}
	for less := big.NewInt(int64(k - 1)); ; {
		next := new(big.Int).Quo(n, new(big.Int).Exp(x, less, nil))
		next.Add(next, new(big.Int).Mul(x, less))
		if next.Quo(next, big.NewInt(int64(k))).Cmp(x) >= 0 {
			return x
		}
		x = next
	}
}
