// Package samples holds the programs and worlds that are built into stepwise.
//
// A file in a folder named after its language, or in lessons, is a sample. Its first line is a comment that sums it up.
package samples

import (
	"cmp"
	"embed"
	"io/fs"
	"path"
	"slices"
	"strings"
)

//go:embed */*.*
var files embed.FS

// Sample is a program to learn from.
type Sample struct {
	Name    string // the file name, which tells the language
	Summary string
	Text    string
	Lesson  bool   // its comments carry notes for the workbench
	World   string // the built-in world that a robot program is written for; else empty
}

// order is the order in which to meet the samples. Any that it leaves out come last.
var order = []string{
	"tour.pimp", "clause-order.hcas", "closures.orange", "by-name.orange", "comprehension-scope.js", "operator-grouping.pimp", "control-loop.kom",
	"derive.hcas", "order.hcas", "lists.hcas", "let.hcas", "simplify.hcas", "sort.hcas",
	"follower.kom", "police.kom", "square.kom", "avoider.kom", "maze.kom", "collatz.kom",
	"closure.orange", "scope.orange", "ycombinator.orange", "pairs.orange", "tree.orange", "errors.orange",
	"squares.js", "nested.js", "scope.js", "total.js", "words.js", "tree.ast",
	"gcd.pimp", "bubble.pimp", "matrix.pimp", "switch.pimp", "grouping.pimp", "rounding.pimp",
}

// All lists the samples in teaching order.
func All() []Sample {
	var all []Sample
	for _, file := range glob("*/*") {
		if path.Dir(file) != worldFolder {
			all = append(all, load(file))
		}
	}
	slices.SortStableFunc(all, func(a, b Sample) int { return cmp.Compare(rank(a), rank(b)) })
	return all
}

// Find gives the sample with this file name.
func Find(name string) (Sample, bool) {
	for _, sample := range All() {
		if sample.Name == name {
			return sample, true
		}
	}
	return Sample{}, false
}

func rank(sample Sample) int {
	if i := slices.Index(order, sample.Name); i >= 0 {
		return i
	}
	return len(order)
}

func load(file string) Sample {
	const commentMarks = "{}-/*;#"
	text, _ := read(file)
	first, _, _ := strings.Cut(text, "\n")
	return Sample{Name: path.Base(file), Summary: strings.Trim(first, commentMarks+" \r"), Text: text, Lesson: path.Dir(file) == "lessons", World: worldOf(file)}
}

func read(file string) (text string, ok bool) {
	data, err := files.ReadFile(file)
	return string(data), err == nil
}

func glob(pattern string) []string {
	names, _ := fs.Glob(files, pattern) // only a malformed pattern fails
	return names
}
