package repl

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"strings"

	"example.com/stepwise/interp"
)

// pipe reads lines as they arrive, so that another program can hold a conversation.
type pipe struct {
	reader  *bufio.Reader
	started bool
}

func newPipe(r io.Reader) *pipe { return &pipe{reader: bufio.NewReaderSize(r, interp.MaxFileBytes)} }

func (p *pipe) arrived() []byte {
	data, _ := p.reader.Peek(p.reader.Buffered())
	return data
}

// decodeWhole deals with text that cannot be split at LF bytes: UTF-16, and lines that end in CR alone.
func (p *pipe) decodeWhole() error {
	p.reader.Peek(1)
	start := p.arrived()
	if !bytes.Contains(start, []byte{0}) && (bytes.Contains(start, []byte("\n")) || !bytes.Contains(start, []byte("\r"))) {
		return nil
	}
	data, err := io.ReadAll(io.LimitReader(p.reader, interp.MaxFileBytes+1))
	if err != nil {
		return err
	}
	src, err := interp.Decode("<stdin>", data)
	if err == nil {
		p.reader = bufio.NewReaderSize(strings.NewReader(src.Text), interp.MaxFileBytes)
	}
	return err
}

func (p *pipe) line(bool) (string, error) {
	if !p.started {
		p.started = true
		if err := p.decodeWhole(); err != nil {
			return "", err
		}
	}
	line, err := p.reader.ReadSlice('\n')
	if errors.Is(err, bufio.ErrBufferFull) {
		return "", errors.New("a line of the input is longer than 8 MiB")
	}
	if len(line) > 0 {
		err = nil
	}
	return strings.TrimRight(string(line), "\r\n"), err
}

func (p *pipe) ahead() (string, bool) {
	line, _, whole := bytes.Cut(p.arrived(), []byte("\n"))
	return strings.TrimRight(string(line), "\r"), whole
}
