package suite

import (
	"io/fs"
	"regexp"
	"testing"

	"github.com/taishin-fem/taishin/models"
)

func TestTheManualsSuitesRun(t *testing.T) {
	blocks := regexp.MustCompile("(?s)```yaml\ndeck: isolated.yaml\n(.*?)```").FindAllStringSubmatch(contents(t, "../../docs/suites.md"), -1)
	deck, err := fs.ReadFile(models.Examples(), "isolated.yaml")
	if err != nil || len(blocks) == 0 {
		t.Fatalf("%d suites; %v", len(blocks), err)
	}
	inFolder(t, string(deck))
	for _, block := range blocks {
		if err := Run(t.Context(), load(t, block[1]), quiet("out")); err != nil {
			t.Errorf("%s: %v", block[1], err)
		}
	}
}
