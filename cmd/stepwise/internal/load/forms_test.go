package load

import (
	"errors"
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/alecthomas/chroma/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"example.com/stepwise/interp"
	"example.com/stepwise/interp/interptest"
	"example.com/stepwise/samples"
)

var encodings = []encoding.Encoding{
	unicode.UTF8, unicode.UTF8BOM, charmap.Windows1252,
	unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
	unicode.UTF16(unicode.BigEndian, unicode.UseBOM), unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
	utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), utf32.UTF32(utf32.BigEndian, utf32.UseBOM),
}

// pastes swap one character for one, so they move no position.
var pastes = []*strings.Replacer{
	strings.NewReplacer(" ", "\u00a0"),
	strings.NewReplacer(" ", "\u202f", "-", "−", "*", "∗", "^", "ˆ", "~", "˜"),
	strings.NewReplacer("-", "–", "(", "（", ")", "）"),
}

func TestEverySavedFormHasTheSameText(t *testing.T) {
	texts := []string{"“é” – € and more\n"}
	for _, sample := range samples.All() {
		texts = append(texts, sample.Text, sample.Text+"é\n")
	}
	for _, name := range samples.Worlds() {
		text, _ := samples.World(name)
		texts = append(texts, text)
	}
	for _, text := range texts {
		for _, saved := range encodings {
			for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
				data, err := saved.NewEncoder().String(strings.ReplaceAll(text, "\n", lineEnd))
				if err != nil {
					continue // the code page lacks one of its characters
				}
				if src, err := interp.Decode("f", []byte(data)); err != nil || src.Text != text {
					t.Errorf("%.30q in %v with %q is misread: %v", text, saved, lineEnd, err)
				}
			}
		}
	}
}

func TestPastedSamplesTakeTheSameSteps(t *testing.T) {
	zeroWidth := strings.NewReplacer(" ", "\u200b")
	for _, sample := range samples.All() {
		clean, err := File(sample.Name, "")
		if err != nil {
			t.Fatal(err)
		}
		want, warnings := steps(t, clean, sample.Text)
		for i, paste := range append(pastes, zeroWidth) {
			text := pasteCode(t, clean, paste)
			if got, more := steps(t, clean, text); got != want || text != sample.Text && more <= warnings {
				t.Errorf("%s, paste %d, with %d warnings:\n%s\nwant\n%s", sample.Name, i, more, got, want)
			}
		}
	}
}

// pasteCode leaves strings and comments alone.
func pasteCode(t *testing.T, p Program, paste *strings.Replacer) string {
	tokens, err := chroma.Tokenise(p.Language.Lexer(p.Source), nil, p.Source.Text)
	if err != nil {
		t.Fatal(err)
	}
	var text strings.Builder
	for _, token := range tokens {
		if token.Type.InCategory(chroma.Comment) || token.Type.InSubCategory(chroma.LiteralString) {
			text.WriteString(token.Value)
		} else {
			text.WriteString(paste.Replace(token.Value))
		}
	}
	return text.String()
}

// steps lists the rule and place of the first steps of a text in p's language, then its result.
func steps(t *testing.T, p Program, text string) (list string, warnings int) {
	src, err := interp.Decode(p.Source.Name, []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	program, err := interp.Compile(p.Language, src)
	if err != nil {
		return err.Error(), 0
	}
	m := program.Start(interp.Config{Robot: &interptest.Robot{}})
	for !m.Ended() && m.Steps() < 100 {
		before := m.Save()
		if _, err := m.Step(); err != nil {
			t.Fatal(err)
		}
		s := interp.Describe(before, m.Save())
		list += fmt.Sprintln(s.Rule, src.Position(s.Span.From), src.Position(s.Span.To))
	}
	if m.Ended() {
		result, _ := m.Save().Result(false)
		list += result
	}
	return list, len(program.Warnings)
}

func TestPastedWorldsAreTheSame(t *testing.T) {
	zeroWidth := strings.NewReplacer("\n", "\n\u200b", ",", ",\ufeff")
	for _, name := range samples.Worlds() {
		text, _ := samples.World(name)
		want, _ := builtInWorld(name)
		for i, paste := range append(pastes, zeroWidth) {
			got, err := parseWorld(name, []byte(paste.Replace(text)))
			if err != nil || !reflect.DeepEqual(got.World, want.World) {
				t.Errorf("%s, paste %d, is another world: %v", name, i, err)
			}
		}
	}
}

func TestAFaultInAPastedWorldKeepsItsPlace(t *testing.T) {
	_, err := parseWorld("w", []byte("+––+\n(−1,\u00a02)\u200b (3,é)\n"))
	if fault, ok := errors.AsType[WorldError](err); !ok || !strings.HasPrefix(fault.Error(), "w:2:13: expected a number") {
		t.Errorf("got %v", err)
	}
}
