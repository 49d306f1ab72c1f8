package main

import (
	"context"
	"errors"
	"strconv"

	"github.com/spf13/cobra"

	"example.com/stepwise/cmd/stepwise/internal/live"
	"example.com/stepwise/robotview/mbot"
)

// robotFlags say which robot a program drives.
type robotFlags struct {
	robot               robotName
	sonarPort, linePort sensorPort
}

func (f *robotFlags) addTo(cmd *cobra.Command) {
	f.robot, f.sonarPort, f.linePort = simulator, 3, 2
	cmd.Flags().Var(&f.robot, "robot", "the robot to drive: sim, auto for a real mBot on USB, or the path of its device")
	cmd.Flags().Var(&f.sonarPort, "sonar-port", "the port of a real robot's ultrasonic sensor")
	cmd.Flags().Var(&f.linePort, "line-port", "the port of a real robot's line sensor")
}

func (f *robotFlags) realRobot() bool { return f.robot != simulator }

func (f *robotFlags) connect(ctx context.Context) (*mbot.Robot, error) {
	return mbot.Connect(ctx, mbot.Options{Target: string(f.robot), SonarPort: int(f.sonarPort), LinePort: int(f.linePort)})
}

// link is nil for the simulator.
func (f *robotFlags) link() *live.Link {
	if !f.realRobot() {
		return nil
	}
	return &live.Link{Connect: f.connect, Note: note}
}

// robotName is the flag --robot.
type robotName string

const simulator robotName = "sim"

func (n *robotName) Type() string   { return "ROBOT" }
func (n *robotName) String() string { return string(*n) }

func (n *robotName) Set(text string) error {
	if text == "" {
		return errors.New("give sim, auto or the path of a device; `stepwise robot list` finds those")
	}
	*n = robotName(text)
	return nil
}

// sensorPort is a flag for one of the numbered sockets of the board.
type sensorPort int

func (p *sensorPort) Type() string   { return "PORT" }
func (p *sensorPort) String() string { return strconv.Itoa(int(*p)) }

func (p *sensorPort) Set(text string) error {
	number, err := strconv.Atoi(text)
	if err != nil || number < 1 || number > 4 {
		return errors.New("give the number on the socket, from 1 to 4")
	}
	*p = sensorPort(number)
	return nil
}
