package jra

import "github.com/taishin-fem/taishin/internal/code"

// The standard seismic coefficients khc0 of Level 2.
var (
	TypeICoefficients = code.NewTable(code.Recalled, partV, "khc0 of Type I since 2012", "タイプIの khc0（2012年以降）", Curves{
		{2.58, 1. / 3, 0, 1.4, 0.16, 0.6, 0.996, 2. / 3},
		{2.15, 1. / 3, 0, 1.3, 0.22, 0.9, 1.21, 2. / 3},
		{1.72, 1. / 3, 0, 1.2, 0.34, 1.4, 1.5, 2. / 3},
	})
	TypeICoefficientsBefore2012 = code.NewTable(code.Recalled, partV, "khc0 of Type I before 2012", "タイプIの khc0（2012年より前）", Curves{
		{0, 0, 0, 0.7, 0, 1.4, 0.876, 2. / 3},
		{1.51, 1. / 3, 0.7, 0.85, 0.18, 1.6, 1.16, 2. / 3},
		{1.51, 1. / 3, 0.7, 1, 0.29, 2, 1.59, 2. / 3},
	})
	TypeIICoefficients = code.NewTable(code.Recalled, partV+"; the committee report confirms 2.0", "khc0 of Type II",
		"タイプIIの khc0", Curves{
			{4.46, 2. / 3, 0, 2, 0.3, 0.7, 1.24, 4. / 3},
			{3.22, 2. / 3, 0, 1.75, 0.4, 1.2, 2.23, 4. / 3},
			{2.38, 2. / 3, 0, 1.5, 0.5, 1.5, 2.57, 4. / 3},
		})
)

// Coefficients returns the table of khc0 for a type of Level 2 motion in an edition.
func Coefficients(motion Motion, edition int) code.Table[Curves] {
	switch {
	case motion == TypeII:
		return TypeIICoefficients
	case edition < 2012:
		return TypeICoefficientsBefore2012
	}
	return TypeICoefficients
}

// CoefficientFloors are the least values of cz·khc0.
var CoefficientFloors = code.NewTable(code.Recalled, partV, "floors of cz·khc0", "cz·khc0 の下限値",
	struct{ Before2012, Since2012 ByType }{ByType{0.3, 0.6}, ByType{0.4, 0.6}})

// CoefficientFloor returns the least value of cz·khc0 for a type of Level 2 motion in an edition.
func CoefficientFloor(motion Motion, edition int) float64 {
	if edition < 2012 {
		return CoefficientFloors.Value.Before2012.Of(motion)
	}
	return CoefficientFloors.Value.Since2012.Of(motion)
}

var (
	// LeastStrength is the least lateral capacity, as a share of cz·W.
	LeastStrength = code.NewTable(code.Recalled, partV, "least strength over cz·W", "最低限の水平耐力の係数", 0.4)
	// PierWeightShare is the share of a pier's own weight in W, unless it fails in shear.
	PierWeightShare = code.NewTable(code.Recalled, partV, "share cP of the pier's weight", "等価重量算出係数 cP", 0.5)
	// FootingRatio is the coefficient at the ground surface over that of the girder.
	FootingRatio = code.NewTable(code.Confirmed, "Committee report, section 2.6: khg of 0.8 with khc of 2.0",
		"seismic coefficient of a footing over the girder's", "フーチングと上部構造の設計水平震度の比", 0.4)
)
