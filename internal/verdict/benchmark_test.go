package verdict_test

import (
	"io/fs"
	"testing"

	"github.com/taishin-fem/taishin/internal/run"
	"github.com/taishin-fem/taishin/models"
)

// BenchmarkJob runs an example from its deck to its verdict.
func BenchmarkJob(b *testing.B) {
	for _, name := range []string{"isolated", "rigid-frame", "viaduct", "cable-stayed-bridge"} {
		b.Run(name, func(b *testing.B) {
			text, err := fs.ReadFile(models.Examples(), name+".yaml")
			if err != nil {
				b.Fatal(err)
			}
			for b.Loop() {
				deck, err := models.Parse(name, text)
				if err == nil {
					err = run.Deck(b.Context(), deck, run.Options{Out: b.TempDir()})
				}
				if err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
