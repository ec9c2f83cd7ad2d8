package run

import (
	"fmt"
	"io"
	"time"

	"github.com/taishin-fem/taishin/internal/results"
)

// progressEvery is how long an analysis runs before it shows a line of progress,
// and how often that is rewritten.
const progressEvery = 250 * time.Millisecond

// progress keeps one line of a terminal up to date.
type progress struct {
	terminal    io.Writer // nil for none
	name        string
	began, last time.Time
	shown       bool
}

func newProgress(terminal io.Writer, name string) progress {
	now := time.Now()
	return progress{terminal: terminal, name: results.Printable(name), began: now, last: now}
}

func (p *progress) update(step float64, steps int) {
	if p.terminal == nil || step == 0 || time.Since(p.last) < progressEvery {
		return
	}
	p.last, p.shown = time.Now(), true
	share := step / float64(steps)
	left := time.Duration(float64(time.Since(p.began)) * (1/share - 1)).Round(time.Second)
	_, _ = fmt.Fprintf(p.terminal, "\r\x1b[K%s: step %.0f of %d (%.0f%%), %v left", p.name, step, steps, 100*share, left)
}

func (p *progress) erase() {
	if p.shown {
		_, _ = io.WriteString(p.terminal, "\r\x1b[K")
	}
}
