package hcas

import (
	"maps"
	"slices"
	"strings"

	"example.com/stepwise/interp/internal/vm"
)

// scope is the definitions of the file or of a let, or else the names that a definition's patterns bind.
type scope struct {
	outer     *scope
	defs      []*definition
	byName    map[string][]*definition
	constants map[string]*definition // the first of each name that has no parameters
	bound     *vm.Function
	choices   map[signature]*choice
}

// Definitions lists the heads of the let definitions in view.
func (s *scope) Definitions() []string {
	var heads []string
	for ; s != nil && s.outer != nil; s = s.outer {
		for _, d := range s.defs {
			heads = append(heads, d.text)
		}
	}
	return heads
}

// Own writes out the let definitions of the function that s is in.
func (s *scope) Own() []string {
	var texts []string
	for ; s != nil && s.outer != nil && s.bound == nil; s = s.outer {
		for _, d := range slices.Backward(s.defs) {
			texts = append(texts, "let "+d.text+" = "+d.fn.Program().Quote(d.body.span))
		}
	}
	slices.Reverse(texts)
	return texts
}

// Global names the first of the file's definitions, in one line.
func (s *scope) Global() []string {
	const most = 40
	for s.outer != nil {
		s = s.outer
	}
	var names []string
	for _, d := range s.defs {
		if len(names) == most {
			break
		} else if s.byName[d.name][0] == d {
			names = append(names, d.name)
		}
	}
	return []string{strings.Join(names, ", ")}
}

// constant finds what a name without arguments means: a bound variable or a definition.
func (s *scope) constant(name string) (variable vm.Var, def *definition, found bool) {
	for ; s != nil; s = s.outer {
		if s.bound != nil {
			if variable, found = s.bound.Var(name); found {
				return variable, nil, true
			}
		}
		if d := s.constants[name]; d != nil {
			return variable, d, true
		}
	}
	return variable, nil, false
}

func (s *scope) named(name string) []*definition {
	var defs []*definition
	for ; s != nil; s = s.outer {
		defs = append(defs, s.byName[name]...)
	}
	return defs
}

func (s *scope) names() []string {
	var names []string
	for ; s != nil; s = s.outer {
		names = slices.AppendSeq(names, maps.Keys(s.byName))
	}
	return names
}
