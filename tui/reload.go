package tui

import (
	"fmt"
	"os"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/debugger"
	"example.com/stepwise/interp"
	"example.com/stepwise/tui/internal/files"
)

// changedMsg says that the program or its world may have changed on disk.
type changedMsg struct{ watcher *files.Watcher }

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
