package haskell

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"example.com/stepwise/interp/internal/source"
)

// Read reads one term, from the scanner's offset to the end of the text. It raises syntax errors
// through the scanner, so the caller defers source.Catch.
func Read(s *source.Scanner) *Term {
	r := reader{s}
	t := r.term()
	switch r.Peek() {
	case source.EOF:
	case ')', ']':
		r.Expected("the end of the file", r.token(), "this bracket closes nothing")
	default:
		r.Expected("the end of the file", r.token(), cmp.Or(slips[r.Peek()], "a program is one expression"))
	}
	return t
}

type reader struct{ *source.Scanner }

// term reads a chain of `$` in a loop, because a chain is not nesting.
func (r reader) term() *Term {
	var waiting []*Term
	t, more := r.application()
	for ; more; t, more = r.application() {
		waiting = append(waiting, t)
	}
	for _, outer := range slices.Backward(waiting) {
		outer.take(t)
		t = outer
	}
	return t
}

func (t *Term) take(arg *Term) {
	t.Items = append(t.Items, arg)
	t.Span.To, t.Outer.To = arg.Outer.To, arg.Outer.To
}

// application reads a term up to its `$`, and reports whether there was one.
func (r reader) application() (*Term, bool) {
	SkipSpace(r.Scanner)
	applies := unicode.IsLetter(r.Peek())
	t := r.atom()
	if !applies {
		return t, false
	}
	for startsAtom(r.Peek()) {
		negative := r.Peek() == '-'
		arg := r.atom()
		if negative {
			n := strconv.FormatInt(arg.Int, 10)
			r.Warn(arg.Span, "a negative argument needs parentheses in Haskell", "GHC reads this as a subtraction; write ("+n+")")
		}
		t.take(arg)
	}
	t.atEnd = r.Peek() == source.EOF
	start := r.Offset
	if !r.Accept("$") {
		return t, false
	}
	r.Chain(r.Since(start))
	return t, true
}

func startsAtom(r rune) bool {
	return unicode.IsLetter(r) || source.IsDigit(r) || strings.ContainsRune(`-"([`, r)
}

func inWord(r rune) bool { return unicode.IsLetter(r) || source.IsDigit(r) || r == '_' || r == '\'' }

// atom reads an atom and the space after it.
func (r reader) atom() *Term {
	start := r.Offset
	var t *Term
	switch next := r.Peek(); {
	case unicode.IsLetter(next):
		for r.While(inWord); r.Peek() == '.' && unicode.IsLetter(r.PeekAfter()); r.While(inWord) {
			r.Next()
		}
		t = Apply(r.Source.Slice(r.Since(start)))
	case next == '-', source.IsDigit(next):
		t = Int(r.integer())
	case next == '"':
		t = Str(r.text())
	case next == '[':
		t = ListOf(r.items("]")...)
	case next == '(':
		items := r.items(")")
		if len(items) == 1 {
			items[0].Outer = r.Since(start)
			SkipSpace(r.Scanner)
			return items[0]
		}
		t = &Term{Kind: Tuple, Items: items}
	default:
		r.Expected("a constructor, a number, a string or a list", r.token(), slips[next])
	}
	t.Span, t.Outer = r.Since(start), r.Since(start)
	SkipSpace(r.Scanner)
	return t
}

// slips has a hint for each character that is often typed by mistake.
var slips = map[rune]string{
	'\'': `a string takes double quotes: "x"`,
	';':  "a comment starts with -- in this notation",
	'=':  "a program is one expression, with no `name =` before it",
	'$':  "`$` comes after a constructor and its first arguments",
}

// items reads what is between brackets: a list's items, or one or two terms in parentheses.
func (r reader) items(closer string) []*Term {
	start := r.Offset
	r.Next()
	open := r.Since(start)
	r.Open(open)
	defer r.Close()
	SkipSpace(r.Scanner)
	if closer == "]" && r.Accept(closer) {
		return nil
	}
	for items := []*Term{r.term()}; ; items = append(items, r.term()) {
		switch r.EndChain(); {
		case r.Accept(closer):
			return items
		case r.Peek() == source.EOF:
			r.Unclosed(open, "`"+r.Source.Slice(open)+"`", "`"+closer+"`")
		case closer == "]" && !r.Accept(","):
			r.Expected("`,` or `]`", r.token(), slips[r.Peek()])
		case closer == ")" && (len(items) == 2 || !r.Accept(",")):
			r.Expected("`)`", r.token(), slips[r.Peek()])
		}
	}
}

// token is the span of what comes next, for an error.
func (r reader) token() source.Span {
	ahead := source.Scanner{Source: r.Source, Offset: r.Offset}
	if unicode.IsLetter(ahead.Next()) {
		ahead.While(inWord)
	}
	return ahead.Since(r.Offset)
}

func (r reader) integer() int64 {
	start, sign, base := r.Offset, "", 10
	if first, dash := r.Raw(), r.token(); r.Accept("-") {
		sign = "-"
		if SkipSpace(r.Scanner); DashHint(first) != "" && !source.IsDigit(r.Peek()) {
			r.Fail(dash, "this dash starts neither a comment nor a number", DashHint(first))
		}
	}
	if r.Accept("0x") || r.Accept("0X") {
		base = 16
	} else if r.Accept("0o") || r.Accept("0O") {
		base = 8
	}
	digits := r.digits(base)
	if digits == "" {
		r.Expected("a digit", r.token(), "")
	}
	if r.Peek() == '.' && source.IsDigit(r.PeekAfter()) || inWord(r.Peek()) {
		r.While(func(r rune) bool { return inWord(r) || r == '.' })
		r.Expected("an integer", r.Since(start), "there are only whole numbers")
	}
	return ParseInt(r.Scanner, r.Since(start), sign+digits, base)
}

// ParseInt is the Int that a sign and digits stand for. If it is too large, it raises a syntax error at a place.
func ParseInt(s *source.Scanner, at source.Span, text string, base int) int64 {
	n, err := strconv.ParseInt(text, base, 64)
	if err != nil {
		s.Fail(at, "this integer does not fit in 64 bits", "integers run from -9223372036854775808 to 9223372036854775807")
	}
	return n
}

func (r reader) digits(base int) string {
	start, allowed := r.Offset, "0123456789abcdef"[:base]
	r.While(func(r rune) bool { return strings.ContainsRune(allowed, unicode.ToLower(r)) })
	return r.Source.Slice(r.Since(start))
}
