package hcas

import "example.com/stepwise/interp/internal/vm"

// Numbers and Booleans are the machine's own. The other values have these tags.
// A node is a Cell tagged with its operator's character.
const (
	charTag     uint8 = iota // Atom
	emptyTag                 // Atom
	symbolTag                // Text
	listTag                  // Cell: first item and rest; the payload is the length
	stringTag                // the same, when all items are chars
	negationTag              // Cell: the operand on the left
	groupTag                 // Cell: the same
)

var empty = vm.NewAtom(emptyTag, 0)

func char(r rune) vm.Value        { return vm.NewAtom(charTag, int(r)) }
func symbol(name string) vm.Value { return vm.NewText(symbolTag, name) }

func isChar(v vm.Value) bool     { return v.Is(vm.Atom, charTag) }
func isSymbol(v vm.Value) bool   { return v.Is(vm.Text, symbolTag) }
func isNegation(v vm.Value) bool { return v.Is(vm.Cell, negationTag) }
func isGroup(v vm.Value) bool    { return v.Is(vm.Cell, groupTag) }
func isNode(v vm.Value) bool     { return v.Type() == vm.Cell && v.Tag() > groupTag }
func isMath(v vm.Value) bool     { return isSymbol(v) || v.Type() == vm.Cell && v.Tag() >= negationTag }
func isString(v vm.Value) bool   { return v == empty || v.Is(vm.Cell, stringTag) }
func hasItems(v vm.Value) bool   { return v.Is(vm.Cell, listTag) || v.Is(vm.Cell, stringTag) }
func isList(v vm.Value) bool     { return v == empty || hasItems(v) }

func isNumeric(v vm.Value) bool { return v.IsFloat() || isExact(v) }

// isNegative reports whether v is a number below zero.
func isNegative(v vm.Value) bool {
	if v.IsFloat() {
		return v.Float() < 0
	}
	return v.IsInt() && v.Int() < 0 || v.Is(vm.Exact, 0) && v.Exact().Sign() < 0
}

func length(list vm.Value) int { return list.Payload() }

func cons(first, rest vm.Value) vm.Value {
	tag := listTag
	if isChar(first) && isString(rest) {
		tag = stringTag
	}
	return vm.NewCell(tag, length(rest)+1, first, rest)
}

func prepend(items []vm.Value, list vm.Value) vm.Value {
	for i := len(items) - 1; i >= 0; i-- {
		list = cons(items[i], list)
	}
	return list
}

// appendItems adds a list's items to a slice.
func appendItems(items []vm.Value, list vm.Value) []vm.Value {
	for ; list != empty; list = list.Right() {
		items = append(items, list.Left())
	}
	return items
}

func stringOf(text string) vm.Value {
	var chars []vm.Value
	for _, r := range text {
		chars = append(chars, char(r))
	}
	return prepend(chars, empty)
}

func ungroup(v vm.Value) vm.Value {
	for isGroup(v) {
		v = v.Left()
	}
	return v
}

// equal is ==: the same kind, operator and parts, ignoring groups at every depth.
func equal(a, b vm.Value) bool {
	if a.IsFloat() && b.IsFloat() {
		return a.Float() == b.Float()
	}
	var rest vm.Comparison
	for more := true; more; a, b, more = rest.Next() {
		a, b = ungroup(a), ungroup(b)
		switch {
		case a.Type() != b.Type():
			return false
		case a.IsFloat():
			if a.Float() != b.Float() {
				return false
			}
		case isSymbol(a):
			if a.Text() != b.Text() {
				return false
			}
		case a.Type() != vm.Cell:
			if a != b && !sameExact(a, b) {
				return false
			}
		case a.Tag() != b.Tag() || a.Payload() != b.Payload():
			return false
		default:
			rest.Add(a.Right(), b.Right())
			rest.Add(a.Left(), b.Left())
		}
	}
	return true
}

var nodeNames = map[uint8]string{
	'+': "a sum", '-': "a difference", '*': "a product", '/': "a quotient", '^': "a power", '=': "an equation",
}

// kindOf names what sort of value v is.
func kindOf(v vm.Value) string {
	switch v = ungroup(v); {
	case v.IsBool():
		return "a Boolean"
	case isChar(v):
		return "a char"
	case isSymbol(v):
		return "a symbol"
	case isNegation(v):
		return "a negation"
	case isNode(v):
		return nodeNames[v.Tag()]
	case v == empty:
		return "an empty list"
	case isString(v):
		return "a string"
	case isList(v):
		return "a list"
	}
	return "a number"
}

func shape(v vm.Value) vm.Shape {
	switch {
	case hasItems(v):
		return vm.ListShape(v, length(v))
	case isNode(v):
		return vm.Shape{Label: string(rune(v.Tag())), Count: 2, Part: func(i int) (string, vm.Value) {
			if i == 0 {
				return "left", v.Left()
			}
			return "right", v.Right()
		}}
	case isNegation(v):
		return vm.Shape{Label: "-", Count: 1, Part: func(int) (string, vm.Value) { return "of", v.Left() }}
	case isGroup(v):
		return vm.Shape{Label: "( )", Count: 1, Part: func(int) (string, vm.Value) { return "inside", v.Left() }}
	}
	return vm.Shape{}
}
