package dap

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strconv"
	"sync"

	protocol "github.com/google/go-dap"
)

// incoming is one message, or the error that ended the input.
type incoming struct {
	content []byte
	tooLong bool
	err     error
}

type request struct {
	protocol.Request
	Arguments json.RawMessage `json:"arguments"`
}

func receive(in *bufio.Reader, inbox chan<- incoming, done <-chan struct{}) {
	for {
		message := readMessage(in)
		select {
		case inbox <- message:
		case <-done:
			return
		}
		if message.err != nil {
			return
		}
	}
}

func readMessage(in *bufio.Reader) incoming {
	length, err := readHeader(in)
	if err != nil {
		return incoming{err: err}
	}
	if length > maxRequestBytes {
		_, err := io.CopyN(io.Discard, in, length)
		return incoming{tooLong: true, err: err}
	}
	content := make([]byte, length)
	_, err = io.ReadFull(in, content)
	return incoming{content: content, err: err}
}

// readHeader passes over all that is not a length. So, unlike go-dap's reader, it finds the next message after a damaged one.
func readHeader(in *bufio.Reader) (length int64, err error) {
	for known := false; ; {
		line, err := in.ReadSlice('\n')
		if err != nil && !errors.Is(err, bufio.ErrBufferFull) {
			return 0, err
		}
		if _, digits, found := bytes.Cut(bytes.ToLower(line), []byte("content-length:")); found {
			length, err = strconv.ParseInt(string(bytes.TrimSpace(digits)), 10, 64)
			known = err == nil && length >= 0
		} else if known && len(bytes.TrimSpace(line)) == 0 {
			return length, nil
		}
	}
}

// decode reads JSON, of which there may be none, and words its errors without Go's type names.
func decode[T any](raw []byte, into *T) error {
	if len(raw) == 0 {
		return nil
	}
	err := json.Unmarshal(raw, into)
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return fmt.Errorf("%s cannot be this %s", cmp.Or(wrong.Field, "an object"), wrong.Value)
	} else if err != nil {
		return fmt.Errorf("the message is not JSON: %w", err)
	}
	return nil
}

// wire numbers and writes messages. Any goroutine may use it.
type wire struct {
	mu  sync.Mutex
	out io.Writer
	seq int
	err error // of the first write that failed
}

// send writes a message, of which header is a part.
func (w *wire) send(header *protocol.ProtocolMessage, message protocol.Message) {
	w.mu.Lock()
	defer w.mu.Unlock()
	if w.err == nil {
		w.seq++
		header.Seq = w.seq
		w.err = protocol.WriteProtocolMessage(w.out, message)
	}
}

func (w *wire) failure() error {
	w.mu.Lock()
	defer w.mu.Unlock()
	return w.err
}

func (w *wire) respond(to protocol.Request, body json.RawMessage, err error) {
	head := protocol.Response{RequestSeq: to.Seq, Command: to.Command, Success: err == nil}
	head.Type = "response"
	if err != nil {
		head.Message = err.Error()
		// Other failures, such as that of a hover, are not worth a dialogue box.
		prominent := to.Command == "launch" || to.Command == "restart" || to.Command == "attach"
		failure := &protocol.ErrorResponse{Response: head}
		failure.Body.Error = &protocol.ErrorMessage{Id: 1, Format: head.Message, ShowUser: prominent}
		w.send(&failure.ProtocolMessage, failure)
		return
	}
	success := &struct {
		protocol.Response
		Body json.RawMessage `json:"body,omitempty"`
	}{head, body}
	w.send(&success.ProtocolMessage, success)
}

// emit sends an event.
func emit[Body any](w *wire, name string, body Body) {
	event := &struct {
		protocol.Event
		Body Body `json:"body,omitzero"`
	}{protocol.Event{Event: name}, body}
	event.Type = "event"
	w.send(&event.ProtocolMessage, event)
}

// say sends text, if there is any, to the client's stdout, stderr or console.
func (w *wire) say(category, text string) {
	if text != "" {
		emit(w, "output", protocol.OutputEventBody{Category: category, Output: text})
	}
}
