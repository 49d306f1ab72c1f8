package komainski

import (
	"cmp"
	"slices"
	"strings"

	"example.com/stepwise/interp/internal/source"
)

// hint recognises common slips by what was expected and what was found.
func hint(want, found string) string {
	switch {
	case found == "<=", found == "≤":
		return "there is no `<=`: write ~(a > b)"
	case found == ">=", found == "≥":
		return "there is no `>=`: write ~(a < b)"
	case found == "!=", found == "!", found == "≠":
		return "there is no `!` or `!=`: write ~a or ~(a == b)"
	case found == "%":
		return "there is no `%`: write (a - ((a / b) * b))"
	case found == "&", found == "|":
		return "the Bool operators are `&&` and `||`"
	case found == `"`, found == "'":
		return "there are no strings, only numbers and Bools"
	case found == ".":
		return "a Decimal has digits on both sides of its point: 0.5, 2.0"
	case found == "=", found == ":", found == "==" && strings.HasPrefix(want, "`:=`"):
		return "assign with `:=`, and compare with `==`"
	case found == "_":
		return "a name has only letters and digits"
	case found == ":=" && want == "`;`":
		return "blanks and line ends are ignored, so a missing `;` joins two statements"
	case found == "--":
		return "a comment may stand only between statements"
	case found == "-" && want == "an expression":
		return "a minus belongs to a number; to negate a name write (0 - name)"
	case found == "/" && want == "a statement":
		return "a comment stands between -- and --"
	case slices.Contains(binaryOperators, found) && strings.HasPrefix(want, "`:=`"):
		return "there is no `+=` or `++`: write n := (n + 1);"
	case slices.Contains(binaryOperators, found) && want != "an expression" && want != "a statement":
		return "every operator needs its own pair of brackets: (a + b), ((a + b) + c), printski((a + b));"
	case found == "#sensor", found == "#light", slices.Contains(keywords, found+"ski"):
		return "did you mean " + found + "ski?"
	case strings.HasPrefix(found, "#"):
		return cmp.Or(source.DidYouMean(found, hashWords), "a comment stands between -- and --")
	case found == "elski" && want == "a statement":
		return "elski takes a block, straight after that of ifski: elski { ifski ... }"
	case want == "`,`":
		return "ledski takes four arguments: the LED, red, green and blue"
	case found == "else":
		return "did you mean elski?"
	case want == "`(`":
		return "the arguments go in brackets: printski(a);"
	case want == "`;`":
		return "every statement but ifski and whileski ends in `;`"
	}
	return source.DidYouMean(found, keywords)
}

var hashWords = []string{"#true", "#false", "#sensorski", "#lightski"}

// hashHint recognises a name that is a literal or a sensor without its `#`.
func hashHint(name string) string {
	for _, word := range hashWords {
		if strings.HasPrefix(strings.ToLower(name), word[1:]) && (len(name) == len(word)-1 || word == "#lightski") {
			return "did you mean " + word + "?"
		}
	}
	return ""
}
