package main

import (
	"fmt"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"example.com/stepwise/cmd/stepwise/internal/load"
	"example.com/stepwise/debugger"
	"example.com/stepwise/debugger/dap"
	"example.com/stepwise/robotview/sim"
)

func dapCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "dap",
		Short: "Be an editor's debugger, through the Debug Adapter Protocol",
		Long: `Speak the Debug Adapter Protocol on standard input and output. An editor starts this command.
Its launch request takes program and stopOnEntry, and may take lang, semantics, world and noDebug.
A robot program drives the simulator. docs/editors.md has the set-up for Neovim and Helix.`,
		Example: `  stepwise dap`,
		Args: func(cmd *cobra.Command, args []string) error {
			if len(args) > 0 {
				return usageError(cmd, fmt.Errorf("dap takes no arguments: the editor's launch request names %s", args[0]))
			}
			return nil
		},
		RunE: func(*cobra.Command, []string) error { return dap.Serve(os.Stdin, os.Stdout, loadTarget) },
	}
}

func loadTarget(launch dap.Launch) (target dap.Target, err error) {
	text, err := load.File(launch.Program, launch.Lang)
	if err != nil {
		return target, err
	}
	if text, err = text.With(launch.Semantics); err != nil {
		return target, err
	}
	if target.Program, err = text.Compile(); err != nil {
		return target, err
	}
	if text.Path != "" {
		if target.Path, err = filepath.Abs(text.Path); err != nil {
			return target, err
		}
	}
	if !target.Program.UsesRobot && launch.World == "" {
		return target, nil
	}
	world, err := load.FindWorld(launch.World, text)
	if err != nil || !target.Program.UsesRobot {
		return target, err
	}
	robot := sim.New(world.World)
	target.Options = debugger.Options{Robot: robot, Sense: func() debugger.Senses {
		state := robot.State()
		return debugger.Senses{Distance: state.Sensors.Distance, LeftWhite: state.Sensors.LeftWhite,
			RightWhite: state.Sensors.RightWhite, Collisions: state.Collisions}
	}}
	target.Readout = func() []dap.Reading { return readout(world.Title, robot.State()) }
	return target, nil
}

func readout(world string, s sim.State) []dap.Reading {
	colour := func(c sim.RGB) string { return fmt.Sprintf("%d, %d, %d", c[0], c[1], c[2]) }
	return []dap.Reading{
		{Name: "world", Value: world},
		{Name: "time", Value: fmt.Sprintf("%.3f s", s.Time.Seconds())},
		{Name: "x", Value: fmt.Sprintf("%.1f cm", s.Pose.X)},
		{Name: "y", Value: fmt.Sprintf("%.1f cm", s.Pose.Y)},
		{Name: "heading", Value: fmt.Sprintf("%.1f°", s.Pose.Heading)},
		{Name: "motors", Value: fmt.Sprintf("left %d, right %d", s.Motors[0], s.Motors[1])},
		{Name: "LED 1", Value: colour(s.LEDs[0])},
		{Name: "LED 2", Value: colour(s.LEDs[1])},
		{Name: "sonar", Value: fmt.Sprintf("%.1f cm", s.Sensors.Distance)},
		{Name: "line", Value: showLine(s.Sensors.LeftWhite, s.Sensors.RightWhite)},
		{Name: "driven", Value: fmt.Sprintf("%.1f cm", s.Driven)},
		{Name: "collisions", Value: fmt.Sprint(s.Collisions)},
	}
}
