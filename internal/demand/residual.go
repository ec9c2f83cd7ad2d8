package demand

import (
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/internal/demand/gauge"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// Residual holds the displacement that a pier keeps, δR = cR·(δ − δy), to a share of its height.
type Residual struct {
	Title
	// Sway is the pier's own, in each plane.
	Sway []gauge.Signal
	// Ductility is its sway over that at yield, or a bound on that.
	Ductility     gauge.Signal
	Height        float64
	Factor, Drift Constant
}

// Gauges implements [Demand]. The score is the sway beyond yield, or a trace of the
// ductility before that, so that the peak is kept either way.
func (r Residual) Gauges() []gauge.Gauge {
	return []gauge.Gauge{{
		Signals: append([]gauge.Signal{r.Ductility}, r.Sway...),
		Score: func(x []float64) float64 {
			ductility, sway := x[0], floats.Norm(x[1:], 2)
			return 1e-12*r.Height*min(ductility, 1) + sway*(1-1/max(ductility, 1))
		},
	}}
}

// Judge implements [Demand]. A record in which the pier stays elastic counts as no
// residual displacement, and takes nothing off that of the others.
func (r Residual) Judge(s *sheet.Sheet, records []Record) Finding {
	r.Factor.Show(s, "cR", "residual displacement factor", "残留変位補正係数")
	residual := quantity{"δR", sheet.Length, sheet.Text{"residual displacement", "残留変位"}}
	for i, record := range records {
		at := record.Readings[0].At
		english, japanese := quantity{label: sheet.Text{"peak of the pier's own sway", "橋脚自身の最大応答変位"}}.in(record)
		s.Given("δ", floats.Norm(at[1:], 2), sheet.Length, english, japanese)
		s.Given("μr", at[0], sheet.Plain, "its ductility δ/δy", "最大応答塑性率 δ/δy")
		english, japanese = residual.in(record)
		s.Work(residual.term(i, len(records))+" = cR·δ·(1 − 1/max(μr, 1))", sheet.Length, english, japanese)
	}
	residual.combine(s, len(records), false)
	s.Given("h", r.Height, sheet.Length, "height of the pier", "橋脚高")
	r.Drift.Show(s, "ra", "allowable residual drift", "許容残留変位角")
	return Checked(require(s, "δR ≤ ra·h", sheet.Length, r.Title), slices.Concat(r.Factor.Sources, r.Drift.Sources)...)
}
