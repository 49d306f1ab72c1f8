package vm

import (
	"slices"
	"strings"

	"example.com/stepwise/interp/internal/source"
)

// Dialogue is what lasts from one entry of a REPL to the next. Each entry is a program whose source
// is the whole dialogue so far, so that what an earlier entry made still points into the text.
type Dialogue struct {
	language *Language
	text     string
	earlier  []*source.Source
	names    []string
	values   []Value
}

// NewDialogue starts a dialogue in which nothing is defined.
func NewDialogue(language *Language) *Dialogue { return &Dialogue{language: language} }

// Earlier lists the entries that were kept, for a language whose definitions are not variables.
func (d *Dialogue) Earlier() []*source.Source { return d.earlier }

// Defined lists the variables to which earlier entries gave a value.
func (d *Dialogue) Defined() []string {
	var names []string
	for slot, name := range d.names {
		if d.values[slot].IsSet() {
			names = append(names, name)
		}
	}
	return names
}

// Compile reads one entry, which comes after so many lines that were not kept. It fails with a *source.Diagnostic.
func (d *Dialogue) Compile(entry *source.Source, gap int) (*Program, error) {
	src := source.New(entry.Name, d.text+strings.Repeat("\n", gap)+entry.Text)
	src.Start = len(d.text) + gap
	program, err := d.language.Compile(src, Options{Dialogue: d})
	if err == nil {
		program.given = slices.Clone(d.values)
	}
	return program, err
}

// Keep takes over the variables and definitions of an entry, however far it has run.
func (d *Dialogue) Keep(s *State) {
	root, src := s.Frame(s.frames.len()), s.program.Source
	d.names, d.values = s.program.root.Vars, root.slots(0, len(s.program.root.Vars))
	root.leaveLoops(d.values)
	d.text, d.earlier = strings.TrimSuffix(src.Text, "\n")+"\n", append(d.earlier, src)
}

// leaveLoops gives each Each that the frame stopped in its end: the variable gets back what was put aside.
func (f Frame) leaveLoops(vars []Value) {
	loops := map[*operand]int{} // the variable's slot, by the operand that counts the rounds
	code := f.at.node.fn.code
	for i := range code {
		if in := &code[i]; in.op == opNext {
			loops[in.live] = in.slot
		} else if in.retains {
			delete(loops, in.live.below) // this loop gives nothing back
		}
	}
	for o := f.at.live; o != nil; o = o.below {
		if slot, counts := loops[o]; counts {
			vars[slot] = f.operand(o.below)
		}
	}
}

// echo is the answer to an entry that ended well: its value, or else the variables that it changed.
func (s *State) echo(brief bool) (string, error) {
	p := s.program
	if s.Value().IsSet() {
		if p.Language.Result != nil {
			return p.Language.Result(s, brief)
		}
		text, err := p.Language.Format.Output(s.Value(), 0, brief)
		return text + "\n", err
	}
	var out strings.Builder
	for slot, name := range p.root.Vars {
		v := s.Frame(0).slot(slot)
		if v.IsSet() && name != NoName && (slot >= len(p.given) || v != p.given[slot]) {
			out.WriteString(name + " = " + p.Language.Format.Brief(v, 0, paneBytes) + "\n")
		}
	}
	return out.String(), nil
}
