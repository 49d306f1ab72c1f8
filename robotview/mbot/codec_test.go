package mbot

import (
	"encoding/hex"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
)

func unhex(t testing.TB, spaced string) []byte {
	t.Helper()
	b, err := hex.DecodeString(strings.ReplaceAll(spaced, " ", ""))
	if err != nil {
		t.Fatal(err)
	}
	return b
}

func TestRequestFrames(t *testing.T) {
	for want, got := range map[string][]byte{
		"ff 55 07 00 02 05 a6 ff e2 ff":       driveFrame(clampPowers(90, -30)),
		"ff 55 07 00 02 05 ff 00 ff 00":       driveFrame(clampPowers(math.MinInt64, 65536)),
		"ff 55 09 00 02 08 07 02 02 ff 00 11": ledFrame("06.01.107", 2, 256, -1, 17),
		"ff 55 08 00 02 08 07 02 09 08 07":    ledFrame("1.2.103", 2, 9, 8, 7),
		"ff 55 04 7f 01 11 04":                frame(127, actionGet, deviceLine, 4),
	} {
		if fmt.Sprintf("% x", got) != want {
			t.Errorf("got % x, want %s", got, want)
		}
	}
}

func TestIndexCyclesWithout0d(t *testing.T) {
	seen := map[byte]bool{}
	for index := nextIndex(0); !seen[index]; index = nextIndex(index) {
		seen[index] = true
	}
	if len(seen) != 126 || seen[0] || seen[0x0d] || seen[0x80] {
		t.Errorf("the indexes are %v", seen)
	}
}

var streams = map[string][]reply{
	"ff 55 0d 0a":                            {{kind: ackReply}},
	"ff 55 09 0d 0a":                         {{kind: emptyReply, index: 9}},
	"ff 55 0d 02 00 00 20 41 0d 0a":          {{kind: floatReply, index: 13, number: 10}},
	"ff 55 07 02 00 0d 0a 43 0d 0a":          {{kind: floatReply, index: 7, number: 138 + 13.0/256}},
	"ff 55 07 02 ff 55 0d 0a 0d 0a":          {{kind: floatReply, index: 7, number: math.Float32frombits(0x0a0d55ff)}},
	"ff 55 21 04 03 37 2e 31 0d 0a":          {{kind: textReply, index: 33, text: "7.1"}},
	"ff 55 80 01 01 0d 0a ff 55 0d 0a":       {{kind: byteReply, index: 128, number: 1}, {kind: ackReply}},
	"00 56 65 ff ff 55 0d 0a":                {{kind: ackReply}},
	"ff 55 07 02 00 00 00 ff 55 0d 0a":       {{kind: ackReply}},
	"ff 55 07 04 f0 31 ff 55 0d 0a":          {{kind: ackReply}},
	"ff 55 07 02 56 65 72 73 69 6f 6e 3a 20": {{kind: bannerReply}},
	"ff 55 07 02 00 00 20 41 0d 0b":          nil,
}

func TestRepliesSplitAnywhere(t *testing.T) {
	for text, want := range streams {
		stream := unhex(t, text)
		for cut := range stream {
			var p parser
			if got := append(p.feed(stream[:cut]), p.feed(stream[cut:])...); !slices.Equal(got, want) {
				t.Errorf("%s cut at %d gives %v, want %v", text, cut, got, want)
			}
		}
	}
}

// FuzzParser checks that splitting changes nothing, and that no noise deafens the parser for good.
func FuzzParser(f *testing.F) {
	for text := range streams {
		f.Add(unhex(f, text), uint8(0))
	}
	f.Fuzz(func(t *testing.T, stream []byte, size uint8) {
		stream = slices.Concat(stream, unhex(t, "00 00 00 00 00 00 ff 55 2a 02 00 00 20 41 0d 0a"))
		whole := new(parser).feed(stream)
		var p parser
		var split []reply
		for chunk := range slices.Chunk(stream, int(size)+1) {
			split = append(split, p.feed(chunk)...)
		}
		if fmt.Sprint(whole) != fmt.Sprint(split) { // as text, because of NaN
			t.Errorf("whole %v, split %v", whole, split)
		}
		if len(whole) == 0 || whole[len(whole)-1] != (reply{kind: floatReply, index: 42, number: 10}) || len(p.pending) > 0 {
			t.Errorf("the last reply was missed: %v, % x left", whole, p.pending)
		}
	})
}
