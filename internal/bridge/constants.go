package bridge

import (
	"github.com/taishin-fem/taishin/internal/bridge/usual"
	"github.com/taishin-fem/taishin/internal/code"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
)

// Constants holds the deck's own values for those of the checks. One that it does not give is zero.
type Constants struct {
	safetyFactor, isolationFactor, cyclicFactor           float64
	residualFactor, residualDrift                         float64
	leastStrength, pierWeightShare, pDeltaShare           float64
	rubberStrain, rubberStrainLevel1                      float64
	groundStrain, leastSeat                               float64
	overstrength, foundationDuctility, foundationRotation float64
	rigidAbutmentShare, records                           float64
	// Given has the keys and the values, as written.
	Given []string
}

// usualRigidShare is how much of the base shear an abutment may take and still be assumed rigid. It is no code's.
const usualRigidShare = 0.25

func ratios(least, low, high, most float64) syntax.Range {
	return syntax.Range{Dimension: units.Ratio, Least: least, Low: low, High: high, Most: most}
}

func readConstants(f *syntax.Fields) (c Constants) {
	read := func(key string, size syntax.Range) float64 {
		v := f.Optional(key)
		if v.Present() {
			c.Given = append(c.Given, key+": "+v.Node.Value)
		}
		return size.Positive(v)
	}
	c.safetyFactor = read("safety_factor", ratios(1, 1, 6, 20))
	c.isolationFactor = read("isolation_factor", ratios(1, 1, 4, 20))
	c.cyclicFactor = read("cyclic_factor", ratios(0.01, 0.3, 1, 1))
	c.residualFactor = read("residual_factor", ratios(0.01, 0.3, 1, 1))
	c.residualDrift = read("residual_drift", ratios(1e-4, 0.002, 0.02, 0.1))
	c.leastStrength = read("least_strength", ratios(0.001, 0.1, 1, 2))
	c.pierWeightShare = read("pier_weight_share", ratios(0.01, 0.3, 1, 1))
	c.pDeltaShare = read("p_delta_share", ratios(0.01, 0.05, 0.3, 1))
	c.rubberStrain = read("rubber_strain", ratios(0.1, 0.5, 3, 6))
	c.rubberStrainLevel1 = read("rubber_strain_level_1", ratios(0.1, 0.5, 2, 6))
	c.groundStrain = read("ground_strain", ratios(1e-5, 0.001, 0.01, 0.05))
	c.leastSeat = read("least_seat", usual.Seats)
	c.overstrength = read("overstrength", ratios(1, 1, 2, 5))
	c.foundationDuctility = read("foundation_ductility", ratios(1, 1, 8, 20))
	c.foundationRotation = read("foundation_rotation", usual.Rotations)
	c.rigidAbutmentShare = read("rigid_abutment_share", ratios(0.01, 0.05, 0.5, 1))
	c.records = read("records", ratios(1, 1, 20, 100))
	f.Done()
	return c
}

// constant returns the deck's own value or, if that is zero, the usual one.
func constant(given, usual float64, sources ...code.Source) demand.Constant {
	if given != 0 {
		return demand.Constant{Value: given, Given: true}
	}
	return demand.Constant{Value: usual, Sources: sources}
}

func fromTable(given float64, t code.Table[float64]) demand.Constant {
	return constant(given, t.Value, t.Source)
}

// CyclicFactor is cc under a kind of motion.
func (c Constants) CyclicFactor(kind jra.Motion) demand.Constant {
	return constant(c.cyclicFactor, jra.CyclicFactors.Value.Of(kind), jra.CyclicFactors.Source)
}

// ResidualFactor is cR.
func (c Constants) ResidualFactor() demand.Constant {
	return fromTable(c.residualFactor, jra.ResidualFactor)
}

// ResidualDrift is the allowable residual displacement over the height.
func (c Constants) ResidualDrift() demand.Constant {
	return constant(c.residualDrift, 1/jra.ResidualLimit.Value, jra.ResidualLimit.Source)
}

// RubberStrain is the allowable one under a kind of motion.
func (c Constants) RubberStrain(kind jra.Motion) demand.Constant {
	limits := jra.RubberStrainLimits
	if kind == jra.Level1 {
		return constant(c.rubberStrainLevel1, limits.Value.Level1, limits.Source)
	}
	return constant(c.rubberStrain, limits.Value.Level2, limits.Source)
}

// Records is how many a kind of motion needs.
func (c Constants) Records(kind jra.Motion) demand.Constant {
	if kind == jra.Level1 {
		return demand.Constant{Value: jra.RecordCounts.Value.Level1}
	}
	return constant(c.records, jra.RecordCounts.Value.Of(kind), jra.RecordCounts.Source)
}
