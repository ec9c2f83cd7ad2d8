package loadpattern

import (
	"errors"
	"fmt"
	"math"
	"sort"
)

// Spectrum gives the spectral acceleration at a period.
type Spectrum func(period float64) float64

// TableSpectrum interpolates rows of period and acceleration linearly. It is
// constant beyond the table's ends.
func TableSpectrum(rows [][2]float64) (Spectrum, error) {
	if len(rows) == 0 {
		return nil, errors.New("the spectrum has no rows")
	}
	for i, row := range rows {
		if !(row[0] >= 0 && row[1] >= 0) || math.IsInf(row[0]+row[1], 0) {
			return nil, fmt.Errorf("row %d of the spectrum, %v, must hold a period and an acceleration of zero or more", i+1, row)
		}
		if i > 0 && row[0] <= rows[i-1][0] {
			return nil, fmt.Errorf("the spectrum's periods must rise, but row %d has %g after %g", i+1, row[0], rows[i-1][0])
		}
	}
	return func(period float64) float64 {
		i := sort.Search(len(rows), func(i int) bool { return rows[i][0] >= period })
		if i == 0 || i == len(rows) {
			return rows[max(i-1, 0)][1]
		}
		a, b := rows[i-1], rows[i]
		return a[1] + (b[1]-a[1])*(period-a[0])/(b[0]-a[0])
	}, nil
}
