package run

import (
	"os"
	"regexp"
	"testing"

	"github.com/taishin-fem/taishin/internal/shared"
)

var synthetic = regexp.MustCompile(`\{kind: type-., seed:.*\}`)

func TestExampleBridgesRunOnTheirOwnMotionAndOnKobe(t *testing.T) {
	for _, name := range []string{"rigid-frame", "isolated"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			deck, err := os.ReadFile("../../models/examples/" + name + ".yaml")
			if err != nil {
				t.Fatal(err)
			}
			mentions(t, solve(t, string(deck)).report, "SYNTHETIC", "ratios at yield")
			kobe := "{file: " + shared.Path(t, "records/peer/RSN1106_KOBE_KJM000.AT2") + ", trim: [0, 30]}"
			mentions(t, solve(t, synthetic.ReplaceAllLiteralString(string(deck), kobe)).report, "KJM000", "ratios at yield")
		})
	}
}
