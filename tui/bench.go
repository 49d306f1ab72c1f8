package tui

import (
	"context"
	"errors"
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/stepwise/robotview/mirror"
	"example.com/stepwise/tui/internal/files"
	"example.com/stepwise/tui/internal/text"
)

// bench is the screen of one open program.
type bench struct {
	scene
	options       *Options
	runner        *runner
	player        *player
	cancelSensing context.CancelFunc
	realRobot     *mirror.Link // nil if there is none
	lastSound     placement
	warned        bool // that a restart loses a real robot's history, by the last key
	watcher       *files.Watcher

	twin       *bench // nil unless two runs are compared
	twinAlone  bool   // it is on its way to its own end
	predicting bool   // the move under way is a step to predict

	panes    panes
	focus    pane
	zoomed   bool
	cameFrom []int64  // the steps that jumps began at
	notice   text.Row // shown until the next key
	drawn    drawn
}

// drawn is where the last frame put what can be clicked.
type drawn struct {
	panes    []placed
	timeline rect
}

type highlightedMsg struct {
	code   *code
	tokens []token
}

func newBench(doc *document, theme *theme, link *mirror.Link, options *Options) *bench {
	b := &bench{scene: scene{document: doc, theme: theme, manner: &options.Manner}, options: options, realRobot: link, panes: newPanes()}
	b.loadBreakpoints()
	b.replace(doc)
	return b
}

// replace puts a document on the bench, at step 0.
func (b *bench) replace(doc *document) {
	if b.player == nil || doc.usesRobot() != b.usesRobot() {
		b.player = newPlayer(doc.usesRobot())
	}
	b.document, b.link, b.focus, b.panes.aside, b.drawn = doc, nil, b.panes.source, nil, drawn{}
	if doc.usesRobot() {
		b.link = b.realRobot
	}
	b.restart()
}

// begin colours the source, which takes long for a large one, and goes to the opening step.
func (b *bench) begin(step int64) tea.Cmd {
	code, language := b.code, b.language
	highlight := func() tea.Msg { return highlightedMsg{code, tokenize(language, code.source)} }
	cmds := []tea.Cmd{highlight, b.watchFiles()}
	if b.link != nil && !b.link.Status().Connected {
		cmds = append(cmds, b.connect())
	}
	if step > 0 && b.link != nil {
		b.say("A real robot starts at step 0, so that it moves only when you say so.")
	} else if step > 0 {
		cmds = append(cmds, b.runner.start(goTo(step)))
	}
	return tea.Batch(cmds...)
}

func (b *bench) close() {
	b.watcher.Close()
	b.endRun()
}

func (b *bench) brief() bool { return b.runner.brief() || b.twin != nil && b.twin.runner.brief() }

func (b *bench) endRun() {
	b.endComparison()
	b.endSensing()
	b.runner.close()
}

func (b *bench) restart() {
	if b.runner != nil {
		b.endRun()
	}
	b.player.playing, b.predicting, b.cameFrom = false, false, nil
	b.runner = newRunner(b.document, b.link, b.options.MaxMemory)
	b.armBreakpoints()
	b.show(b.runner.moment())
}

func (b *bench) show(at moment) {
	b.arrive(at)
	for _, p := range b.panes.all() {
		p.follow(&b.scene)
	}
}

func (b *bench) update(msg tea.Msg) tea.Cmd {
	switch msg := msg.(type) {
	case highlightedMsg:
		msg.code.tokens = msg.tokens
	case progressMsg:
		if b.runner.slow {
			b.showPassing()
		}
		return msg.runner.progressed()
	case changedMsg:
		if msg.watcher == b.watcher {
			return tea.Batch(b.awaitChange(), b.reload())
		}
	case editedMsg:
		return b.edited(msg)
	case sensedMsg:
		return b.sensed(msg)
	case movedMsg:
		if msg.runner == b.runner {
			return b.moved(msg)
		} else if b.twin != nil {
			return b.twin.update(msg)
		}
	case playMsg:
		if p := b.player; msg.player == p && msg.round == p.round && p.playing {
			return tea.Batch(b.playOn(msg), p.tick())
		}
	}
	return nil
}

func (b *bench) moved(msg movedMsg) tea.Cmd {
	elsewhere := msg.moment.view.State.Steps() != b.steps() || msg.moment.view.Stop != b.view.Stop
	arrived := elsewhere || msg.then == nil && msg.err == nil // a long move may end where it was last shown
	if arrived {
		b.show(msg.moment)
	} else {
		b.moment = msg.moment // a question leaves the cursors where they are
	}
	if b.predicting && msg.then == nil {
		b.predicting = false
		b.setVeiled(elsewhere && b.view.Step != nil)
	}
	if msg.err != nil {
		b.runner.interrupt()
		if b.complain(msg.err); b.link != nil && errors.Is(msg.err, b.link.Status().Fault) {
			b.say("The link to the robot is down. The history is whole, and R reconnects.")
		}
	}
	if msg.err != nil || b.link != nil || elsewhere && (b.ended() || b.view.Stop != nil) {
		b.player.playing = false // a real robot's play is one move
	}
	cmds := []tea.Cmd{b.runner.finished()}
	if msg.then != nil {
		cmds = append(cmds, msg.then())
	}
	if arrived {
		cmds = append(cmds, b.refreshAside())
	}
	if msg.then == nil || elsewhere {
		cmds = append(cmds, b.bringTwin())
	}
	return tea.Batch(cmds...)
}

// travel pauses play and makes a move.
func (b *bench) travel(m move) tea.Cmd {
	if b.program == nil {
		b.say("Mend the error before stepping.")
	}
	if b.player.playing {
		b.pause()
	}
	b.endSensing()
	return b.runner.start(m)
}

func (b *bench) say(message string) { b.notice = text.Row{b.theme.strong.Of(message)} }

func (b *bench) complain(err error) {
	if err != nil {
		b.notice = failure(b.theme, err)
	}
}

// choose picks a row of the call stack.
func (b *bench) choose(row int) {
	b.chosen = clamp(row, 0, stackRows(&b.scene)-1)
	b.panes.source.follow(&b.scene)
}

func (b *bench) escape() {
	switch {
	case b.player.playing || b.runner.busy():
		b.pause()
	case b.sought != nil:
		b.sought = nil
	case b.twin != nil:
		b.endComparison()
	case b.zoomed:
		b.zoomed = false
	default:
		b.closeAside()
	}
}

func (b *bench) pause() {
	b.player.playing = false
	b.runner.interrupt()
}

func (b *bench) shiftFocus(by int) {
	all := b.panes.forScene(&b.scene)
	b.focus = all[(slices.Index(all, b.focus)+by+len(all))%len(all)]
}
