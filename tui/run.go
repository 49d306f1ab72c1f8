// Package tui is the workbench. Call [Run].
//
// The bubbletea goroutine owns every model and reads only views that never change. Each move through
// a run is a command with a goroutine of its own, one at a time: see runner.
package tui

import (
	"context"
	"os"

	"example.com/stepwise/debugger"
	"example.com/stepwise/interp"
	"example.com/stepwise/robotview/mirror"
	"example.com/stepwise/robotview/sim"
	"example.com/stepwise/tui/internal/terminal"
)

// Options say what the workbench opens, and how it finds files.
type Options struct {
	File      string // empty for the picker of samples
	World     string // empty for the program's own
	Step      int64
	MaxMemory int64
	Program   *interp.Program // shown in place of a file, if it is not nil

	Manner
	Theme   string // empty for the default
	ASCII   bool
	Compare []string // settings for a second run, beside the first

	// Connect reaches a real robot. If it is nil, the robot is simulated.
	Connect func(context.Context) (mirror.Device, error)
	// Open reads a file or a sample.
	Open func(path string) (*interp.Source, *interp.Language, error)
	// LoadWorld reads a world, or with an empty name the one that belongs to the program.
	LoadWorld func(name, programPath string) (World, error)
	Store     debugger.Store
}

// World is a simulated robot's world, and where it came from.
type World struct {
	*sim.World
	Title string
	Text  string
	Path  string // empty for a built-in world
}

// Run shows the workbench on the terminal until the user quits.
func Run(options Options) error {
	theme := newTheme(os.Stdout)
	if err := theme.adopt(options); err != nil {
		return err
	}
	a, err := newApp(options, theme)
	if err != nil {
		return err
	}
	return terminal.Run(a, a.close)
}
