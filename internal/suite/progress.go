package suite

import (
	"fmt"
	"io"
	"sync"
	"time"
)

// progress keeps a count of the ended tasks on one line of a terminal.
type progress struct {
	terminal io.Writer // nil for none
	tasks    int

	mutex sync.Mutex
	ended int
	shown time.Time
}

func newProgress(terminal io.Writer, tasks int) *progress {
	return &progress{terminal: terminal, tasks: tasks}
}

func (p *progress) advance() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.ended++; p.terminal != nil && time.Since(p.shown) > time.Second/4 {
		p.shown = time.Now()
		_, _ = fmt.Fprintf(p.terminal, "\r\x1b[K%d of %d (%d%%)", p.ended, p.tasks, 100*p.ended/p.tasks)
	}
}

func (p *progress) erase() {
	if !p.shown.IsZero() {
		_, _ = io.WriteString(p.terminal, "\r\x1b[K")
	}
}
