package dap

import (
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"unicode/utf16"

	protocol "github.com/google/go-dap"

	"example.com/stepwise/interp"
)

// places is how the client names lines, columns and files.
type places struct {
	firstLine, firstColumn int
	uris                   bool
}

func origin(startsAt1 *bool) int {
	if startsAt1 != nil && !*startsAt1 {
		return 0
	}
	return 1
}

func (p places) line(fromOne int) int { return fromOne - 1 + p.firstLine }

// textRange is a span in the client's terms. Its end is just past the last character.
type textRange struct{ line, column, endLine, endColumn int }

func (p places) locate(src *interp.Source, span interp.Span) (r textRange) {
	r.line, r.column = p.position(src, span.From)
	r.endLine, r.endColumn = p.position(src, span.To)
	return r
}

// position counts columns in UTF-16 units, as the protocol does.
func (p places) position(src *interp.Source, offset int) (line, column int) {
	before := src.Text[:offset]
	for _, r := range before[strings.LastIndexByte(before, '\n')+1:] {
		column += utf16.RuneLen(r)
	}
	return p.line(src.LineOf(offset)), column + p.firstColumn
}

// textReference stands for the text of a program that is in no file, such as a sample.
const textReference = 1

func (p places) source(t Target) *protocol.Source {
	source := &protocol.Source{Name: filepath.Base(t.Program.Source.Name), Path: t.Path}
	if t.Path == "" {
		source.SourceReference = textReference
	} else if p.uris {
		source.Path = (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(t.Path), "/")}).String()
	}
	return source
}

func (t Target) isIn(source protocol.Source) bool {
	if t.Path == "" {
		return source.SourceReference == textReference || source.Path == t.Program.Source.Name
	}
	return samePath(t.Path, source.Path)
}

func sameSource(a, b protocol.Source) bool {
	return a.SourceReference != 0 && a.SourceReference == b.SourceReference || samePath(a.Path, b.Path)
}

// samePath sees through relative paths, URIs, links and a file system that ignores case.
func samePath(a, b string) bool {
	if a == "" || b == "" {
		return false
	}
	a, b = localPath(a), localPath(b)
	fileA, errA := os.Stat(a)
	fileB, errB := os.Stat(b)
	if errA == nil && errB == nil {
		return os.SameFile(fileA, fileB)
	}
	a, errA = filepath.Abs(a)
	b, errB = filepath.Abs(b)
	return errA == nil && errB == nil && a == b
}

// localPath turns a file URI into a path, and leaves a path alone.
func localPath(name string) string {
	uri, err := url.Parse(name)
	if err != nil || uri.Scheme != "file" || uri.Path == "" {
		return name
	}
	path := filepath.FromSlash(uri.Path)
	if filepath.VolumeName(path[1:]) != "" { // as in /C:/lab
		return path[1:]
	}
	return path
}
