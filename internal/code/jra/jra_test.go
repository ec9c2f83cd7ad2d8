package jra

import (
	"math"
	"testing"

	"github.com/taishin-fem/taishin/internal/code"
)

func TestCurvesMeetTheirPlateaus(t *testing.T) {
	for tolerance, tables := range map[float64][]code.Table[Curves]{
		0.002: {Level1Spectra, TypeISpectra, TypeISpectraBefore2012, TypeIISpectra},
		0.005: {TypeICoefficients, TypeICoefficientsBefore2012, TypeIICoefficients},
	} {
		for _, table := range tables {
			for ground, c := range table.Value {
				rise, fall := c.Rise*math.Pow(c.From, c.RisePower), c.Fall/math.Pow(c.To, c.FallPower)
				if c.From > 0 && math.Abs(rise/c.Plateau-1) > tolerance || math.Abs(fall/c.Plateau-1) > tolerance {
					t.Errorf("%s, ground %d: %g and %g do not meet %g", table.Name.English, ground+1, rise, fall, c.Plateau)
				}
			}
		}
	}
}

func TestLeadStressesAreContinuous(t *testing.T) {
	for _, strain := range []float64{0.35, 0.5, 2} {
		zeroBefore, peakBefore := LeadStresses(strain)
		zeroAfter, peakAfter := LeadStresses(strain + 1e-9)
		if math.Abs(zeroAfter-zeroBefore) > 0.002 || math.Abs(peakAfter-peakBefore) > 0.002 {
			t.Errorf("they jump at a strain of %g", strain)
		}
	}
}

func TestZoneFactorsByEdition(t *testing.T) {
	for _, c := range []struct {
		motion  Motion
		zone    string
		edition int
		want    float64 // zero if it has none
	}{
		{TypeI, "B1", 2012, 1.2}, {TypeI, "B1", 2002, 0.85}, {TypeI, "C", 2017, 0.8}, {TypeI, "C", 1996, 0.7},
		{TypeI, "B", 2012, 0}, {TypeII, "B", 2012, 0.85}, {Level1, "A1", 2017, 1}, {Level1, "A3", 2002, 0}, {Level1, "", 2002, 0},
	} {
		if got, known := ZoneFactor(c.motion, c.zone, c.edition); got != c.want || known != (c.want > 0) {
			t.Errorf("%v gives %g, %t", c, got, known)
		}
	}
}
