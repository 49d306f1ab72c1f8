package vm

// HasRoomForCall reports whether one more call stays within the limit on unfinished calls.
func (m *Machine) HasRoomForCall() bool { return m.Depth() < maxCalls }
