package source

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"
)

const (
	saveAsText = "save it as plain text, or paste its text into a text editor"
	nameText   = "name the text file that you wrote"
	unpack     = "unpack it, and name a file inside it"
)

// fileType is a kind of file that gets mistaken for a program.
type fileType struct {
	start, holds string // its first bytes, in either letter case, and bytes anywhere in it
	what, wayOut string
}

// No program starts like any of these. The first that fits is taken.
var fileTypes = []fileType{
	{"PK\x03\x04", "word/", "a Word document (.docx)", saveAsText},
	{"PK\x03\x04", "opendocument.text", "an OpenDocument text (.odt)", saveAsText},
	{"PK\x03\x04", "xl/workbook", "an Excel workbook (.xlsx)", saveAsText},
	{"PK\x03\x04", "Index/Document.iwa", "a Pages document", saveAsText},
	{"PK\x03\x04", "", "a zip archive (or a .docx, which is one)", unpack + "; save a document as plain text"},
	{"\xd0\xcf\x11\xe0", "", "an Office document (.doc)", saveAsText},
	{`{\rtf`, "", "a rich text document (.rtf)", saveAsText + " (in TextEdit: Format, Make Plain Text)"},
	{"%PDF-", "", "a PDF document", "paste its text into a text editor"},
	{"<!doctype html", "", "a web page (HTML)", "download the raw file, or paste its text into a text editor"},
	{"<html", "", "a web page (HTML)", "download the raw file, or paste its text into a text editor"},
	{"\x1f\x8b", "", "a gzip archive", unpack},
	{"\x89PNG", "", "a PNG image", nameText},
	{"\xff\xd8\xff", "", "a JPEG image", nameText},
	{"\x7fELF", "", "a binary executable", nameText},
	{"MZ\x90\x00", "", "a binary executable", nameText},
	{"\xcf\xfa\xed\xfe", "", "a binary executable", nameText},
}

// checkPlainText looks at a file both as it is and as it was decoded.
func checkPlainText(name string, data []byte, text string) error {
	for _, t := range fileTypes {
		if t.starts(data) && bytes.Contains(data, []byte(t.holds)) {
			return fmt.Errorf("%s is %s, not plain text: %s", name, t.what, t.wayOut)
		}
	}
	if isBinary(text[:min(len(text), sniffBytes)], utf8.Valid(data)) {
		return fmt.Errorf("%s is a binary file, not plain text: %s", name, nameText)
	}
	return nil
}

func (t fileType) starts(data []byte) bool {
	head := string(data[:min(len(data), len(t.start))])
	return head == t.start || utf8.ValidString(head) && strings.ToLower(head) == t.start
}

// isBinary goes by the share of control characters. A program may have some in its strings, so valid
// UTF-8 gets the benefit of the doubt.
func isBinary(head string, validUTF8 bool) bool {
	controls := 0
	for _, r := range head {
		if r < ' ' && !strings.ContainsRune("\a\b\t\n\v\f\r\x1a\x1b", r) {
			controls++
		}
	}
	if validUTF8 {
		return controls > max(2, len(head)/4)
	}
	return controls > max(1, len(head)/50)
}
