// Package load finds the programs and worlds that a command line names, and says what to do when it cannot.
package load

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"example.com/stepwise/interp"
)

// readFile reads a file that should hold a "program" or a "world". A missing one fails with fs.ErrNotExist.
func readFile(path, kind string) ([]byte, error) {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return nil, fmt.Errorf("%s is a folder: name a %s file inside it", path, kind)
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, cannotRead(path, err)
	}
	defer file.Close()
	return readAll(path, file)
}

// readAll stops one byte past the limit, which is enough for Decode to refuse an endless input.
func readAll(name string, r io.Reader) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(r, interp.MaxFileBytes+1))
	if err != nil {
		return nil, cannotRead(name, err)
	}
	return data, nil
}

func cannotRead(name string, err error) error {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	}
	return fmt.Errorf("cannot read %s: %w", name, err)
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.IsDir()
}
