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

// Crew runs one task for each of a fixed number of items, round after round.
type Crew struct {
	task func(item int)
	// claims holds the last round in which each item was taken.
	claims      []counter
	round, done counter
	// working is 1 while each helper lives.
	working []counter
}

// New returns a crew of up to helpers more threads for so many items.
func New(items, helpers int, task func(item int)) *Crew {
	helpers = max(min(helpers, runtime.GOMAXPROCS(0)-1, items-1), 0)
	return &Crew{task: task, claims: make([]counter, items), working: make([]counter, helpers)}
}

// Run calls the task once for every item, and returns when all have ended.
func (c *Crew) Run() {
	if len(c.working) == 0 {
		for item := range c.claims {
			c.task(item)
		}
		return
	}
	c.done.Store(0)
	round := c.round.Add(1)
	for h := range c.working {
		if c.working[h].Load() == 0 {
			c.working[h].Store(1)
			go c.help(h)
		}
	}
	left := uint64(len(c.claims))
	for item := range c.claims {
		if c.take(item, round) {
			left--
		}
	}
	for n := 1; c.done.Load() != left; n++ {
		if n%(20*spins) == 0 {
			runtime.Gosched()
		}
	}
}

// take does an item unless another thread has it. A helper that comes late to a
// round finds every claim at or past it.
func (c *Crew) take(item int, round uint64) bool {
	claim := &c.claims[item]
	if claim.Load() != round-1 || !claim.CompareAndSwap(round-1, round) {
		return false
	}
	c.task(item)
	return true
}

// help works back from the end of its own share until it meets another thread, so
// that an item stays in one processor's cache from round to round.
func (c *Crew) help(h int) {
	defer c.working[h].Store(0)
	last, seen := len(c.claims)*(h+2)/(len(c.working)+1)-1, uint64(0)
	for idle := 0; idle < spins*patience; idle++ {
		if round := c.round.Load(); round != seen {
			count := 0
			for count <= last && c.take(last-count, round) {
				count++
			}
			c.done.Add(uint64(count))
			seen, idle = round, 0
		} else if idle%spins == 0 {
			runtime.Gosched()
		}
	}
}
