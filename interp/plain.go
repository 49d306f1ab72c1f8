package interp

import "example.com/stepwise/interp/internal/source"

// PlainText is a source with its typographic characters in their ASCII forms.
type PlainText = source.PlainText

// ReadPlain reads a file that has no strings or comments, such as a world, as it looks.
func ReadPlain(src *Source) PlainText { return source.ReadPlain(src) }
