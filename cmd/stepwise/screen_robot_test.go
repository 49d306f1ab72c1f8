//go:build unix

package main

import (
	"strconv"

	"example.com/stepwise/robotview/mbot/emulator"
)

// robot is the script command for an emulated robot:
//
//	robot start             and set $ROBOT to its path
//	robot moving | stopped  wait until its motors are so
//	robot distance CM
//	robot restart
//	robot drives N          wait until it has been told N times to drive at some speed
func (s *screen) robot(_ bool, args []string) {
	switch args[0] {
	case "start":
		robot, err := emulator.Start(emulator.Options{Lockstep: true, Distance: 50})
		s.ts.Check(err)
		s.ts.Defer(robot.Close)
		s.ts.Setenv("ROBOT", robot.Path())
		s.emulator = robot
	case "moving", "stopped":
		s.await("the robot to be "+args[0], func() bool { return (s.emulator.State().Motors == [2]int{}) == (args[0] == "stopped") })
	case "distance":
		cm, err := strconv.Atoi(args[1])
		s.ts.Check(err)
		s.emulator.SetDistance(float32(cm))
	case "restart":
		s.emulator.Restart()
	case "drives":
		s.await(args[1]+" drive commands", func() bool {
			drives := 0
			for _, request := range s.emulator.Requests() {
				if left, right := request.Powers(); request.Device == emulator.Motors && (left != 0 || right != 0) {
					drives++
				}
			}
			return strconv.Itoa(drives) == args[1]
		})
	default:
		s.ts.Fatalf("no robot command %s", args[0])
	}
}
