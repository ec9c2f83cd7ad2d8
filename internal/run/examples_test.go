package run_test

import (
	"regexp"
	"testing"

	"github.com/taishin-fem/taishin/internal/shared"
	"github.com/taishin-fem/taishin/internal/testing/decks"
)

func TestExampleBridgesRunOnKobe(t *testing.T) {
	synthetic := regexp.MustCompile(`( +\S+ \{kind: .*\n)+`)
	for _, name := range []string{"rigid-frame", "isolated"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			kobe := "    kobe: {file: " + shared.Path(t, "records/peer/RSN1106_KOBE_KJM000.AT2") + ", trim: [0, 20]}\n"
			decks.Mentions(t, decks.Solve(t, synthetic.ReplaceAllLiteralString(decks.Example(t, name), kobe)).Report, "KJM000", "ratios at yield")
		})
	}
}
