// Package vm is the one stepping machine that every language compiles to.
//
// A language describes its rules as [Rule] values and drives a [Builder] to make a [Program].
// A [Machine] runs it, counting steps. [Machine.Save] gives an immutable [State], which can be
// inspected from any goroutine or restored. [Describe] puts the step between two states into words.
//
// An instruction is at most one step (step.go). To go fast, runs of instructions are fused (fuse.go)
// and taken in one go (quick.go) when their operands are ordinary and no one wants to stop inside them.
package vm
