// Package headworks holds the constants of section 12.6 of the design standard for headworks, in kilonewtons, metres and seconds.
package headworks

import "github.com/taishin-fem/taishin/internal/code"

// SpeedRule gives a soil's shear-wave speed as Factor·N^(1/3), up to the blow count from which it is the seismic base.
type SpeedRule struct {
	Factor, LargestN float64
}

// The ground.
var (
	GroundTypePeriods = code.NewTable(code.Confirmed, "Table 12.6-2", "TG at which ground types II and III begin", "地盤種別の境界の TG",
		struct{ II, III float64 }{0.2, 0.6})
	Speeds = code.NewTable(code.Confirmed, "Equation 12.6-2", "shear-wave speed from the blow count", "N値によるせん断弾性波速度", struct {
		Clay, Sand   SpeedRule
		WithoutBlows float64
	}{SpeedRule{100, 25}, SpeedRule{80, 50}, 50})
	// BaseSpeed also parts the soils whose speed SpeedFactor lowers from the others.
	BaseSpeed = code.NewTable(code.Confirmed, "Under equation 12.6-2", "shear-wave speed of the seismic base", "基盤面のせん断弾性波速度",
		300.0)
	SpeedFactor   = code.NewTable(code.Confirmed, "Equation 12.6-14", "factor cV on a speed below that of the base", "補正係数 cV", 0.8)
	PoissonRatios = code.NewTable(code.Confirmed, "Equation 12.6-14", "dynamic Poisson's ratio", "動的ポアソン比",
		struct{ AboveWater, BelowWater, SoftRock, HardRock float64 }{0.45, 0.5, 0.4, 0.3})
	PlateWidth = code.NewTable(code.Confirmed, "Equation 12.6-14", "width B0 of the test plate", "載荷板の幅 B0", 0.3)
	// VerySoftClay gives no reaction in an earthquake: it starts within a depth, and has at most a strength.
	VerySoftClay = code.NewTable(code.Confirmed, "Section 12.6.4", "very soft clay", "ごく軟弱な粘性土層",
		struct{ Depth, Strength float64 }{3, 20})
	BearingThickness = code.NewTable(code.Confirmed, "Section 12.6.4", "least thickness under the seismic ground surface",
		"耐震設計上の地盤面とする土層の最小厚", 3.0)
)

// PeriodFactor gives a natural period from the sway δ under the weights, as PeriodFactor·√δ.
var PeriodFactor = code.NewTable(code.Confirmed, "Equation 12.6-4", "period over the root of the sway", "固有周期の係数", 2.01)

// Restraint is how a bearing treats a freedom.
type Restraint string

// The restraints.
const (
	Held   Restraint = "held"
	Free   Restraint = "free"
	Sprung Restraint = "spring"
)

// Bearing is a type of bearing, with its restraints: along the bridge, vertical and across it, and then about those axes.
type Bearing struct {
	Name       string
	Restraints [6]Restraint
}

// Bearings are the restraints with which each type is modelled.
var Bearings = code.NewTable(code.Confirmed, "Table 12.6-4", "restraints of bearings", "支承部の拘束条件", []Bearing{
	{"fixed", [6]Restraint{Held, Held, Held, Held, Free, Free}},
	{"movable", [6]Restraint{Free, Held, Held, Held, Free, Free}},
	{"rubber", [6]Restraint{Sprung, Held, Sprung, Held, Free, Free}},
	{"isolation", [6]Restraint{Sprung, Held, Sprung, Held, Free, Free}},
})

// Tables lists this package's tables.
func Tables() []code.Entry {
	return []code.Entry{
		GroundTypePeriods, Speeds, BaseSpeed, SpeedFactor, PoissonRatios, PlateWidth, VerySoftClay, BearingThickness, PeriodFactor,
		Bearings,
	}
}
