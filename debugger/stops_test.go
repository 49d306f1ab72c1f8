package debugger

import (
	"context"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"example.com/stepwise/interp"
)

var update = flag.Bool("update", false, "rewrite the expected stops in testdata")

// TestStops runs the archives in testdata. The first file of each is a program. Every other file is a
// session, whose lines are "MOVE | WHERE IT STOPS". The moves are step, over, out and continue, each
// with or without "back"; "goto N"; "play N"; "until LINE"; "why NAME"; and
// "break LINE...", "stop BREAKPOINT" and "watch NAME", which replace the breakpoints; "and BREAKPOINT".
// "print EXPR" and
// "values NAME" have their answer on the right, as has any line that fails.
func TestStops(t *testing.T) {
	paths, err := filepath.Glob("testdata/*.txtar")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no tables: %v", err)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) { checkStops(t, path) })
	}
}

func checkStops(t *testing.T, path string) {
	archive, err := txtar.ParseFile(path)
	if err != nil {
		t.Fatal(err)
	}
	program := archive.Files[0]
	language, err := interp.ByFile(program.Name)
	if err != nil {
		t.Fatal(err)
	}
	for i, table := range archive.Files[1:] {
		got := newRig(t, language, string(program.Data)).follow(string(table.Data))
		if got != string(table.Data) && !*update {
			t.Errorf("%s: the stops are\n%swant\n%s", table.Name, got, table.Data)
		}
		if cramped := newRig(t, language, string(program.Data)).cramped().follow(got); cramped != got {
			t.Errorf("%s: with other checkpoints the stops are\n%swant\n%s", table.Name, cramped, got)
		}
		archive.Files[i+1].Data = []byte(got)
	}
	if *update {
		if err := os.WriteFile(path, txtar.Format(archive), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

// follow makes the moves of a table, and gives the table as it turned out.
func (r rig) follow(table string) string {
	var out strings.Builder
	for line := range strings.Lines(table) {
		move, _, _ := strings.Cut(line, "|")
		move = strings.TrimSpace(move)
		answer, err := r.ask(move)
		if err != nil {
			answer = "error: " + err.Error()
		}
		fmt.Fprintln(&out, strings.TrimSuffix(fmt.Sprintf("%-13s | %s", move, answer), strings.Repeat(" ", max(0, 13-len(move)))+" | "))
	}
	return out.String()
}

func (r rig) ask(text string) (answer string, err error) {
	word, argument, _ := strings.Cut(text, " ")
	switch word {
	case "stop", "watch", "and":
		b, err := ParseBreakpoint(argument)
		if word == "watch" {
			b.Watch, b.Function = b.Function, ""
		}
		if err == nil {
			b, err = Resolve(r.program, b)
		}
		all := []Breakpoint{b}
		if word == "and" {
			all = append(all, *r.breakpoints.Load()...)
		}
		r.SetBreakpoints(all)
		return "", err
	case "print":
		value, err := r.Evaluate(r.t.Context(), 0, argument)
		return value.String(), err
	case "values":
		values, _, err := r.Values(r.t.Context(), argument)
		for _, v := range values {
			answer += fmt.Sprintf("%s at %d; ", v.Text, v.Step)
		}
		return strings.TrimSuffix(answer, "; "), err
	case "why":
		err = r.Why(r.t.Context(), 0, argument)
	case "break":
		r.move(text)
		return "", nil
	default:
		r.move(text)
	}
	return where(r.View()), err
}

var moves = map[string]func(*Session, context.Context, Direction) error{
	"step": (*Session).Step, "over": (*Session).Over, "out": (*Session).Out, "continue": (*Session).Continue,
}

func (r rig) move(text string) {
	text, back := strings.CutSuffix(text, " back")
	words := strings.Fields(text)
	var numbers []int
	for _, word := range words[1:] {
		n, err := strconv.Atoi(word)
		r.must(err)
		numbers = append(numbers, n)
	}
	switch move := moves[words[0]]; {
	case move != nil && back:
		r.must(move(r.Session, r.t.Context(), Backward))
	case move != nil:
		r.must(move(r.Session, r.t.Context(), Forward))
	case words[0] == "goto":
		r.goTo(int64(numbers[0]))
	case words[0] == "until" && back:
		r.must(r.ToLine(r.t.Context(), Backward, numbers[0]))
	case words[0] == "until":
		r.must(r.ToLine(r.t.Context(), Forward, numbers[0]))
	case words[0] == "play":
		r.must(r.Play(r.t.Context(), int64(numbers[0]), nil))
	case words[0] == "break":
		r.breakAt(numbers...)
	default:
		r.t.Fatalf("unknown move %q", text)
	}
}

func where(v View) string {
	text := fmt.Sprint(v.State.Steps())
	switch {
	case v.Stop != nil && v.Stop.Site.Entry():
		text += fmt.Sprintf(" before line %d", v.Site().Line())
	case v.Step != nil:
		text += fmt.Sprintf(" line %d: %s", v.Site().Line(), v.Step.Text)
	}
	if v.Stop != nil && v.Stop.Reason != "" {
		text += " [" + v.Stop.Reason + "]"
	}
	if v.State.Ended() {
		text += " (end)"
	}
	return text
}
