package files

import (
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
)

// Editor is the command that opens an absolute path at a line.
func Editor(path string, line int) *exec.Cmd {
	editor := cmp.Or(strings.TrimSpace(os.Getenv("VISUAL")), strings.TrimSpace(os.Getenv("EDITOR")), usualEditor())
	words := strings.Fields(editor)
	args := []string{fmt.Sprint("+", line), path}
	switch strings.TrimSuffix(strings.ToLower(filepath.Base(words[0])), ".exe") {
	case "code", "codium", "cursor":
		args = []string{"--goto", fmt.Sprint(path, ":", line)}
	case "subl", "zed", "hx", "helix":
		args = []string{fmt.Sprint(path, ":", line)}
	case "notepad", "open":
		args = []string{path}
	}
	if _, err := exec.LookPath(editor); err == nil {
		return exec.Command(editor, args...)
	}
	if runtime.GOOS == "windows" {
		return exec.Command(words[0], append(words[1:], args...)...)
	}
	// The setting may hold flags and quotes. The path stays an argument, which the shell does not read.
	return exec.Command("sh", append([]string{"-c", editor + ` "$@"`, "editor"}, args...)...)
}

func usualEditor() string {
	if runtime.GOOS == "windows" {
		return "notepad"
	}
	if _, err := exec.LookPath("nano"); err == nil {
		return "nano"
	}
	return "vi"
}
