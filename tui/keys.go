package tui

import "github.com/charmbracelet/bubbles/key"

func bind(shown, does string, keys ...string) key.Binding {
	return key.NewBinding(key.WithKeys(keys...), key.WithHelp(shown, does))
}

// keys is the one key map. The help screen is made from it.
var keys = struct {
	step, back, over, overBack, out, outBack, resume, resumeBack, first, last  key.Binding
	play, faster, slower, breakpoint, restart, reconnect                       key.Binding
	up, down, pageUp, pageDown, top, bottom, next, previous, zoom, choose      key.Binding
	toCursor, toCursorBack, breakpoints, remove, watch, why, history, comeBack key.Binding
	edit, search, findNext, findPrevious                                       key.Binding
	present, predict, lookups, parting                                         key.Binding
	diagram, valueTree, callTree, fold                                         key.Binding
	command, samples, help, escape, quit, suspend                              key.Binding
}{
	step:       bind("→ s", "one step", "right", "s"),
	back:       bind("← S", "one step back", "left", "S"),
	over:       bind("n", "over the call or statement", "n"),
	overBack:   bind("N", "back over it", "N"),
	out:        bind("o", "out of the frame", "o"),
	outBack:    bind("O", "back to its call", "O"),
	resume:     bind("c", "continue", "c"),
	resumeBack: bind("C", "continue back", "C"),
	first:      bind("g", "first step", "g"),
	last:       bind("G", "last step", "G"),

	play:       bind("space", "play or pause", " "),
	faster:     bind("+", "play faster", "+", "="),
	slower:     bind("-", "play slower", "-", "_"),
	breakpoint: bind("b", "breakpoint at the cursor", "b"),
	restart:    bind("r", "restart", "r"),
	reconnect:  bind("R", "reconnect a real robot", "R"),

	up:       bind("↑ k", "move up", "up", "k"),
	down:     bind("↓ j", "move down", "down", "j"),
	pageUp:   bind("pgup", "a page up", "pgup"),
	pageDown: bind("pgdn", "a page down", "pgdown"),
	top:      bind("home", "to the top", "home"),
	bottom:   bind("end", "to the bottom", "end"),
	next:     bind("tab", "next pane", "tab"),
	previous: bind("⇧tab", "previous pane", "shift+tab"),
	zoom:     bind("z", "zoom the pane", "z"),
	choose:   bind("enter", "unfold, or go there", "enter"),

	toCursor:     bind("u", "run until the cursor", "u"),
	toCursorBack: bind("U", "back to the cursor", "U"),
	breakpoints:  bind("B", "list the breakpoints", "B"),
	remove:       bind("x", "delete one from that list", "x", "delete"),
	watch:        bind("W", "watch the variable", "W"),
	why:          bind("w", "why has it this value?", "w"),
	history:      bind("h", "its history", "h"),
	comeBack:     bind("bksp", "take a jump back", "backspace", "ctrl+h"),

	edit:         bind("e", "edit in $EDITOR", "e"),
	search:       bind("/", "search the source", "/"),
	findNext:     bind("f", "next match", "f"),
	findPrevious: bind("F", "previous match", "F"),

	present: bind("L", "layout for a projector", "L"),
	predict: bind("p", "predict each outcome", "p"),
	lookups: bind("l", "hide or show lookups", "l"),
	parting: bind("D", "where compared runs part", "D"),

	fold:      bind(".", "fold or unfold a tree", "."),
	diagram:   bind("d", "environment diagram", "d"),
	valueTree: bind("v", "a value as a tree", "v"),
	callTree:  bind("t", "call tree", "t"),

	command: bind(":", "command", ":"),
	samples: bind("P", "pick a sample", "P"),
	help:    bind("?", "help", "?"),
	escape:  bind("esc", "interrupt or close", "esc"),
	quit:    bind("q", "quit", "q", "ctrl+c"),
	suspend: bind("^Z", "suspend", "ctrl+z"),
}

type keyGroup struct {
	title    string
	bindings []key.Binding
}

func keyGroups() []keyGroup {
	k := keys
	return []keyGroup{
		{"Through time", []key.Binding{k.step, k.back, k.over, k.overBack, k.out, k.outBack, k.resume, k.resumeBack, k.toCursor, k.toCursorBack, k.first, k.last}},
		{"Running", []key.Binding{k.play, k.faster, k.slower, k.restart, k.reconnect}},
		{"Stopping and asking", []key.Binding{k.breakpoint, k.breakpoints, k.remove, k.watch, k.why, k.history, k.comeBack}},
		{"Looking around", []key.Binding{k.up, k.down, k.pageUp, k.pageDown, k.top, k.bottom, k.next, k.previous, k.zoom, k.choose, k.search, k.findNext, k.findPrevious}},
		{"Pictures", []key.Binding{k.diagram, k.valueTree, k.callTree, k.fold}},
		{"Lectures", []key.Binding{k.present, k.predict, k.lookups, k.parting}},
		{"Workbench", []key.Binding{k.command, k.edit, k.samples, k.help, k.escape, k.suspend, k.quit}},
	}
}
