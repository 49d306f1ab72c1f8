package tui

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/samples"
	"example.com/stepwise/tui/internal/files"
	"example.com/stepwise/tui/internal/terminal"
)

type editedMsg struct{ err error }

func (a *app) edit() tea.Cmd {
	b := a.bench
	switch {
	case a.options.Program != nil && b.program == a.options.Program:
		b.say("This entry is in no file.")
		return nil
	case b.file == "":
		b.say("A sample is saved as a file before you edit it. Choose the name:")
		a.prompt.start(commandLead, "edit "+filepath.Base(b.path))
		return nil
	}
	b.halt()
	return terminal.Exec(files.Editor(b.file, b.panes.source.cursor), func(err error) tea.Msg { return editedMsg{err} })
}

func (b *bench) edited(msg editedMsg) tea.Cmd {
	cmd := b.reload()
	if msg.err != nil {
		b.complain(fmt.Errorf("the editor failed (%w); set $VISUAL or $EDITOR to yours", msg.err))
	}
	return cmd
}

// saveCommand writes the program to a new file, and goes on with that.
func (a *app) saveCommand(path string) (tea.Cmd, error) {
	if a.picker != nil {
		return nil, errNoProgram
	}
	b := a.bench
	if path = expandHome(cmp.Or(path, filepath.Base(b.path))); !strings.EqualFold(filepath.Ext(path), filepath.Ext(b.path)) {
		path += filepath.Ext(b.path)
	}
	err := files.Create(path, b.code.source.Text)
	if errors.Is(err, fs.ErrExist) {
		return nil, fmt.Errorf("%s exists already, and is left as it is: choose another name, or :open it", path)
	} else if err != nil {
		return nil, err
	}
	saved := path
	if world := strings.TrimSuffix(path, filepath.Ext(path)) + ".world"; b.usesRobot() && b.world.Title != samples.DefaultWorld {
		if files.Create(world, b.world.Text) == nil { // one that is there already is the user's choice
			saved += " and " + world
		}
	}
	cmd, err := a.open(b.sameRules(), path, b.worldName)
	if err == nil {
		if a.bench.say("Saved as " + saved + "."); b.steps() > 0 && b.link == nil {
			a.bench.offerReturn(b.steps())
		}
		a.bench.setBreakpoints(b.breakpoints)
	}
	return cmd, err
}

// editCommand saves the program first if it is given a name.
func (a *app) editCommand(path string) (saved tea.Cmd, err error) {
	if path != "" || a.picker != nil {
		if saved, err = a.saveCommand(path); err != nil {
			return nil, err
		}
	}
	return tea.Batch(saved, a.edit()), nil
}

func expandHome(path string) string {
	if rest, found := strings.CutPrefix(path, "~/"); found {
		if home, err := os.UserHomeDir(); err == nil {
			return home + "/" + rest
		}
	}
	return path
}
