package hcas

import (
	"strings"
	"testing"

	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

func TestTooMuchCodeInsideALetIsRefused(t *testing.T) {
	refuse := func() (err error) {
		defer source.Catch(&err)
		p := newParser(source.New("case", "let f(x) = let g(y) = f(y) + g(x) in g(x) in f(1)"), false)
		e := p.wholeExpression()
		c := &compiler{language: Language(), src: p.Source, operators: operators}
		c.Builder = vm.NewBuilder(c.language, &p.Scanner, vm.Options{})
		c.Grow(source.MaxCode - 8)
		c.expr(e, vm.Expression, 0)
		return nil
	}
	if err := refuse(); err == nil || !strings.Contains(err.Error(), "the program is too large") {
		t.Errorf("got %v", err)
	}
}
