package debugger

import (
	"context"

	"example.com/stepwise/interp"
)

// Divergence is where two runs of one text part.
type Divergence struct {
	Parted bool
	// Step is the first step that differs. If none does, it is the last that was compared.
	Step int64
	// Sides are the two runs at that step, in the order given.
	Sides [2]Side
}

// Side is one run at a step.
type Side struct {
	Before *interp.State // nil unless the runs part
	Step   *interp.Step  // nil unless the runs part and this one had not ended
	After  *interp.State
}

// Diverge steps two machines together, from the same step up to limit, until they differ in what a step does or
// gives. The names of rules, their wording and the way an equal number is written do not count.
// It leaves each machine at its side's After. Steps may be replayed, so neither may have an output or a robot.
func Diverge(ctx context.Context, a, b *interp.Machine, limit int64) (Divergence, error) {
	const stretch = 1 << 16
	for {
		d := Divergence{Step: a.Steps(), Sides: [2]Side{{After: a.Save()}, {After: b.Save()}}}
		if d.Step >= limit || a.Ended() && b.Ended() {
			return d, nil
		}
		if err := ctx.Err(); err != nil {
			return d, err
		}
		parted, err := interp.Lockstep(a, b, min(d.Step+stretch, limit))
		if err != nil {
			return d, err
		}
		if !parted {
			continue
		}
		d.Parted, d.Step = true, max(a.Steps(), b.Steps())
		for i, m := range []*interp.Machine{a, b} {
			if d.Sides[i], err = sideAt(m, d.Sides[i].After, d.Step); err != nil {
				break
			}
		}
		return d, err
	}
}

// sideAt replays a run from an earlier state through a step.
func sideAt(m *interp.Machine, earlier *interp.State, step int64) (Side, error) {
	m.Restore(earlier)
	for m.Steps() < step-1 && !m.Ended() { // a trap may stop it early
		if _, err := m.Run(step - 1); err != nil {
			return Side{}, err
		}
	}
	before := m.Save()
	if m.Ended() {
		return Side{Before: before, After: before}, nil
	}
	if _, err := m.Step(); err != nil {
		return Side{}, err
	}
	after := m.Save()
	return Side{Before: before, Step: interp.Describe(before, after), After: after}, nil
}
