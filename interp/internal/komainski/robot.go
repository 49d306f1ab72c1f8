package komainski

import (
	"fmt"
	"slices"

	"example.com/stepwise/interp/internal/vm"
)

var commands = map[string]*vm.Rule{
	"printski":         printRule,
	"driveski":         motors("Drive", "both wheels get the power", 1, 1),
	"turnski leftski":  motors("Turn-Left", "only the right wheel gets the power", 0, 1),
	"turnski rightski": motors("Turn-Right", "only the left wheel gets the power", 1, 0),
	"ledski": command("LED", "an LED gets a colour: red, green, blue",
		func(r vm.Robot, n []vm.Value) error { return r.SetLED(n[0].Int(), n[1].Int(), n[2].Int(), n[3].Int()) },
		func(n []vm.Value) string {
			colour := fmt.Sprintf("red %d, green %d, blue %d", n[1].Int(), n[2].Int(), n[3].Int())
			if n[0].Int() == 0 {
				return "both LEDs get " + colour
			}
			return fmt.Sprintf("LED %d gets %s", n[0].Int(), colour)
		}),
}

// motors gives each wheel the power times 1 or 0.
func motors(name, about string, left, right int64) *vm.Rule {
	return command(name, about,
		func(r vm.Robot, n []vm.Value) error { return r.Drive(left*n[0].Int(), right*n[0].Int()) },
		func(n []vm.Value) string {
			return fmt.Sprintf("motors left %d, right %d", left*n[0].Int(), right*n[0].Int())
		})
}

// command makes the rule of a robot command, which does nothing unless all its arguments are Ints.
func command(name, about string, send func(vm.Robot, []vm.Value) error, effect func([]vm.Value) string) *vm.Rule {
	notInt := func(v vm.Value) bool { return !v.IsInt() }
	return &vm.Rule{Name: name, Kind: vm.RobotStep, About: about,
		Apply: func(m *vm.Machine, args []vm.Value) (vm.Value, error) {
			if slices.ContainsFunc(args, notInt) {
				return vm.Value{}, nil
			}
			return vm.Value{}, send(m.Robot(), args)
		},
		Explain: func(s *vm.Step, e *vm.Event) {
			if i := slices.IndexFunc(e.Args, notInt); i >= 0 {
				s.Warning = printed(e.Args[i]) + " is not an Int, so the command is skipped"
				s.Becomes("nothing is sent")
			} else {
				s.Becomes(effect(e.Args))
			}
		}}
}

var distanceRule = &vm.Rule{Name: "Distance", Kind: vm.RobotStep, About: "the ultrasonic sensor measures centimetres",
	Apply: func(m *vm.Machine, _ []vm.Value) (vm.Value, error) {
		cm, err := m.Robot().Distance()
		return vm.NewFloat(cm), err
	}}

func lineRule(left bool) *vm.Rule {
	return &vm.Rule{Name: "Line", Kind: vm.RobotStep, About: "a line sensor reads True on white, False on black",
		Apply: func(m *vm.Machine, _ []vm.Value) (vm.Value, error) {
			leftWhite, rightWhite, err := m.Robot().Line()
			return vm.NewBool(left && leftWhite || !left && rightWhite), err
		}}
}
