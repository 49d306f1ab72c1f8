package load

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"example.com/stepwise/interp"
	"example.com/stepwise/samples"
)

// Program is the text of a program that is yet to be compiled.
type Program struct {
	Source   *interp.Source
	Language *interp.Language
	Path     string // empty unless it came from a file
}

// File reads a file or, if there is none of that name, a sample. If lang is empty, the name tells the language.
func File(path, lang string) (Program, error) {
	data, err := readFile(path, "program")
	onDisk := path
	if errors.Is(err, fs.ErrNotExist) {
		sample, ok := samples.Find(path)
		if !ok {
			return Program{}, missingProgram(path)
		}
		data, onDisk, err = []byte(sample.Text), "", nil
	}
	if err != nil {
		return Program{}, err
	}
	src, err := interp.Decode(path, data) // first, because no --lang helps with a .docx
	if err != nil {
		return Program{}, err
	}
	language, err := interp.ByFile(path)
	if lang != "" {
		language, err = interp.ByName(lang)
	} else if IsWorld(path) {
		err = fmt.Errorf("%s is a world, not a program: give it to a robot program with --world", path)
	}
	return Program{Source: src, Language: language, Path: onDisk}, err
}

// Stdin reads standard input.
func Stdin(lang string) (Program, error) {
	language, err := given(lang, "standard input")
	if err != nil {
		return Program{}, err
	}
	data, err := readAll("standard input", os.Stdin)
	if err != nil {
		return Program{}, err
	}
	src, err := interp.Decode("<stdin>", data)
	return Program{Source: src, Language: language}, err
}

// Code takes a program from the command line.
func Code(code, lang string) (Program, error) {
	language, err := given(lang, "-e")
	if err != nil {
		return Program{}, err
	}
	src, err := interp.Decode("<code>", []byte(code))
	return Program{Source: src, Language: language}, err
}

// LanguageIDs lists what --lang takes.
func LanguageIDs() string {
	var ids []string
	for _, language := range interp.Languages() {
		ids = append(ids, language.ID)
	}
	return strings.Join(ids, ", ")
}

// given is the language of a program that has no file name.
func given(lang, origin string) (*interp.Language, error) {
	if lang == "" {
		return nil, fmt.Errorf("%s does not tell its language: give --lang with one of %s", origin, LanguageIDs())
	}
	return interp.ByName(lang)
}

func missingProgram(path string) error {
	// A file manager may hide the extension, or the .txt that an editor added.
	candidates := []string{path + ".txt"}
	for _, language := range interp.Languages() {
		candidates = append(candidates, path+language.Extensions[0])
	}
	for _, candidate := range candidates {
		if _, isSample := samples.Find(candidate); isSample || isFile(candidate) {
			return fmt.Errorf("no such file: %s; did you mean %s?", path, candidate)
		}
	}
	return fmt.Errorf("no such file: %s; check its name and folder, or pick one from `stepwise samples`", path)
}

// Empty says what to do about a program that is nothing but white space. For any other it is nil.
func (p Program) Empty() error {
	if strings.TrimSpace(p.Source.Text) != "" {
		return nil
	}
	return errors.New("the program is empty: write and save it first, or start from one in `stepwise samples`")
}

// With is the program under what-if settings, all of which its language must have.
func (p Program) With(settings []string) (_ Program, err error) {
	p.Language, err = p.Language.With(settings...)
	return p, err
}

// Compile fails with an *interp.Diagnostic.
func (p Program) Compile() (*interp.Program, error) {
	program, err := interp.Compile(p.Language, p.Source)
	return program, p.explainEmpty(err)
}

// Convert writes the program in another of its language's notations.
func (p Program) Convert(notation string) (string, error) {
	switch l := p.Language; {
	case l.Convert == nil:
		return "", fmt.Errorf("%s has only one notation, so there is nothing to convert %s to", l.Name, p.Source.Name)
	case !slices.Contains(l.Notations, notation):
		return "", fmt.Errorf("%s has no notation %q: give --to %s", l.Name, notation, strings.Join(l.Notations, " or "))
	}
	text, err := p.Language.Convert(p.Source, notation)
	return text, p.explainEmpty(err)
}

func (p Program) explainEmpty(err error) error {
	if diagnostic, ok := errors.AsType[*interp.Diagnostic](err); ok && p.Empty() != nil {
		diagnostic.Hint, diagnostic.WholeFile = p.Empty().Error(), true
	}
	return err
}

// worldBeside is where the program's own world would be.
func (p Program) worldBeside() string {
	path := withoutTxt(p.Path)
	world := strings.TrimSuffix(path, filepath.Ext(path)) + WorldExtension
	if !isFile(world) {
		return world + ".txt"
	}
	return world
}

// withoutTxt takes off the extension that an editor may have added.
func withoutTxt(path string) string {
	if strings.EqualFold(filepath.Ext(path), ".txt") {
		return path[:len(path)-len(".txt")]
	}
	return path
}
