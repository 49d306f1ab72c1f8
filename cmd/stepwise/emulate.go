package main

import (
	"fmt"
	"os"
	"os/signal"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"example.com/stepwise/cmd/stepwise/internal/batch"
	"example.com/stepwise/cmd/stepwise/internal/load"
	"example.com/stepwise/robotview/mbot/emulator"
)

type emulateFlags struct {
	emulator.Options
	world, report string
}

func emulateCommand() *cobra.Command {
	var flags emulateFlags
	cmd := &cobra.Command{
		Use:   "emulate",
		Short: "Serve the simulator on a pty, with the mBot's protocol",
		Long: `Serve the simulator on a pseudo-terminal that answers as an mBot's firmware does, until Ctrl-C.
The first line of output is its path: give that to --robot, or to any other mBot client.`,
		Example: `  stepwise robot emulate
  stepwise robot emulate --world maze --report report.json`,
		Args: cobra.NoArgs,
		RunE: flags.emulate,
	}
	addWorldFlag(cmd, &flags.world)
	cmd.Flags().StringVar(&flags.report, "report", "", "on exit, write the robot's figures to `FILE` as JSON")
	cmd.Flags().StringVar(&flags.Firmware, "firmware", emulator.Firmwares()[0], "the `VERSION` to play: "+strings.Join(emulator.Firmwares(), ", "))
	cmd.Flags().BoolVar(&flags.Lockstep, "lockstep", false, "let 35 ms pass for each command, in place of real time, so that runs repeat exactly")
	return cmd
}

func (f *emulateFlags) emulate(cmd *cobra.Command, _ []string) error {
	world, err := load.FindWorld(f.world, load.Program{})
	if err != nil {
		return err
	}
	f.World = world.World
	robot, err := emulator.Start(f.Options)
	if err != nil {
		return err
	}
	defer robot.Close()
	ctx, stop := signal.NotifyContext(cmd.Context(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	defer stop()
	report, err := batch.CreateReport(f.report, world.Path)
	if err != nil {
		return err
	}
	fmt.Println(robot.Path())
	note(fmt.Sprintf("an emulated mBot with firmware %s waits in the world %s; Ctrl-C ends it", f.Firmware, world.Title))
	note("in another terminal, try `stepwise run follower.kom --robot " + robot.Path() + "`")
	<-ctx.Done()
	return report.Write(batch.Figures{Report: new(robot.State().Report())})
}
