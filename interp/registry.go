package interp

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"example.com/stepwise/interp/internal/hcas"
	"example.com/stepwise/interp/internal/komainski"
	"example.com/stepwise/interp/internal/orange"
	"example.com/stepwise/interp/internal/pimp"
	"example.com/stepwise/interp/internal/subscript"
)

var languages = []*Language{
	hcas.Language(),
	komainski.Language(),
	orange.Language(),
	subscript.Language(),
	pimp.Language(),
}

// Languages lists the languages.
func Languages() []*Language { return slices.Clone(languages) }

// ByName finds a language by its name or by one of its extensions, in any letter case.
func ByName(name string) (*Language, error) {
	var names []string
	for _, l := range languages {
		extension := "." + strings.ToLower(name)
		if l.As != nil && slices.Contains(l.Extensions, extension) {
			return l.As(extension), nil
		}
		if strings.EqualFold(name, l.ID) || slices.Contains(l.Extensions, extension) {
			return l, nil
		}
		names = append(names, l.ID)
	}
	return nil, fmt.Errorf("unknown language %q: choose one of %s", name, strings.Join(names, ", "))
}

// ByFile finds a language by a file's extension, in any letter case. A final .txt is passed over.
func ByFile(name string) (*Language, error) {
	extension := filepath.Ext(strings.TrimSuffix(strings.ToLower(name), ".txt"))
	var known []string
	for _, l := range languages {
		if slices.Contains(l.Extensions, extension) {
			return l, nil
		}
		known = append(known, l.Extensions...)
	}
	return nil, fmt.Errorf("the name %s does not tell its language: end it in one of %s, or give --lang", name, strings.Join(known, " "))
}
