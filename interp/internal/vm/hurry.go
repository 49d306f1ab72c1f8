package vm

import "errors"

// errHeavy stops a hurried Run just before a step that brings much work.
var errHeavy = errors.New("the next step is heavy")

// RunBriefly is Run for a caller that must stay responsive. It also returns, after at least one step,
// when steps on large values have added up to much work, however few they were.
func (m *Machine) RunBriefly(limit int64) (trapped bool, err error) {
	m.memory.hurried = true
	trapped, err = m.Run(limit)
	if m.memory.hurried = false; err == errHeavy {
		return m.Run(m.steps + 1)
	}
	return trapped, err
}

// ReserveSlow is Reserve for a rule whose time grows faster than what it allocates.
func (m *Machine) ReserveSlow(bytes int64) error {
	const weight = 256
	if err := m.Reserve(bytes); err != nil {
		return err
	}
	m.memory.unchecked += weight * min(bytes, checkBytes) // the next Reserve finds it
	return nil
}
