package subscript

import "slices"

// What the parser may want, where a hint depends on it.
const (
	anExpression = "an expression"
	aName        = "a variable's name"
	endOfBody    = "`]` after the comprehension's body"
)

// absent answers the symbols of JavaScript that SubScript lacks.
var absent = []struct {
	symbols []string
	hint    string
}{
	{[]string{"=="}, "there is no `==`: compare with `===`"},
	{[]string{";"}, "there is no `;`: a program is one expression, with `,` between its parts and nothing after the last"},
	{[]string{">"}, "there is no `>`: write b < a"},
	{[]string{"<="}, "there is no `<=`: write (b < a) === false"},
	{[]string{">="}, "there is no `>=`: write (a < b) === false"},
	{[]string{"!=", "!=="}, "there is no `!=` or `!==`: write (a === b) === false"},
	{[]string{"!"}, "there is no `!`: write a === false"},
	{[]string{"&&", "&"}, "there is no `&&`: in a comprehension write if (a) if (b)"},
	{[]string{"||", "|"}, "there is no `||`: write ([a, b] === [false, false]) === false"},
	{[]string{`"`, "`"}, "a string stands in single quotes: 'text'"},
	{[]string{"/"}, "there is no division, only `%` for the remainder; a comment starts with `//`"},
	{[]string{"/*", "#"}, "a comment starts with `//` and ends with its line"},
	{[]string{"++", "+=", "-=", "*=", "%="}, "write the assignment out: x = x + 1"},
	{[]string{"**", "^"}, "there are no powers: write x * x"},
	{[]string{"=>", "{"}, "there are no functions of your own, blocks or objects; group expressions as (a, b)"},
	{[]string{"?"}, "there is no `? :`; only the `if` of a comprehension chooses"},
	{[]string{"_", "$"}, "a name starts with a letter, and goes on with letters, digits or `_`"},
}

var declarations = []string{"var", "let", "const"}

// hint recognises common slips by what was expected, the token before, and the token found.
func hint(want string, last, found token) string {
	before, text := last.word(), found.word()
	switch {
	case slices.Contains(declarations, before) && found.kind == nameToken:
		return "variables are not declared: leave out `" + before + "`"
	case before == "else", text == "else":
		return "there is no `else`: a false `if` adds nothing; write a second comprehension for the other elements"
	case before == "function", before == "return", before == "while":
		return "there is no `" + before + "`: a program is one expression, and only comprehensions repeat or choose"
	case before == "new":
		return "leave out `new`: Array(3)"
	case want == "`of`":
		return "a clause reads for (x of xs)"
	case text == "." && last.kind == numberToken:
		return "all numbers are integers"
	case text == ".":
		return "there are no properties or methods; a program's value is printed when it ends"
	case text == "=" && slices.Contains(keywords, before):
		return "`" + before + "` is a keyword, and cannot be a name"
	}
	for _, a := range absent {
		if slices.Contains(a.symbols, text) {
			return a.hint
		}
	}
	if want == anExpression || want == aName {
		return operandHint(want, before, text)
	}
	return continuationHint(want, found)
}

// word is the text of a token that is no string.
func (t token) word() string {
	if t.kind == stringToken {
		return ""
	}
	return t.text
}

func operandHint(want, before, text string) string {
	switch {
	case text == "of", want == aName && slices.Contains(keywords, text):
		return "`" + text + "` is a keyword, and cannot be a name"
	case text == "-" && before == "-":
		return "write the assignment out: x = x - 1"
	case text == "-":
		return "a minus sign stands directly before a digit; to negate anything else write 0 - x"
	case text == "+":
		return "a number has no plus sign"
	case text == "for", text == "if":
		return "`" + text + "` is a clause of a comprehension, which starts with `[for`: [for (x of xs) if (0 < x) x]"
	case before == ",":
		return "a comma stands only between two expressions"
	case before == ")" && text == "]":
		return "a comprehension ends in a body, which gives the elements: [for (x of xs) x]"
	}
	return ""
}

func continuationHint(want string, found token) string {
	switch text := found.word(); {
	case text == "[":
		return "there is no indexing: go through an array with [for (x of xs) ...]; or is a `,` missing?"
	case text == "=":
		return "only a name can be assigned to, and as an operand an assignment needs brackets: 1 + (x = 2); `===` compares"
	case text == "," && (want == endOfBody || want == "`)`"):
		return "several expressions need brackets of their own here: (a, b)"
	case text == "for", text == "if":
		return "clauses come first, inside square brackets: [for (x of xs) if (0 < x) x]"
	case want == "`(`":
		return "a clause reads for (x of xs) or if (condition)"
	case found.kind == nameToken, found.kind == numberToken, found.kind == stringToken:
		if want != endOfBody && want != "`)`" {
			return "is a `,` or an operator missing before it?"
		}
	}
	return ""
}
