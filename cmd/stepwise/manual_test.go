package main

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
)

// page is the README or a page of the manual.
type page struct {
	path   string
	prose  string // all but the blocks
	blocks []block
}

// block is fenced text, and the word after its opening fence.
type block struct{ kind, text string }

var fenced = regexp.MustCompile("(?ms)^```(\\w*)\n(.*?)^```$")

func manual(t *testing.T) (pages []page) {
	for _, pattern := range []string{"README.md", "docs/*.md", "docs/*/*.md"} {
		paths, _ := filepath.Glob(filepath.Join("../..", pattern))
		if len(paths) == 0 {
			t.Fatalf("there is no %s", pattern)
		}
		for _, path := range paths {
			data, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			text := strings.ReplaceAll(string(data), "\r\n", "\n")
			p := page{path: path, prose: fenced.ReplaceAllString(text, "")}
			for _, match := range fenced.FindAllStringSubmatch(text, -1) {
				p.blocks = append(p.blocks, block{match[1], match[2]})
			}
			pages = append(pages, p)
		}
	}
	return pages
}

// anchors are those that GitHub gives to the headings.
func (p page) anchors() (anchors []string) {
	dropped := regexp.MustCompile(`[^\pL\pN _-]`)
	for _, heading := range regexp.MustCompile(`(?m)^#+ (.*)`).FindAllStringSubmatch(p.prose, -1) {
		anchors = append(anchors, strings.ReplaceAll(dropped.ReplaceAllString(strings.ToLower(heading[1]), ""), " ", "-"))
	}
	return anchors
}

var codeSpan = regexp.MustCompile("`[^`]+`")

func TestManualLinks(t *testing.T) {
	pages := manual(t)
	readme := pages[0].path
	listed := []string{readme}
	for _, p := range pages {
		for _, link := range regexp.MustCompile(`\]\(([^):]+)\)`).FindAllStringSubmatch(codeSpan.ReplaceAllString(p.prose, ""), -1) {
			file, anchor, _ := strings.Cut(link[1], "#")
			target := p.path
			if file != "" {
				target = filepath.Join(filepath.Dir(p.path), file)
			}
			if _, err := os.Stat(target); err != nil {
				t.Errorf("%s: %v", p.path, err)
			}
			if anchor != "" && !slices.ContainsFunc(pages, func(q page) bool { return q.path == target && slices.Contains(q.anchors(), anchor) }) {
				t.Errorf("%s: no heading for %s", p.path, link[1])
			}
			if p.path == readme {
				listed = append(listed, target)
			}
		}
	}
	for _, p := range pages {
		if !slices.Contains(listed, p.path) {
			t.Errorf("the README has no link to %s", p.path)
		}
	}
}

// Commands in a sentence have placeholders for arguments, so only their names and flags can be checked.
func TestManualNamesRealCommands(t *testing.T) {
	for _, p := range manual(t) {
		for _, span := range codeSpan.FindAllString(p.prose, -1) {
			if line, ok := strings.CutPrefix(strings.Trim(span, "`"), "stepwise "); ok {
				findCommand(t, p, strings.Fields(strings.NewReplacer("[", "", "]", "").Replace(line)))
			}
		}
	}
}

func findCommand(t *testing.T, p page, args []string) *cobra.Command {
	root := rootCommand()
	root.InitDefaultCompletionCmd()
	cmd, rest, err := root.Find(args)
	if err != nil {
		t.Fatalf("%s: %q: %v", p.path, args, err)
	}
	if cmd.HasSubCommands() && len(rest) > 0 && regexp.MustCompile(`^[a-z]+$`).MatchString(rest[0]) {
		t.Errorf("%s: %s has no command %s", p.path, cmd.Name(), rest[0])
	}
	cmd.InitDefaultHelpFlag()
	cmd.InitDefaultVersionFlag()
	for _, arg := range rest {
		if name, ok := strings.CutPrefix(arg, "--"); ok && cmd.Flag(strings.Split(name, "=")[0]) == nil {
			t.Errorf("%s: %s has no flag %s", p.path, cmd.Name(), arg)
		}
	}
	return cmd
}

func TestManualNamesEveryFlag(t *testing.T) {
	var all string
	for _, p := range manual(t) {
		all += p.prose
		for _, b := range p.blocks {
			all += b.text
		}
	}
	for commands := []*cobra.Command{rootCommand()}; len(commands) > 0; commands = commands[1:] {
		cmd := commands[0]
		commands = append(commands, cmd.Commands()...)
		for _, flag := range regexp.MustCompile(`--[a-z-]+`).FindAllString(cmd.LocalFlags().FlagUsages(), -1) {
			if !strings.Contains(all, flag) {
				t.Errorf("the manual leaves out %s of %s", flag, cmd.CommandPath())
			}
		}
	}
}
