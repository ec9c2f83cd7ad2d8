package suite

import (
	"encoding/csv"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/shared"
	"github.com/taishin-fem/taishin/models"
)

const strongRecords = `
records:
  - {file: RECORDS/peer/RSN1106_KOBE_KJM000.AT2, trim: [0, 30]}
  - {file: RECORDS/peer/RSN1106_KOBE_KJM090.AT2, trim: [0, 30]}
  - RECORDS/peer/TAK000.AT2
  - RECORDS/peer/RSN1120_KOBE_TAK090.AT2
  - RECORDS/peer/NIS090.AT2
  - RECORDS/peer/RSN6_*180*.AT2
  - {file: RECORDS/knet/MYG004*.NS, trim: [40, 110]}
  - {file: RECORDS/knet/MYG004*.EW, trim: [40, 110]}
  - {file: RECORDS/jma/Q4149CF2.csv, component: NS, trim: [0, 80]}
  - RECORDS/plain/l2wave.csv
collapse: {ultimate_ratio: 100, drift: 0.5}
`

// shakeHard runs an example, with P-delta, under ten real records at so many sizes
// from above one to five, and far past its ultimate point. It counts the outcomes.
func shakeHard(t testing.TB, outcomes map[string]int, example, directions string, sizes int) {
	folder, scales := t.TempDir(), make([]string, sizes)
	for i := range scales {
		scales[i] = fmt.Sprintf("%.4g", 1+4*float64(i+1)/float64(sizes))
	}
	deck, err := fs.ReadFile(models.Examples(), example+".yaml")
	for name, content := range map[string]string{
		"deck.yaml": strings.Replace(string(deck), "\nbridge:", "\nbridge:\n  geometry: p-delta", 1),
		"suite.yaml": fmt.Sprintf("deck: deck.yaml\ndirections: [%s]\nscales: [%s]%s", directions, strings.Join(scales, ", "),
			strings.ReplaceAll(strongRecords, "RECORDS", shared.Path(t, "records"))),
	} {
		if err == nil {
			err = os.WriteFile(filepath.Join(folder, name), []byte(content), 0o666)
		}
	}
	if err != nil {
		t.Fatal(err)
	}
	s, err := models.LoadSuite(filepath.Join(folder, "suite.yaml"))
	if err != nil {
		t.Fatal(err)
	}
	// A run without an answer makes this an error.
	if err := Run(t.Context(), s, quiet(folder)); err != nil {
		t.Error(err)
	}
	table, _ := os.ReadFile(filepath.Join(folder, "runs.csv"))
	rows, err := csv.NewReader(strings.NewReader(string(table))).ReadAll()
	if err != nil || len(rows) == 0 {
		t.Fatalf("runs.csv cannot be read: %v", err)
	}
	for _, row := range rows[1:] {
		outcomes[row[slices.Index(rows[0], "outcome")]]++
	}
}

func TestStrongRecordsConvergeOrCollapse(t *testing.T) {
	outcomes := map[string]int{}
	if shakeHard(t, outcomes, "isolated", "ux", 2); outcomes["completed"] == 0 || outcomes["collapsed"] == 0 || outcomes["completed"]+outcomes["collapsed"] != 20 {
		t.Errorf("the outcomes are %v", outcomes)
	}
}

func BenchmarkThousandStrongHistories(b *testing.B) {
	for b.Loop() {
		outcomes := map[string]int{}
		shakeHard(b, outcomes, "isolated", "ux", 40)
		shakeHard(b, outcomes, "rigid-frame", "ux", 40)
		shakeHard(b, outcomes, "viaduct", "ux, uz", 10)
		for outcome, count := range outcomes {
			b.ReportMetric(float64(count), outcome)
		}
	}
}
