package repl

import (
	"os"
	"path/filepath"
	"strings"

	"example.com/stepwise/interp"
)

// history is the lines typed, kept in a plain text file. Trouble with that file only loses the history.
type history struct {
	file  string
	lines []string
}

const mostHistory = 1000

func loadHistory(file string) *history {
	h := &history{file: file}
	data, _ := os.ReadFile(file)
	for line := range strings.Lines(string(data)) {
		h.lines = append(h.lines, interp.Visible(strings.TrimRight(line, "\r\n")))
	}
	if len(h.lines) > 2*mostHistory {
		h.lines = h.lines[len(h.lines)-mostHistory:]
		os.WriteFile(file, []byte(strings.Join(h.lines, "\n")+"\n"), 0o600)
	}
	return h
}

func (h *history) Len() int        { return len(h.lines) }
func (h *history) At(i int) string { return h.lines[len(h.lines)-1-i] }

func (h *history) Add(line string) {
	if strings.TrimSpace(line) == "" || len(h.lines) > 0 && h.At(0) == line {
		return
	}
	if h.lines = append(h.lines, line); h.file == "" {
		return
	}
	os.MkdirAll(filepath.Dir(h.file), 0o700)
	if file, err := os.OpenFile(h.file, os.O_APPEND|os.O_CREATE|os.O_WRONLY, 0o600); err == nil {
		file.WriteString(line + "\n")
		file.Close()
	}
}
