package emulator

import (
	"bytes"
	"testing"
)

func FuzzRequests(f *testing.F) {
	f.Add([]byte("\xff\x55\x04\x01\x01\x01\x03\xff\x55\x07\x00\x02\x05\x01\xff\xff\x00"))
	f.Add([]byte("\xff\x55\x09\x00\x02\x08\x07\x02\x00\x01\x02\x03\xff\x55\x02\x00\x04\xff\x55\xff"))
	f.Fuzz(func(t *testing.T, stream []byte) {
		for _, firmware := range firmwares {
			var p parser
			b := newBoard(firmware, Options{})
			b.powerOn()
			for _, c := range stream {
				request, complete := p.feed(c)
				if !complete {
					continue
				}
				reply, busy := b.execute(request)
				if busy < 0 || len(reply) > 0 && !bytes.HasSuffix(reply, []byte("\r\n")) {
					t.Fatalf("%+v gets % x and takes %v", request, reply, busy)
				}
			}
		}
	})
}
