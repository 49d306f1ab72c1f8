package tui

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"example.com/stepwise/debugger"
	"example.com/stepwise/samples"
)

// A completer parts an argument into what stays, and candidates for the rest.
type completer func(a *app, argument string) (kept string, candidates []string)

func (a *app) complete(line string) (kept string, endings []string) {
	if name, argument, spaced := strings.Cut(line, " "); !spaced {
		for _, c := range commands() {
			endings = append(endings, c.name+" ")
		}
	} else if c, known := findCommand(name); known && c.complete != nil {
		kept, endings = c.complete(a, argument)
		kept = name + " " + kept
	}
	slices.Sort(endings)
	return kept, slices.DeleteFunc(slices.Compact(endings), func(e string) bool { return !strings.HasPrefix(e, line[len(kept):]) })
}

func completeName(a *app, argument string) (string, []string) {
	if a.bench == nil || a.bench.program == nil {
		return "", nil
	}
	functions, variables := debugger.Names(a.bench.program)
	if a.bench.program.UsesRobot {
		functions = append(functions, string(debugger.Collision), string(debugger.OffLine))
	}
	inName := func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' }
	return strings.TrimRightFunc(argument, inName), append(functions, variables...)
}

func completePath(_ *app, argument string) (string, []string) {
	folder, start := filepath.Split(argument)
	entries, _ := os.ReadDir(expandHome(folder) + ".")
	var names []string
	for _, entry := range entries {
		if name := entry.Name(); entry.IsDir() && (start != "" || name[0] != '.') {
			names = append(names, name+"/")
		} else if start != "" || name[0] != '.' {
			names = append(names, name)
		}
	}
	return folder, names
}

// pathOr completes a path or a built-in name.
func pathOr(builtIn func() []string) completer {
	return func(a *app, argument string) (string, []string) {
		folder, names := completePath(a, argument)
		if folder == "" {
			names = append(names, builtIn()...)
		}
		return folder, names
	}
}

func sampleNames() []string {
	var names []string
	for _, sample := range samples.All() {
		names = append(names, sample.Name)
	}
	return names
}

func oneOf(names func() []string) completer {
	return func(*app, string) (string, []string) { return "", names() }
}
