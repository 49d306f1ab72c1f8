package subscript

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"example.com/stepwise/interp/internal/haskell"
	"example.com/stepwise/interp/internal/source"
)

// notation is named as its extension is.
type notation string

const (
	js  notation = "js"
	ast notation = "ast"
)

func notationOf(src *source.Source) notation {
	switch filepath.Ext(strings.TrimSuffix(strings.ToLower(src.Name), ".txt")) {
	case ".js":
		return js
	case ".ast":
		return ast
	}
	return notationOfText(src)
}

// notationOfText finds a tree by a Haskell comment, or by a constructor that is not used as a variable.
func notationOfText(src *source.Source) notation {
	s := source.Scanner{Source: src, Offset: src.Start}
	s.While(func(r rune) bool { return isBlank(r) || r == '(' })
	if s.Accept("--") || s.Accept("{-") {
		return ast
	}
	start := s.Offset
	s.While(isNameChar)
	word := src.Slice(s.Since(start))
	s.While(isBlank)
	if strings.ContainsRune("=,+*%<", s.Peek()) || word == "Array" && s.Peek() == '(' {
		return js
	}
	for _, of := range treeTypes {
		for _, declared := range of.Constructors {
			if declared == word || strings.HasPrefix(declared, word+" ") && s.Peek() != source.EOF {
				return ast
			}
		}
	}
	return js
}

// read raises syntax errors, so its caller defers source.Catch.
func read(src *source.Source, n notation) (*source.Scanner, *expr) {
	s, e, err := tryRead(src, n)
	d, failed := errors.AsType[*source.Diagnostic](err)
	if !failed {
		return s, e
	}
	// A misspelt or unfinished constructor would pass for a variable.
	if other := notationOfText(src); other != n && !d.Unfinished && !strings.HasPrefix(d.Hint, "did you mean") {
		if _, _, err := tryRead(src, other); err == nil {
			d.Hint = fmt.Sprintf("this is read as .%s notation, but is written in .%s: give the file that extension, or pass --lang %[2]s", n, other)
		}
	}
	panic(d)
}

func tryRead(src *source.Source, n notation) (s *source.Scanner, e *expr, err error) {
	defer source.Catch(&err)
	s = &source.Scanner{Source: src, Offset: src.Start}
	if n == ast {
		return s, parseTree(s), nil
	}
	return s, parseScript(s), nil
}

func convert(src *source.Source, from, to notation) (text string, err error) {
	defer source.Catch(&err)
	switch s, e := read(src, from); to {
	case js:
		return writeScript(s, e), nil
	case ast:
		return haskell.Layout(term(e)), nil
	}
	return "", fmt.Errorf("SubScript has no notation %q: choose %s or %s", to, js, ast)
}
