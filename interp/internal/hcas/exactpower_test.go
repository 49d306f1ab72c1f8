package hcas

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

func TestOnlyExactPowersHaveRoots(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 500 {
		root := big.NewInt(2 + random.Int64N(1<<random.IntN(62)))
		root.Exp(root, big.NewInt(1+random.Int64N(4)), nil)
		k := big.NewInt(2 + random.Int64N(1<<random.IntN(8)))
		n := new(big.Int).Exp(root, k, nil)
		if got := exactRoot(n, k); got == nil || got.Cmp(root) != 0 {
			t.Fatalf("root %v of %v^%v is %v", k, root, k, got)
		}
		for _, off := range []int64{-1, 1} {
			if got := exactRoot(new(big.Int).Add(n, big.NewInt(off)), k); got != nil {
				t.Fatalf("root %v of %v^%v%+d is %v, want none", k, root, k, off, got)
			}
		}
	}
}
