package export

import (
	"fmt"
	"iter"
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/stepwise/interp"
)

// Sizes in points, as latex_preamble.tex sets them. Program text is in a typewriter font, so its width is known.
const (
	texLetter     = 5.25
	texSign       = 16
	texLineHeight = 12
	texLineWidth  = 540 // a longer line is broken
)

// texStyle is a macro that sets text.
type texStyle string

const (
	texCode  texStyle = `\swcode`
	texValue texStyle = `\swvalue`
	texNote  texStyle = `\swnote`
	texError texStyle = `\swerror`
)

// texSymbols are the characters outside ASCII that TeX's own fonts have in mathematics.
var texSymbols = map[rune]string{
	'…': `\ldots`, '→': `\to`, '←': `\gets`, '↦': `\mapsto`, '×': `\times`, '÷': `\div`, '±': `\pm`, '−': `-`, '·': `\cdot`,
	'≤': `\le`, '≥': `\ge`, '≠': `\ne`, '∞': `\infty`, '°': `^\circ`, '⟨': `\langle`, '⟩': `\rangle`,
	'α': `\alpha`, 'β': `\beta`, 'γ': `\gamma`, 'δ': `\delta`, 'ε': `\varepsilon`, 'θ': `\theta`, 'λ': `\lambda`, 'μ': `\mu`,
	'π': `\pi`, 'ρ': `\rho`, 'σ': `\sigma`, 'τ': `\tau`, 'φ': `\varphi`, 'ω': `\omega`, 'Δ': `\Delta`, 'Σ': `\Sigma`, 'Ω': `\Omega`,
}

var texLetters = map[rune]string{
	'\'': `\symbol{13}`, '`': `\symbol{18}`, // upright, and in no ligature
	'ß': `\ss{}`, 'æ': `\ae{}`, 'Æ': `\AE{}`, 'ø': `\o{}`, 'Ø': `\O{}`, 'œ': `\oe{}`, 'Œ': `\OE{}`, 'å': `\r{a}`,
	'í': `\'{\i}`, 'ì': "\\`{\\i}", 'î': `\^{\i}`, 'ï': `\"{\i}`,
}

var texAccents = []struct{ macro, accented, plain string }{
	{`\'`, "áéóúýÁÉÍÓÚ", "aeouyAEIOU"}, {"\\`", "àèòùÀÈÌÒÙ", "aeouAEIOU"}, {`\^`, "âêôûÂÊÎÔÛ", "aeouAEIOU"},
	{`\"`, "äëöüÿÄËÏÖÜ", "aeouyAEIOU"}, {`\~`, "ãñõÃÑÕ", "anoANO"}, {`\c`, "çÇ", "cC"},
}

// texGlyph sets one character in the typewriter font. None reaches TeX with a meaning of its own.
func texGlyph(r rune) (tex string, width float64) {
	switch {
	case texLetters[r] != "":
		return texLetters[r], texLetter
	case texSymbols[r] != "":
		return `\swchar{` + texSymbols[r] + `}`, 2.25 * texLetter
	case strings.ContainsRune(`\{}$&#^_%~"|`, r):
		return fmt.Sprintf(`\symbol{%d}`, r), texLetter
	case ' ' <= r && r <= '~':
		return string(r), texLetter
	}
	for _, accent := range texAccents {
		if before, _, found := strings.Cut(accent.accented, string(r)); found {
			return fmt.Sprintf("%s{%c}", accent.macro, accent.plain[utf8.RuneCountInString(before)]), texLetter
		}
	}
	digits := fmt.Sprintf("%04X", r)
	return `\swunicode{` + digits + `}`, float64(len(digits)+4) * 4.25
}

// texText gathers text and signs, and breaks them into lines.
type texText struct {
	full   []string
	line   string
	used   float64
	widest float64
}

func (t *texText) put(tex string, width float64) {
	t.line += tex
	t.used += width
	t.widest = max(t.widest, t.used)
}

// room starts a new line unless this one has room for width.
func (t *texText) room(width float64) {
	if t.used > texSign && t.used+width > texLineWidth {
		t.full, t.line, t.used = append(t.full, t.line), "", 0
		t.put(`\swsign{}`, texSign)
	}
}

func (t *texText) sign(math string) *texText {
	t.room(texSign)
	t.put(`\swsign{`+math+`}`, texSign)
	return t
}

// text adds text, which stays on one line if it fits on one.
func (t *texText) text(style texStyle, text string) *texText {
	if width := texLetter * float64(utf8.RuneCountInString(text)); width < texLineWidth-2*texSign {
		t.room(width)
	}
	var run strings.Builder
	flush := func() {
		if run.Len() > 0 {
			t.line += string(style) + "{" + run.String() + "}"
			run.Reset()
		}
	}
	previous := ' '
	for _, r := range text {
		tex, width := texGlyph(r)
		if t.used+width > texLineWidth {
			flush()
			t.room(width)
		}
		if r == ' ' && previous == ' ' { // TeX would make one of several spaces
			tex = `\ `
		}
		run.WriteString(tex)
		t.put("", width)
		previous = r
	}
	flush()
	return t
}

func (t *texText) box() *texBox {
	tex := `\swline{` + t.line + `}`
	if len(t.full) > 0 {
		tex = `\swlines{\swline{` + strings.Join(t.full, "}\\cr\n\\swline{") + "}\\cr\n" + tex + `}`
	}
	return &texBox{open: tex, width: t.widest, height: float64(len(t.full)+1) * texLineHeight}
}

// abridged is text with dots for its middle if it is wider than so many letters.
func abridged(text string, most int) string {
	runes := []rune(text)
	if texFitting(slices.All(runes), most) == len(runes) {
		return text
	}
	head := string(runes[:texFitting(slices.All(runes), most*2/3)])
	tail := string(runes[len(runes)-texFitting(slices.Backward(runes), most/4):])
	if i := strings.LastIndexByte(head, ' '); i > len(head)/2 { // whole words read better
		head = head[:i]
	}
	if i := strings.IndexByte(tail, ' '); i < len(tail)*2/3 {
		tail = tail[i+1:]
	}
	return head + " … " + tail
}

// texFitting counts the characters that fit in the width of so many letters.
func texFitting(runes iter.Seq2[int, rune], letters int) (n int) {
	room := float64(letters) * texLetter
	for _, r := range runes {
		_, width := texGlyph(r)
		if room -= width; room < 0 {
			break
		}
		n++
	}
	return n
}

// How much of a judgement is shown, in letters and in entries. The longest then leaves room on a page for its premises.
const (
	texMostCode     = 64
	texMostBound    = 32
	texMostRemark   = 200
	texMostBindings = 6
)

// bindings adds [a ↦ 1, b ↦ 2]. With partial, there are more than those given.
func (t *texText) bindings(style texStyle, all []interp.Binding, partial bool) {
	t.text(style, "[")
	for i, b := range all[:min(len(all), texMostBindings)] {
		if i > 0 {
			t.text(style, ", ")
		}
		name, value := abridged(b.Name, texMostBound), abridged(b.Value.String(), texMostBound)
		t.room(texSign + texLetter*float64(len(name)+len(value)+2))
		t.text(style, name).sign(`\mapsto`).text(style, value)
	}
	if partial && len(all) == 0 {
		t.text(style, "…")
	} else if partial || len(all) > texMostBindings {
		t.text(style, ", …")
	}
	t.text(style, "]")
}

// texConclusion is "bindings ⊢ code ⇓ outcome".
func texConclusion(j *interp.Judgement) *texBox {
	t := &texText{}
	if len(j.Bindings) > 0 {
		t.bindings(texCode, j.Bindings, false)
		t.sign(`\vdash`)
	}
	t.text(texCode, abridged(j.Text, texMostCode)).sign(`\Downarrow`)
	switch {
	case j.Failed:
		return t.text(texError, "error").box()
	case j.Unended:
		return t.sign(`\cdots`).box()
	case j.Effect != "":
		return t.text(texValue, abridged(j.Effect, texMostRemark)).box()
	case j.Value != "" && len(j.Changes) == 0:
		return t.text(texValue, abridged(j.Value, texMostRemark)).box()
	case j.Value != "":
		t.text(texValue, abridged(j.Value, texMostRemark)).text(texCode, ", ")
	}
	changes := make([]interp.Binding, len(j.Changes))
	for i, c := range j.Changes {
		changes[i] = interp.Binding{Name: c.Target(), Value: c.New}
	}
	t.bindings(texValue, changes, j.MidWay)
	return t.box()
}

// texCondition is a premise that is no judgement.
func texCondition(p interp.Premise) *texBox {
	t := &texText{}
	switch a := p.Attempt; {
	case p.Elided:
		t.sign(`\cdots`)
	case p.Error != "":
		t.text(texError, abridged(p.Error, texMostRemark))
	case a == nil:
		t.text(texNote, abridged(p.Remark, texMostRemark))
	case a.Matched:
		t.sign(`\surd`).text(texCode, abridged(a.Pattern, texMostCode))
	default:
		t.sign(`\times`).text(texCode, abridged(a.Pattern, texMostCode)+" ").text(texNote, abridged(a.Reason, texMostRemark))
	}
	return t.box()
}
