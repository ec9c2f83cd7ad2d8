// Package crew shares a short loop among processors, many times a millisecond.
//
// Waking a sleeping thread takes longer than such a loop, so helpers spin between
// rounds. They give way to any other goroutine that wants their processor, and
// end when no round has come for a while. The caller does whatever they do not
// take, so it never depends on them.
package crew

import (
	"runtime"
	"sync/atomic"
	"time"
)

const (
	// spins is how often a helper looks for work between offers to give way, and
	// patience how many such offers it makes before it ends.
	spins    = 1000
	patience = 2000
)

// counter has a cache line to itself.
type counter struct {
	atomic.Uint64
	_ [120]byte
}

// share is the items that one helper is meant for. It keeps them from round to
// round, so that they stay in its processor's cache.
type share struct {
	from, to int
	// taken and done are the last rounds in which it was begun and ended.
	taken, done counter
	// helped is 1 while its helper lives.
	helped counter
}

// Crew runs one task for each of a fixed number of items, round after round.
type Crew struct {
	task       func(item int)
	items      int
	shares     []share // the caller's items come before them
	aloneUntil time.Time
	_          [128]byte
	round      counter
}

// New returns a crew of up to helpers more threads for so many items.
func New(items, helpers int, task func(item int)) *Crew {
	threads := 1 + max(min(helpers, runtime.GOMAXPROCS(0)-1, items-1), 0)
	edge := func(thread int) int { return (items*thread + threads - 1) / threads }
	c := &Crew{task: task, items: items, shares: make([]share, threads-1)}
	for h := range c.shares {
		c.shares[h].from, c.shares[h].to = edge(h+1), edge(h+2)
	}
	return c
}

// Run calls the task once for every item, and returns when all have ended.
func (c *Crew) Run() {
	if len(c.shares) > 0 {
		if began := time.Now(); began.After(c.aloneUntil) {
			c.together(began)
			return
		}
	}
	for item := range c.items {
		c.task(item)
	}
}

func (c *Crew) together(began time.Time) {
	round := c.round.Add(1)
	for h := range c.shares {
		if s := &c.shares[h]; s.helped.Load() == 0 {
			s.helped.Store(1)
			go c.help(s)
		}
	}
	for item := range c.shares[0].from {
		c.task(item)
	}
	own := time.Since(began)
	for h := range c.shares {
		s := &c.shares[h]
		for n := 1; s.done.Load() != round; n++ {
			if n == 1 {
				c.take(s, round)
			} else if n%(20*spins) == 0 {
				runtime.Gosched()
			}
		}
	}
	// Another program has had a helper's processor, and may well have it again.
	if lost := time.Since(began) - own*time.Duration(2+len(c.shares)); lost > time.Millisecond {
		c.aloneUntil = time.Now().Add(30 * lost)
	}
}

// take does a share unless another thread has it. A helper that comes late to a
// round finds it taken.
func (c *Crew) take(s *share, round uint64) {
	if s.taken.CompareAndSwap(round-1, round) {
		for item := s.from; item < s.to; item++ {
			c.task(item)
		}
		s.done.Store(round)
	}
}

func (c *Crew) help(s *share) {
	defer s.helped.Store(0)
	for idle, seen := 0, uint64(0); idle < spins*patience; idle++ {
		if round := c.round.Load(); round != seen {
			c.take(s, round)
			seen, idle = round, 0
		} else if idle%spins == 0 {
			runtime.Gosched()
		}
	}
}
