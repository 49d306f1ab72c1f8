package dap

import (
	"sync"
	"time"
)

// printer gathers a program's lines into few events, because editors are slow to take many. Any goroutine may use it.
type printer struct {
	wire    *wire
	mu      sync.Mutex
	pending []byte
	timer   *time.Timer // runs while there is something pending
}

func (p *printer) Write(line []byte) (int, error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.pending = append(p.pending, line...); len(p.pending) >= outputBytes {
		p.send()
	} else if p.timer == nil {
		p.timer = time.AfterFunc(outputDelay, p.flush)
	}
	return len(line), p.wire.failure()
}

func (p *printer) flush() {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.send()
}

func (p *printer) send() {
	if p.timer != nil {
		p.timer.Stop()
	}
	p.wire.say("stdout", string(p.pending))
	p.pending, p.timer = p.pending[:0], nil
}
