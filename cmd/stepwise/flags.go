package main

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"example.com/stepwise/cmd/stepwise/internal/load"
	"example.com/stepwise/samples"
)

// programFlags belong to every command that runs a program.
type programFlags struct {
	lang      string
	semantics settings
	world     string
	maxMemory byteSize
	robotFlags
}

func (f *programFlags) addTo(cmd *cobra.Command) {
	addLangFlag(cmd, &f.lang)
	f.semantics.addTo(cmd)
	addWorldFlag(cmd, &f.world)
	f.robotFlags.addTo(cmd)
	addMemoryFlag(cmd, &f.maxMemory)
}

func addMemoryFlag(cmd *cobra.Command, size *byteSize) {
	cmd.Flags().Var(size, "max-memory", "limit the program's values to `SIZE`, such as 256M (default 1G)")
}

func addWorldFlag(cmd *cobra.Command, world *string) {
	cmd.Flags().StringVar(world, "world", "", "the robot's `WORLD`: a file, or one of "+strings.Join(samples.Worlds(), ", "))
}

func addLangFlag(cmd *cobra.Command, lang *string) {
	cmd.Flags().StringVar(lang, "lang", "", "the `LANGUAGE`, if the file's name does not tell: "+load.LanguageIDs())
}

// stepNumber is a flag that counts steps.
type stepNumber int64

const noLimit stepNumber = math.MaxInt64

func (n *stepNumber) Type() string { return "N" }

// String is "0" for no limit too, which keeps that default out of the help.
func (n *stepNumber) String() string {
	if *n == noLimit {
		return "0"
	}
	return strconv.FormatInt(int64(*n), 10)
}

func (n *stepNumber) Set(text string) error {
	number, err := strconv.ParseUint(text, 10, 63)
	if err != nil {
		return errors.New("give a whole number of steps, such as 1000")
	}
	*n = stepNumber(number)
	return nil
}

// byteSize is a flag such as 512M or 1.5GiB. Its units are powers of 1024.
type byteSize int64

func (s *byteSize) Type() string   { return "SIZE" }
func (s *byteSize) String() string { return strconv.FormatInt(int64(*s), 10) }

func (s *byteSize) Set(text string) error {
	const least, most = 1 << 20, 1 << 50
	digits := strings.TrimSuffix(strings.TrimSuffix(strings.ToUpper(text), "B"), "I")
	unit := 1.0
	for i, prefix := range []string{"K", "M", "G", "T"} {
		if rest, ok := strings.CutSuffix(digits, prefix); ok {
			digits, unit = rest, math.Pow(1024, float64(i+1))
			break
		}
	}
	number, err := strconv.ParseFloat(strings.TrimSpace(digits), 64)
	if err != nil || !(number*unit >= least) {
		return errors.New("give a size of at least 1M, such as 256M or 2G")
	}
	*s = byteSize(min(number*unit, most))
	return nil
}

// usageError adds the way out to a mistake on the command line.
func usageError(cmd *cobra.Command, err error) error {
	return fmt.Errorf("%w\nsee `%s --help`", err, cmd.CommandPath())
}

// atMostOne checks the arguments of a command that takes one thing, or none.
func atMostOne(thing string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) > 1 {
			return usageError(cmd, fmt.Errorf("give one %s, not %d; a name with spaces needs quotes", thing, len(args)))
		}
		return nil
	}
}
