package interp_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"example.com/stepwise/interp"
	"example.com/stepwise/interp/interptest"
)

// statesOf gives the states from before one step to after another.
func statesOf(t *testing.T, program *interp.Program, from, to int64) []*interp.State {
	t.Helper()
	m := program.Start(interp.Config{})
	if _, err := m.Run(from - 1); err != nil {
		t.Fatal(err)
	}
	states := []*interp.State{m.Save()}
	for m.Steps() < to && !m.Ended() {
		if _, err := m.Step(); err != nil {
			t.Fatal(err)
		}
		states = append(states, m.Save())
	}
	return states
}

// outlineOf writes a conclusion, and under it its premises, indented.
func outlineOf(j *interp.Judgement, indent string) string {
	var outcome []string
	switch {
	case j.Failed:
		outcome = []string{"error"}
	case j.Unended:
		outcome = []string{"…"}
	default:
		if j.Value+j.Effect != "" {
			outcome = []string{j.Value + j.Effect}
		}
		for _, c := range j.Changes {
			outcome = append(outcome, c.Target()+" ↦ "+c.New.String())
		}
	}
	text := j.Text
	if len(j.Bindings) > 0 {
		text = interp.ShowBindings(j.Bindings) + " ⊢ " + text
	}
	text = indent + strings.TrimSpace(fmt.Sprintf("(%s) %s ⇓ %s", j.Rule, text, strings.Join(outcome, "; "))) + "\n"
	for _, p := range j.Premises {
		switch {
		case p.Judgement != nil:
			text += outlineOf(p.Judgement, indent+"  ")
		case p.Attempt != nil:
			text += fmt.Sprintln(indent+" ", p.Attempt.Pattern, p.Attempt.Matched)
		case p.Elided:
			text += indent + "  …\n"
		default:
			text += indent + "  " + p.Remark + p.Error + "\n"
		}
	}
	return text
}

// Each case is "== LANGUAGE FROM TO [SWITCH]", a program, "--", and its derivation.
func TestDerivations(t *testing.T) {
	data, err := os.ReadFile(filepath.Join("testdata", "derivations.cases"))
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range strings.Split("\n"+strings.TrimSpace(string(data)), "\n== ")[1:] {
		head, rest, _ := strings.Cut(c, "\n")
		text, want, _ := strings.Cut(rest, "\n--")
		var name string
		var from, to int64
		if _, err := fmt.Sscan(head, &name, &from, &to); err != nil {
			t.Fatal(err)
		}
		language, err := interptest.Language(t, name).With(strings.Fields(head)[3:]...)
		if err != nil {
			t.Fatal(err)
		}
		program := interptest.Compile(t, language, text)
		if got := outlineOf(interp.Derive(statesOf(t, program, from, to)), ""); strings.TrimSpace(got) != strings.TrimSpace(want) {
			t.Errorf("got\n== %s\n%s\n--\n%s", head, text, got)
		}
	}
}

// checkOrder sees that a judgement's premises lie inside its steps, one after the other.
func checkOrder(j *interp.Judgement) error {
	done := j.From - 1
	for _, p := range j.Premises {
		inner := p.Judgement
		if inner == nil || inner.From == 0 {
			continue
		}
		if inner.From <= done || inner.To > j.To {
			return fmt.Errorf("%q, steps %d to %d, is out of place in %q", inner.Text, inner.From, inner.To, j.Text)
		}
		if err := checkOrder(inner); err != nil {
			return err
		}
		done = inner.To
	}
	return nil
}

func TestADerivationHoldsItsStepsInOrder(t *testing.T) {
	for _, name := range []string{"hcas", "orange", "komainski", "pimp", "subscript"} {
		usual := interptest.Language(t, name)
		languages := []*interp.Language{usual}
		for _, s := range usual.Switches {
			varied, err := usual.With(s.String())
			if err != nil {
				t.Fatal(err)
			}
			languages = append(languages, varied)
		}
		for _, language := range languages {
			for seed := range uint64(30) {
				text := interptest.Generate(t, usual, seed)
				program := interptest.Compile(t, language, text)
				if program.UsesRobot {
					continue
				}
				for _, r := range [][2]int64{{1, 300}, {1, 7}, {4, 4}, {9, 40}} {
					states := statesOf(t, program, r[0], r[1])
					if len(states) == 1 {
						continue
					}
					end, j := states[len(states)-1], interp.Derive(states)
					_, fault := end.Result(true)
					if err := checkOrder(j); err != nil || j.From != r[0] || j.To != end.Steps() || j.Unended == end.Ended() || j.Failed && fault == nil {
						t.Fatalf("%s, steps %v: %v\n%s\n%s", language.Semantics, r, err, text, outlineOf(j, ""))
					}
				}
			}
		}
	}
}
