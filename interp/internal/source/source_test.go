package source

import (
	"math/rand/v2"
	"strings"
	"testing"
)

func TestPositionsOnLongLines(t *testing.T) {
	random, pieces := rand.New(rand.NewPCG(1, 0)), []string{"a", "é", "語", "𝑥"}
	var text strings.Builder
	for range 5000 {
		if text.WriteString(pieces[random.IntN(len(pieces))]); random.IntN(600) == 0 {
			text.WriteString("\n")
		}
	}
	src, want := New("", text.String()), Position{1, 1}
	for offset, r := range src.Text + "." {
		if got := src.Position(offset); got != want {
			t.Fatalf("offset %d is at %v, want %v", offset, got, want)
		}
		if want.Col++; r == '\n' {
			want = Position{want.Line + 1, 1}
		}
	}
}

func TestWhatIsNotText(t *testing.T) {
	random, noise := rand.NewChaCha8([32]byte{}), make([]byte, 1000)
	random.Read(noise)
	for data, want := range map[string]string{
		"PK\x03\x04\x14\x00word/document.xml": "a Word document (.docx)",
		"PK\x03\x04\x14\x00a.kom":             "a zip archive",
		`{\rtf1\ansi main = 1}`:               "(.rtf)",
		"%PDF-1.7\n":                          "a PDF",
		"<!DOCTYPE html>":                     "a web page",
		"\x89PNG\r\n":                         "a PNG",
		"\x7fELF\x02":                         "a binary executable",
		strings.Repeat("\x00", 64):            "a binary file",
		strings.Repeat("\x01\x00", 64):        "a binary file",
		string(noise):                         "a binary file",
	} {
		if _, err := Decode("f", []byte(data)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20q gives %v, want %s", data, err, want)
		}
	}
}

func TestWhatIsText(t *testing.T) {
	for data, want := range map[string]string{
		"":                         "",
		"\xff\xfe":                 "",
		"MZ := 1;":                 "MZ := 1;",
		"main = \"\x00\x1b[2J\"":   "main = \"\x00\x1b[2J\"",
		"\x93caf\xe9\x94 \x80\x1a": "“café” €",
		"\xff\xfea\x00b":           "a\ufffd",
		"a\r\r\nb\r":               "a\n\nb\n",
	} {
		if src, err := Decode("f", []byte(data)); err != nil || src.Text != want {
			t.Errorf("%q gives %v, %v; want %q", data, src, err, want)
		}
	}
}

func TestTooLargeShowsNoLine(t *testing.T) {
	_, err := Decode("f", []byte(strings.Repeat(" ", MaxBytes+1)))
	if d, ok := err.(*Diagnostic); !ok || d.Report() != "f:1:1: the file is larger than 8 MiB\n" {
		t.Errorf("got %v", err)
	}
}

func BenchmarkPositionOnALongLine(b *testing.B) {
	src := New("", strings.Repeat("é", MaxBytes/2))
	for b.Loop() {
		src.Position(MaxBytes - 100)
	}
}
