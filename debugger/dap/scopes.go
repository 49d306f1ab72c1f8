package dap

import (
	"cmp"
	"fmt"
	"strconv"

	protocol "github.com/google/go-dap"

	"example.com/stepwise/debugger"
	"example.com/stepwise/interp"
)

// scopes gives a frame's variables from the inside out, then the step, the match attempts and the robot.
func (s *server) scopes(args protocol.ScopesArguments) (body protocol.ScopesResponseBody, err error) {
	view, index, err := s.frame(args.FrameId)
	if err != nil {
		return body, err
	}
	add := func(name, hint string, all []row) {
		body.Scopes = append(body.Scopes, protocol.Scope{Name: name, PresentationHint: hint,
			VariablesReference: s.run.shelf.put(listOf(all)), NamedVariables: len(all)})
	}
	groups := view.State.Frame(index).Groups()
	if len(groups) == 0 {
		add("Variables", "locals", nil)
	}
	taken := map[string]int{}
	for i, group := range groups {
		// Editors tell scopes apart by name.
		name, hint := "Variables: "+group.Title, ""
		if group.Title == "" {
			name = "Variables"
		}
		if taken[name]++; taken[name] > 1 {
			name += fmt.Sprintf(" (%d)", taken[name])
		}
		if i == 0 {
			hint = "locals"
		}
		add(name, hint, groupRows(group))
	}
	add("Step", "", stepRows(view))
	if attempts := attemptsOf(view, index); len(attempts) > 0 {
		add("Matches", "", s.attemptRows(attempts))
	}
	if s.run.Readout != nil {
		var all []row
		for _, reading := range s.run.Readout() {
			all = append(all, row{name: reading.Name, text: reading.Value})
		}
		add("Robot", "", all)
	}
	return body, nil
}

func groupRows(group interp.Group) []row {
	var all []row
	for _, b := range group.Bindings {
		r := row{name: b.Name, value: b.Value, watch: b.Name}
		if b.Shadowed { // its name means another variable
			r.name, r.watch = b.Name+" (shadowed)", ""
		}
		all = append(all, r)
	}
	for i, note := range group.Notes {
		all = append(all, row{name: fmt.Sprint("definition ", i+1), text: note})
	}
	return all
}

func stepRows(view debugger.View) []row {
	var all []row
	add := func(name, text string) {
		if text != "" {
			all = append(all, row{name: name, text: text})
		}
	}
	add("number", strconv.FormatInt(view.State.Steps(), 10))
	if step := view.Step; step != nil {
		add("kind", string(step.Kind))
		add("rule", step.Rule)
		add("about", step.About)
		add("text", step.Text)
		add("before", step.Before.String())
		add("after", step.After.String())
		add("value", step.Value)
		add("warning", step.Warning)
	}
	if view.Stop != nil {
		add("stopped", cmp.Or(view.Stop.Reason, view.Stop.Breakpoint.String()))
	}
	return all
}

// attemptsOf is the match at hand, else the one that chose the frame's definition, else the latest.
func attemptsOf(view debugger.View, frame int) []interp.Attempt {
	if frame == 0 && view.Step != nil && len(view.Step.Attempts) > 0 {
		return view.Step.Attempts
	}
	attempts := view.State.Frame(frame).Attempts()
	if len(attempts) == 0 && view.State.Frames() == 1 && view.Matched != nil {
		return view.Matched.Attempts
	}
	return attempts
}

func (s *server) attemptRows(attempts []interp.Attempt) []row {
	var all []row
	for _, a := range attempts {
		r := row{name: fmt.Sprintf("line %d: %s", a.Line, a.Pattern)}
		if !a.Matched {
			r.text = "does not match: " + a.Reason
			r.parts = []row{{name: "pattern", text: s.run.Program.Quote(a.Failed)}}
			if a.Found.IsSet() {
				r.parts = append(r.parts, row{name: "found", value: a.Found})
			}
		} else if r.text = "matches"; len(a.Bindings) > 0 {
			r.text += ": " + interp.ShowBindings(a.Bindings)
		}
		for _, b := range a.Bindings {
			r.parts = append(r.parts, row{name: b.Name, value: b.Value})
		}
		all = append(all, r)
	}
	return all
}
