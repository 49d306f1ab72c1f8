package tui

import (
	"io"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"

	"example.com/stepwise/interp"
	"example.com/stepwise/interp/interptest"
)

// drawLastChange draws the first variable of a program whose last step changes it.
func drawLastChange(t *testing.T, program string, width int) string {
	m := interptest.Compile(t, interptest.Language(t, "pimp"), program).Start(interp.Config{})
	var before *interp.State
	for !m.Ended() {
		before = m.Save()
		if _, err := m.Step(); err != nil {
			t.Fatal(err)
		}
	}
	end := m.Save()
	node := valueNode{Binding: end.Frame(0).Groups()[0].Bindings[0], fold: &fold{}, change: interp.Describe(before, end).Change}
	var out strings.Builder
	for i := range node.rows() {
		row := node.at(i).draw(newTheme(io.Discard), width, false).Cut(width)
		out.WriteString("\n" + strings.TrimRight(ansi.Strip(row.String()), " "))
	}
	return out.String()
}

func TestTheChangedCellIsMarkedAndInView(t *testing.T) {
	for program, want := range map[string]string{
		"v = [1, 2, 3]; v[1] = 9;": `
▸ v = [1, ‹9›, 3]        ◂`,
		"v = [10, 11, 12, 13, 14, 15, 16, 17]; v[6] = 9;": `
▸ v = […, 14, 15, ‹9›, … ◂`,
		"m = [[1, 200, 3], [-4.5, 5]]; m[1][1] = 9;": `
▾ m = matrix of 2 rows   ◂
  [0] │    1  200  3
  [1] │ -4.5   ‹9›`,
		"m = [[10, 11, 12, 13, 14, 15], [0, 1, 2, 3, 4, 5]]; m[1][5] = 9;": `
▾ m = matrix of 2 rows   ◂
  [0] │… 12  13  14  15
  [1] │…  2   3   4  ‹9›`,
	} {
		if got := drawLastChange(t, program, 26); got != want {
			t.Errorf("%s is drawn as%s\nwant%s", program, got, want)
		}
	}
}
