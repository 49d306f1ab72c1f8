package sim

// The methods of this file take no simulated time. They are for a caller that
// keeps the clock itself, with [Robot.Wait].

// SetMotors sets the power of both motors, each clamped to ±MaxPower.
func (r *Robot) SetMotors(left, right int64) { r.state.Motors = [2]int{power(left), power(right)} }

// Light sets LED 1, LED 2, or both if n is 0. Any other n does nothing.
func (r *Robot) Light(n int64, colour RGB) {
	for i := range r.state.LEDs {
		if n == 0 || n == int64(i+1) {
			r.state.LEDs[i] = colour
		}
	}
}

// CountCommand counts a command that ends now towards [State.OnLineShare].
func (r *Robot) CountCommand() {
	r.state.commands++
	if r.state.OnLine() {
		r.state.commandsOnLine++
	}
}
