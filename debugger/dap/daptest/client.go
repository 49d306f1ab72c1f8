// Package daptest is a small client of the Debug Adapter Protocol, for tests. It reads with go-dap's
// own decoder, and fails the test on anything unexpected. Arguments are written as JSON.
package daptest

import (
	"bufio"
	"fmt"
	"io"
	"strings"
	"testing"
	"time"

	protocol "github.com/google/go-dap"
)

// Client is one conversation.
type Client struct {
	t        testing.TB
	to       io.WriteCloser
	messages chan protocol.Message
	seq      int
	heard    int
	events   []protocol.Message // not yet looked at

	Output map[string]string // so far, by category
}

// Start runs a server until the test ends, and then expects the end of its input to end it.
func Start(t testing.TB, serve func(io.Reader, io.Writer) error) *Client {
	in, to := io.Pipe()
	from, out := io.Pipe()
	c := &Client{t: t, to: to, messages: make(chan protocol.Message, 1<<12), Output: map[string]string{}}
	go func() { out.CloseWithError(serve(in, out)) }()
	go func() {
		defer close(c.messages)
		for reader := bufio.NewReader(from); ; {
			message, err := protocol.ReadProtocolMessage(reader)
			if err != nil {
				if err != io.EOF {
					t.Errorf("reading from the server: %v", err)
				}
				return
			}
			c.messages <- message
		}
	}()
	t.Cleanup(func() {
		to.Close()
		c.Closed()
	})
	return c
}

// Closed waits for the server to end.
func (c *Client) Closed() {
	for c.read() != nil {
	}
}

func (c *Client) read() protocol.Message {
	c.t.Helper()
	const hung = time.Minute
	select {
	case message := <-c.messages:
		if c.heard++; message != nil && message.GetSeq() != c.heard {
			c.t.Errorf("message %d has the number %d", c.heard, message.GetSeq())
		}
		if event, ok := message.(*protocol.OutputEvent); ok {
			c.Output[event.Body.Category] += event.Body.Output
		} else if _, ok := message.(protocol.EventMessage); ok {
			c.events = append(c.events, message)
		}
		return message
	case <-time.After(hung):
		c.t.Fatal("the server is silent")
		return nil
	}
}

func (c *Client) next() protocol.Message {
	c.t.Helper()
	message := c.read()
	if message == nil {
		c.t.Fatal("the server has ended")
	}
	return message
}

// Frame puts the header before a message.
func Frame(content string) string {
	return fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(content), content)
}

// Raw writes bytes as they are, and gives the next response.
func (c *Client) Raw(text string) protocol.ResponseMessage {
	c.t.Helper()
	if _, err := io.WriteString(c.to, text); err != nil {
		c.t.Fatal(err)
	}
	for {
		if response, ok := c.next().(protocol.ResponseMessage); ok {
			return response
		}
	}
}

func (c *Client) send(command, arguments string) protocol.ResponseMessage {
	c.t.Helper()
	c.seq++
	response := c.Raw(Frame(fmt.Sprintf(`{"seq":%d,"type":"request","command":%q,"arguments":{%s}}`, c.seq, command, arguments)))
	if head := response.GetResponse(); head.RequestSeq != c.seq || head.Command != command {
		c.t.Fatalf("%s %d got the response %+v", command, c.seq, head)
	}
	return response
}

// Do sends a request that must succeed. Its arguments are the inside of an object.
func (c *Client) Do(command, arguments string) protocol.ResponseMessage {
	c.t.Helper()
	response := c.send(command, arguments)
	if head := response.GetResponse(); !head.Success {
		c.t.Fatalf("%s {%s} failed: %s", command, arguments, head.Message)
	}
	return response
}

// Refused sends a request that must fail with a message that holds want.
func (c *Client) Refused(command, arguments, want string) {
	c.t.Helper()
	if head := c.send(command, arguments).GetResponse(); head.Success || !strings.Contains(head.Message, want) {
		c.t.Errorf("%s {%s} gave %+v, want a failure with %q", command, arguments, head, want)
	}
}

// Event takes the next event that is not output, which must be an E.
func Event[E protocol.EventMessage](c *Client) E {
	c.t.Helper()
	for len(c.events) == 0 {
		c.next()
	}
	event, ok := c.events[0].(E)
	if !ok {
		c.t.Fatalf("got the event %+v, want a %T; output %q", c.events[0], event, c.Output)
	}
	c.events = c.events[1:]
	return event
}

// AwaitOutput reads until the program has printed something.
func (c *Client) AwaitOutput() {
	for c.Output["stdout"] == "" {
		c.next()
	}
}

// Initialize opens the conversation.
func (c *Client) Initialize(arguments string) {
	c.t.Helper()
	c.Do("initialize", arguments)
	Event[*protocol.InitializedEvent](c)
}

// Move sends a request and gives the stop that follows.
func (c *Client) Move(command string) protocol.StoppedEventBody {
	c.t.Helper()
	c.Do(command, `"threadId":1`)
	return Event[*protocol.StoppedEvent](c).Body
}

// Exit sends a request that must end the program, and gives its exit code.
func (c *Client) Exit(command string) int {
	c.t.Helper()
	c.Do(command, `"threadId":1`)
	code := Event[*protocol.ExitedEvent](c).Body.ExitCode
	Event[*protocol.TerminatedEvent](c)
	return code
}

// Stack is the answer to stackTrace.
func (c *Client) Stack(arguments string) protocol.StackTraceResponseBody {
	c.t.Helper()
	return c.Do("stackTrace", arguments).(*protocol.StackTraceResponse).Body
}

// Evaluate is the answer to evaluate.
func (c *Client) Evaluate(frame int, expression string) protocol.EvaluateResponseBody {
	c.t.Helper()
	return c.Do("evaluate", fmt.Sprintf(`"frameId":%d,"expression":%q`, frame, expression)).(*protocol.EvaluateResponse).Body
}

// Scope is the reference of the innermost frame's first scope whose name starts so.
func (c *Client) Scope(name string) int {
	c.t.Helper()
	scopes := c.Do("scopes", `"frameId":1`).(*protocol.ScopesResponse).Body.Scopes
	for _, scope := range scopes {
		if strings.HasPrefix(scope.Name, name) {
			return scope.VariablesReference
		}
	}
	c.t.Fatalf("no scope %s among %+v", name, scopes)
	return 0
}

// Variables is the answer to variables. More arguments, if any, start with a comma.
func (c *Client) Variables(reference int, more string) []protocol.Variable {
	c.t.Helper()
	return c.Do("variables", fmt.Sprintf(`"variablesReference":%d%s`, reference, more)).(*protocol.VariablesResponse).Body.Variables
}

// Variable finds one variable by name.
func (c *Client) Variable(reference int, name string) protocol.Variable {
	c.t.Helper()
	variables := c.Variables(reference, "")
	for _, v := range variables {
		if v.Name == name {
			return v
		}
	}
	c.t.Fatalf("no variable %s among %+v", name, variables)
	return protocol.Variable{}
}
