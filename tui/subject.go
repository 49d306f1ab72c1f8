package tui

import (
	"slices"

	"example.com/stepwise/interp"
)

// subject is the value that the value tree shows.
type subject struct {
	title   string
	value   interp.Datum    // not set for a match, or if there is nothing to show
	attempt *interp.Attempt // that has an Overlay
	changed []int           // the path to the element that changed last
}

// pin is a variable, or a part of one, that was picked in Environment.
type pin struct {
	name     string
	shadowed bool
	path     []int
}

func pinOf(node valueNode) *pin {
	var path []int
	for ; node.parent != nil; node = *node.parent {
		path = slices.Insert(path, 0, node.index)
	}
	return &pin{node.Name, node.Shadowed, path}
}

// subject is what a pin stands for in the chosen frame, if it is there.
func (p pin) subject(s *scene) (subject, bool) {
	for _, group := range s.frame().Groups() {
		for _, binding := range group.Bindings {
			if binding.Name == p.name && binding.Shadowed == p.shadowed {
				return p.within(s, binding.Value)
			}
		}
	}
	return subject{}, false
}

func (p pin) within(s *scene, value interp.Datum) (subject, bool) {
	found := subject{title: p.name, value: value}
	for _, i := range p.path {
		parts := found.value.Parts()
		if i >= parts.Count {
			return subject{}, false
		}
		part := parts.At(i)
		found.title, found.value = found.title+" "+part.Name, part.Value
	}
	if justChanged(s, p.name) {
		if path := s.view.Changed.Change.Path; len(path) > len(p.path) && slices.Equal(path[:len(p.path)], p.path) {
			found.changed = path[len(p.path):]
		}
	}
	return found, true
}

// subjectOf is the match at hand, else the step's value, else the variable that changed last.
func subjectOf(s *scene) subject {
	step := s.view.Step
	if step == nil {
		return subject{}
	}
	if step.Attempts != nil || step.Kind == interp.CallStep || s.frameIndex() > 0 {
		if title, attempts := s.attempts(); len(attempts) > 0 {
			return subject{title: title, attempt: &attempts[len(attempts)-1]}
		}
	}
	if value := s.view.State.Gave(step); value.IsSet() && step.Change == nil {
		return subject{title: step.Before.Focus, value: value}
	}
	if changed := s.view.Changed; changed != nil && changed.Change != nil {
		if found, ok := (pin{name: changed.Change.Name}).subject(s); ok {
			return found
		}
	}
	return subject{}
}
