package load

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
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
	language, err := interp.ByFile(path)
	if lang != "" {
		language, err = interp.ByName(lang)
	}
	if err != nil {
		return Program{}, err
	}
	src, err := interp.Decode(path, data)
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

// Compile fails with an *interp.Diagnostic.
func (p Program) Compile() (*interp.Program, error) {
	program, err := interp.Compile(p.Language, p.Source)
	if diagnostic, ok := errors.AsType[*interp.Diagnostic](err); ok && p.Empty() != nil {
		diagnostic.Hint = p.Empty().Error()
	}
	return program, err
}

// worldBeside is where the program's own world would be.
func (p Program) worldBeside() string {
	path := p.Path
	if strings.EqualFold(filepath.Ext(path), ".txt") {
		path = path[:len(path)-len(".txt")]
	}
	return strings.TrimSuffix(path, filepath.Ext(path)) + WorldExtension
}
