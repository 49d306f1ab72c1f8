package vm

import (
	"math"
	"math/big"
	"unsafe"
)

// Value is any value of any language, in two words, with numbers unboxed. The zero Value is Unset.
// Values are immutable once a State can see them. An accessor must be called only on its own Type.
//
// All pointer casts of the machine are in this file.
type Value struct {
	ref  unsafe.Pointer // intMark, floatMark, or what the type points to
	bits uint64         // a number; otherwise type, tag and payload
}

// Type says how a value is stored. Its tag, a byte that the language chooses, says what it means.
type Type uint8

const (
	Unset   Type = iota // no value
	Int                 // 64-bit integer
	Float               // 32-bit float
	Bool                // truth value
	Atom                // a tag and a payload: a character, the empty list, undefined
	Cell                // a tag, a payload and two values: a pair, a list, a tree node
	Text                // a tag and a string
	Vector              // values in a row
	Array               // values in a row, of which one can be replaced cheaply
	Closure             // a function and its environment
	Exact               // a fraction of any size
)

const (
	typeShift   = 56
	tagShift    = 48
	payloadMask = 1<<tagShift - 1
	valueBytes  = int64(unsafe.Sizeof(Value{}))
)

var intMark, floatMark byte // only their addresses matter

func pack(ref unsafe.Pointer, t Type, tag uint8, payload int) Value {
	return Value{ref, uint64(t)<<typeShift | uint64(tag)<<tagShift | uint64(payload)&payloadMask}
}

// Type tells which accessor applies.
func (v Value) Type() Type {
	switch {
	case v.IsInt():
		return Int
	case v.IsFloat():
		return Float
	}
	return Type(v.bits >> typeShift)
}

// Is reports whether v has this type and tag. The type is not Int or Float.
func (v Value) Is(t Type, tag uint8) bool {
	return v.bits>>tagShift == uint64(t)<<8|uint64(tag) && !v.IsInt()
}

func (v Value) IsSet() bool   { return v != Value{} }
func (v Value) IsInt() bool   { return v.ref == unsafe.Pointer(&intMark) }
func (v Value) IsFloat() bool { return v.ref == unsafe.Pointer(&floatMark) }
func (v Value) IsBool() bool  { return v.ref == nil && v.bits>>typeShift == uint64(Bool) }
func (v Value) Tag() uint8    { return uint8(v.bits >> tagShift) }
func (v Value) Payload() int  { return int(v.bits & payloadMask) }

func NewInt(n int64) Value { return Value{unsafe.Pointer(&intMark), uint64(n)} }
func (v Value) Int() int64 { return int64(v.bits) }

func NewFloat(f float32) Value { return Value{unsafe.Pointer(&floatMark), uint64(math.Float32bits(f))} }
func (v Value) Float() float32 { return math.Float32frombits(uint32(v.bits)) }

// AsFloat is the nearest float to an Int or a Float; ok is false for other values.
func (v Value) AsFloat() (f float32, ok bool) {
	if v.IsFloat() {
		return v.Float(), true
	}
	return float32(v.Int()), v.IsInt()
}

func NewBool(b bool) Value {
	v := Value{bits: uint64(Bool) << typeShift}
	if b {
		v.bits |= 1
	}
	return v
}
func (v Value) Bool() bool { return v.bits&1 != 0 }

func NewAtom(tag uint8, payload int) Value { return pack(nil, Atom, tag, payload) }

func NewCell(tag uint8, payload int, left, right Value) Value {
	return pack(unsafe.Pointer(&[2]Value{left, right}), Cell, tag, payload)
}
func (v Value) Left() Value  { return (*[2]Value)(v.ref)[0] }
func (v Value) Right() Value { return (*[2]Value)(v.ref)[1] }

func NewText(tag uint8, s string) Value {
	return pack(unsafe.Pointer(unsafe.StringData(s)), Text, tag, len(s))
}
func (v Value) Text() string { return unsafe.String((*byte)(v.ref), v.Payload()) }

// NewVector takes over items.
func NewVector(items []Value) Value {
	return pack(unsafe.Pointer(unsafe.SliceData(items)), Vector, 0, len(items))
}
func (v Value) Items() []Value { return unsafe.Slice((*Value)(v.ref), v.Payload()) }

// item is Items()[i] for an i that is known to be in range.
func (v Value) item(i int64) Value { return *(*Value)(unsafe.Add(v.ref, i*valueBytes)) }

// Append is a vector with one more item, in amortised constant time. The vector must have been
// grown from empty by Append alone, and each length of it must always be given the same item,
// as it is when a run is replayed.
func (v Value) Append(item Value) Value {
	n := v.Payload()
	if n&(n-1) == 0 { // the room is always a power of two, so it is full
		grown := make([]Value, max(1, 2*n))
		copy(grown, v.Items())
		v.ref = unsafe.Pointer(&grown[0])
	}
	v.bits++
	if last := &v.Items()[n]; !last.IsSet() { // if set, a later State may be reading it
		*last = item
	}
	return v
}

// NewExact takes over r.
func NewExact(r *big.Rat) Value { return pack(unsafe.Pointer(r), Exact, 0, 0) }
func (v Value) Exact() *big.Rat { return (*big.Rat)(v.ref) }

func newClosure(env *Env) Value { return pack(unsafe.Pointer(env), Closure, 0, 0) }

// Closure is the function of a closure, and as Parent the environment that it captured.
func (v Value) Closure() *Env { return (*Env)(v.ref) }

func newArray(root *branch, n int) Value { return pack(unsafe.Pointer(root), Array, 0, n) }
func (v Value) root() *branch            { return (*branch)(v.ref) }

// window is the stack from some slot on. It checks no bounds: a call makes sure that its function's
// size fits, and no instruction names a slot beyond that. It is stale once the stack has grown.
// The stack never shrinks, so a frame still has its room after a return or a Restore.
type window struct{ first *Value }

// offset is a slot's place in a window, in bytes.
type offset int32

const slotBytes = offset(valueBytes)

func offsetOf(slot int) offset { return offset(slot) * slotBytes }

func windowOn(stack []Value, base int) window { return window{&stack[base]} }

func (w window) at(o offset) *Value { return (*Value)(unsafe.Add(unsafe.Pointer(w.first), o)) }

func (w window) from(o offset, n int) []Value { return unsafe.Slice(w.at(o), n) }

// called is the closure of the call whose frame the window starts at.
func (w window) called() *Env { return w.at(-slotBytes).Closure() }
