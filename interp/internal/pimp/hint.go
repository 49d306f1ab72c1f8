package pimp

import (
	"slices"
	"strings"

	"example.com/stepwise/interp/internal/source"
)

// What the parser expected, where a hint depends on it.
const (
	wantCommand    = "a command"
	wantOperand    = "a number, a name or `(`"
	wantComparison = "a comparison such as `==` or `<`"
	wantLabel      = "an integer"
	wantCase       = "`case` or `default`"
)

const (
	commentHint = "a comment starts with `//` and ends with its line"
	truthHint   = "a condition is no number and cannot be stored: choose 1 or 0 with an if"
	arrayHint   = "an array stands in square brackets: v = [1, 2]"
	memberHint  = "there are no properties or methods: keep an array's length in a variable of its own"
	elseIfHint  = "there is no `else if`: write else { if ... { ... } }"
)

// misplaced has the hints for keywords that cannot begin a command.
var misplaced = map[string]string{
	"else":    "`else` comes straight after the `}` of an if",
	"case":    "a case stands in a switch, before its default, and has at least one command",
	"default": "a switch has one default, which comes last; each case before it has at least one command",
}

// foreign has the hints for what other languages write.
var foreign = map[string]string{
	"&&": "write AND", "&": "write AND", "and": "write AND, in capitals", "And": "write AND, in capitals",
	"||": "write OR", "|": "write OR", "or": "write OR, in capitals", "Or": "write OR, in capitals",
	"not": "negate with `!`", "NOT": "negate with `!`", "~": "negate with `!`",
	"True": "write true", "TRUE": "write true", "False": "write false", "FALSE": "write false",
	"then": "there is no `then`: the block follows the condition", "do": "there is no `do`: write while condition { ... }",
	"elif": elseIfHint, "elseif": elseIfHint, "elsif": elseIfHint,
	"≤": "write `<=`", "≥": "write `>=`", "≠": "write `!=`", "⩽": "write `<=`", "⩾": "write `>=`",
	"∧": "write AND", "∨": "write OR", "¬": "negate with `!`",
	"mod":   "write `%`",
	"break": "there is no `break`: a case never falls through, and a loop ends by its condition",
	"print": "there is no `print`: every variable is printed when the program ends",
	"int":   "variables are not declared: just assign", "float": "variables are not declared: just assign",
	"var": "variables are not declared: just assign", "let": "variables are not declared: just assign",
	"_": "a name has only letters and digits",
	".": "a point needs digits on both sides: 0.5, 5.0",
	"#": commentHint,
	`"`: "there are no strings, only numbers", "'": "there are no strings, only numbers",
}

// hint recognises common slips by what was expected and by the tokens around the fault.
func (p *parser) hint(want string) string {
	before, found := p.previous.text, p.token.text
	afterDigits := p.previous.span.To == p.token.span.From && (p.previous.kind == intToken || p.previous.kind == floatToken)
	switch {
	case p.token.kind == endToken:
		return ""
	case want == wantCommand && p.commandHint() != "":
		return p.commandHint()
	case want == wantLabel:
		return "a case label is written out as an integer, such as 2 or -1"
	case want == wantCase && found == "}":
		return "every switch ends with a default: write default: skip;"
	case want == wantCase:
		return keywordHint(found)
	case before == "else" && found == "if":
		return elseIfHint
	case want == wantComparison && before == "not":
		return foreign[before]
	case p.seesMember():
		return memberHint
	case foreign[found] != "":
		return foreign[found]
	case p.token.kind == wordToken && !slices.Contains(reserved, found) && !afterDigits:
		return "a name begins with a lower-case letter, and so do the keywords"
	case want == wantOperand:
		return p.operandHint()
	case found == "=" && want != "`;`" && want != "an assignment":
		return "`=` assigns; compare with `==`, `!=`, `<=` or `>=`"
	case want == wantComparison, want == "`)`" && connectives[found] != nil:
		return "a number is no condition: compare it, as in x != 0"
	case comparisons.has(found) && want == "`{`":
		return "a comparison takes two numbers: join several with AND"
	case comparisons.has(found) && want == "`;`":
		return truthHint
	case want == "`{`" && (sums.has(found) || products.has(found)):
		return truthHint
	case want == "`{`":
		return "the commands go between braces, even if there is only one"
	case found == "[" && before == "]" && want != "`,` or `]`":
		return "an array takes one index and a matrix two"
	case found == "," && want == "`]`":
		return "each index has its own brackets: m[i][j]"
	case found == "," && want == "`)`":
		return arrayHint
	case want == "`[`":
		return "every row of a matrix has its own brackets: [[1, 2], [3]]"
	case want == "`;`" && p.Source.LineOf(p.previous.span.From) < p.Source.LineOf(p.token.span.From):
		return "is the `;` after `" + source.Head(before, 40) + "` missing?"
	case found == "(" && p.previous.kind == nameToken:
		return "there are no functions, and a product needs its `*`"
	case afterDigits && p.token.kind != symbolToken:
		return "a product needs its `*`, and a number has no exponent form"
	}
	return ""
}

// seesMember reports whether the fault is the point of something like v.length.
func (p *parser) seesMember() bool {
	return p.token.text == "." && (p.previous.kind == nameToken || p.previous.text == "]") && (p.next.kind == nameToken || p.next.kind == wordToken)
}

func (p *parser) commandHint() string {
	before, found := p.previous.text, p.token.text
	switch {
	case found == ";" && before == "}":
		return "no `;` follows a `}`"
	case found == "}" && (before == "{" || before == ":"):
		return "a block or a case cannot be empty: write skip;"
	case found == "-" && p.next.text == "-", found == "/" && p.next.text == "*":
		return commentHint
	case found == "true", found == "false":
		return found + " cannot be a name"
	}
	return misplaced[found]
}

func (p *parser) operandHint() string {
	switch before, found := p.previous.text, p.token.text; {
	case found == "true", found == "false", found == "!":
		return truthHint
	case before == "[" && found == "]":
		return "an array has at least one element, and an index cannot be left out"
	case found == "{" && (before == "=" || before == "[" || before == ","):
		return arrayHint
	case found == "[":
		return "an array or a matrix is assigned whole to a name, and its elements are numbers"
	case before == "*" && found == "*":
		return "a power is written with `^`"
	case before == "/" && found == "*":
		return commentHint
	case before == "<" && found == ">", before == "/" && found == "=":
		return "write `!=`"
	}
	return ""
}

func (p *parser) hintAfterSign() string {
	operand := "(...)"
	if p.token.kind == nameToken {
		operand = source.Head(p.token.text, 40)
	} else if p.token.text != "(" {
		return foreign[p.token.text]
	}
	if p.previous.text == "+" {
		return "a sign belongs to a number: leave it out"
	}
	return "a sign belongs to a number: to negate, write (0 - " + operand + ")"
}

// hintAfterName is for a command that begins with a name but is no assignment.
func (p *parser) hintAfterName() string {
	name, found := source.Head(p.previous.text, 40), p.token.text
	switch {
	case foreign[name] != "":
		return foreign[name]
	case found == "==", found == ":" && p.next.text == "=":
		return "assign with `=`"
	case sums.has(found) && p.next.text == found:
		return "there is no `" + found + found + "`: write " + name + " = " + name + " " + found + " 1"
	case (sums.has(found) || products.has(found)) && p.next.text == "=":
		return "there is no `" + found + "=`: write " + name + " = " + name + " " + found + " (...)"
	case p.seesMember():
		return memberHint
	case found == "_":
		return foreign[found]
	}
	return keywordHint(name)
}

// keywordHint is for a word that may have been meant as a keyword.
func keywordHint(word string) string {
	if slices.Contains(keywords, word) {
		return ""
	}
	for _, keyword := range keywords {
		if strings.HasPrefix(word, keyword) {
			return "a word is read whole: is a space missing after `" + keyword + "`?"
		}
	}
	return source.DidYouMean(word, keywords)
}
