package vm

import (
	"fmt"
	"slices"
	"strings"

	"example.com/stepwise/interp/internal/source"
)

// Switch is a what-if variation of a language's rules.
type Switch struct {
	Key, Value string
	Usual      string // the value that leaves the rules as they are
	About      string
}

func (s Switch) String() string { return s.Key + "=" + s.Value }

// Semantics are the switches that are on, in the language's order.
type Semantics []Switch

// Has reports whether a switch is on.
func (s Semantics) Has(one Switch) bool { return slices.Contains(s, one) }

func (s Semantics) String() string {
	settings := make([]string, len(s))
	for i, one := range s {
		settings[i] = one.String()
	}
	return strings.Join(settings, ", ")
}

// With is the language under settings of the form KEY=VALUE, of which the last for a key counts.
// Without settings it has the usual rules.
func (l *Language) With(settings ...string) (*Language, error) {
	if l.usual != nil {
		l = l.usual
	}
	on := map[Switch]bool{}
	for _, setting := range settings {
		key, value, _ := strings.Cut(strings.TrimSpace(setting), "=")
		i := slices.IndexFunc(l.Switches, func(s Switch) bool { return s.Key == key && (value == s.Value || value == s.Usual) })
		if i < 0 && len(l.Switches) == 0 {
			return nil, fmt.Errorf("unknown semantics %q: %s has no switches", setting, l.Name)
		} else if i < 0 {
			return nil, fmt.Errorf("unknown semantics %q: %s has %s", setting, l.Name, Semantics(l.Switches))
		}
		on[l.Switches[i]] = value == l.Switches[i].Value
	}
	varied := *l
	varied.usual = l
	varied.Semantics = slices.DeleteFunc(slices.Clone(l.Switches), func(s Switch) bool { return !on[s] })
	varied.Compile = func(src *source.Source, options Options) (*Program, error) {
		options.Semantics = varied.Semantics
		return l.Compile(src, options)
	}
	return &varied, nil
}
