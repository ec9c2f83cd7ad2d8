package compare

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// estimate is the peak that a pushover predicts for a record.
//
// The structure becomes one oscillator. Its shape is the pushover's at first
// yield, its stiffness the secant to that point, and its damping the history's
// matrix in that shape. The equal-displacement estimate is the oscillator's
// elastic peak. The equal-energy estimate is where the area under the capacity
// curve, taken as straight up to first yield, equals that under the secant.
type estimate struct {
	period, damping, yield, elastic, equalEnergy results.Cell
}

// newEstimate also says what it could not estimate, if anything.
func newEstimate(h History, p Pushover) (estimate, sheet.Text) {
	// Only a push in one direction is a capacity curve.
	push := p.Trace
	if !push.isMonotonic() {
		push, _ = p.Repeat(p.Peak.Displacement)
	}
	var e estimate
	values, knee := push.atYield, push.Peak
	if values == nil {
		values = push.atPeak
	} else {
		knee = push.Events[slices.IndexFunc(push.Events, func(e Event) bool { return e.At > 0 })].Point
		e.yield = results.Number(math.Abs(knee.Displacement))
	}
	shape := floats.SubTo(make([]float64, len(values)), values, push.start)
	s, model := push.structure, push.structure.Model()
	var mass, excitation float64
	for node := range model.Nodes {
		for _, f := range element.Freedoms(model.Dimension) {
			mass += s.Mass(node, f) * math.Pow(shape[s.Displacement(node, f)], 2)
		}
		excitation += s.Mass(node, push.direction) * shape[s.Displacement(node, push.direction)]
	}
	stiffness := s.LoadWork(p.Load, shape) * push.yieldFactor
	if !(stiffness > 0 && mass > 0) {
		return estimate{}, sheet.Text{"the pushover gives no period, so there are no estimates", "固有周期が求まらないため、推定値はない"}
	}
	period := 2 * math.Pi * math.Sqrt(mass/stiffness)
	damping := s.DampingRatio(h.Damping, shape, period)
	elastic := math.Abs(excitation/mass*knee.Displacement) * h.Motion.Response(period, damping).Displacement
	e.period, e.damping, e.elastic = results.Number(period), results.Number(damping), results.Number(elastic)

	if elastic <= math.Abs(knee.Displacement) {
		e.equalEnergy = e.elastic
		return e, sheet.Text{}
	}
	if push.atYield == nil {
		return e, sheet.Text{
			"nothing yields in the pushover, and it stops short of the elastic peak; push further for the equal-energy estimate",
			"降伏せず、弾性応答変位にも達していない。エネルギー一定則で推定するには載荷変位を大きくすること",
		}
	}
	for reach := push.Peak.Displacement; ; {
		if at, found := equalEnergy(push, knee, elastic); found {
			e.equalEnergy = results.Number(at)
			return e, sheet.Text{}
		}
		// The pushover was too short. Far beyond this, the rule says nothing.
		if reach *= 2; math.Abs(reach) > 200*elastic || push.Peak.BaseShear*knee.BaseShear <= 0 {
			return e, sheet.Text{
				"the capacity curve never takes up the elastic energy, so there is no equal-energy estimate",
				"荷重－変位曲線が弾性応答のエネルギーを吸収できないため、エネルギー一定則による推定値はない",
			}
		}
		push, _ = p.Repeat(reach)
	}
}

func (t *Trace) isMonotonic() bool {
	for i := 1; i < len(t.Curve); i++ {
		if (t.Curve[i].Displacement-t.Curve[i-1].Displacement)*t.Peak.Displacement < 0 {
			return false
		}
	}
	return true
}

// equalEnergy works in units of the knee, in which the secant has the slope 1.
func equalEnergy(push *Trace, knee Point, elastic float64) (float64, bool) {
	corners := slices.Clone(push.Curve)
	for _, e := range push.Events {
		corners = append(corners, e.Point)
	}
	slices.SortFunc(corners, func(a, b Point) int { return cmp.Compare(a.At, b.At) })
	x, f, wanted := 1.0, 1.0, (math.Pow(elastic/knee.Displacement, 2)-1)/2
	for _, p := range corners {
		nextX, nextF := p.Displacement/knee.Displacement, p.BaseShear/knee.BaseShear
		if nextX <= x {
			continue
		}
		area := (f + nextF) / 2 * (nextX - x)
		if area >= wanted {
			slope := (nextF - f) / (nextX - x)
			return (x + 2*wanted/(f+math.Sqrt(f*f+2*slope*wanted))) * math.Abs(knee.Displacement), true
		}
		x, f, wanted = nextX, nextF, wanted-area
	}
	return 0, false
}

var estimateColumns = []string{
	"dynamic_peak", "time", "dynamic_base_shear", "static_base_shear", "period", "damping", "yield_displacement",
	"equal_displacement", "equal_displacement_ratio", "equal_energy", "equal_energy_ratio",
}

// overPeak returns an estimate's ratio to the dynamic peak.
func (p pair) overPeak(estimate results.Cell) results.Cell {
	if value, ok := estimate.Float(); ok {
		return results.Ratio(value, math.Abs(p.history.Peak.Displacement))
	}
	return results.Cell{}
}

func (p pair) staticShear() results.Cell {
	if p.atPeak == nil {
		return results.Cell{}
	}
	return results.Number(p.atPeak.Peak.BaseShear)
}

func estimateRows(p pair) [][]results.Cell {
	peak, e := p.history.Peak, p.estimate
	return [][]results.Cell{{
		results.Number(peak.Displacement), results.Number(peak.At), results.Number(peak.BaseShear), p.staticShear(),
		e.period, e.damping, e.yield, e.elastic, p.overPeak(e.elastic), e.equalEnergy, p.overPeak(e.equalEnergy),
	}}
}
