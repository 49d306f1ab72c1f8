package mbot

import (
	"bytes"
	"encoding/binary"
	"math"
)

type replyKind int

const (
	noise       replyKind = iota // a byte that starts nothing
	ackReply                     // has no index
	emptyReply                   // the firmware does not know the device
	byteReply                    // also sent unasked, by the on-board button
	floatReply                   // a sensor's reading
	textReply                    // the version
	bannerReply                  // the board has just started
)

type reply struct {
	kind   replyKind
	index  byte
	number float32
	text   string
}

const (
	replyStart  = "\xff\x55"
	replyEnd    = "\r\n"
	bannerStart = "Version: "
)

// A parser finds the replies in a stream that may be split anywhere and hold noise.
type parser struct{ pending []byte }

// feed returns the replies that data completes.
func (p *parser) feed(data []byte) []reply {
	var replies []reply
	p.pending = append(p.pending, data...)
	for {
		found, size := scan(p.pending)
		if size == 0 {
			return replies
		}
		p.pending = p.pending[size:]
		if found.kind != noise {
			replies = append(replies, found)
		}
	}
}

// scan reads what b starts with, and gives its size. Size 0 asks for more bytes.
func scan(b []byte) (reply, int) {
	if len(b) > 0 && b[0] == bannerStart[0] {
		return endingIn(bannerStart, b, 0, reply{kind: bannerReply})
	}
	if _, size := endingIn(replyStart, b, 0, reply{}); size != len(replyStart) {
		return reply{}, size
	}
	if len(b) < 4 {
		return reply{}, 0
	}
	// The type gives the length, since a payload may itself hold 0d 0a.
	index, payload := b[2], b[4:]
	switch b[3] {
	case '\n':
		return endingIn(replyEnd, b, 2, reply{kind: ackReply})
	case '\r':
		return endingIn(replyEnd, b, 3, reply{kind: emptyReply, index: index})
	case 0x01:
		if len(payload) < 1 {
			return reply{}, 0
		}
		return endingIn(replyEnd, b, 5, reply{kind: byteReply, index: index, number: float32(payload[0])})
	case 0x02:
		if len(payload) < 4 {
			return reply{}, 0
		}
		number := math.Float32frombits(binary.LittleEndian.Uint32(payload))
		return endingIn(replyEnd, b, 8, reply{kind: floatReply, index: index, number: number})
	case 0x04:
		if len(payload) < 1 {
			return reply{}, 0
		}
		end := 5 + int(payload[0])
		text := b[5:min(end, len(b))]
		// Giving up early keeps a garbled count from swallowing the replies behind it.
		if bytes.ContainsFunc(text, func(c rune) bool { return c < ' ' || c > '~' }) {
			return reply{}, 1
		}
		return endingIn(replyEnd, b, end, reply{kind: textReply, index: index, text: string(text)})
	}
	return reply{}, 1
}

// endingIn gives found if b holds mark at the offset, and one byte of noise if it never will.
func endingIn(mark string, b []byte, offset int, found reply) (reply, int) {
	end := offset + len(mark)
	seen := b[min(offset, len(b)):min(end, len(b))]
	switch {
	case string(seen) != mark[:len(seen)]:
		return reply{}, 1
	case len(b) < end:
		return reply{}, 0
	}
	return found, end
}
