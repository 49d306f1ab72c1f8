package komainski

import (
	"cmp"
	"slices"
	"strings"

	"example.com/stepwise/interp/internal/source"
)

const (
	ledArguments = "ledski takes four arguments: the LED, red, green and blue"
	noRemainder  = "there is no `%`: write (a - ((a / b) * b))"
)

// hint recognises common slips, first by what came before the token that does not fit.
func (p *parser) hint(want, found string) string {
	before := p.operand
	if before == nil || before.span.To != p.end {
		before = &expr{}
	}
	switch {
	case found == "," && want != "an expression" && want != "a statement":
		return p.commaHint(before)
	case found == "(" && strings.HasPrefix(before.op, "#"):
		return "a sensor takes no brackets: #sensorski, #lightski leftski"
	case before.name != "":
		return cmp.Or(p.absorbedHint(want, before), p.digitHint(want, found), tokenHint(want, found))
	}
	return tokenHint(want, found)
}

func (p *parser) commaHint(before *expr) string {
	switch {
	case p.keyword == "ledski":
		return ledArguments
	case p.keyword == "driveski", p.keyword == "turnski":
		return p.keyword + " takes one speed, an Int: driveski drives both wheels, and turnski one"
	case before.value.IsInt() && p.here() == p.end && source.IsDigit(p.PeekAfter()):
		return "a Decimal has a point, not a comma: 1.5"
	case p.keyword == "printski":
		return "printski takes one value"
	}
	return ""
}

// absorbedHint recognises a word that was meant to follow a name, and became part of it.
func (p *parser) absorbedHint(want string, name *expr) string {
	for _, word := range strings.Fields(p.Source.Slice(name.span))[1:] {
		hint := foreignOperators[word]
		if wantsOpener(want) {
			hint = cmp.Or(hint, wordHint(want, word))
		}
		if hint != "" {
			return "blanks are ignored, so `" + word + "` is part of the name " + source.Head(name.name, 40) + "; " + hint
		}
	}
	return ""
}

// digitHint recognises a name that seems to go on after a blank, which only a digit prevents.
func (p *parser) digitHint(want, found string) string {
	goesOn := isRunChar(p.peek()) && p.Source.LineOf(p.here()) == p.Source.LineOf(p.end)
	if !goesOn || wordHint(want, found) != "" || slices.ContainsFunc(keywords, p.sees) || p.assignedName() > 0 && want == "`;`" {
		return ""
	}
	return "a name with a digit takes no blanks: a1, not a 1"
}

// tokenHint goes only by what was expected and what was found.
func tokenHint(want, found string) string {
	switch {
	case found == "<=", found == "≤":
		return "there is no `<=`: write ~(a > b)"
	case found == ">=", found == "≥":
		return "there is no `>=`: write ~(a < b)"
	case found == "!=", found == "!", found == "≠":
		return "there is no `!` or `!=`: write ~a or ~(a == b)"
	case found == "%":
		return noRemainder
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
	case found == "#sensor", found == "#light":
		return "did you mean " + found + "ski?"
	case strings.HasPrefix(found, "#"):
		return cmp.Or(source.DidYouMean(found, hashWords), "a comment stands between -- and --")
	case found == "(" && strings.HasPrefix(want, "`leftski`"):
		return "a direction takes no brackets: turnski leftski 50; or #lightski leftski"
	case foreignOperators[found] != "", slices.Contains(keywords, found+"ski"), found == "else":
		return wordHint(want, found)
	case want == "`,`":
		return ledArguments
	case want == "`(`":
		return "the arguments go in brackets: printski(a);"
	case want == "`;`":
		return "every statement but ifski and whileski ends in `;`"
	}
	return wordHint(want, found)
}

var foreignOperators = map[string]string{"and": "write `&&` for `and`", "or": "write `||` for `or`", "mod": noRemainder}

func wantsOpener(want string) bool { return want == "`thenski`" || want == "`doski`" }

// wordHint recognises a word of another language, and a keyword that is misplaced or misspelt.
func wordHint(want, word string) string {
	switch {
	case foreignOperators[word] != "":
		return foreignOperators[word]
	case word == "thenski", word == "doski", wantsOpener(want) && (word == "then" || word == "do") && want != "`"+word+"ski`":
		return "write ifski (a < b) thenski { } or whileski (a < b) doski { }"
	case word == "elski":
		return "elski takes a block, straight after that of ifski: elski { ifski ... }"
	case word == "leftski", word == "rightski":
		return "a direction follows turnski or #lightski"
	case slices.Contains(keywords, word):
		return ""
	case word == "else":
		return "did you mean elski?"
	case slices.Contains(keywords, word+"ski"):
		return "did you mean " + word + "ski?"
	}
	return source.DidYouMean(word, keywords)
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
