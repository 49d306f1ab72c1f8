package tui

import (
	"strings"

	"example.com/stepwise/interp"
	"example.com/stepwise/tui/internal/text"
)

// note is a comment that starts with "note:". It belongs to the lines of code that follow it, up to a
// blank line or the next note.
type note struct {
	text        string
	first, last int // lines
}

type notes struct {
	all    []note
	hidden map[int]bool // lines that hold nothing but a note
}

// uncomment strips what any of the languages opens and closes a comment with.
func uncomment(comment string) string {
	for _, marks := range [][2]string{{"{-", "-}"}, {"{", "}"}, {"#|", "|#"}, {"--", "--"}, {"//", ""}, {";;", ""}, {";", ""}} {
		if inside, found := strings.CutPrefix(comment, marks[0]); found {
			comment = strings.TrimSuffix(inside, marks[1])
			break
		}
	}
	return strings.Join(strings.Fields(comment), " ")
}

func readNotes(program *interp.Program) notes {
	src, found := program.Source, notes{hidden: map[int]bool{}}
	blank := func(from, to int) bool { return strings.TrimSpace(src.Text[from:to]) == "" }
	open := -1 // the line on which a further comment goes on with the last note
	for _, span := range program.Comments() {
		const longest = 2000
		said := uncomment(src.Text[span.From:min(span.To, span.From+longest)])
		first, last := src.LineOf(span.From), src.LineOf(span.To-1)
		if rest, starts := strings.CutPrefix(said, "note:"); starts {
			found.all = append(found.all, note{text: strings.TrimSpace(rest), first: first})
		} else if first == open && blank(src.Line(first).From, span.From) {
			found.all[len(found.all)-1].text += " " + said
		} else {
			continue
		}
		found.all[len(found.all)-1].last, open = last, last+1
		if blank(src.Line(first).From, span.From) && blank(min(span.To, src.Line(last).To), src.Line(last).To) {
			for n := first; n <= last; n++ {
				found.hidden[n] = true
			}
		}
	}
	for _, n := range found.all { // a note that stands alone takes its blank line with it
		if next := n.last + 1; found.hidden[n.last] && next <= src.Lines() && blank(src.Line(next).From, src.Line(next).To) {
			found.hidden[next] = true
		}
	}
	for i := range found.all {
		n, end := &found.all[i], src.Lines()
		if i+1 < len(found.all) {
			end = found.all[i+1].first - 1
		}
		for n.last < end && !blank(src.Line(n.last+1).From, src.Line(n.last+1).To) {
			n.last++
		}
	}
	return found
}

func (n notes) on(line int) (said string, ok bool) {
	for _, one := range n.all {
		if one.first <= line && line <= one.last {
			return one.text, true
		}
	}
	return "", false
}

// note is the one that the run has reached: that of the clause being tried, of the step's line, or of a call
// that waits. The first note opens the lesson and stands where no other does, and one that stands after all the code closes it.
func (s *scene) note() string {
	all := s.notes.all
	if s.view.Step == nil && s.view.Stop == nil {
		return all[0].text
	}
	if last := all[len(all)-1]; s.ended() && s.notes.hidden[last.last] {
		return last.text
	}
	var lines []int
	if tried := s.tried(); tried != nil {
		lines = append(lines, tried.Line)
	}
	lines = append(lines, s.lineOf(s.place()))
	for i := 1; i < min(s.view.State.Frames(), 50); i++ {
		lines = append(lines, s.view.State.Frame(i).Line())
	}
	for _, line := range lines {
		if said, ok := s.notes.on(line); ok {
			return said
		}
	}
	return all[0].text
}

// noteRows is as high for every note of a lesson, so that the panes do not jump. Backticks set a key or code apart.
func noteRows(s *scene, said string, width, most int) []text.Row {
	wrap := func(said string) []text.Row {
		var row text.Row
		for i, piece := range strings.Split(s.theme.keyName(said), "`") {
			row = append(row, [2]text.Pen{s.theme.strong, s.theme.accent}[i%2].Of(piece))
		}
		return row.Wrap(width, 0)
	}
	height := 0
	for _, one := range s.notes.all[:min(len(s.notes.all), 50)] {
		height = max(height, len(wrap(one.text)))
	}
	rows := make([]text.Row, min(height, most))
	copy(rows, wrap(said))
	return rows
}

// noteStrip draws a lesson's note at the top of the room, and gives the room that is left.
func (b *bench) noteStrip(lines []string, room rect) rect {
	if len(b.notes.all) == 0 {
		return room
	}
	const readable = 4 // steps a second
	said := b.shown().note()
	if speed := b.player.speed(); b.player.playing && (speed.times > 0 || speed.steps > readable) {
		said = b.notes.all[0].text
	}
	rows := noteRows(&b.scene, said, room.width-3, room.height/4)
	strip, rest := room.cutTop(len(rows))
	for i, row := range rows {
		lines[strip.y+i] = append(text.Row{b.theme.warning.Of("▌ ")}, row...).Pad(room.width).String()
	}
	return rest
}
