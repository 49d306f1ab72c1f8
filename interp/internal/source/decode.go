package source

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// sniffBytes is how much of a file tells what kind it is.
const sniffBytes = 4096

// Decode makes a Source of a file's bytes, however an editor saved them. A file that is too large
// fails with a *Diagnostic, and one that is not plain text with an error that says what it is.
func Decode(name string, data []byte) (*Source, error) {
	text := toUTF8(data)
	if err := checkPlainText(name, data, text); err != nil {
		return nil, err
	}
	if len(data) > MaxBytes {
		return nil, &Diagnostic{Source: New(name, ""), WholeFile: true, Message: fmt.Sprintf("the file is larger than %d MiB", MaxBytes>>20)}
	}
	const mark, endOfFile = "\ufeff", "\x1a" // copy on Windows ends a file in Ctrl-Z
	text = strings.TrimSuffix(strings.TrimLeft(text, mark), endOfFile)
	return New(name, strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")), nil
}

// toUTF8 leaves a byte-order mark in place.
func toUTF8(data []byte) string {
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	switch {
	case starts("\xff\xfe\x00\x00"):
		return fromUTF32(data, binary.LittleEndian)
	case starts("\x00\x00\xfe\xff"):
		return fromUTF32(data, binary.BigEndian)
	case starts("\xff\xfe"):
		return fromUTF16(data, binary.LittleEndian)
	case starts("\xfe\xff"):
		return fromUTF16(data, binary.BigEndian)
	case starts("\ufeff"):
		return strings.ToValidUTF8(string(data), "\ufffd")
	}
	if order := unmarkedUTF16(data); order != nil {
		return fromUTF16(data, order)
	}
	if utf8.Valid(data) {
		return string(data)
	}
	var text strings.Builder
	for _, b := range data {
		text.WriteRune(charmap.Windows1252.DecodeByte(b))
	}
	return text.String()
}

// unmarkedUTF16 knows UTF-16 by the zero half of each ASCII character. For anything else it is nil.
func unmarkedUTF16(data []byte) binary.ByteOrder {
	head := data[:min(len(data), sniffBytes)]
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	for side, order := range []binary.ByteOrder{binary.BigEndian, binary.LittleEndian} {
		if zeros[side] > max(1, len(head)/8, 4*zeros[1-side]) {
			return order
		}
	}
	return nil
}

func fromUTF16(data []byte, order binary.ByteOrder) string {
	units := make([]uint16, len(data)/2)
	for i := range units {
		units[i] = order.Uint16(data[2*i:])
	}
	return string(utf16.Decode(units)) + leftOver(data, 2)
}

func fromUTF32(data []byte, order binary.ByteOrder) string {
	chars := make([]rune, len(data)/4)
	for i := range chars {
		chars[i] = rune(order.Uint32(data[4*i:]))
	}
	return string(chars) + leftOver(data, 4)
}

// leftOver stands for a last character that was cut short, so that it is reported and not lost.
func leftOver(data []byte, unit int) string {
	if len(data)%unit == 0 {
		return ""
	}
	return "\ufffd"
}
