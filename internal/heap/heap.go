// Package heap readies the memory for a run. A short one otherwise spends a
// quarter of its time on page faults and on collecting a small heap.
package heap

import "runtime"

const (
	// advised is how much of the heap is to lie in huge pages.
	advised = 128 << 20
	// ballast counts as live, so the collector waits until about as much more is in use.
	ballast = 32 << 20
)

// Prepare returns the function that ends its effect. Neither block is ever
// touched, so neither costs memory.
func Prepare() (release func()) {
	weight := make([]byte, ballast)
	useHugePages(make([]byte, advised))
	runtime.GC() // The heap now reuses that block.
	return func() { runtime.KeepAlive(weight) }
}
