package export

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"example.com/stepwise/debugger/internal/atomicfile"
	"example.com/stepwise/interp"
)

// ToFile has write fill the file at path, which is replaced only if write succeeds. A device or a pipe is
// written to directly. It refuses a path for which WouldDestroy holds. An error of write is passed on as it is.
func ToFile(path string, protected []string, write func(io.Writer) error) error {
	if WouldDestroy(path, protected) {
		return fmt.Errorf("the export would overwrite the program or world %s: give it another name", path)
	}
	err := fill(path, func(file *os.File) error {
		buffer := bufio.NewWriterSize(file, 64<<10)
		if err := write(buffer); err != nil {
			return err
		}
		return buffer.Flush()
	})
	switch failure := err.(type) { // these would name the temporary file
	case *fs.PathError:
		return fmt.Errorf("cannot write %s: %w", path, failure.Err)
	case *os.LinkError:
		return fmt.Errorf("cannot write %s: %w", path, failure.Err)
	}
	return err
}

func fill(path string, write func(*os.File) error) error {
	old, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return atomicfile.Write(path, write)
	case err != nil:
		return err
	case isOpenAs(old, os.Stdout): // replacing what /dev/stdout leads to would undo a shell's >>
		return write(os.Stdout)
	case isOpenAs(old, os.Stderr):
		return write(os.Stderr)
	}
	file, err := os.OpenFile(path, os.O_WRONLY, 0) // fails for a folder or a read-only file
	if err != nil {
		return err
	}
	if !old.Mode().IsRegular() {
		return cmp.Or(write(file), file.Close())
	}
	file.Close()
	return atomicfile.Write(path, write)
}

// WouldDestroy reports whether path is, under any name, a protected file or standard input, or is an
// existing file named like a program or a world.
func WouldDestroy(path string, protected []string) bool {
	target, err := os.Stat(path)
	if err != nil || !target.Mode().IsRegular() {
		return false
	}
	isTarget := func(other string) bool {
		info, err := os.Stat(other)
		return err == nil && os.SameFile(info, target)
	}
	linked, _ := filepath.EvalSymlinks(path)
	return slices.ContainsFunc(protected, isTarget) || isOpenAs(target, os.Stdin) || namedLikeInput(path) || namedLikeInput(linked)
}

func isOpenAs(target fs.FileInfo, file *os.File) bool {
	info, err := file.Stat()
	return err == nil && os.SameFile(info, target)
}

func namedLikeInput(path string) bool {
	_, err := interp.ByFile(path)
	return err == nil || filepath.Ext(strings.TrimSuffix(strings.ToLower(path), ".txt")) == ".world"
}
