package mbot

import (
	"bytes"
	"io"
	"slices"
	"testing"
)

// reports is a HID device with reports to hand out, which keeps those written to it.
type reports struct{ in, out [][]byte }

func (r *reports) Read(p []byte) (int, error) {
	if len(r.in) == 0 {
		return 0, io.EOF
	}
	n := copy(p, r.in[0])
	r.in = r.in[1:]
	return n, nil
}

func (r *reports) Write(p []byte) (int, error) {
	r.out = append(r.out, bytes.Clone(p))
	return len(p), nil
}

func (r *reports) Close() error { return nil }

// report counts data and pads it with bytes that must not be read.
func report(data []byte) []byte {
	return slices.Concat([]byte{byte(len(data))}, data, bytes.Repeat([]byte{0xff}, reportData-len(data)))
}

func TestDongleJoinsReports(t *testing.T) {
	full := bytes.Repeat([]byte("x"), reportData)
	miscounted := []byte{9, '?'}
	device := &reports{in: [][]byte{report(nil), report([]byte("ab")), report(nil), {}, miscounted, report(full), report([]byte("c"))}}
	got, err := io.ReadAll(&dongle{device: device})
	if want := "ab" + string(full) + "c"; string(got) != want || err != nil {
		t.Errorf("read %q, %v; want %q", got, err, want)
	}
}

func TestDongleSplitsLongWrites(t *testing.T) {
	var device reports
	data := []byte("abcdefghijklmnopqrstuvwxyz0123456789")
	n, err := (&dongle{device: &device}).Write(data)
	want := [][]byte{append([]byte{0, 29}, data[:29]...), append([]byte{0, 7}, data[29:]...)}
	if n != len(data) || err != nil || !slices.EqualFunc(device.out, want, bytes.Equal) {
		t.Errorf("wrote %q: %d, %v", device.out, n, err)
	}
}
