package main

import (
	"fmt"
	"os"
	"sync"
	"sync/atomic"
	"time"

	"github.com/asnx/asnx/internal/base/source"
)

// progress counts files, and shows the count on a terminal once a run has lasted a second.
type progress struct {
	done, total atomic.Int64
	start       sync.Once
	stopping    chan struct{}
	shown       sync.WaitGroup
}

func (p *progress) update(done, total int) {
	p.done.Store(int64(done))
	p.total.Store(int64(total))
	p.start.Do(func() {
		if isTerminal(os.Stderr) {
			p.stopping = make(chan struct{})
			p.shown.Go(p.show)
		}
	})
}

func (p *progress) show() {
	for wait, width := time.Second, 0; ; wait = time.Second / 10 {
		select {
		case <-p.stopping:
			if width > 0 {
				fmt.Fprintf(os.Stderr, "\r%*s\r", width, "")
			}
			return
		case <-time.After(wait):
			line := fmt.Sprintf("asnx: read %d of %s", p.done.Load(), source.Count(int(p.total.Load()), "file"))
			if p.done.Load() == p.total.Load() {
				line += ", working on them"
			}
			width = max(width, len(line))
			fmt.Fprintf(os.Stderr, "\r%-*s", width, line)
		}
	}
}

func (p *progress) stop() {
	if p.stopping != nil {
		close(p.stopping)
		p.shown.Wait()
		p.stopping = nil
	}
}
