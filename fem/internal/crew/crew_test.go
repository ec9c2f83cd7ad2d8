package crew

import (
	"runtime"
	"testing"
)

func TestEveryItemIsDoneOnceInEachRound(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(4))
	for _, items := range []int{0, 1, 2, 7, 40} {
		counts := make([]int, items)
		c := New(items, 3, func(item int) { counts[item]++ })
		for round := 1; round <= 2000; round++ {
			c.Run()
			for item, count := range counts {
				if count != round {
					t.Fatalf("item %d of %d has been done %d times in %d rounds", item, items, count, round)
				}
			}
		}
	}
}
