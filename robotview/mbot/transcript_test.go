package mbot

import (
	"bytes"
	"encoding/json"
	"errors"
	"io/fs"
	"math"
	"os"
	"slices"
	"strings"
	"testing"
)

// A recording is one exchange with the real firmware.
type recording struct {
	Name, Firmware, Request, Reply string
	Value                          *float64
	Effect                         struct {
		M1, M2     int64
		LED1, LED2 [3]int64
	}
}

func TestRecordedExchanges(t *testing.T) {
	data, err := os.ReadFile("../../../shared/mbot/transcripts.jsonl")
	if errors.Is(err, fs.ErrNotExist) {
		t.Skip("no ../shared beside the repository")
	} else if err != nil {
		t.Fatal(err)
	}
	var exchanges, requests int
	for line := range bytes.Lines(data) {
		var r recording
		if err := json.Unmarshal(line, &r); err != nil {
			t.Fatal(err)
		}
		exchanges++
		r.checkReply(t)
		recorded := unhex(t, r.Request)
		if ours := r.ourRequest(recorded); ours != nil {
			requests++
			if !bytes.Equal(ours, recorded) {
				t.Errorf("%s: we send % x, not %s", r.Name, ours, r.Request)
			}
		}
	}
	if requests == 0 {
		t.Error("no request was compared")
	}
	t.Logf("%d replies decoded, %d requests encoded", exchanges, requests)
}

// ourRequest encodes the command that has the recorded effect. It is nil if the driver has none.
func (r recording) ourRequest(recorded []byte) []byte {
	is := func(prefixes ...string) bool {
		return slices.ContainsFunc(prefixes, func(p string) bool { return strings.HasPrefix(r.Name, p) })
	}
	led := func(n byte, c [3]int64) []byte { return ledFrame(r.Firmware, n, c[0], c[1], c[2]) }
	switch {
	case is("drive-300", "led-1-blue-1-2-103"): // not clamped; the wrong frame for that firmware
		return nil
	case is("drive", "turn", "stop"):
		return driveFrame(clampPowers(-r.Effect.M1, r.Effect.M2))
	case is("cut-frame-padding"):
		return append(make([]byte, paddingSize), driveFrame(powers{})...)
	case is("led-1"):
		return led(1, r.Effect.LED1)
	case is("led-2"):
		return led(2, r.Effect.LED2)
	case is("led-both", "led-off"):
		return led(0, r.Effect.LED1)
	case is("version", "boot"):
		return frame(recorded[3], actionGet, deviceVersion)
	case is("line"):
		return frame(recorded[3], actionGet, deviceLine, standardLinePort)
	case is("ultrasonic"):
		return frame(recorded[3], actionGet, deviceSonar, standardSonarPort)
	}
	return nil
}

func (r recording) checkReply(t *testing.T) {
	var p parser
	var got []reply
	for _, b := range unhex(t, r.Reply) {
		got = append(got, p.feed([]byte{b})...)
	}
	count := strings.Count(r.Reply, "ff 55")
	booted := strings.HasPrefix(r.Name, "boot") && r.Reply != ""
	if booted {
		count = 1
	}
	if len(got) != count || len(p.pending) > 0 {
		t.Errorf("%s: %v with % x left; want %d replies", r.Name, got, p.pending, count)
		return
	}
	if count != 1 {
		return
	}
	one, ok := got[0], false
	switch {
	case booted:
		ok = one.kind == bannerReply
	case r.Value != nil:
		ok = one.kind == floatReply && one.index == unhex(t, r.Reply)[2] && math.Abs(float64(one.number)-*r.Value) < 1e-4
	case strings.HasPrefix(r.Name, "version"):
		ok = one == reply{kind: textReply, index: 1, text: r.Firmware}
	case r.Request == "":
		ok = one.kind == byteReply
	case r.Name == "get-unknown-device":
		ok = one.kind == emptyReply
	default:
		ok = one.kind == ackReply
	}
	if !ok {
		t.Errorf("%s: %s gives %+v", r.Name, r.Reply, one)
	}
}
