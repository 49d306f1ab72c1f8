package source

import (
	"fmt"
	"strings"
)

// MaxBytes is the size of the largest file that is read.
const MaxBytes = 8 << 20

// Decode makes a Source of a file's bytes. A file that is too large fails with a *Diagnostic.
func Decode(name string, data []byte) (*Source, error) {
	if len(data) > MaxBytes {
		return nil, &Diagnostic{Source: New(name, ""), Message: fmt.Sprintf("the file is larger than %d MiB", MaxBytes>>20)}
	}
	return New(name, strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.ToValidUTF8(string(data), "\uFFFD"))), nil
}
