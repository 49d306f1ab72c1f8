// Package interp runs the teaching languages on one stepping machine.
//
// [Decode] a file, find its language with [ByFile] or [ByName], [Compile] it, and start a [Machine].
// The machine's states can be saved, restored and inspected, and [Describe] puts a step into words.
package interp

import (
	"example.com/stepwise/interp/internal/source"
	"example.com/stepwise/interp/internal/vm"
)

// Text and its diagnostics.
type (
	Source     = source.Source
	Span       = source.Span
	Diagnostic = source.Diagnostic
	PlainText  = source.PlainText
)

// Programs and their runs.
type (
	Language  = vm.Language
	Program   = vm.Program
	Semantics = vm.Semantics
	Switch    = vm.Switch
	Config    = vm.Config
	Robot     = vm.Robot
	Machine   = vm.Machine
	State     = vm.State
	Site      = vm.Site
	Dialogue  = vm.Dialogue
)

// What can be seen of a run.
type (
	Step      = vm.Step
	Kind      = vm.Kind
	Inference = vm.Inference
	Claim     = vm.Claim
	Judgement = vm.Judgement
	Premise   = vm.Premise
	Marked    = vm.Marked
	Attempt   = vm.Attempt
	Frame     = vm.Frame
	Group     = vm.Group
	Binding   = vm.Binding
	Env       = vm.Env
	Query     = vm.Query
	Datum     = vm.Datum
	Parts     = vm.Parts
	Change    = vm.Change
	Enclosure = vm.Enclosure
	Diagram   = vm.Diagram
	Box       = vm.Box
	Slot      = vm.Slot
	Cover     = vm.Cover
)

// The kinds of step.
const (
	LookupStep = vm.LookupStep
	ReduceStep = vm.ReduceStep
	MatchStep  = vm.MatchStep
	CallStep   = vm.CallStep
	ReturnStep = vm.ReturnStep
	AssignStep = vm.AssignStep
	BranchStep = vm.BranchStep
	PrintStep  = vm.PrintStep
	RobotStep  = vm.RobotStep
	ErrorStep  = vm.ErrorStep
)

// How a part of a pattern fared.
const (
	Untried   = vm.Untried
	Agrees    = vm.Agrees
	Binds     = vm.Binds
	Disagrees = vm.Disagrees
)

// NoName stands for a variable that the user has no name for.
const NoName = vm.NoName

// MaxFileBytes is the size of the largest file that Decode accepts.
const MaxFileBytes = source.MaxBytes

// Decode makes a Source of a file's bytes.
func Decode(name string, data []byte) (*Source, error) { return source.Decode(name, data) }

// ReadPlain reads a file that has no strings or comments, such as a world, as it looks.
func ReadPlain(src *Source) PlainText { return source.ReadPlain(src) }

// Compile reads a whole program. It fails with a *Diagnostic.
func Compile(language *Language, src *Source) (*Program, error) {
	return language.Compile(src, vm.Options{})
}

// NewDialogue starts the entries of a REPL.
func NewDialogue(language *Language) *Dialogue { return vm.NewDialogue(language) }

// Describe puts into words the step between two states, of which the second was reached by Machine.Step.
func Describe(before, after *State) *Step { return vm.Describe(before, after) }

// Lockstep steps two machines for one text together, up to limit, and stops after a step in which they differ.
func Lockstep(a, b *Machine, limit int64) (parted bool, err error) { return vm.Lockstep(a, b, limit) }

// Infer lays out as a rule the step that was taken from a state.
func Infer(before *State, step *Step) Inference { return vm.Infer(before, step) }

// Derive is the derivation of the steps between states, each of which was reached from the one before by Machine.Step.
func Derive(states []*State) *Judgement { return vm.Derive(states) }

// ShowBindings writes bindings as "a = 1, b = 2".
func ShowBindings(bindings []Binding) string { return vm.ShowBindings(bindings) }

// DidYouMean is a hint that names the nearest candidate, or "".
func DidYouMean(name string, candidates []string) string { return source.DidYouMean(name, candidates) }

// Visible replaces the characters that a terminal would obey with ones that it shows.
func Visible(text string) string { return source.Visible(text) }

// VisibleLines is Visible for text that keeps its line ends and tabs.
func VisibleLines(text string) string { return source.VisibleLines(text) }
