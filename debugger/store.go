package debugger

import (
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"example.com/stepwise/debugger/internal/atomicfile"
	"example.com/stepwise/interp"
)

// Store remembers breakpoints in a folder, one file for each program. The zero Store remembers nothing.
type Store struct{ Folder string }

const storeVersion = 1

type saved struct {
	Version     int        `json:"version"`
	Program     string     `json:"program"`
	Breakpoints []anchored `json:"breakpoints"`
}

func (s Store) file(program string) string {
	sum := sha256.Sum256([]byte(program))
	return filepath.Join(s.Folder, fmt.Sprintf("%x.json", sum[:12]))
}

// read sets a damaged file aside. It leaves one of a later version alone.
func (s Store) read(program string) (saved, error) {
	var content saved
	file := s.file(program)
	data, err := os.ReadFile(file)
	if errors.Is(err, fs.ErrNotExist) {
		return saved{}, nil
	} else if err != nil {
		return saved{}, fmt.Errorf("cannot read the saved breakpoints: %w", err)
	}
	err = json.Unmarshal(data, &content)
	switch {
	case content.Version > storeVersion:
		return saved{}, fmt.Errorf("the breakpoints in %s are from a later stepwise, and are left as they are", file)
	case err != nil || content.Version < 1:
		return saved{}, errors.Join(fmt.Errorf("the saved breakpoints were damaged, and are set aside as %s.damaged", file),
			os.Rename(file, file+".damaged"))
	}
	return content, nil
}

// Load gives the breakpoints of a program, which is named by its absolute path, on the lines where they now belong.
func (s Store) Load(program string, src *interp.Source) ([]Breakpoint, error) {
	if s.Folder == "" {
		return nil, nil
	}
	content, err := s.read(program)
	return settle(content.Breakpoints, src), err
}

// Save replaces the breakpoints of a program.
func (s Store) Save(program string, src *interp.Source, breakpoints []Breakpoint) error {
	if s.Folder == "" {
		return nil
	}
	if _, err := s.read(program); err != nil {
		return err
	}
	err := os.MkdirAll(s.Folder, 0o700)
	if err == nil {
		err = atomicfile.Write(s.file(program), func(file *os.File) error {
			return json.NewEncoder(file).Encode(saved{storeVersion, program, anchor(breakpoints, src)})
		})
	}
	if err != nil {
		return fmt.Errorf("cannot save the breakpoints: %w", err)
	}
	return nil
}
