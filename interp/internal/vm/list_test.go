package vm

import (
	"math/rand/v2"
	"testing"
)

func TestListShapeFindsItemsInAnyOrder(t *testing.T) {
	const n = 2000
	list := NewAtom(0, 0)
	for i := int64(n - 1); i >= 0; i-- {
		list = NewCell(0, 0, NewInt(i), list)
	}
	shape := ListShape(list, n)
	for _, i := range rand.New(rand.NewPCG(1, 2)).Perm(n) {
		if _, item := shape.Part(i); item.Int() != int64(i) {
			t.Fatalf("item %d is %d", i, item.Int())
		}
	}
}
