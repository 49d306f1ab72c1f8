package mbot

import (
	"io"
	"slices"
	"time"
)

const (
	reportData = 29                    // the most bytes of the stream in one report
	reportGap  = 10 * time.Millisecond // the radio garbles bursts
)

// A dongle turns the HID reports of the 2.4 GHz dongle into a byte stream.
// One goroutine may read while another writes.
type dongle struct {
	device    io.ReadWriteCloser // each read or write is one report
	unread    []byte
	lastWrite time.Time
}

func (d *dongle) Read(p []byte) (int, error) {
	for len(d.unread) == 0 {
		var report [64]byte
		n, err := d.device.Read(report[:])
		if err != nil {
			return 0, err
		}
		if count := int(report[0]); count < n && count <= reportData {
			d.unread = report[1 : 1+count]
		}
	}
	n := copy(p, d.unread)
	d.unread = d.unread[n:]
	return n, nil
}

func (d *dongle) Write(p []byte) (int, error) {
	written := 0
	for data := range slices.Chunk(p, reportData) {
		time.Sleep(reportGap - time.Since(d.lastWrite))
		const reportNumber = 0
		if _, err := d.device.Write(append([]byte{reportNumber, byte(len(data))}, data...)); err != nil {
			return written, err
		}
		d.lastWrite = time.Now()
		written += len(data)
	}
	return written, nil
}

func (d *dongle) Close() error { return d.device.Close() }
