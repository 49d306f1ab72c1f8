package vm

import (
	"slices"
	"sort"
	"strings"

	"example.com/stepwise/interp/internal/source"
)

// Marked is a piece of code with the part at work set apart.
type Marked struct{ Before, Focus, After string }

func (m Marked) String() string { return m.Before + m.Focus + m.After }

// edit shows other text in place of a span.
type edit struct {
	span source.Span
	text string
}

// What is quoted is bounded, so that describing a step costs the same in any program.
const (
	maxEdits  = 48
	maxQuoted = 600 // bytes
)

// Quote is a span of the program on one line, without comments, and cut short if it is long.
func (p *Program) Quote(span source.Span) string { return strings.TrimSpace(p.quote(span, nil)) }

// quote applies those of the ordered edits that lie inside span.
func (p *Program) quote(span source.Span, edits []edit) string {
	var out strings.Builder
	for _, e := range edits {
		if span.Contains(e.span) {
			out.WriteString(p.code(span.From, e.span.From) + e.text)
			span.From = e.span.To
		}
	}
	out.WriteString(p.code(span.From, span.To))
	return out.String()
}

// code is the text between two offsets with each comment and line break turned into one space.
func (p *Program) code(from, to int) string {
	if to-from > 4*maxQuoted {
		return strings.ToValidUTF8(p.code(from, from+maxQuoted)+" … "+p.code(to-maxQuoted, to), "")
	}
	var text strings.Builder
	first := sort.Search(len(p.comments), func(i int) bool { return p.comments[i].To > from })
	for _, comment := range p.comments[first:] {
		if comment.From >= to {
			break
		}
		text.WriteString(p.Source.Text[from:max(from, comment.From)] + "\n")
		from = min(comment.To, to)
	}
	text.WriteString(p.Source.Text[from:to])

	var out strings.Builder
	for rest := text.String(); ; {
		line, more, broken := strings.Cut(rest, "\n")
		if !broken {
			return strings.ReplaceAll(out.String()+line, "\t", " ")
		}
		out.WriteString(strings.TrimRight(line, " \t") + " ")
		rest = strings.TrimLeft(more, " \t\n")
	}
}

// inPlace is the statement or body that the frame is in, with its finished parts replaced by their
// values and its own node set apart.
func (f Frame) inPlace() Marked {
	node := f.at.node
	p, whole := node.fn.program, node.context.Head
	if !whole.Contains(node.Head) {
		whole = node.Head
	}
	var edits []edit
	o := f.at.live
	for n := 0; o != nil && n < maxEdits; o, n = o.below, n+1 {
		if o.node != nil && whole.Contains(o.node.Span) {
			edits = append(edits, edit{o.node.Span, f.language().Format.Brief(f.operand(o), o.node.Mode, briefBytes)})
		}
	}
	if o != nil && len(edits) > 0 { // earlier operands would wrongly look unevaluated
		first := edits[len(edits)-1].span.From
		if first > node.Head.From {
			edits = append(edits, edit{source.Span{From: node.Head.From, To: first}, "…"})
		}
		edits = append(edits, edit{source.Span{From: whole.From, To: min(first, node.Head.From)}, "…"})
	}
	for arm, n := node.arm, 0; arm != nil && n < maxEdits; arm, n = arm.parent.arm, n+1 {
		edits = append(edits,
			edit{span: source.Span{From: arm.parent.Span.From, To: arm.Span.From}},
			edit{span: source.Span{From: arm.Span.To, To: arm.parent.Span.To}})
	}
	edits = slices.DeleteFunc(edits, func(e edit) bool { return e.span.From >= e.span.To })
	slices.SortFunc(edits, func(a, b edit) int { return a.span.From - b.span.From })
	return Marked{
		Before: source.Tail(p.quote(source.Span{From: whole.From, To: node.Head.From}, edits), maxQuoted),
		Focus:  source.Head(p.quote(node.Head, edits), maxQuoted),
		After:  source.Head(p.quote(source.Span{From: node.Head.To, To: whole.To}, edits), maxQuoted),
	}
}

// instantiate is fn's body with the values of its variables, which start at a slot of f, put in.
func (f Frame) instantiate(fn *Function, start int) string {
	var edits []edit
	for _, u := range fn.uses[:min(len(fn.uses), maxEdits)] {
		if v := f.slot(start + u.slot); v.Type() != Closure { // a function reads better by its name
			edits = append(edits, edit{u.node.Span, f.language().Format.Brief(v, u.node.Mode, briefBytes)})
		}
	}
	return source.Head(fn.program.quote(fn.body.Span, edits), maxQuoted)
}
