package benchmarks

import (
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/internal/shared"
	"github.com/taishin-fem/taishin/loadpattern"
)

// BenchmarkElasticSpectrum takes 200 periods of a record of 30,000 points.
func BenchmarkElasticSpectrum(b *testing.B) {
	record, err := loadpattern.ReadRecord(shared.Path(b, "records/knet/MYG0041103111446.NS"), loadpattern.RecordOptions{})
	if err != nil {
		b.Fatal(err)
	}
	periods := floats.LogSpan(make([]float64, 200), 0.02, 10)
	for b.Loop() {
		for _, period := range periods {
			record.Components[0].Response(period, 0.05)
		}
	}
}
