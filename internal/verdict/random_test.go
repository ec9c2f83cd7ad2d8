package verdict_test

import (
	"flag"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/testing/blocks"
)

var blockCount = flag.Uint64("blocks", 40, "how many random blocks run their whole job")

// A random block gives no strengths and one short motion, so none may pass.
func TestRandomBlocksEndWithAVerdictOrANamedCollapse(t *testing.T) {
	for seed := range *blockCount {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			j := judge(t, blocks.Random(seed), "shake.txt", blocks.Shake())
			if j.Err != nil {
				j.is("fail").has("check", "collapse", "status", "fail")
			}
			if !slices.Contains([]string{"partial", "fail"}, j.status()) || strings.Contains(j.Report, "all passed") {
				t.Errorf("the verdict is %s:\n%s", j.status(), j.Report)
			}
			for _, row := range j.rows() {
				unexplained := row["status"] == "unchecked" && row["reason"] == ""
				if cells := fmt.Sprint(row); unexplained || strings.Contains(cells, "NaN") || strings.Contains(cells, "Inf") || strings.Contains(cells, "%!") {
					t.Error(cells)
				}
			}
		})
	}
}
