// Stepwise steps through programs in small teaching languages, forward and back.
//
// Run "stepwise --help" for the commands, or see docs/commands.md.
package main

import (
	"errors"
	"fmt"
	"os"
	"runtime/debug"

	"example.com/stepwise/cmd/stepwise/internal/live"
	"example.com/stepwise/cmd/stepwise/internal/load"
	_ "example.com/stepwise/cmd/stepwise/internal/noquery"
	"example.com/stepwise/cmd/stepwise/internal/output"
	"example.com/stepwise/interp"
)

// The exit statuses.
const (
	success      = 0
	programFault = 1
	trouble      = 2 // with usage, a file or a device
)

// maxStack lets the parsers, which recurse, reach the limit on nesting. It still fits a 32-bit int.
const maxStack = 2_000_000_000

func main() {
	debug.SetMaxStack(maxStack)
	paceCollector()
	os.Exit(explain(rootCommand().Execute()))
}

// explained is the exit status of a command that has written its own errors.
type explained int

func (e explained) Error() string { return fmt.Sprint("exit status ", int(e)) }

// explain writes an error to standard error and gives the exit status that goes with it.
func explain(err error) int {
	if err == nil || output.IsClosedPipe(err) {
		return success
	}
	if status, ok := errors.AsType[explained](err); ok {
		return int(status)
	}
	if signalled, ok := errors.AsType[live.Signalled](err); ok {
		return signalled.Status()
	}
	diagnostic, located := errors.AsType[*interp.Diagnostic](err)
	if !located {
		note(err.Error())
		return trouble
	}
	fmt.Fprint(os.Stderr, diagnostic.Report())
	if _, inWorld := errors.AsType[load.WorldError](err); inWorld {
		return trouble
	}
	return programFault
}

// note tells the user something that has no place in a file.
func note(message string) { fmt.Fprintln(os.Stderr, "stepwise:", interp.VisibleLines(message)) }
