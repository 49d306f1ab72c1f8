package vm

import "example.com/stepwise/interp/internal/source"

// Program is compiled code. Its machines must all run on one goroutine at a time, because traps rewrite it.
type Program struct {
	Language  *Language
	Source    *source.Source
	Semantics Semantics
	Warnings  []*source.Diagnostic
	UsesRobot bool // it has a robot command or reads a sensor
	Matches   bool // it has match steps
	Prints    bool // it has print steps

	entry     bool    // of a Dialogue
	given     []Value // what the root's first variables start as
	root      *Function
	functions []*Function
	comments  []source.Span
	margin    int // slots past a frame that a match may write
	hidden    int // 1 if the root only calls the real program, and so is no frame of the user's
}

// Calls reports whether the program has a function to call.
func (p *Program) Calls() bool { return len(p.functions) > 1 }

// Comments lists the program's comments in order.
func (p *Program) Comments() []source.Span { return p.comments }

// Function is a body of code with its own frame: first its variables, then its operands.
// The slot below a frame holds the closure that was called, and later the result.
type Function struct {
	Name    string
	Title   source.Span // what is marked when it is entered
	Parent  *Function   // whose variables it sees; nil if none
	Params  int
	Vars    []string // parameters first
	Scoping Scoping

	program *Program
	code    []instr
	entry   *instr
	body    *Node
	size    int // slots that its frame and a match may use
	slots   map[string]int
	uses    []use // where its body names its own variables
	closed  Value // its one closure, if it has no Parent
}

// Program is the program that the function is part of.
func (fn *Function) Program() *Program { return fn.program }

// Scope is the Scope that the function's body was built in, or nil for a root. Through it a language
// finds the syntax behind a closure.
func (fn *Function) Scope() Scope {
	if fn.body == nil {
		return nil
	}
	return fn.body.Scope
}

// Var is the function's own variable of that name.
func (fn *Function) Var(name string) (Var, bool) {
	slot, ok := fn.slots[name]
	return Var{fn: fn, slot: slot}, ok
}

// NoName stands in Vars for a slot that the user has no name for. It is no valid text, so no name equals it.
const NoName = "\xff"

type use struct {
	node *Node
	slot int
}

// Var is a variable of a function, or an operand that is being held.
type Var struct {
	fn   *Function
	slot int
	held bool
}

// Role says how a piece of syntax is shown.
type Role uint8

const (
	Expression Role = iota
	Arm             // an expression that replaces its parent once chosen, such as a side of an if
	Statement       // the text around a step: a statement or a function's body
	Block           // a statement with others inside it, which the call stack lists
)

// Node is a piece of syntax that instructions belong to.
type Node struct {
	Span  source.Span
	Head  source.Span // what a step of the node itself marks; Span unless changed
	Blame source.Span // where its errors point; Span unless changed
	Mode  int         // the Format mode for a value that takes its place
	Label string      // for a call, the name to show in the stack instead of the function's
	Scope Scope       // the definitions in view, if the language has any

	fn       *Function
	parent   *Node
	context  *Node // the nearest Statement or Block, itself included
	block    *Node // the nearest Block, itself included
	arm      *Node // the nearest Arm inside the context, itself included
	height   int   // operands when it began
	stepsWas int   // step instructions when it began
}

// operand describes one slot of the operand stack as it stands at some instruction.
type operand struct {
	below *operand
	index int
	node  *Node    // the syntax that it is the value of; nil for a literal or a helper
	name  string   // if the Environment pane shows it
	named *operand // the nearest below that has a name
}

type opcode uint8

const (
	opLine    opcode = iota // no step: execution enters a line
	opJump                  // no step
	opIfSet                 // no step: jump if a variable has a value
	opConst                 // no step
	opLoad                  // a variable of this frame
	opOuter                 // a variable of an enclosing function
	opStore                 // leaves its operand in place
	opApply                 // a rule gives a value
	opBranch                // a rule picks a way
	opNext                  // a loop binds its variable to the next item, or restores it
	opClosure               // makes a closure
	opCheck                 // no step: the top operand can be called with so many arguments
	opMatch                 // tries one clause
	opCall
	opReturn
	opHalt
)

// instr is one instruction. quick, landing and trapped belong to the running goroutine; the rest never changes.
type instr struct {
	quick
	landing *instr // the first from here on that does more than lead on
	trapped bool

	op       opcode
	held     bool // slot counted from the first operand while building
	retains  bool // of a store: it overwrites what an Each put aside
	top      int  // the first free slot before it runs
	args     int
	slot     int
	hops     int
	constant Value
	rule     *Rule
	node     *Node
	live     *operand
	after    *instr
	ways     []*Label
	clauses  []Clause
	callee   *Function
	matcher  *instr // of a call: the match that chose its function
}

// isStep is false for the instructions that a machine never rests on, unless they fail.
func (in *instr) isStep() bool { return in.rule != nil && in.rule.Kind != "" }

// Label is a place in a function's code.
type Label struct {
	target  *instr
	index   int
	reached bool // something jumps here
	live    *operand
	line    int // the line that all ways here are on, or 0
}
