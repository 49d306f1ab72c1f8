package vm

import "slices"

// Datum is a value together with its language, for showing and unfolding.
type Datum struct {
	value    Value
	language *Language
}

// Datum wraps a value of this language.
func (l *Language) Datum(v Value) Datum { return Datum{v, l} }

// IsSet is false for no value at all.
func (d Datum) IsSet() bool { return d.value.IsSet() }

// String is the value, cut short if it is long.
func (d Datum) String() string { return d.Brief(briefBytes) }

// Brief is the value cut to about limit bytes.
func (d Datum) Brief(limit int) string {
	if !d.IsSet() {
		return "no value"
	}
	return d.language.Format.Brief(d.value, 0, limit)
}

// Truth is the value as a condition; ok is false if it is no truth value.
func (d Datum) Truth() (truth, ok bool) { return d.value.Bool(), d.value.IsBool() }

// Number is the value for a chart; ok is false if it is no number.
func (d Datum) Number() (n float64, ok bool) {
	switch d.value.Type() {
	case Int:
		return float64(d.value.Int()), true
	case Float:
		return float64(d.value.Float()), true
	case Exact:
		n, _ = d.value.Exact().Float64()
		return n, true
	}
	return 0, false
}

// Parts is one level of a value, unfolded.
type Parts struct {
	Label string
	Count int
	At    func(i int) Binding // quickest for rising i; for one goroutine
	Grid  bool
}

// Parts unfolds the value: the items of a list, the sides of a tree, what a closure captured.
func (d Datum) Parts() Parts {
	if d.value.Type() == Closure {
		if d.value.Closure().Fn.Scoping == Dynamic {
			return Parts{}
		}
		var captured []Binding
		for _, group := range d.language.groups(d.value.Closure().Parent) {
			captured = append(captured, slices.DeleteFunc(group.Bindings, func(b Binding) bool { return b.Shadowed })...)
		}
		return Parts{Label: d.String(), Count: len(captured), At: func(i int) Binding { return captured[i] }}
	}
	if !d.IsSet() || d.language.Shape == nil {
		return Parts{}
	}
	shape := d.language.Shape(d.value)
	return Parts{Label: shape.Label, Count: shape.Count, Grid: shape.Grid, At: func(i int) Binding {
		name, part := shape.Part(i)
		return Binding{Name: name, Value: d.language.Datum(part)}
	}}
}
