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

	"example.com/stepwise/debugger"
	"example.com/stepwise/interp"
	"example.com/stepwise/samples"
	"example.com/stepwise/tui/internal/files"
	"example.com/stepwise/tui/internal/terminal"
)

// changedMsg says that the program or its world may have changed on disk.
type changedMsg struct{ watcher *files.Watcher }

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

// watchFiles starts to watch the program and its world, in place of whatever was watched before.
func (b *bench) watchFiles() tea.Cmd {
	b.watcher.Close()
	var err error
	if b.watcher, err = files.Watch(b.file, b.world.Path); err != nil {
		b.complain(fmt.Errorf("changes on disk will go unnoticed (%w); r reloads", err))
	}
	return b.awaitChange()
}

func (b *bench) awaitChange() tea.Cmd {
	watcher := b.watcher
	if watcher == nil {
		return nil
	}
	return func() tea.Msg {
		if watcher.Wait() {
			return changedMsg{watcher}
		}
		return nil
	}
}

// placement is breakpoints in a text. Half-saved or broken text may have lost their lines, so they are
// always carried over from the last text that was sound.
type placement struct {
	source      *interp.Source
	breakpoints []debugger.Breakpoint
}

func (d *document) sound() bool {
	return d.program != nil && strings.TrimSpace(d.code.source.Text) != ""
}

// reload starts again if the program or the world is no longer as it was read.
func (b *bench) reload() tea.Cmd {
	if b.file == "" && b.world.Path == "" {
		return nil
	}
	if _, err := os.Stat(b.file); b.file != "" && err != nil {
		b.complain(fmt.Errorf("%s is gone from the disk; :save writes what is shown", b.path))
		return nil
	}
	doc, err := loadDocument(b.sameRules(), b.path, b.worldName)
	if b.complain(err); err != nil || doc.code.source.Text == b.code.source.Text && doc.world.Text == b.world.Text {
		return nil
	}
	cursor := debugger.Relocate([]debugger.Breakpoint{{Line: b.panes.source.cursor}}, b.code.source, doc.code.source)[0].Line
	if b.sound() || b.lastSound.source == nil {
		b.lastSound = placement{b.code.source, b.breakpoints}
	}
	b.breakpoints = debugger.Relocate(b.lastSound.breakpoints, b.lastSound.source, doc.code.source)
	from := b.steps()
	b.replace(doc)
	if b.say("Reloaded."); b.program != nil {
		b.panes.source.browse(cursor, &b.scene)
	}
	if from > 0 && b.program != nil && b.link == nil {
		b.offerReturn(from)
	}
	if len(b.breakpoints) > 0 && b.sound() {
		b.setBreakpoints(b.breakpoints)
	}
	return b.begin(0)
}

// sameRules opens a file under the semantics that are on now.
func (b *bench) sameRules() Options {
	options := *b.options
	options.Open = func(path string) (*interp.Source, *interp.Language, error) {
		src, _, err := b.options.Open(path)
		return src, b.language, err
	}
	return options
}

func expandHome(path string) string {
	if rest, found := strings.CutPrefix(path, "~/"); found {
		if home, err := os.UserHomeDir(); err == nil {
			return home + "/" + rest
		}
	}
	return path
}
