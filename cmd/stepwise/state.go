package main

import (
	"os"
	"path/filepath"
	"runtime"
)

// statePath is a name in the folder where stepwise remembers things, or "" if the user has no such folder.
func statePath(name string) string {
	folder, err := os.Getenv("XDG_STATE_HOME"), error(nil)
	switch {
	case filepath.IsAbs(folder):
	case runtime.GOOS == "windows" || runtime.GOOS == "darwin":
		folder, err = os.UserConfigDir()
	default:
		folder, err = os.UserHomeDir()
		folder = filepath.Join(folder, ".local", "state")
	}
	if err != nil {
		return ""
	}
	return filepath.Join(folder, "stepwise", name)
}
