// Package vm is the one stepping machine that every language compiles to.
//
// A language describes its rules as [Rule] values and drives a [Builder] to make a [Program].
// A [Machine] runs it, counting steps. [Machine.Save] gives an immutable [State], which can be
// inspected from any goroutine or restored. [Describe] puts the step between two states into words.
//
// An instruction is at most one step (step.go). To go fast, runs of instructions are fused (fuse.go)
// and taken in one go (quick.go) when their operands are ordinary and no one wants to stop inside them.
//
// The files, by job:
//   - What a language supplies: language.go, semantics.go, match.go.
//   - Compiling: builder.go, emit.go and draft.go make what program.go defines.
//   - Values: value.go, number.go, array.go, list.go, compare.go, print.go.
//   - Running: machine.go, step.go, fuse.go, quick.go, trap.go, limits.go; closures in env.go and scoping.go.
//   - Saving: state.go, pages.go.
//   - Looking at a state: site.go, frame.go, datum.go, diagram.go.
//   - Putting steps into words: describe.go, quote.go and inference.go for one; derive.go and judgement.go for many.
//   - Runs that lean on another: query.go (a watch or a condition), dialogue.go (a REPL), lockstep.go (a comparison).
package vm
