package vm

import (
	"github.com/alecthomas/chroma/v2"

	"example.com/stepwise/interp/internal/source"
)

// Language is all that the rest of stepwise knows of a language.
type Language struct {
	ID         string   // for --lang: "hcas"
	Name       string   // for people: "HCAS"
	Extensions []string // with the dot, the usual one first

	Switches  []Switch  // that With can turn on
	Semantics Semantics // that are on
	usual     *Language // if this one came from With

	// Compile fails with a *source.Diagnostic.
	Compile func(*source.Source, Options) (*Program, error)
	// Lexer highlights a source.
	Lexer  func(*source.Source) chroma.Lexer
	Format Format
	// Shape unfolds a value. It may be nil, and is not asked about closures.
	Shape func(Value) Shape
	// Result is what `run` prints when the program has ended well, line end included. If brief, values
	// are cut short for the screen. It may be nil.
	Result func(end *State, brief bool) (string, error)
	// Convert writes a program in another of its language's Notations. It is nil if there is only one.
	Convert   func(src *source.Source, notation string) (string, error)
	Notations []string
	// As is the language held to the notation of one of its Extensions. It is nil if they all mean the same.
	As func(extension string) *Language
	// Call writes a call for the stack. If nil, it is name(a, b).
	Call func(name string, args []string) string
}

// Options vary a compilation. The zero value compiles a whole program.
type Options struct {
	// Within makes the source one expression that sees the names visible at this place of another program.
	Within *Node
	// Dialogue makes the source one entry of a REPL, which may also be a bare expression or only define
	// things. The variables of earlier entries are variables of the root.
	Dialogue *Dialogue
	// Semantics are the switches that are on.
	Semantics Semantics
}

// Shape is one level of a value. The zero Shape has no parts.
type Shape struct {
	Label string // what the value is, apart from its parts: "+", "list of 3"
	Count int
	Part  func(i int) (name string, part Value) // quickest for rising i
	Grid  bool                                  // the parts are the rows of a matrix
}

// Robot is what a program can command. An error is the device's fault, not the program's: the step
// is not taken and may be tried again.
type Robot interface {
	Drive(left, right int64) error
	SetLED(n, r, g, b int64) error
	Distance() (cm float32, err error)
	Line() (leftWhite, rightWhite bool, err error)
}

// Kind sorts steps. The values are those of a trace.
type Kind string

const (
	LookupStep Kind = "lookup"
	ReduceStep Kind = "reduce"
	MatchStep  Kind = "match"
	CallStep   Kind = "call"
	ReturnStep Kind = "return"
	AssignStep Kind = "assign"
	BranchStep Kind = "branch"
	PrintStep  Kind = "print"
	RobotStep  Kind = "robot"
	ErrorStep  Kind = "error"
)

// Rule is one named rule of a language. Applying it is one step.
type Rule struct {
	Name  string
	About string // the rule in a few words, for the Step pane
	Kind  Kind   // empty for a check or conversion that is a step only when it fails

	// Apply gives the rule's value. It must not keep args. Unless it prints or uses the robot, it may be
	// asked twice, so it must fail before it changes anything. A *Fault is the program's error.
	Apply func(m *Machine, args []Value) (Value, error)
	// Shortcut lets the machine do without Apply for ordinary operands.
	Shortcut Shortcut
	// TooDeep may improve the fault of a call that passes the limit on unfinished calls.
	TooDeep func(*Fault)
	// Explain may improve the default words for a step that succeeded. It is called only when someone looks.
	Explain func(s *Step, e *Event)
}

// Shortcut names what a rule does to ordinary operands. For all others, and whenever a result would
// overflow or not be finite, Apply decides.
type Shortcut uint8

const (
	NoShortcut Shortcut = iota

	// Two Ints give an Int; two numbers of which one is a Float give a Float.
	Add
	Subtract
	Multiply
	Divide // rounds Ints down

	// Two numbers give a Float.
	AddFloats
	SubtractFloats
	MultiplyFloats
	DivideFloats

	Modulo // two whole numbers give an Int

	// A Cell with the tag 0 gives a half.
	LeftHalf
	RightHalf

	Element        // an Array of numbers and a whole number give that item
	ReplaceElement // with a third operand, they give the Array with that in the item's place

	// Two numbers give a Bool. Beside a Float, an Int is converted.
	Less
	Greater
	Equal

	Identical // two Ints, or any value and an Atom or a Bool, give whether they are the same

	// Two whole numbers give a Bool.
	WholeLess
	WholeAtMost
	WholeEqual
	WholeUnequal
	WholeAtLeast
	WholeGreater

	// Bools give a Bool.
	And
	Or
	Not

	Condition // of a branch: True takes the first way, False the second
)

// Fault is an error of the running program.
type Fault struct {
	Message string
	Hint    string
	Notes   []string
	Output  string // what `run` still writes to standard output

	exhausted bool
}

func (f *Fault) Error() string { return f.Message }

// Scope lists the definitions that a language keeps apart from variables, such as those of a let.
type Scope interface {
	Definitions() []string
}

// Highlighter makes a lexer from rules that are tried in order. What none matches is plain text.
func Highlighter(name string, rules []chroma.Rule) chroma.Lexer {
	plain := chroma.Rule{Pattern: `\s+|.`, Type: chroma.Text}
	return chroma.MustNewLexer(&chroma.Config{Name: name}, func() chroma.Rules {
		return chroma.Rules{"root": append(rules, plain)}
	})
}
