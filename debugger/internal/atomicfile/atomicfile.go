// Package atomicfile replaces a file only when its new content is complete.
package atomicfile

import (
	"cmp"
	"crypto/rand"
	"os"
	"path/filepath"
)

// Write has fill write a new file beside path, and then puts that in its place.
func Write(path string, fill func(*os.File) error) error {
	if real, err := filepath.EvalSymlinks(path); err == nil {
		path = real
	}
	temporary := filepath.Join(filepath.Dir(path), ".stepwise-"+rand.Text())
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer os.Remove(temporary)
	if old, err := os.Stat(path); err == nil {
		file.Chmod(old.Mode().Perm())
	}
	if err := cmp.Or(fill(file), file.Sync(), file.Close()); err != nil {
		return err
	}
	return os.Rename(temporary, path)
}
