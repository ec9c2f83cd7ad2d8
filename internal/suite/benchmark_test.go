package suite

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"runtime/metrics"
	"testing"
	"time"

	"github.com/taishin-fem/taishin/models"
)

// BenchmarkIsolated does all that the command does, report included, with ten
// runs for each random variant of the example. Beside the time it reports the
// most memory that was in use, which should hardly depend on the number of runs.
func BenchmarkIsolated(b *testing.B) {
	for _, runs := range []int{100, 1000} {
		b.Run(fmt.Sprint(runs, "-runs"), func(b *testing.B) {
			peak := watchHeap()
			for b.Loop() {
				runIsolated(b, runs)
			}
			b.ReportMetric(peak()/1e6, "MB-live")
		})
	}
}

func runIsolated(b *testing.B, runs int) {
	folder := b.TempDir()
	deck, err := fs.ReadFile(models.Examples(), "isolated.yaml")
	for name, content := range map[string][]byte{"isolated.yaml": deck, "suite.yaml": fmt.Appendf(nil, `
deck: isolated.yaml
records: inland
scales: [0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5]
random:
  samples: %d
  seed: 1
  parameters:
    bridge.piers.P1.height: {type: uniform, from: 8, to: 12}
    bridge.piers.P1.connection.Qd: {type: lognormal, median: 800, dispersion: 0.15}
limits: {yield: {hinge_ductility: 1}}`, runs/10)} {
		if err == nil {
			err = os.WriteFile(filepath.Join(folder, name), content, 0o666)
		}
	}
	if err != nil {
		b.Fatal(err)
	}
	s, err := models.LoadSuite(filepath.Join(folder, "suite.yaml"))
	if err != nil {
		b.Fatal(err)
	}
	o := quiet(filepath.Join(folder, "out"))
	o.HTML = true
	if err := Run(b.Context(), s, o); err != nil {
		b.Fatal(err)
	}
}

// watchHeap samples the live heap until its result is called for the largest.
func watchHeap() func() float64 {
	runtime.GC()
	largest, ticker := make(chan float64), time.NewTicker(10*time.Millisecond)
	go func() {
		defer ticker.Stop()
		sample, most := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}, 0.0
		for {
			select {
			case largest <- most:
				return
			case <-ticker.C:
				metrics.Read(sample)
				most = max(most, float64(sample[0].Value.Uint64()))
			}
		}
	}()
	return func() float64 { return <-largest }
}
