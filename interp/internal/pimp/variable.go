package pimp

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

var (
	assignRule = &vm.Rule{Name: "Assign", Kind: vm.AssignStep, About: "the variable takes the value"}

	// listRule is no step: once its items are values, a list reads as a literal.
	listRule = &vm.Rule{Apply: func(m *vm.Machine, items []vm.Value) (vm.Value, error) {
		if err := m.ReserveValues(int64(len(items))); err != nil {
			return vm.Value{}, err
		}
		return vm.NewArray(items), nil
	}}
)

// names is what an error can say about the names of a program.
type names struct {
	source    *source.Source
	assigned  map[string]assignments
	inherited []string // from the program or the entries that this text continues
}

func (n *names) unset(name string) error {
	fault := &vm.Fault{Message: source.Head(name, 60) + " has no value: it was never assigned"}
	if a, ok := n.assigned[name]; ok {
		fault.Hint = fmt.Sprintf("the assignment on line %d has not been carried out", n.source.LineOf(a.first.From))
	} else {
		fault.Hint = source.DidYouMean(name, slices.AppendSeq(slices.Clone(n.inherited), maps.Keys(n.assigned)))
	}
	return fault
}

func variableRule(apply func(*vm.Machine, []vm.Value) (vm.Value, error)) *vm.Rule {
	return &vm.Rule{Name: "Variable", Kind: vm.LookupStep, About: "a name gives its value", Apply: apply}
}

// loadRule gives whatever a variable holds.
func (n *names) loadRule() *vm.Rule {
	return variableRule(func(_ *vm.Machine, name []vm.Value) (vm.Value, error) { return vm.Value{}, n.unset(name[0].Text()) })
}

// readRule gives the number that its operands lead to: the variable's value, then any indices.
func (n *names) readRule(name string, indices int) *vm.Rule {
	apply := func(_ *vm.Machine, args []vm.Value) (vm.Value, error) {
		v, _, err := n.locate(name, args[0], args[1:])
		return v, err
	}
	if indices == 0 {
		return variableRule(apply)
	}
	return &vm.Rule{Name: "Element", Kind: vm.LookupStep, About: "indices count from 0", Apply: apply,
		Shortcut: forArrays(indices, vm.Element),
		Explain:  func(s *vm.Step, e *vm.Event) { s.Warning = roundings("an index", e.Args[1:]...) }}
}

// writeRule gives an array or a matrix with one element replaced. Its operands are that, the indices and the number.
func (n *names) writeRule(name string, indices int) *vm.Rule {
	return &vm.Rule{Name: "Assign-Element", Kind: vm.AssignStep, About: "one element is replaced",
		Shortcut: forArrays(indices, vm.ReplaceElement),
		Apply: func(m *vm.Machine, args []vm.Value) (vm.Value, error) {
			whole, item := args[0], args[1+indices]
			_, path, err := n.locate(name, whole, args[1:1+indices])
			if err != nil {
				return vm.Value{}, err
			}
			if indices == 2 {
				item = m.Replace(whole.At(path[0]), path[1], item)
			}
			return m.Replace(whole, path[0], item), nil
		},
		Explain: func(s *vm.Step, e *vm.Event) {
			old, path, _ := n.locate(name, e.Args[0], e.Args[1:1+indices])
			l := e.Program.Language
			s.Change = &vm.Change{Name: name, Path: path[:indices], Old: l.Datum(old), New: l.Datum(e.Args[1+indices])}
			s.Value, s.Warning = s.Change.New.String(), roundings("an index", e.Args[1:1+indices]...)
			s.After.Focus = s.Change.Target() + " is now " + s.Value
			s.Text = s.After.Focus + " (was " + s.Change.Old.String() + ")"
		}}
}

// forArrays is the shortcut if there is one index. A matrix has none.
func forArrays(indices int, shortcut vm.Shortcut) vm.Shortcut {
	if indices == 1 {
		return shortcut
	}
	return vm.NoShortcut
}

// locate follows indices from a variable's value down to a number.
func (n *names) locate(name string, v vm.Value, indices []vm.Value) (_ vm.Value, path [2]int, err error) {
	if !v.IsSet() {
		return v, path, n.unset(name)
	}
	if dimensions(v) != len(indices) {
		return v, path, wrongIndices(source.Head(name, 60), dimensions(v), len(indices))
	}
	for depth, index := range indices {
		i, fits := round(index)
		if !fits || i < 0 || i >= int64(v.Len()) {
			if depth > 0 {
				name = fmt.Sprintf("%s[%d]", name, path[0])
			}
			return v, path, outOfRange(source.Head(name, 60), v, index)
		}
		v, path[depth] = v.At(int(i)), int(i)
	}
	return v, path, nil
}

func wrongIndices(name string, want, got int) error {
	takes := [...]string{"a number, so it takes no index", "an array, so it takes one index", "a matrix, so it takes two indices"}
	fault := &vm.Fault{Message: name + " is " + takes[want]}
	if want > 0 {
		fault.Message += [...]string{", but has none", ", but has one", ", but has two"}[got]
		fault.Hint = "only one element can be used at a time, as in " + name + strings.Repeat("[0]", want)
	}
	return fault
}

func outOfRange(name string, v, index vm.Value) error {
	fault := &vm.Fault{Hint: roundings("an index", index),
		Message: fmt.Sprintf("index %s is out of range: %s has %s", showNumber(index), name, size(v))}
	if fault.Hint == "" {
		fault.Hint = fmt.Sprintf("indices count from 0, so the last is %d", v.Len()-1)
	}
	return fault
}
