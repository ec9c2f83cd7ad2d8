package suite

import (
	"cmp"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/internal/suite/spec"
)

// elasticShare is the first run's share of the intensity from which the search
// starts. That run gives the curve's elastic slope.
const elasticShare = 0.01

// trace runs an incremental dynamic analysis, after the hunt and fill of
// Vamvatsikos and Cornell. Each intensity follows from the results so far, so a
// resumed trace takes the same path. The last limit is that of collapse.
func trace(plan spec.IDA, limits []spec.Limit, at func(intensity float64) (run, error)) ([]run, error) {
	var runs []run
	for next := elasticShare * plan.From; next > 0; next = nextIntensity(plan, limits, runs) {
		r, err := at(next)
		if err != nil {
			return nil, err
		}
		runs = append(runs, r)
		slices.SortFunc(runs, func(a, b run) int { return cmp.Compare(a.intensity, b.intensity) })
	}
	return runs, nil
}

// nextIntensity returns zero when the curve is done. A run that fills a gap may
// exceed a limit below its bracket, which is then sought anew.
func nextIntensity(plan spec.IDA, limits []spec.Limit, runs []run) float64 {
	standing := runsWithin(runs, limits[len(limits)-1])
	if highest := runs[len(runs)-1].intensity; standing == len(runs) && highest < plan.To {
		return min(max(2*highest, plan.From), plan.To)
	}
	for _, limit := range limits {
		if n := runsWithin(runs, limit); n > 0 && n < len(runs) {
			if low, high := runs[n-1].intensity, runs[n].intensity; high > low*(1+plan.Tolerance) {
				return rounded(math.Sqrt(low*high), 6)
			}
		}
	}
	for i := 1; i < standing; i++ {
		if low, high := runs[i-1].intensity, runs[i].intensity; high-low > runs[standing-1].intensity/float64(plan.Points)*(1+1e-5) {
			return rounded((low+high)/2, 6)
		}
	}
	return 0
}

// runsWithin counts the runs below the first that is not known to be within the limit.
func runsWithin(runs []run, limit spec.Limit) int {
	if n := slices.IndexFunc(runs, func(r run) bool { return r.against(limit) != within }); n >= 0 {
		return n
	}
	return len(runs)
}

// bracket is what runs tell of the least intensity at which a limit is exceeded:
// it is above low, and at most high, which may be infinite.
type bracket struct {
	low, high float64
	// worst is high if a run that gave no answer counts as exceeding the limit.
	worst float64
}

// bracketOf reads a curve, or a single run.
func bracketOf(runs []run, limit spec.Limit) bracket {
	b, n := bracket{high: math.Inf(1), worst: math.Inf(1)}, runsWithin(runs, limit)
	if n > 0 {
		b.low = runs[n-1].intensity
	}
	if n < len(runs) && runs[n].Outcome != badRecord {
		b.worst = runs[n].intensity
	}
	if i := slices.IndexFunc(runs, func(r run) bool { return r.against(limit) == exceeds }); i >= 0 {
		b.high = runs[i].intensity
	}
	return b
}

// open reports whether a run that gave no answer stands where one is needed.
func (b bracket) open() bool { return b.worst < b.high || b.low == 0 && math.IsInf(b.high, 1) }

// capacity is the middle of the bracket: infinite if the limit was not reached.
func (b bracket) capacity() amount {
	switch {
	case b.open():
		return unknown
	case b.low == 0:
		return 0
	}
	return amount(math.Sqrt(b.low * b.high))
}
