package vm

import (
	"cmp"
	"slices"
	"sort"
	"strings"
)

// Diagram is the scopes that are alive near one frame, and the links between them.
type Diagram struct {
	Boxes   []Box // oldest first, so each comes after its parent; the first is the global scope
	Omitted bool  // there are more scopes than these
}

// Box is one scope of a Diagram. It is known by the step that made it, which is 0 for the global scope.
type Box struct {
	Step, Parent int64
	Title        string
	OnStack      bool // if not, its call has returned and only closures keep it alive
	Slots        []Slot
	Definitions  []string
}

// Slot is a variable of a Box, a closure inside one, or a closure that is part of an unfinished expression.
type Slot struct {
	Binding
	Pending bool // Name is the expression that gave the value
}

// definer is a Scope that can list definitions for a Diagram.
type definer interface {
	// Own is the definitions in view that belong to the function at hand.
	Own() []string
	// Global names the definitions of the whole program.
	Global() []string
}

// Holds is the scope that a closure captured; ok is false for any other value, and under dynamic scope.
func (d Datum) Holds() (scope int64, ok bool) {
	if d.value.Type() != Closure || d.value.Closure().Fn.Scoping == Dynamic {
		return 0, false
	}
	return d.value.Closure().Parent.made(), true
}

// made is Step, and 0 for the nil that stands for the global scope.
func (e *Env) made() int64 {
	if e == nil {
		return 0
	}
	return e.Step
}

// Diagram has frame i, the calls next to it and what they reach. Its cost does not grow with the stack.
func (s *State) Diagram(i int) Diagram {
	const inner, outer, mostBoxes = 4, 16, 48
	from, to := max(0, i-inner), min(s.Frames(), i+outer)
	d := Diagram{Omitted: from > 0 || to < s.Frames()}
	var reached []*Env
	seen := map[int64]bool{}
	add := func(env *Env) {
		box := s.box(env)
		seen[env.Step], d.Boxes, reached = true, append(d.Boxes, box), append(reached, env.Parent)
		for _, slot := range box.Slots {
			if v := slot.Value.value; v.Type() == Closure {
				reached = append(reached, v.Closure().Parent)
			}
		}
	}
	for ; from < to; from++ {
		add(s.Frame(from).Env())
	}
	for ; len(reached) > 0; reached = reached[1:] {
		if env := reached[0]; env == nil || seen[env.Step] {
			continue
		} else if len(d.Boxes) < mostBoxes || env.Step == 0 {
			add(env)
		} else {
			d.Omitted = true
		}
	}
	if !seen[0] {
		d.Boxes = append(d.Boxes, Box{})
	}
	slices.SortFunc(d.Boxes, func(a, b Box) int { return cmp.Compare(a.Step, b.Step) })
	global := &d.Boxes[0]
	global.Title, global.OnStack = "global", true
	if scope, ok := s.program.functions[len(s.program.functions)-1].Scope().(definer); ok {
		global.Definitions = scope.Global()
	}
	return d
}

func (s *State) box(env *Env) Box {
	l := s.program.Language
	box := Box{Step: env.Step, Parent: env.Parent.made(), Title: env.Fn.Name}
	args := env.Values[:env.Fn.Params]
	crowded := slices.ContainsFunc(args, func(v Value) bool { return v.Type() == Closure })
	if !crowded && env.Fn.Scoping != Delayed {
		box.Title = l.showCall(env.Fn.Name, args)
	}
	for slot, name := range env.Fn.Vars {
		if v := env.Values[slot]; v.IsSet() && name != NoName {
			variable := Binding{Name: name, Value: l.Datum(v)}
			box.Slots = append(append(box.Slots, Slot{Binding: variable}), closuresIn(variable, false)...)
		}
	}
	i, onStack := s.FrameCalled(env.Step)
	if !onStack {
		return box
	}
	f := s.Frame(i)
	box.OnStack = true
	if env.Fn.Scoping == Dynamic { // env.Parent passes over the calls whose names are all hidden
		box.Parent = s.Frame(i + 1).Called()
	}
	for _, held := range slices.Backward(f.held()) {
		box.Slots = append(box.Slots, Slot{Binding: held})
	}
	box.Slots = append(box.Slots, f.pending(i > 0)...)
	if scope, ok := f.at.node.Scope.(definer); ok {
		box.Definitions = scope.Own()
	}
	return box
}

// FrameCalled finds the frame that a step entered, if it is unfinished. Step 0 enters the program.
func (s *State) FrameCalled(step int64) (i int, ok bool) {
	i = sort.Search(s.Frames(), func(i int) bool { return s.Frame(i).Called() <= step })
	return i, i < s.Frames() && s.Frame(i).Called() == step
}

// pending lists the closures among the frame's operands, which may be all that keeps a scope alive.
func (f Frame) pending(waiting bool) []Slot {
	const most = 16
	var slots []Slot
	o := f.at.live
	for n := 0; o != nil && n < most; o, n = o.below, n+1 {
		handedOver := waiting && len(f.at.node.fn.Vars)+o.index >= f.at.top-f.at.args-1
		if o.node == nil || handedOver {
			continue
		}
		operand := Binding{Name: f.state.program.Quote(o.node.Span), Value: f.language().Datum(f.operand(o))}
		if f.at.op == opHalt {
			operand.Name = "result"
		}
		if _, named := f.Env().Lookup(operand.Name).Holds(); named {
			continue // its variable shows it
		}
		if _, is := operand.Value.Holds(); is {
			slots = slices.Insert(slots, 0, Slot{operand, true})
		} else {
			slots = append(closuresIn(operand, true), slots...)
		}
	}
	return slots
}

// closuresIn finds the closures among the first few parts of a value.
func closuresIn(whole Binding, pending bool) []Slot {
	const mostParts = 32
	var found []Slot
	queue := []Binding{whole}
	for i := 0; i < len(queue); i++ {
		at := queue[i]
		if _, is := at.Value.Holds(); is {
			if i > 0 {
				found = append(found, Slot{at, pending})
			}
			continue
		}
		parts := at.Value.Parts()
		for j := 0; j < parts.Count && len(queue) < mostParts; j++ {
			part := parts.At(j)
			if !strings.HasPrefix(part.Name, "[") {
				part.Name = "." + part.Name
			}
			queue = append(queue, Binding{Name: at.Name + part.Name, Value: part.Value})
		}
	}
	return found
}
