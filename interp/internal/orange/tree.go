package orange

import (
	"maps"
	"slices"
	"strings"

	"example.com/stepwise/interp/internal/haskell"
	"example.com/stepwise/interp/internal/source"
)

type term = haskell.Term

var (
	exprType = &haskell.Type{Name: "an Expr", Hint: "a Literal holds only values; Cons pairs what is computed", Constructors: []string{
		"Literal Value", "Plus Expr Expr", "Times Expr Expr", "Equal Expr Expr", "Cons Expr Expr", "First Expr", "Rest Expr",
		"Var String", "If Expr Expr Expr", "Lambda [String] Expr", "App Expr [Expr]"}}
	valueType = &haskell.Type{Name: "a Value", Hint: "Literal makes an Expr of a Value, as in Literal (Num 1)", Constructors: []string{
		"T", "F", "Num Int", "Empty", "Pair Value Value", "Closure [String] Env Expr", "Error String"}}
	envType = &haskell.Type{Name: "an Env", Constructors: []string{"empty", "fromList [(String,Value)]"}}
	runType = &haskell.Type{Name: "a whole program", Hint: "run stands only at the very start", Constructors: []string{"run Expr"}}
)

// treeChecker makes sure that a term is an Expr. It rewrites each Env as show prints it, so that equal
// trees are equal terms.
type treeChecker struct{ haskell.Checker }

func readHaskell(s *source.Scanner) *term {
	c := treeChecker{haskell.Checker{Scanner: s, Types: []*haskell.Type{exprType, valueType, envType, runType}}}
	t := haskell.Read(s)
	if t.Kind == haskell.Word && t.Text == "run" {
		_, args := c.Constructor(t, runType)
		t = args[0]
	}
	c.expr(t)
	return t
}

func (c *treeChecker) expr(t *term) {
	switch word, args := c.Constructor(t, exprType); word {
	case "Literal":
		c.value(args[0])
	case "Var":
		c.String(args[0])
	case "Lambda":
		c.function(t, args[0], args[1])
	case "App":
		c.expr(args[0])
		for _, arg := range c.List(args[1]) {
			c.expr(arg)
		}
	default:
		for _, arg := range args {
			c.expr(arg)
		}
	}
}

func (c *treeChecker) function(t, params, body *term) {
	for _, param := range c.List(params) {
		c.String(param)
	}
	c.Scanner.Open(t.Head()) // scopes nest even where `$` spares the brackets
	c.expr(body)
	c.Scanner.Close()
}

func (c *treeChecker) value(t *term) {
	switch word, args := c.Constructor(t, valueType); word {
	case "Num":
		c.Int(args[0])
	case "Error":
		c.String(args[0])
	case "Pair":
		c.value(args[0])
		c.value(args[1])
	case "Closure":
		c.env(args[1])
		c.function(t, args[0], args[2])
	}
}

func (c *treeChecker) env(t *term) {
	for _, qualifier := range []string{"Data.Map.", "Map."} {
		if bare, ok := strings.CutPrefix(t.Text, qualifier); ok && (bare == "empty" || bare == "fromList") {
			t.Text = bare
		}
	}
	byName := map[string]*term{}
	if word, args := c.Constructor(t, envType); word == "fromList" {
		for _, binding := range c.List(args[0]) {
			name, value := c.Tuple(binding)
			byName[c.String(name)] = binding
			c.value(value)
		}
	}
	sorted := haskell.ListOf()
	for _, name := range slices.Sorted(maps.Keys(byName)) {
		sorted.Items = append(sorted.Items, byName[name])
	}
	t.Text, t.Items = "fromList", []*term{sorted}
}

// sameTree compares two trees, leaving out their places in the text.
func sameTree(a, b *term) bool {
	for todo := [][2]*term{{a, b}}; len(todo) > 0; {
		a, b, todo = todo[len(todo)-1][0], todo[len(todo)-1][1], todo[:len(todo)-1]
		if a == b {
			continue
		}
		if a.Kind != b.Kind || a.Text != b.Text || a.Int != b.Int || len(a.Items) != len(b.Items) {
			return false
		}
		for i := range a.Items {
			todo = append(todo, [2]*term{a.Items[i], b.Items[i]})
		}
	}
	return true
}
