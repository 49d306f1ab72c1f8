package hcas

import "example.com/stepwise/interp/internal/vm"

// overlay lays patterns over values in the order that match tries them.
type overlay struct {
	language *vm.Language
	culprit  *pattern // where match failed, or nil
	passed   bool     // the culprit has been met
}

func (d *definition) overlay(args []vm.Value, culprit *pattern) []vm.Cover {
	o := overlay{language: d.language, culprit: culprit}
	covers := make([]vm.Cover, len(args))
	for i, p := range d.compiled.params {
		covers[i] = o.lay(p, args[i])
	}
	return covers
}

func (o *overlay) lay(p *pattern, v vm.Value) vm.Cover {
	c := vm.Cover{Value: o.language.Datum(v), Pattern: p.syntax.span, Fit: vm.Agrees}
	switch {
	case o.passed:
		c.Fit = vm.Untried
	case p == o.culprit:
		c.Fit, o.passed = vm.Disagrees, true
	case p.test == binds:
		c.Fit = vm.Binds
	case p.test == repeats, p.test == equals:
	case isGroup(v):
		c.Parts = []vm.Cover{o.lay(p, ungroup(v))}
	case p.test == isOp:
		c.Parts = []vm.Cover{o.lay(p.parts[0], v.Left()), o.lay(p.parts[1], v.Right())}
	case p.test == isMinus:
		c.Parts = []vm.Cover{o.lay(p.parts[0], negate(v))}
	default:
		for _, item := range p.parts {
			c.Parts, v = append(c.Parts, o.lay(item, v.Left())), v.Right()
		}
		if p.rest != nil {
			c.Parts = append(c.Parts, o.lay(p.rest, v))
		}
	}
	return c
}
