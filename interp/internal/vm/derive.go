package vm

import (
	"fmt"
	"slices"
)

// deriver grows a derivation. Steps come in the order of evaluation, so the judgements that are not
// yet finished form a stack: for each call, the pieces of syntax around the place where it is.
type deriver struct {
	program *Program
	open    []opened
	own     map[*Node]*instr // the last step that belongs to a node itself
	earlier map[*instr]int   // how many steps stand before an instruction in its function
}

// opened is an unfinished judgement.
type opened struct {
	*Judgement
	frame  int  // how many calls are unfinished around it
	tested bool // it has chosen a way, so another test starts another round
}

// outerCalls is how many calls a range shows around those in which it takes steps.
const outerCalls = 1

// Derive is the derivation of the steps between states, each of which was reached from the one before by Machine.Step.
func Derive(states []*State) *Judgement {
	first, last := states[0], states[len(states)-1]
	d := newDeriver(first.program)
	if first.steps > 0 {
		d.resume(states)
	}
	for i, after := range states[1:] {
		d.step(states[i], after)
	}
	if !last.ended() {
		d.descend(last.at.node, last.frames.len())
		for len(d.open) > 1 && d.top().From == 0 && len(d.top().Premises) == 0 {
			d.open = d.open[:len(d.open)-1]
		}
	}
	return d.finish(last)
}

func newDeriver(p *Program) *deriver {
	d := &deriver{program: p, own: map[*Node]*instr{}, earlier: map[*instr]int{}}
	d.open = []opened{{Judgement: &Judgement{Text: p.root.Name, Line: 1}, frame: -1}}
	for _, fn := range p.functions {
		steps := 0
		for i := range fn.code {
			in := &fn.code[i]
			if d.earlier[in] = steps; in.isStep() {
				if steps++; in.op != opReturn {
					d.own[in.node] = in
				}
			}
		}
	}
	return d
}

func (d *deriver) top() *opened { return &d.open[len(d.open)-1] }

// resume opens the judgements that a range starts in the middle of.
func (d *deriver) resume(states []*State) {
	first := states[0]
	depth := first.frames.len()
	lowest := depth
	for _, s := range states {
		lowest = min(lowest, s.frames.len())
	}
	if lowest = max(0, lowest-outerCalls); lowest > d.program.hidden {
		d.top().add(Premise{Remark: fmt.Sprintf("%d calls further out are left out", lowest)})
	} else {
		lowest = 0
	}
	for frame := lowest; frame <= depth; frame++ {
		f, from := first.Frame(depth-frame), len(d.open)
		if d.descend(f.at.node, frame); frame > 0 {
			d.open[from].Bindings = f.ownBindings()
		}
		for i := from; i < len(d.open); i++ {
			o := &d.open[i]
			own := d.own[o.node]
			o.tested = own != nil && d.earlier[own] < d.earlier[f.at]
			// Steps in the piece that holds the next judgement are elided there.
			upTo := d.earlier[f.at]
			if i+1 < len(d.open) {
				upTo = d.open[i+1].node.stepsWas
			}
			if upTo > o.node.stepsWas {
				o.add(Premise{Elided: true})
			}
			o.MidWay = d.earlier[f.at] > o.node.stepsWas || frame < depth
		}
	}
	root := d.open[0]
	if root.MidWay = true; len(d.open) == 1 || d.open[1].frame > 0 || d.open[1].node.stepsWas > 0 || !d.open[1].MidWay {
		root.add(Premise{Elided: true})
	}
}

// ownBindings are the variables of a call, without those around it.
func (f Frame) ownBindings() []Binding {
	env := f.Env()
	env.Parent = nil
	if groups := f.language().groups(env); len(groups) > 0 {
		return groups[0].Bindings
	}
	return nil
}

// descend opens a judgement for node and for each piece around it that has none yet.
func (d *deriver) descend(node *Node, frame int) {
	var path []*Node
	for top := d.top(); node.parent != nil && (top.frame != frame || top.node != node); node = node.parent {
		path = append(path, node)
	}
	for _, n := range slices.Backward(path) {
		d.begin(n, frame)
	}
}

func (d *deriver) begin(n *Node, frame int) {
	j := &Judgement{node: n, Text: d.program.Quote(n.Head), Line: d.program.Source.LineOf(n.Head.From)}
	if n.Head.To < n.Span.To {
		j.Text += " …"
	}
	if own := d.own[n]; own != nil {
		j.Rule = own.rule.Name // until a step says more
	}
	d.open = append(d.open, opened{Judgement: j, frame: frame})
}

func (d *deriver) step(before, after *State) {
	in, frame, s := before.at, before.frames.len(), Describe(before, after)
	d.descend(in.node, frame)
	if (in.op == opBranch || in.op == opNext) && d.top().tested {
		d.nextRound(in)
	}
	j := d.top()
	if in.op != opReturn {
		j.cover(s.Number, s.Number)
	}
	switch {
	case s.Kind == ErrorStep:
		if j.Rule = s.Rule; len(s.Attempts) > 0 && !slices.ContainsFunc(j.Premises, func(p Premise) bool { return p.Attempt != nil }) {
			j.add(Premise{Elided: true})
		}
		j.add(Premise{Error: s.Text})
		return
	case in.op == opReturn:
		j.Value = s.Value
		d.close()
		d.top().Value = s.Value
		d.top().cover(s.Number, s.Number)
	default:
		j.apply(in, s)
	}
	if s.Kind == LookupStep && frame > 0 {
		d.captured(Binding{Name: j.Text, Value: before.Frame(0).Env().Lookup(j.Text)})
	}
	if after.frames.len() > frame {
		callee := after.Frame(0)
		d.begin(callee.at.node.fn.body, frame+1)
		d.top().Bindings = callee.ownBindings()
		return
	}
	d.closeFinished(after.Frame(0), after.frames.len())
}

// apply records a step of the judgement's own piece of syntax.
func (o *opened) apply(in *instr, s *Step) {
	o.Rule, o.kept = s.Rule, in.after.top > in.top-in.args
	switch {
	case in.op == opMatch:
		o.add(Premise{Attempt: &s.Attempts[len(s.Attempts)-1]})
	case in.op == opBranch:
		o.tested = true
	case in.op == opNext:
		o.tested = true
		o.add(Premise{Remark: s.After.Focus})
	case in.op == opStore && o.kept: // an assignment whose value is used
		o.Value = s.Value
	case in.op == opCall, s.Change != nil:
	case s.Kind == PrintStep, s.Value == "":
		o.Effect = s.After.Focus
	default:
		o.Value = s.Value
	}
	if s.Change != nil {
		o.change(*s.Change)
	}
	if s.Warning != "" {
		o.add(Premise{Remark: s.Warning})
	}
}

// captured adds a variable from further out to the bindings of the body that has read it.
func (d *deriver) captured(b Binding) {
	i := len(d.open) - 1
	for d.open[i-1].frame == d.top().frame {
		i--
	}
	if body := d.open[i]; b.Value.IsSet() && !slices.ContainsFunc(body.Bindings, func(known Binding) bool { return known.Name == b.Name }) {
		body.Bindings = append(body.Bindings, b)
	}
}

// nextRound makes the rest of a loop the last premise of the round before. If it starts with a test, it is handed
// that test, and what the round before has assigned.
func (d *deriver) nextRound(in *instr) {
	round := *d.top()
	d.begin(round.node, round.frame)
	if in.op != opBranch {
		return
	}
	for _, c := range round.Changes {
		d.top().Bindings = append(d.top().Bindings, Binding{Name: c.Target(), Value: c.New})
	}
	if test := round.last(); test != nil && test.node.context != test.node {
		round.Premises = round.Premises[:len(round.Premises)-1]
		d.top().conclude(test)
	}
}

// closeFinished ends the judgements that the frame has left.
func (d *deriver) closeFinished(f Frame, frame int) {
	for top := d.top(); top.frame == frame && !top.node.holds(f.at.node); top = d.top() {
		if last := top.last(); top.Value == "" {
			if v, ok := f.valueOf(top.node); ok {
				top.Value = f.language().Format.Show(v)
			} else if last != nil && top.Rule == "" && last.kept {
				top.Value, top.kept = last.Value, true
			}
		}
		d.close()
	}
}

func (n *Node) holds(inner *Node) bool {
	for inner != nil && inner != n {
		inner = inner.parent
	}
	return inner != nil
}

// valueOf finds the value of a piece of syntax that has just ended, if it is still an operand.
func (f Frame) valueOf(n *Node) (Value, bool) {
	o := f.at.live
	for o != nil && o.index > n.height {
		o = o.below
	}
	if o == nil || o.index != n.height {
		return Value{}, false
	}
	// The operand goes by the outermost piece that it is the value of. A statement before the end of that was dropped.
	for ; n != o.node; n = n.parent {
		if n.parent == nil || n.context == n && n.Span.To != n.parent.Span.To {
			return Value{}, false
		}
	}
	return f.operand(o), true
}

// close ends the innermost judgement, which becomes a premise of the one around it.
func (d *deriver) close() {
	j := d.top().Judgement
	d.open = d.open[:len(d.open)-1]
	if j.node.block == j.node { // a loop that puts its variable back has not changed it
		j.Changes = slices.DeleteFunc(j.Changes, func(c Change) bool {
			return !c.New.IsSet() || d.own[j.node] != nil && d.own[j.node].op == opNext && c.Old.value == c.New.value
		})
	}
	d.top().conclude(j.essence())
}

// finish ends the judgements that the last state is in the middle of.
func (d *deriver) finish(last *State) *Judgement {
	failed, unended := last.fault != nil, !last.ended()
	for innermost, frame := true, 0; ; innermost = false {
		j := d.top()
		j.Failed, j.Unended = failed, unended
		if unended && (innermost || d.hasMore(j, j.node != nil && j.frame < frame)) {
			j.add(Premise{Elided: true})
		}
		if len(d.open) == 1 {
			if v := last.Value(); v.IsSet() {
				j.Value = d.program.Language.Format.Show(v)
			}
			return j.essence()
		}
		frame = j.frame
		d.close()
	}
}

// hasMore reports whether an unfinished judgement may get premises after the one that it waits for.
func (d *deriver) hasMore(o *opened, waitsForCall bool) bool {
	waited := o.last().node
	if o.node == waited || waitsForCall {
		return false
	}
	if o.node == nil {
		return d.program.hidden == 0 && d.stepsAfter(nil, waited)
	}
	if own := d.own[o.node]; own != nil && (own.op == opCall || own.op == opBranch && !o.tested) {
		return true
	}
	return o.node.block == o.node || d.stepsAfter(o.node, waited)
}

// stepsAfter reports whether other pieces of outer, or of the function if that is nil, have steps after inner's.
func (d *deriver) stepsAfter(outer, inner *Node) bool {
	for i := range inner.fn.code {
		in := &inner.fn.code[i]
		if in.isStep() && in.op != opReturn && d.earlier[in] >= inner.stepsWas && in.node != outer &&
			!inner.holds(in.node) && (outer == nil || outer.holds(in.node) && inner.arm != inner) {
			return true
		}
	}
	return false
}
