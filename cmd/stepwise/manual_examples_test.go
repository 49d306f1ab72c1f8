//go:build unix

package main

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/creack/pty"

	"example.com/stepwise/interp"
)

// TestManualExamples types in each page's examples, in an empty folder. docs/architecture.md tells how to mark them.
func TestManualExamples(t *testing.T) {
	for _, p := range manual(t) {
		t.Run(filepath.Base(p.path), func(t *testing.T) {
			t.Parallel()
			r := reader{t, p, t.TempDir()}
			for i, b := range p.blocks {
				_, err := interp.ByName(b.kind)
				switch {
				case b.kind == "sh":
					for line := range strings.Lines(b.text) {
						r.enter(line)
					}
				case b.kind == "console":
					for _, exchange := range strings.Split("\n"+b.text, "\n$ ")[1:] {
						line, want, _ := strings.Cut(exchange, "\n")
						r.expect(line, r.enter(line), want)
					}
				case b.kind == "world":
					r.run(b.text, "check", "--lang", "world")
				case err == nil:
					got := r.run(b.text, "run", "--lang", b.kind)
					rest := p.blocks[i:]
					if next := slices.IndexFunc(rest, func(c block) bool { return c.kind != b.kind }); next > 0 && rest[next].kind == "output" {
						r.expect(b.text, got, rest[next].text)
					}
				case b.kind == "" && regexp.MustCompile(`(?m)^(\$ )?stepwise `).MatchString(b.text):
					t.Errorf("mark this block as sh or console, so that it is run:\n%s", b.text)
				}
			}
		})
	}
}

func TestManualTableOfSwitches(t *testing.T) {
	pages := manual(t)
	p := pages[slices.IndexFunc(pages, func(p page) bool { return filepath.Base(p.path) == "semantics.md" })]
	r := reader{t, p, t.TempDir()}
	row := regexp.MustCompile("(?m)^\\| \\[?(\\w+).*? \\| `(\\S+=\\S+)` \\|.*\\| `(.*)` \\| (.*) \\| (.*) \\|$")
	rows := row.FindAllStringSubmatch(p.prose, -1)
	switches := 0
	for _, language := range interp.Languages() {
		switches += len(language.Switches)
	}
	if len(rows) != switches {
		t.Errorf("the table has %d of %d switches", len(rows), switches)
	}
	for _, cells := range rows {
		language, setting, program := cells[1], cells[2], cells[3]
		for i, flags := range [][]string{nil, {"--semantics", setting}} {
			cmd := r.command(append([]string{"run", "--lang", language, "-e", program}, flags...))
			out, _ := cmd.Output()
			got := "an error"
			if cmd.ProcessState.ExitCode() != programFault {
				got = regexp.MustCompile(`\d[\d./]*`).FindString(string(out))
			}
			r.expect(cmd.String(), got, cells[4+i])
		}
	}
}

// reader follows one page.
type reader struct {
	*testing.T
	page   page
	folder string
}

func (r reader) expect(example, got, want string) {
	if strings.TrimRight(got, "\n") != strings.TrimRight(want, "\n") {
		r.Errorf("%s\ngives\n%s\nbut the page says\n%s", example, got, want)
	}
}

// enter runs a line of the form [echo TEXT |] stepwise ARGS... [> FILE] [# comment], and passes over other programs.
func (r reader) enter(line string) string {
	var words []string
	for _, word := range regexp.MustCompile(`'[^']*'|#.*|\S+`).FindAllString(line, -1) {
		if word[0] != '#' {
			words = append(words, strings.Trim(word, "'"))
		}
	}
	var input, file string
	if len(words) > 3 && words[0] == "echo" && words[2] == "|" {
		input, words = words[1]+"\n", words[3:]
	}
	if n := len(words); n > 2 && words[n-2] == ">" {
		file, words = words[n-1], words[:n-2]
	}
	if len(words) >= 3 && slices.Equal(words[:3], []string{"go", "run", "./cmd/stepwise"}) {
		words = append([]string{"stepwise"}, words[3:]...)
	}
	if len(words) == 0 || words[0] != "stepwise" {
		return ""
	}
	args := words[1:]
	switch cmd := findCommand(r.T, r.page, args); {
	case slices.Contains(args, "robot") || slices.Contains(args, "--robot"):
		// These are only parsed: a test must not drive a robot that happens to be plugged in.
		if err := cmd.ParseFlags(args); err != nil {
			r.Errorf("%s: %v", line, err)
		}
	case !cmd.HasParent() && !slices.Contains(args, "--version") && !slices.Contains(args, "--help"):
		r.openAndQuit(args)
	default:
		out := r.run(input, args...)
		if file == "" {
			return out
		}
		if err := os.WriteFile(filepath.Join(r.folder, file), []byte(out), 0o644); err != nil {
			r.Fatal(err)
		}
	}
	return ""
}

func (r reader) command(args []string) *exec.Cmd {
	cmd := exec.CommandContext(r.Context(), "stepwise", args...)
	cmd.Dir = r.folder
	cmd.Env = append(os.Environ(), "TERM=xterm-256color", "XDG_STATE_HOME="+r.folder)
	return cmd
}

func (r reader) run(input string, args ...string) string {
	cmd := r.command(args)
	cmd.Stdin = strings.NewReader(input)
	out, err := cmd.CombinedOutput()
	if err != nil {
		r.Errorf("stepwise %q: %v\n%s", args, err, out)
	}
	return string(out)
}

func (r reader) openAndQuit(args []string) {
	cmd := r.command(args)
	terminal, err := pty.StartWithSize(cmd, &pty.Winsize{Cols: 80, Rows: 24})
	if err != nil {
		r.Fatal(err)
	}
	defer terminal.Close()
	defer time.AfterFunc(time.Minute, func() { cmd.Process.Kill() }).Stop() // only so that a failure ends
	var shown []byte
	buffer, drawn := make([]byte, 1<<16), false
	for err == nil {
		var n int
		n, err = terminal.Read(buffer)
		if shown = append(shown, buffer[:n]...); !drawn && bytes.Contains(shown, []byte("stepwise")) {
			drawn = true
			_, err = terminal.WriteString("q")
		}
	}
	if err := cmd.Wait(); err != nil || !drawn {
		r.Errorf("stepwise %q: %v\n%q", args, err, shown)
	}
}
