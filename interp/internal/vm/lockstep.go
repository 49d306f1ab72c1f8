package vm

import (
	"math"
	"math/big"
	"strconv"

	"example.com/stepwise/interp/internal/source"
)

// Lockstep steps two machines for one text together, up to limit, and stops after a step in which they differ:
// in its kind, its place or its value, or in that only one of them has a step left to take.
func Lockstep(a, b *Machine, limit int64) (parted bool, err error) {
	var likeness likeness
	for a.steps < limit && !(a.ended() && b.ended()) {
		ours, err := a.deed()
		if err != nil {
			return false, err
		}
		theirs, err := b.deed()
		if err != nil {
			return false, err
		}
		if ours.kind != theirs.kind || ours.span != theirs.span || !likeness.atAGlance(ours.value, theirs.value) {
			return true, nil
		}
		if a.at.op == opHalt && b.at.op == opHalt {
			return !likeness.throughout(a.Save().Value(), b.Save().Value()), nil
		}
	}
	return false, nil
}

// deed is what a step did, without its words.
type deed struct {
	kind  Kind
	span  source.Span
	value Value
}

// deed takes a step, unless the run has ended.
func (m *Machine) deed() (deed, error) {
	if m.ended() {
		return deed{}, nil
	}
	returned, _ := m.Returning()
	if _, err := m.Step(); err != nil || m.last == nil {
		return deed{}, err
	}
	m.account(1)
	in := m.last
	d := deed{kind: in.rule.Kind, span: in.node.Head}
	switch {
	case m.fault != nil:
		d.kind = ErrorStep
	case in.op == opCall:
		d.value = m.stack[m.base-1]
	case in.op == opReturn:
		d.value = returned.value
	case in.op == opMatch:
		d.value = NewBool(m.tried == 0)
	case in.op == opStore || in.op == opNext:
		d.value = m.stack[m.base+in.slot]
	default:
		d.value = m.result
	}
	return d, nil
}

// likeness compares the values of two compilations of one text, which may store equal numbers differently.
type likeness struct{ rest Comparison }

// atAGlance looks at the top of two values only. What lies deeper came from steps that were compared before.
func (l *likeness) atAGlance(a, b Value) bool {
	const parts = 16
	l.rest = Comparison{todo: l.rest.todo[:0]}
	for left, more := parts, true; more && left > 0; left-- {
		if !l.level(a, b, left) {
			return false
		}
		a, b, more = l.rest.Next()
	}
	return true
}

// throughout looks at every part, and at what closures captured.
func (l *likeness) throughout(a, b Value) bool {
	l.rest = Comparison{}
	for more := true; more; a, b, more = l.rest.Next() {
		if !l.level(a, b, math.MaxInt) {
			return false
		}
		if a.Type() != Closure {
			continue
		}
		language := a.Closure().Fn.program.Language
		ours, theirs := language.Datum(a).Parts(), language.Datum(b).Parts()
		if ours.Count != theirs.Count {
			return false
		}
		for i := range ours.Count {
			l.rest.Add(ours.At(i).Value.value, theirs.At(i).Value.value)
		}
	}
	return true
}

// level compares two values apart from their parts, of which it queues up to most.
func (l *likeness) level(a, b Value, most int) bool {
	switch t := a.Type(); {
	case a == b:
		return true
	case isNumber(a) && isNumber(b):
		return sameNumber(a, b)
	case t != b.Type() || a.bits != b.bits: // the bits hold the tag, and a length or the payload
		return false
	case t == Cell:
		l.rest.Add(a.Right(), b.Right())
		l.rest.Add(a.Left(), b.Left())
	case t == Text:
		n := min(a.Payload(), most)
		return a.Text()[:n] == b.Text()[:n]
	case t == Vector:
		for i := range min(a.Len(), most) {
			l.rest.Add(a.Items()[i], b.Items()[i])
		}
	case t == Array:
		for i := range min(a.Len(), most) {
			l.rest.Add(a.At(i), b.At(i))
		}
	case t == Closure:
		return a.Closure().Fn.Title == b.Closure().Fn.Title
	}
	return true
}

func isNumber(v Value) bool { return v.IsInt() || v.IsFloat() || v.Type() == Exact }

// sameNumber takes a float that is not whole to be the decimal that it is printed as, too: 0.1 is 1/10.
func sameNumber(a, b Value) bool {
	if b.IsFloat() {
		a, b = b, a
	}
	if !a.IsFloat() {
		return fraction(a).Cmp(fraction(b)) == 0
	}
	f := float64(a.Float())
	switch {
	case b.IsFloat():
		return a.Float() == b.Float() || math.IsNaN(f) && math.IsNaN(float64(b.Float()))
	case !finite(a.Float()):
		return false
	case b.IsInt() && small(b.Int()):
		return f == float64(b.Int())
	case new(big.Rat).SetFloat64(f).Cmp(fraction(b)) == 0:
		return true
	}
	printed, _ := new(big.Rat).SetString(strconv.FormatFloat(f, 'e', -1, 32))
	return f != math.Trunc(f) && printed.Cmp(fraction(b)) == 0
}

func fraction(v Value) *big.Rat {
	if v.IsInt() {
		return big.NewRat(v.Int(), 1)
	}
	return v.Exact()
}
