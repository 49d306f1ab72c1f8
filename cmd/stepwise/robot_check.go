package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os/signal"
	"time"

	"github.com/spf13/cobra"

	"example.com/stepwise/robotview/mbot"
)

type robotCheckFlags struct {
	robotFlags
	wheels bool
}

func robotCheckCommand() *cobra.Command {
	var flags robotCheckFlags
	cmd := &cobra.Command{
		Use:   "check [PATH]",
		Short: "Blink the LEDs of an mBot and read its sensors",
		Long: `Connect to an mBot, blink its LEDs and read its sensors. With no PATH, look for one on USB.
The wheels turn only with --wheels: lift the robot, or give it room.`,
		Example: `  stepwise robot check
  stepwise robot check /dev/rfcomm0 --wheels`,
		Args: atMostOne("PATH"),
		RunE: flags.check,
	}
	flags.addTo(cmd)
	flags.robot = mbot.Auto
	target := cmd.Flags().Lookup("robot")
	target.DefValue, target.Usage = mbot.Auto, "the robot to check: auto, or the path of its device"
	cmd.Flags().BoolVar(&flags.wheels, "wheels", false, "also turn each wheel forward for half a second")
	return cmd
}

func (f *robotCheckFlags) check(cmd *cobra.Command, args []string) (err error) {
	if len(args) == 1 {
		if cmd.Flags().Changed("robot") {
			return usageError(cmd, errors.New("give the robot once, as PATH or with --robot"))
		}
		if err := f.robot.Set(args[0]); err != nil {
			return usageError(cmd, err)
		}
	}
	if !f.realRobot() {
		return errors.New("the simulator has no link to check; `stepwise robot emulate` serves it on one")
	}
	ctx, release := signal.NotifyContext(cmd.Context(), checkEnders()...)
	defer release()
	robot, err := f.connect(ctx)
	if err != nil {
		return err
	}
	defer func() {
		if ctx.Err() != nil {
			err = errors.New("the check was interrupted")
		}
		err = errors.Join(err, robot.Close())
	}()
	context.AfterFunc(ctx, func() { robot.Close() })

	c := checkup{ctx, robot, cmd.OutOrStdout()}
	c.say("link", robot.Link())
	c.say("firmware", robot.Firmware())
	c.say("latency", robot.Latency().Round(10*time.Microsecond).String())
	for _, part := range []func() error{c.blink, c.sense} {
		if err := part(); err != nil {
			return err
		}
	}
	if !f.wheels {
		c.say("wheels", "not turned; add --wheels to try them")
	} else if err := c.turnWheels(); err != nil {
		return err
	}
	for _, hint := range robot.Advice() {
		c.say("hint", hint)
	}
	return nil
}

// A checkup tries the parts of a robot, and says what its owner should see.
type checkup struct {
	ctx   context.Context
	robot *mbot.Robot
	out   io.Writer
}

// say is never called while a wheel turns, since a pipe can block it or end the process.
func (c checkup) say(part, text string) { fmt.Fprintf(c.out, "%-9s %s\n", part, text) }

func (c checkup) hold(d time.Duration) {
	select {
	case <-time.After(d):
	case <-c.ctx.Done():
	}
}

func (c checkup) blink() error {
	const both, bright = 0, 60
	c.say("LEDs", "red, green, blue, off")
	for _, rgb := range [][3]int64{{bright, 0, 0}, {0, bright, 0}, {0, 0, bright}} {
		if err := c.robot.SetLED(both, rgb[0], rgb[1], rgb[2]); err != nil {
			return err
		}
		c.hold(250 * time.Millisecond)
	}
	return c.robot.SetLED(both, 0, 0, 0)
}

func (c checkup) sense() error {
	cm, err := c.robot.Distance()
	if err != nil {
		return err
	}
	c.say("distance", fmt.Sprintf("%.1f cm", cm))
	left, right, err := c.robot.Line()
	if err != nil {
		return err
	}
	c.say("line", showLine(left, right))
	return nil
}

func (c checkup) turnWheels() error {
	const power = 120
	c.say("wheels", "the left one forward, then the right one")
	for _, powers := range [][2]int64{{power, 0}, {0, power}} {
		if err := c.robot.Drive(powers[0], powers[1]); err != nil {
			return err
		}
		c.hold(500 * time.Millisecond)
	}
	return c.robot.Stop()
}
