package benchmarks

import (
	"testing"
	"time"

	"github.com/taishin-fem/taishin/internal/run"
	"github.com/taishin-fem/taishin/internal/shared"
	"github.com/taishin-fem/taishin/models"
)

var speedCases = []string{"speed-rigid-frame", "speed-viaduct", "speed-space-frame", "speed-fibre"}

// runCase does all that the command does, from the deck to the result files.
func runCase(b *testing.B, name string, plain bool) time.Duration {
	began := time.Now()
	deck, err := models.Load(shared.Path(b, "cases/"+name+"/deck.yaml"))
	if err != nil {
		b.Fatal(err)
	}
	if err := run.Deck(b.Context(), deck, run.Options{Out: b.TempDir(), Plain: plain}); err != nil {
		b.Fatal(err)
	}
	return time.Since(began)
}

func BenchmarkCase(b *testing.B) {
	for _, name := range speedCases {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				runCase(b, name, false)
			}
		})
	}
}

// BenchmarkAgainstPlainNewton reports how many times faster the default path is.
func BenchmarkAgainstPlainNewton(b *testing.B) {
	var tuned, plain time.Duration
	for b.Loop() {
		tuned += runCase(b, speedCases[0], false)
		plain += runCase(b, speedCases[0], true)
	}
	b.ReportMetric(float64(plain)/float64(tuned), "times-faster")
}
