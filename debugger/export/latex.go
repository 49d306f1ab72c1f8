package export

import (
	"context"
	_ "embed"
	"fmt"
	"io"
	"path/filepath"

	"example.com/stepwise/interp"
)

// latexSteps is as many steps as make a document of one or two hundred pages.
const latexSteps = 5000

//go:embed latex_preamble.tex
var latexPreamble string

const latexLegend = `{\footnotesize\color{swnote}Premises stand over their conclusion, in the order of evaluation.
$e \Downarrow v$: the expression has the value $v$.
$s \Downarrow [x \mapsto v]$: the statement changes the store so.
$[x \mapsto v] \vdash e$: with these variables.
$\surd$ and $\times$: a pattern matches or does not.
\swname{n}: see that part. Dots: something is left out.\par}\bigskip
`

// writeLaTeX writes the run as a big-step derivation.
func writeLaTeX(_ context.Context, w io.Writer, run *Recording) error {
	states := []*interp.State{run.Start.State}
	for _, moment := range run.Moments {
		states = append(states, moment.State)
	}
	fmt.Fprint(w, latexPreamble)
	writeLaTeXTitle(w, run)
	if len(run.Moments) > 0 || run.Start.State.Steps() == 0 {
		root := interp.Derive(states)
		tex := texWriter{w: w, numbers: map[*texPart]int{}, users: map[*texPart]int{}}
		tex.number(texPartOf(texTree(root), root), 0)
		fmt.Fprint(w, latexLegend)
		for _, part := range tex.parts {
			tex.part(part)
		}
	}
	fmt.Fprint(w, "\n\\end{document}\n")
	return nil
}

func writeLaTeXTitle(w io.Writer, run *Recording) {
	p := run.Program
	name := new(texText).text(texCode, abridged(filepath.Base(p.Source.Name), 40)).line
	fmt.Fprintf(w, `{\Large %s derivation}\quad %s`, p.Language.Name, name)
	if len(p.Semantics) > 0 {
		fmt.Fprint(w, `\quad with `, new(texText).text(texCode, p.Semantics.String()).line)
	}
	steps := "no steps"
	if len(run.Moments) > 0 {
		steps = texSteps(run.Start.State.Steps()+1, run.End().Steps())
	}
	fmt.Fprintf(w, "\\hfill %s\\par\\smallskip\n", steps)
}

// texWriter writes parts, which are numbered in the order in which the run begins them.
type texWriter struct {
	w       io.Writer
	parts   []*texPart
	numbers map[*texPart]int
	users   map[*texPart]int // the part that refers to it
}

func (t *texWriter) number(part *texPart, user int) {
	t.parts = append(t.parts, part)
	t.numbers[part], t.users[part] = len(t.parts), user
	t.numberInside(part.box, len(t.parts))
}

func (t *texWriter) numberInside(b *texBox, part int) {
	if b.refers != nil {
		t.number(b.refers, part)
	}
	for _, inner := range b.inner {
		t.numberInside(inner, part)
	}
}

func (t *texWriter) part(part *texPart) {
	caption := part.caption
	if user := t.users[part]; user > 0 {
		caption += fmt.Sprintf(`, used in \swname{%d}`, user)
	}
	fmt.Fprintf(t.w, "\n\\swpart{%d}{%s}{%%\n", t.numbers[part], caption)
	t.box(part.box)
	fmt.Fprint(t.w, "}\n")
}

func (t *texWriter) box(b *texBox) {
	fmt.Fprint(t.w, b.open)
	if b.refers != nil {
		fmt.Fprint(t.w, t.numbers[b.refers])
	}
	for i, inner := range b.inner {
		if i > 0 {
			fmt.Fprint(t.w, b.between)
		}
		t.box(inner)
	}
	fmt.Fprint(t.w, b.close)
}
