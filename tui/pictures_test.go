package tui

import (
	"math/rand/v2"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"example.com/stepwise/samples"
)

const (
	longList   = "main = f(upto(500000) ++ upto(500000))\nf(xs) = xs\nupto(0) = []\nupto(n) = [n] ++ upto(n - 1)\n"
	sharedTree = "main = f(grow(x, 60))\nf(t) = t\ngrow(t, 0) = t\ngrow(t, n) = grow(t + t, n - 1)\n"
	deepStack  = "main = down(100000)\ndown(0) = 0\ndown(n) = 1 + down(n - 1)\n"
	manyCalls  = "main = fib(30)\nfib(0) = 0\nfib(1) = 1\nfib(n) = fib(n - 1) + fib(n - 2)\n"
)

// picture is the rows of the pane beside Source, without styles.
func (r rig) picture(width, height int) string {
	var rows []string
	for _, row := range r.bench.panes.aside.draw(&r.bench.scene, area{width, height, true}).rows {
		rows = append(rows, strings.TrimRight(ansi.Strip(row.String()), " "))
	}
	return strings.Join(rows, "\n")
}

func (r rig) seePicture(t *testing.T, want string) {
	t.Helper()
	if got := r.picture(40, 30); !strings.Contains("\n"+got+"\n", want) {
		t.Fatalf("got\n%s\nwant%s", got, want)
	}
}

func TestPicturesFillTheScreenExactly(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	rigs := []rig{newRig(t, "awkward.hcas", awkward), newRig(t, "broken.hcas", "main = (1 +\n")}
	for _, sample := range samples.All() {
		rigs = append(rigs, newRig(t, sample.Name, ""))
	}
	const typed = "ssssssSnnnojjk.\nz"
	for _, r := range rigs {
		for _, picture := range "dvt" {
			r.keys("nnn" + string(picture))
			for range 25 {
				r.keys(string(typed[random.IntN(len(typed))]))
				r.send(tea.WindowSizeMsg{Width: 1 + random.IntN(130), Height: 1 + random.IntN(45)})
				r.checkFills(t)
			}
		}
	}
}

func TestDiagramKeepsTheFramesThatClosuresHold(t *testing.T) {
	r := newRig(t, "closure.orange", "")
	r.keys(":break 7\ncd")
	r.see(t, "returned", "n = 5", "n = 10", "current")
	r.keys("kk\n")
	r.see(t, "enter (adder 5)")
}

func TestDiagramShowsLet(t *testing.T) {
	r := newRig(t, "let.hcas", "")
	r.keys(":break inner\ncd")
	r.see(t, "let n = 10", "let inner(k) = k + n", "k = 5", "parent E1", "main, n, outer, twice")
}

func TestDiagramShowsWhatAComprehensionPutAside(t *testing.T) {
	r := newRig(t, "t.js", "x = 7,\n[for (x of [1, 2])\n  x + 1]\n")
	r.keys(":break 3\ncd")
	if got := r.picture(40, 20); !strings.Contains(got, "┃ outer x = 7") || !strings.Contains(got, "┃ x = 1") {
		t.Fatal(got)
	}
}

func TestPatternLiesOverTheValue(t *testing.T) {
	r := newRig(t, "t.hcas", "main = f(x*y + z^2)\nf(a + b*c) = 0\nf(a + b^2) = 1\n")
	r.keys("v")
	for r.bench.view.Step == nil || r.bench.view.Step.Attempts == nil {
		r.keys("s")
	}
	r.see(t, "─ a ─", "✗ b*c")
	r.keys("s")
	r.see(t, "─ a ─", "╰ b ╯", "╰ ✓ 2 ╯")
}

func TestPatternOverAHugeValueStaysInView(t *testing.T) {
	r := newRig(t, "t.hcas", strings.Replace(sharedTree, "f(t) = t", "f(a + b*c) = 0", 1))
	r.keys("Gv")
	r.see(t, "─ a ─", "─ ✗ b*c ─", "x+x+x+x+x…", "is a sum")
	r.keys("..")
	r.see(t, "◂ a", "▾  +  ◂ ✗ b*c", "left +")
}

func TestListPatternCoversTheRest(t *testing.T) {
	r := newRig(t, "t.hcas", "main = f([7, 8, 9])\nf(x:rest) = x\n")
	r.keys("ssv")
	r.see(t, "╰ x ╯", "list of 2 items", "─ rest ─")
}

func TestValueTreeFollowsThePickedVariable(t *testing.T) {
	r := newRig(t, "t.hcas", sharedTree)
	r.keys(":break 4\nc\t\tv")
	r.see(t, "Value ─ t")
	r.keys("c")
	r.seePicture(t, "\n                   +\n                 ╭─┴──╮\n                 x    x\n")
	r.keys(":delete\n:break 2\nc")
	r.send(tea.KeyMsg{Type: tea.KeyEnd})
	r.see(t, "right x")
	r.send(tea.KeyMsg{Type: tea.KeyHome})
	r.keys("j.")
	r.see(t, "├▸ left x+x", "╰▾ right +")
}

func TestCallTreeFoldsAndJumps(t *testing.T) {
	r := newRig(t, "t.hcas", strings.Replace(manyCalls, "30", "3", 1))
	r.keys("t")
	r.see(t, "Call tree")
	r.keys("G")
	r.see(t, "main → 2", "▾ fib(3) → 2", "├─▾ fib(2) → 1", "╰─ fib(0) → 0")
	r.keys("jj.")
	r.see(t, "▸ fib(2) → 1")
	r.keys("\n")
	r.see(t, "enter fib(2)", "▶   ├─▾ fib(2)")
}

func TestCallTreePagesAndGoesDeep(t *testing.T) {
	r := newRig(t, "t.hcas", "main = [f(0)"+strings.Repeat(", f(1)", 49)+"]\nf(n) = n\n")
	r.keys("Gt")
	r.see(t, "… 40 earlier")
	r.keys("j\n")
	r.see(t, "… 20 earlier", "… 10 later")

	r = newRig(t, "t.hcas", deepStack)
	r.keys(":break 2\nct")
	r.see(t, "calls further out", "down(0)")
	r.keys("d")
	r.see(t, "the nearest frames", "down(0)")
}

func TestCallTreeOfAProgramWithoutCalls(t *testing.T) {
	r := newRig(t, "t.js", "[for (x of [1, 2]) if (x === 2) x]\n")
	r.keys("t")
	r.see(t, "This program makes no calls.")
	r.keys("G")
	r.see(t, "→ x is now 2", "if (x === 2) → 1 === 2: false", "if (x === 2) → 2 === 2: true")
}

// BenchmarkHuge times one key and the frame after it.
func BenchmarkHuge(b *testing.B) {
	for _, c := range []struct{ name, program, setUp, keys string }{
		{"list/environment", longList, ":break 2\nc\t\t\n", "kj"},
		{"list/value", longList, ":break 2\nc\t\tv", "kj"},
		{"tree/environment", sharedTree, ":break 2\nc\t\t\n", "kj"},
		{"tree/value", sharedTree, ":break 2\nc\t\tv", "kj"},
		{"deep/stack", deepStack, ":break 2\nc\t", "kj"},
		{"deep/diagram", deepStack, ":break 2\ncd", "Ss"},
		{"deep/calls", deepStack, ":break 2\nct", "Ss"},
		{"many/calls/back", manyCalls, "G:goto 9000000\nt", "S"},
		{"many/calls/onward", manyCalls, ":goto 9000000\nt", "s"},
		{"many/calls/open", manyCalls, "G:goto 9000000\n", "t\x1b"},
	} {
		b.Run(c.name, func(b *testing.B) {
			r := newRig(b, "t.hcas", c.program)
			r.keys(c.setUp)
			r.send(tea.KeyMsg{Type: tea.KeyEnd})
			for i := 0; b.Loop(); i++ {
				r.keys(string(c.keys[i%len(c.keys)]))
				r.View()
			}
		})
	}
}
