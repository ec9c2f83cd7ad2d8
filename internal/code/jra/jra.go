// Package jra holds the constants of the Japan Road Association's specifications for highway bridges, in the editions
// of 1996, 2002, 2012 and 2017, and of its bearing manual. Neither book was at hand: a confirmed table names the
// publication that quotes it.
package jra

import "github.com/taishin-fem/taishin/internal/code"

const (
	partIII       = "Specifications, part III"
	partIV        = "Specifications, part IV"
	partV         = "Specifications, part V"
	bearingManual = "Bearing manual, 2004"
)

// Editions are the years of those whose constants are held.
var Editions = []int{1996, 2002, 2012, 2017}

// Motion is a design motion, by its word in a deck.
type Motion string

// The design motions.
const (
	Level1 Motion = "level-1"
	TypeI  Motion = "type-1" // Level 2, at a plate boundary
	TypeII Motion = "type-2" // Level 2, inland
)

// Motions lists them in the specifications' order.
var Motions = []Motion{Level1, TypeI, TypeII}

// ByMotion has a value for each design motion.
type ByMotion struct {
	Level1, TypeI, TypeII float64
}

// Of returns the value for a motion.
func (b ByMotion) Of(motion Motion) float64 {
	switch motion {
	case TypeI:
		return b.TypeI
	case TypeII:
		return b.TypeII
	}
	return b.Level1
}

// ByType has a value for each type of Level 2 motion.
type ByType struct {
	TypeI, TypeII float64
}

// Of returns the value for a motion. One of no stated type counts as Type I, which is the more severe on a pier's capacity.
func (b ByType) Of(motion Motion) float64 {
	if motion == TypeII {
		return b.TypeII
	}
	return b.TypeI
}

// Tables lists this package's tables.
func Tables() []code.Entry {
	return []code.Entry{
		Zones, ZonesBefore2012, Level1Spectra, TypeISpectra, TypeISpectraBefore2012, TypeIISpectra, DampingRule,
		TypeICoefficients, TypeICoefficientsBefore2012, TypeIICoefficients, CoefficientFloors, LeastStrength, PierWeightShare,
		FootingRatio,
		ConcreteModuli, SteelModulus, ReinforcedConcrete, CrackingRule, ConfinementRule, MostHoopRatio, StressDrops, MostConfiningStress,
		HingeRuleBefore2012, HingeRule, CircularRestraint, BarStrainRule, MostBarStrain,
		SafetyFactorsBefore2012, SafetyFactor2012, Factors2017, IsolationFactor, ResidualFactor, ResidualLimit,
		LeverArmDivisor, MostShearSteelStress, ShearStresses, DepthFactors, SteelFactors, CyclicFactors,
		RubberStrainLimits, RuptureStrain, EffectiveShare, LeadRule, LeadStiffnessRatio,
		RecordCounts, WebCrushing, LeastSeat, GroundStrains, FoundationOverstrength, FoundationLimits,
		SubgradeRule, StaticModulus, FootingShearRatios, PileFactors,
		Level1Surface, TypeISurface, TypeISurfaceBefore2012, TypeIISurface, LiquefactionScope, LiquefactionRule, LiquefactionFactors,
		WaterWeight, SoilStrength, FootingSafety, BaseFriction, BearingRule, RockPressures,
		PileResistances, BearingLayers, SoftClayBlows, PileSafety, FrictionPileSafety, PileBodySafety, SquashShare,
		LateralFactors, PassiveRule,
	}
}
