package demand

import (
	"slices"

	"github.com/taishin-fem/taishin/internal/demand/gauge"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// LeastStrength holds a pier to Pa ≥ 0.4·cz·W, however little its histories ask of it.
type LeastStrength struct {
	Title
	// Strength is the pier's lateral capacity in bending, and Shear that in shear without
	// cycling. Strength is zero if unknown, and Key would give it; Shear may be zero.
	Strength, Shear float64
	Key             string
	// Carried is the weight of the girder whose inertia the pier takes, and Weight its own.
	Carried, Weight float64
	// Zone is zero without a site.
	Zone          float64
	Factor, Share Constant
}

// Gauges implements [Demand].
func (LeastStrength) Gauges() []gauge.Gauge { return nil }

// Judge implements [Demand].
func (l LeastStrength) Judge(s *sheet.Sheet, _ []Record) Finding {
	s.Given("WU", l.Carried, sheet.Force, "weight of the girder whose inertia it takes", "橋脚が支持する上部構造部分の重量")
	s.Given("WP", l.Weight, sheet.Force, "weight of the pier", "橋脚の重量")
	capacity, inShear := l.Strength, l.Shear > 0 && l.Shear < l.Strength
	if inShear {
		capacity = l.Shear
		s.Given("cP", 1, sheet.Plain, "share of its weight, since it fails in shear", "等価重量算出係数（せん断破壊型）")
	} else {
		l.Share.Show(s, "cP", "share of its weight", "等価重量算出係数")
	}
	weight := s.Work("W = WU + cP·WP", sheet.Force, "equivalent weight", "等価重量").Result
	if l.Zone == 0 {
		return Lacking(sheet.Textf("its equivalent weight is %s", "等価重量は %s", amount(s, weight, sheet.Force)), weight, "site.ground")
	}
	s.Given("cz", l.Zone, sheet.Plain, "zone factor", "地域別補正係数")
	l.Factor.Show(s, "k", "least seismic coefficient", "最低限の水平震度")
	needed := s.Work("Pmin = k·cz·W", sheet.Force, "least strength", "最低限の水平耐力").Result
	if capacity == 0 {
		return Lacking(sheet.Textf("it needs a lateral strength of %s", "必要な水平耐力は %s", amount(s, needed, sheet.Force)), needed, l.Key)
	}
	s.Given("Pa", capacity, sheet.Force, "lateral capacity", "地震時保有水平耐力")
	return Checked(require(s, "Pmin ≤ Pa", sheet.Force, l.Title), slices.Concat(l.Factor.Sources, l.Share.Sources)...)
}
