package vm

import (
	"slices"
	"strings"

	"example.com/stepwise/interp/internal/source"
)

// Format lays out one level of a value: it tells p the texts and the parts, in order, and never
// recurses. The language chooses what a mode means, such as the binding strength that a place needs.
// Mode 0 is a value on its own, on screen.
type Format func(p *Printer, v Value, mode int)

// Printer prints values of any depth without using the Go stack.
type Printer struct {
	out   strings.Builder
	todo  []piece // last first
	mark  int     // where the pieces of the value being laid out begin
	limit int

	laidOut int                    // values so far
	printed map[placed]source.Span // where some of them stand in out
}

type placed struct {
	value Value
	mode  int
}

type piece struct {
	text  string
	value Value // Unset for a text
	mode  int
	rest  func(*Printer)
}

// Text adds literal text.
func (p *Printer) Text(s string) {
	if len(p.todo) == p.mark {
		p.write(s)
		return
	}
	p.todo = append(p.todo, piece{text: s})
}

// Value adds a part, which Format will be asked to lay out in its turn.
func (p *Printer) Value(v Value, mode int) { p.todo = append(p.todo, piece{value: v, mode: mode}) }

// Later adds a part that is no value, such as the remaining items of a row.
func (p *Printer) Later(rest func(*Printer)) { p.todo = append(p.todo, piece{rest: rest}) }

// Join adds n parts with a separator between them. Only those that fit are laid out.
func (p *Printer) Join(n int, separator string, part func(p *Printer, i int)) {
	i := 0
	var next func(*Printer)
	next = func(p *Printer) {
		if i == n {
			return
		}
		if i > 0 {
			p.Text(separator)
		}
		part(p, i)
		i++
		p.Later(next)
	}
	p.Later(next)
}

// Room is how many more bytes will be kept, so that a long text need not be prepared whole.
func (p *Printer) Room() int { return max(0, p.limit-p.out.Len()) }

// Glancing reports whether the text is for the screen, where a part may be summed up, and not for output.
func (p *Printer) Glancing() bool { return p.limit < maxPrinted }

func (p *Printer) write(s string) {
	const spare = 4 // shows that the limit was passed, even in the middle of a character
	p.out.WriteString(s[:min(len(s), p.Room()+spare)])
}

// repeat copies the text of a value that was printed before, if it can. Noting one value in so many is cheap,
// and enough to print values that share their parts at the speed of copying.
func (p *Printer) repeat(v placed) bool {
	const smallOutput, oneIn = 1 << 16, 251
	if p.out.Len() < smallOutput || !v.value.hasParts() {
		return false
	}
	if text, known := p.printed[v]; known {
		p.write(p.out.String()[text.From:text.To])
		return true
	}
	if p.laidOut++; p.laidOut%oneIn == 0 {
		if p.printed == nil {
			p.printed = map[placed]source.Span{}
		}
		start := p.out.Len()
		p.Later(func(p *Printer) { p.printed[v] = source.Span{From: start, To: p.out.Len()} })
		p.mark++ // so that it comes after the value's own pieces
	}
	return false
}

func (f Format) print(v Value, mode, limit, maxPending int) string {
	p := &Printer{limit: limit, todo: []piece{{value: v, mode: mode}}}
	for len(p.todo) > 0 && p.out.Len() <= limit {
		p.mark = len(p.todo) - 1
		next := p.todo[p.mark]
		p.todo = p.todo[:p.mark]
		switch {
		case next.rest != nil:
			next.rest(p)
		case !next.value.IsSet():
			p.write(next.text)
		case p.mark > maxPending:
			p.write("…")
		case !p.repeat(placed{next.value, next.mode}):
			f(p, next.value, next.mode)
		}
		slices.Reverse(p.todo[p.mark:])
	}
	return p.out.String()
}

// Brief is v cut to about limit bytes, at a cost that does not grow with v.
func (f Format) Brief(v Value, mode, limit int) string {
	return source.Head(f.print(v, mode, limit, 2*limit), limit)
}

// Show is v cut to the length that suits a sentence or a row on screen.
func (f Format) Show(v Value) string { return f.Brief(v, 0, briefBytes) }

// Output is all of v, or a fault if that is more than maxPrinted bytes. If brief, it is what fills a pane.
func (f Format) Output(v Value, mode int, brief bool) (string, error) {
	if brief {
		return f.Brief(v, mode, paneBytes), nil
	}
	text := f.print(v, mode, maxPrinted, 4*maxPrinted)
	if len(text) > maxPrinted {
		return "", &Fault{Message: "the value is too large to print: more than 64 MiB",
			Hint: "open the program in the workbench to look into the value"}
	}
	return text, nil
}
