// Package files watches the user's files and opens them in the user's editor.
package files

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/fsnotify/fsnotify"
)

// Watcher notices changes to some files, and to worlds beside them. It watches their folders,
// as many editors save by replacing the file.
type Watcher struct {
	folders *fsnotify.Watcher
	names   []string
}

// OnDisk is the absolute path of a regular file, with links followed, or "".
func OnDisk(path string) string {
	real, _ := filepath.EvalSymlinks(path)
	if info, err := os.Stat(real); err != nil || !info.Mode().IsRegular() {
		return ""
	}
	absolute, _ := filepath.Abs(real)
	return absolute
}

// Watch gives nil if none of the paths is a file.
func Watch(paths ...string) (*Watcher, error) {
	var w *Watcher
	for _, path := range paths {
		if path = OnDisk(path); path == "" {
			continue
		}
		if w == nil {
			folders, err := fsnotify.NewWatcher()
			if err != nil {
				return nil, err
			}
			w = &Watcher{folders: folders}
		}
		if err := w.folders.Add(filepath.Dir(path)); err != nil {
			w.Close()
			return nil, err
		}
		w.names = append(w.names, filepath.Base(path))
	}
	return w, nil
}

// Close ends Wait. w may be nil.
func (w *Watcher) Close() {
	if w != nil {
		w.folders.Close()
	}
}

// Wait reports true once a file has changed and then been left alone for a moment, and false after Close.
func (w *Watcher) Wait() bool {
	const quiet = 80 * time.Millisecond // one save is several events
	var settled <-chan time.Time
	for {
		select {
		case event, open := <-w.folders.Events:
			if !open {
				return false
			}
			if name := filepath.Base(event.Name); slices.Contains(w.names, name) || strings.HasSuffix(name, ".world") {
				settled = time.After(quiet)
			}
		case _, open := <-w.folders.Errors:
			return open // events were lost, so anything may have changed
		case <-settled:
			return true
		}
	}
}
