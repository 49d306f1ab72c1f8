package pimp

import (
	"slices"
	"strings"

	"example.com/stepwise/interp/internal/vm"
)

// orderVariable holds the names in the order of their first assignment, as Cells with the latest first.
const orderVariable = vm.NoName

// orderRule puts a name in front of the others. It is no step.
var orderRule = &vm.Rule{Apply: func(_ *vm.Machine, args []vm.Value) (vm.Value, error) {
	return vm.NewCell(0, 0, args[0], args[1]), nil
}}

func assignedInOrder(env *vm.Env) []string {
	var names []string
	for cell := env.Find(orderVariable); cell.IsSet(); cell = cell.Right() {
		names = append(names, cell.Left().Text())
	}
	slices.Reverse(names)
	return names
}

// result is the value of an expression, or the report on the memory that ends a program.
func result(end *vm.State, brief bool) (string, error) {
	const paneBytes = 1 << 16 // of a brief report, however many variables there are
	output := vm.Format(format).Output
	if v := end.Value(); v.IsSet() {
		text, err := output(v, alone, brief)
		return text + "\n", err
	}
	env := end.Frame(0).Env()
	var summary, memory strings.Builder
	for _, name := range assignedInOrder(env) {
		if brief && memory.Len() > paneBytes {
			summary.WriteString(" …")
			memory.WriteString("…\n")
			break
		}
		v := env.Find(name)
		plain, err := output(v, alone, brief)
		if err != nil {
			return "", err
		}
		stored, err := output(v, tagged, brief)
		if err != nil {
			return "", err
		}
		d := dimensions(v)
		kind := [...]string{"Numeric", "Array", "Matrix"}[d]
		summary.WriteString(" " + name + "=" + plain)
		// The original keeps every variable as a matrix, and prints it so.
		memory.WriteString(kind + " " + name + " = " + "[["[d:] + stored + "]]"[d:] + "\n")
	}
	return "Execution result:" + summary.String() + "\n\nMemory:\n" + memory.String(), nil
}
