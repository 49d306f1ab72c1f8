// Package batch runs a program with nobody at the keys, for the commands run and trace.
package batch

import (
	"cmp"
	"fmt"
	"io"
	"os"

	"example.com/stepwise/cmd/stepwise/internal/live"
	"example.com/stepwise/cmd/stepwise/internal/load"
	"example.com/stepwise/cmd/stepwise/internal/output"
	"example.com/stepwise/interp"
	"example.com/stepwise/robotview/sim"
)

// flushSteps is how many steps may pass before what was printed is sent on: a few milliseconds' worth.
const flushSteps = 1 << 17

// Options configure a job.
type Options struct {
	World     string     // empty for the search order
	Link      *live.Link // nil for the simulator
	MaxSteps  int64      // math.MaxInt64 for no limit
	MaxMemory int64      // 0 for the default
}

// Job is a compiled program in its world, to be run or traced once.
type Job struct {
	program   *interp.Program
	options   Options
	world     *sim.World // of the simulated robot
	simulated *sim.Robot
	real      *live.Robot // a program that uses a robot has this one or that
	machine   *interp.Machine
	inputs    []string // the paths that were read
}

// New compiles a program and loads its world, or connects to its real robot.
func New(text load.Program, options Options) (*Job, error) {
	program, err := text.Compile()
	if err != nil {
		return nil, err
	}
	job := &Job{program: program, options: options, inputs: []string{text.Path}}
	simulated := program.UsesRobot && options.Link == nil
	if simulated || options.World != "" {
		world, err := load.FindWorld(options.World, text)
		if err != nil {
			return nil, err
		}
		job.inputs = append(job.inputs, world.Path)
		if simulated {
			job.world, job.simulated = world.World, sim.New(world.World)
		}
	}
	if program.UsesRobot && !simulated {
		if job.real, err = live.Open(*options.Link, os.Interrupt); err != nil {
			return nil, err
		}
	}
	return job, nil
}

func (j *Job) start(out *output.Writer, printed io.Writer) {
	config := interp.Config{Output: printed, MaxMemory: j.options.MaxMemory}
	switch {
	case j.real != nil:
		config.Robot = j.real
		out.Unbuffer()
	case j.simulated != nil:
		config.Robot = j.simulated
	}
	j.machine = j.program.Start(config)
}

// release stops a real robot.
func (j *Job) release() error {
	if j.real == nil {
		return nil
	}
	return j.real.Close()
}

// drive does work and stops a real robot, however the work ends. A stop that fails outweighs any other trouble.
func (j *Job) drive(work func() error) (err error) {
	defer func() { err = cmp.Or(j.release(), j.signalled(), err) }()
	return work()
}

func (j *Job) signalled() error {
	if j.real == nil {
		return nil
	}
	return j.real.Err()
}

// World is the simulated robot's world, or nil.
func (j *Job) World() *sim.World { return j.world }

// Steps is the number of steps that Run or Trace took.
func (j *Job) Steps() int64 { return j.machine.Steps() }

// Run writes the program's output. A fault of the program is an *interp.Diagnostic.
func (j *Job) Run(out *output.Writer) error {
	j.start(out, out)
	if err := j.drive(func() error { return j.advance(out) }); err != nil {
		return err
	}
	result, fault := j.outcome(false)
	_, err := io.WriteString(out, result)
	return cmp.Or(fault, err, out.Flush())
}

func (j *Job) advance(out *output.Writer) error {
	for !j.machine.Ended() && j.Steps() < j.options.MaxSteps && j.signalled() == nil {
		if _, err := j.machine.Run(min(j.Steps()+flushSteps, j.options.MaxSteps)); err != nil {
			return err
		}
		if err := out.Flush(); err != nil {
			return err
		}
	}
	return nil
}

// outcome is the last output and the fault of a run that has ended or used up its steps.
func (j *Job) outcome(brief bool) (string, error) {
	state := j.machine.Save()
	if !state.Ended() {
		return "", state.Blame(fmt.Sprintf("step limit reached: the program is still running after step %d", state.Steps()),
			"look for a loop or a recursion that never ends, or raise --max-steps")
	}
	result, fault := state.Result(brief)
	if fault != nil {
		return result, fault
	}
	return result, nil
}
