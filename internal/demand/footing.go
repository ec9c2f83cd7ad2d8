package demand

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/internal/code"
	"github.com/taishin-fem/taishin/internal/demand/footing"
	"github.com/taishin-fem/taishin/internal/demand/gauge"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// Footing is one check of a foundation.
//
// Under Level 1 it takes the histories' loads. Under Level 2 it takes its pier's capacity
// times the overstrength, or the histories' loads if those are more. Under a pier that stays
// elastic it may take the histories' loads times the overstrength instead, and piles may then yield.
type Footing struct {
	Title
	Rule footing.Rule
	// Loads are the vertical one, then the shear and the moment along, and then those across.
	Loads [5]gauge.Signal
	// Overstrength is zero under Level 1.
	Overstrength Constant
	// Pier is nil unless the capacity of a pier on it is known.
	Pier *PierCapacity
	// Yielding is nil unless the foundation may yield in this check.
	Yielding *Yielding
}

// PierCapacity is what a pier with hinges can pass to its foundation.
type PierCapacity struct {
	// Loads include the overstrength and the footing's inertia. There is one for each plane that counts.
	Loads []footing.Load
	// Ductility is the largest of its hinges'.
	Ductility gauge.Signal
	Sources   []code.Source
}

// Yielding holds a foundation that yields to a ductility and a rotation, by the equal-energy rule.
type Yielding struct {
	// Tilt is the footing's, and Drift the sway of the pier's top over its height above the sole; each by plane.
	Tilt, Drift         []gauge.Signal
	Ductility, Rotation Constant
}

// The gauges of a [Footing].
const (
	asFound = iota
	withOverstrength
	pierDuctility
	tilt
	drift
)

func load(x []float64, factor float64) footing.Load {
	return footing.Load{
		Vertical: x[0],
		Shear:    [2]float64{factor * x[1], factor * x[3]},
		Moment:   [2]float64{factor * x[2], factor * x[4]},
	}
}

// Gauges implements [Demand].
func (f Footing) Gauges() []gauge.Gauge {
	if f.Rule.Usage == nil {
		return []gauge.Gauge{gauge.Resultant(f.Loads[1], f.Loads[3]), gauge.Resultant(f.Loads[2], f.Loads[4])}
	}
	usage := func(factor float64) gauge.Gauge {
		return gauge.Gauge{Signals: f.Loads[:], Score: func(x []float64) float64 { return f.Rule.Usage(load(x, factor)) }}
	}
	gauges := []gauge.Gauge{asFound: usage(1)}
	if f.Overstrength.Value > 0 {
		gauges = append(gauges, usage(f.Overstrength.Value))
	}
	if f.Pier != nil {
		gauges = append(gauges, gauge.Resultant(f.Pier.Ductility))
	}
	if f.Yielding != nil {
		gauges = append(gauges, gauge.Resultant(f.Yielding.Tilt...), gauge.Resultant(f.Yielding.Drift...))
	}
	return gauges
}

// Judge implements [Demand].
func (f Footing) Judge(s *sheet.Sheet, records []Record) Finding {
	if f.Rule.Usage == nil {
		return f.lacking(s, mean(peaks(records, 0)), mean(peaks(records, 1)))
	}
	found := f.decide(s, records)
	found.Sources = slices.Concat(found.Sources, f.Rule.Sources, f.Overstrength.Sources)
	if f.Rule.Lacking != "" && found.Outcome == Passes {
		at := load(records[0].Readings[asFound].At, 1)
		return f.lacking(s, floats.Norm(at.Shear[:], 2), floats.Norm(at.Moment[:], 2))
	}
	return found
}

func (f Footing) lacking(s *sheet.Sheet, shear, moment float64) Finding {
	if f.Pier != nil {
		for _, l := range f.Pier.Loads {
			shear, moment = max(shear, floats.Norm(l.Shear[:], 2)), max(moment, floats.Norm(l.Moment[:], 2))
		}
	}
	s.Given("H", shear, sheet.Force, "horizontal load", "水平力")
	s.Given("M", moment, sheet.Moment, "moment at the sole", "底面のモーメント")
	remark := sheet.Textf("it takes up to %s and %s", "最大で %s と %s が作用する", amount(s, shear, sheet.Force), amount(s, moment, sheet.Moment))
	key := f.Rule.Lacking
	if strings.HasPrefix(key, "strength") {
		key = "foundation." + key
	}
	return Lacking(remark, moment, key)
}

func (f Footing) decide(s *sheet.Sheet, records []Record) Finding {
	switch {
	case f.Overstrength.Value == 0:
		return f.byHistories(s, records, asFound, 1)
	case f.Pier == nil:
		return f.byHistories(s, records, withOverstrength, f.Overstrength.Value)
	}
	worst := slices.MaxFunc(f.Pier.Loads, func(a, b footing.Load) int { return cmp.Compare(f.Rule.Usage(a), f.Rule.Usage(b)) })
	byPier, found, raised := f.Rule.Usage(worst), mean(peaks(records, asFound)), mean(peaks(records, withOverstrength))
	staysElastic := slices.Max(peaks(records, pierDuctility)) < 1
	mayYield := f.Yielding != nil && f.Rule.Usage(footing.Load{Vertical: worst.Vertical}) < 1
	switch {
	case staysElastic && mayYield && min(byPier, raised) > 1:
		return f.byYielding(s, records)
	case staysElastic && raised < byPier:
		elastic := f.byHistories(s, records, withOverstrength, f.Overstrength.Value)
		elastic.Remark = sheet.Text{"under the histories' loads with overstrength, since its pier stays elastic", "橋脚が降伏しないため、応答値を割り増した荷重による"}
		return elastic
	case found > byPier:
		return f.byHistories(s, records, asFound, 1)
	}
	return f.byPier(s, worst)
}

func (f Footing) byPier(s *sheet.Sheet, l footing.Load) Finding {
	f.Overstrength.Show(s, "φo", "factor on the pier's capacity, in the loads below", "橋脚の耐力に乗じる係数（以下の荷重に含む）")
	f.Rule.Show(s, l)
	found := Checked(require(s, "u ≤ 1", sheet.Plain, f.Title), f.Pier.Sources...)
	found.Remark = sheet.Text{"under its pier's capacity with overstrength", "橋脚の保有水平耐力を割り増した荷重による"}
	return found
}

// byHistories works the worst record in full, and gives the usage in each.
func (f Footing) byHistories(s *sheet.Sheet, records []Record, gauge int, factor float64) Finding {
	usages := peaks(records, gauge)
	worst := records[floats.MaxIdx(usages)]
	if factor != 1 {
		f.Overstrength.Show(s, "φo", "factor on the horizontal loads, in those below", "水平荷重に乗じる係数（以下の荷重に含む）")
	}
	s.Decide(sheet.Same(worst.Name), "", "record whose worst instant is worked", "以下に示す時刻の波形")
	f.Rule.Show(s, load(worst.Readings[gauge].At, factor))
	if len(records) > 1 {
		quantity{"u", sheet.Plain, sheet.Text{"usage at the worst instant", "最も厳しい時刻の照査比"}}.show(s, records, usages, false)
	}
	return Checked(require(s, "u ≤ 1", sheet.Plain, f.Title))
}

// overYield returns how many times the horizontal load that makes the foundation yield is a given one.
func (f Footing) overYield(x []float64) float64 {
	low, high := 1e-3, 1e3
	for range 50 {
		if middle := math.Sqrt(low * high); f.Rule.Usage(load(x, 1/middle)) > 1 {
			low = middle
		} else {
			high = middle
		}
	}
	return high
}

func (f Footing) byYielding(s *sheet.Sheet, records []Record) Finding {
	ratios := make([]float64, len(records))
	for i, r := range records {
		ratios[i] = f.overYield(r.Readings[withOverstrength].At)
	}
	f.Overstrength.Show(s, "φo", "factor on the histories' loads", "応答値に乗じる係数")
	quantity{"R", sheet.Plain, sheet.Text{"elastic load over that at yield", "降伏荷重に対する弾性応答の比"}}.show(s, records, ratios, false)
	s.Work("μ = (1 + (φo·R)²)/2", sheet.Plain, "ductility, by equal energy", "応答塑性率（エネルギー一定則）")
	s.Given("θe", mean(peaks(records, tilt)), "rad", "elastic tilt of the footing", "フーチングの弾性回転角")
	s.Given("De", mean(peaks(records, drift)), "rad", "elastic sway of the pier's top over its height", "橋脚天端の弾性変位と高さの比")
	s.Work("θ = (θe + (μ − 1)·De)/R", "rad", "rotation of the foundation", "基礎の回転角")
	f.Yielding.Ductility.Show(s, "μa", "allowable ductility", "許容塑性率")
	f.Yielding.Rotation.Show(s, "θa", "allowable rotation", "許容回転角")
	row := require(s, "max(μ/μa, θ/θa) ≤ 1", sheet.Plain, f.Title)
	found := Checked(row, slices.Concat(f.Yielding.Ductility.Sources, f.Yielding.Rotation.Sources)...)
	found.Remark = sheet.Text{"the foundation yields, and its pier does not", "橋脚は降伏せず、基礎が降伏する"}
	return found
}
