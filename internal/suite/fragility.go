package suite

import (
	"math"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"

	"github.com/taishin-fem/taishin/internal/sheet"
)

// fragility is the lognormal curve P(x) = Φ(ln(x/median)/dispersion).
type fragility struct {
	median, dispersion float64
	// refusal says why there is no curve; it is zero if there is one.
	refusal sheet.Text
}

func (f fragility) fitted() bool { return f.median > 0 }

func (f fragility) at(x float64) float64 {
	return distuv.UnitNormal.CDF(math.Log(x/f.median) / f.dispersion)
}

// fitFragility maximises the likelihood of the brackets, the product of
// P(high) - P(low). A single run brackets from zero or to infinity, which makes
// this the probit fit of a stripe analysis.
func fitFragility(brackets []bracket) fragility {
	var logs []float64
	highestLow, lowestHigh := 0.0, math.Inf(1)
	for _, b := range brackets {
		highestLow, lowestHigh = max(highestLow, b.low), min(lowestHigh, b.high)
		for _, end := range []float64{math.Log(b.low), math.Log(b.high)} {
			if !math.IsInf(end, 0) {
				logs = append(logs, end)
			}
		}
	}
	switch {
	case math.IsInf(lowestHigh, 1):
		return fragility{refusal: sheet.Text{"no run is known to exceed the limit", "限界状態を超えたケースがない"}}
	case highestLow == 0:
		return fragility{refusal: sheet.Text{"no run is known to stay within the limit", "限界状態以内のケースがない"}}
	case highestLow <= lowestHigh:
		return fragility{refusal: sheet.Text{"the runs do not overlap in intensity, so they fix no dispersion", "超過と非超過の強さの範囲が重ならず、ばらつきが定まらない"}}
	}
	mean, deviation := stat.MeanStdDev(logs, nil)
	l := make(likelihood, len(brackets))
	for i, b := range brackets {
		l[i] = [2]float64{(math.Log(b.low) - mean) / deviation, (math.Log(b.high) - mean) / deviation}
	}
	// A smaller slope would be a dispersion of a hundred times the range of the runs.
	if a, b, found := l.maximum(); found && b > 0.01 {
		return fragility{median: math.Exp(mean - deviation*a/b), dispersion: deviation / b}
	}
	return fragility{refusal: sheet.Text{"the share that exceeds the limit does not rise with intensity", "超過の割合が強さとともに増えない"}}
}

// likelihood holds the ends t of intervals, each with the probability
// Φ(a + b·t₁) - Φ(a + b·t₀). Its logarithm is concave in a and b.
type likelihood [][2]float64

// at returns the logarithm, its gradient, and its second derivatives aa, ab and bb.
func (l likelihood) at(a, b float64) (log float64, g [2]float64, h [3]float64) {
	normal := distuv.UnitNormal
	for _, ends := range l {
		z := ends
		var pa, pb, paa, pab, pbb float64
		for side, t := range ends {
			if !math.IsInf(t, 0) {
				z[side] = a + b*t
				density := float64(2*side-1) * normal.Prob(z[side])
				slope := -z[side] * density
				pa, pb, paa, pab, pbb = pa+density, pb+density*t, paa+slope, pab+slope*t, pbb+slope*t*t
			}
		}
		p := normal.CDF(z[1]) - normal.CDF(z[0])
		if z[0] > 0 {
			p = normal.CDF(-z[0]) - normal.CDF(-z[1]) // The upper tail would round to 1.
		}
		pa, pb = pa/p, pb/p
		log, g = log+math.Log(p), [2]float64{g[0] + pa, g[1] + pb}
		h = [3]float64{h[0] + paa/p - pa*pa, h[1] + pab/p - pa*pb, h[2] + pbb/p - pb*pb}
	}
	return log, g, h
}

// maximum is Newton's method, with a step halved until it climbs.
func (l likelihood) maximum() (a, b float64, found bool) {
	b = 0.5
	for range 200 {
		log, g, h := l.at(a, b)
		det := h[0]*h[2] - h[1]*h[1]
		da, db := (h[1]*g[1]-h[2]*g[0])/det, (h[1]*g[0]-h[0]*g[1])/det
		if gain := g[0]*da + g[1]*db; !(det > 0) || gain < 1e-12*(1-log) {
			return a + da, b + db, det > 0
		}
		for range 60 {
			if next, _, _ := l.at(a+da, b+db); next >= log {
				break
			}
			da, db = da/2, db/2
		}
		a, b = a+da, b+db
	}
	return a, b, false
}
