package blocks_test

import (
	"fmt"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/blocks"
	"github.com/taishin-fem/taishin/internal/testing/decks"
)

// The last three have a slender pier that falls by itself beside a girder that is held.
func TestTheJobOfARandomBlockEnds(t *testing.T) {
	for _, seed := range []uint64{0, 1, 2, 4, 5, 14, 78, 181, 244} {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			decks.Solve(t, blocks.Random(seed), "shake.txt", blocks.Shake())
		})
	}
}
