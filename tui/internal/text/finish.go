package text

import (
	"strings"
)

const reset = "\x1b[0m"

// Under puts the pen beneath a drawn line, so that it returns wherever the line resets its style.
func (p Pen) Under(line string) string {
	if p == Plain {
		return line
	}
	line = strings.ReplaceAll(line, "\x1b[0;", reset+"\x1b[")
	return string(p) + strings.ReplaceAll(line, reset, reset+string(p)) + reset
}

// Each symbol that the workbench draws, followed by the character that stands for it.
const plainForms = "▌|─-━=┄.│|┃#┆:…~→>←<↑^↓v✗x✓+●*◆?○o▶>▸>◂<▾v▲^‹<›>×xλ\\▁_▂.▃,▄-▅~▆=▇*█#"

// ASCII replaces the workbench's symbols, cell for cell. The letters of the user's own text stay.
func ASCII(line string) string {
	return strings.Map(func(r rune) rune {
		if r < 0x80 {
			return r
		}
		if _, after, found := strings.Cut(plainForms, string(r)); found {
			return rune(after[0])
		}
		switch {
		case '─' <= r && r <= '╿': // corners and joints
			return '+'
		case '␀' <= r && r <= '␡':
			return '^'
		}
		return r
	}, line)
}
