package spectra

import (
	"math"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/loadpattern"
)

// Describe returns a record's measures, as JSON and as lines for the terminal.
func Describe(record loadpattern.Record) (results.Object, []string) {
	var components results.List
	rows := [][]string{{"component", "dt", "points", "duration", "peak", "at", "peak velocity", "Arias", "SI"}, {"", "s", "", "s", "m/s2", "s", "m/s", "m/s", "m/s"}}
	for _, c := range record.Components {
		in, peak := c.Intensity(), c.Peak()
		at := slices.IndexFunc(c.Acceleration, func(a float64) bool { return math.Abs(a) == peak })
		figures, row := results.Object{}.With("name", results.Text(c.Name)), []string{c.Name}
		if !strings.HasSuffix(c.Name, c.Direction) {
			figures, row[0] = figures.With("direction", results.Text(c.Direction)), c.Name+" ("+c.Direction+")"
		}
		values := []float64{c.Step, float64(len(c.Acceleration)), c.Duration(), peak, float64(at) * c.Step, in.PeakVelocity, in.Arias, in.SI}
		for i, key := range []string{"dt", "points", "duration", "peak", "peak_time", "peak_velocity", "arias", "si"} {
			figures, row = figures.With(key, results.Number(values[i])), append(row, results.Short(values[i]))
		}
		components, rows = append(components, figures), append(rows, row)
	}
	all := results.Object{}.With("format", results.Text(record.Format)).With("components", components)
	return all.With("warnings", results.Texts(record.Notes)), append([]string{record.Format}, results.Align(rows, 1)...)
}
