package design

// The tables of Yoneda and Nishizawa. Each has a list of lines for every stay range.

// stayRanges are the values of hc/H.
var stayRanges = []float64{0.15, 0.3, 0.375, 0.45}

// line is slope·log10(PTG) + constant, at a tower stiffness Σ3EI/H³ in tf/m.
type line struct{ stiffness, slope, constant float64 }

type cableTable [4][]line

// at interpolates in the stiffness and the stay range, and holds the ends.
func (t cableTable) at(stayRange, stiffness, logarithm float64) float64 {
	values := make([]float64, len(t))
	for i, lines := range t {
		var x, y []float64
		for _, l := range lines {
			x, y = append(x, l.stiffness), append(y, l.slope*logarithm+l.constant)
		}
		values[i] = lookUp(stiffness, x, y)
	}
	return lookUp(stayRange, stayRanges, values)
}

var (
	// Table 1: α.
	towerFactors = cableTable{
		{{100, 0.062, 0.991}, {1500, 0.078, 1.006}},
		{{100, 0.180, 0.824}, {400, 0.211, 0.830}, {1000, 0.217, 0.854}, {1500, 0.219, 0.867}},
		{{100, 0.243, 0.727}, {400, 0.302, 0.706}, {700, 0.312, 0.717}, {1000, 0.316, 0.729}, {1500, 0.318, 0.747}},
		{{100, 0.312, 0.616}, {400, 0.401, 0.564}, {700, 0.419, 0.571}, {1000, 0.427, 0.582}, {1500, 0.434, 0.600}},
	}
	// Table 2: the effective mass in per cent, without springs.
	freeMasses = cableTable{
		{{100, 0, 99}},
		{{100, -1.392, 98.7}, {400, -2.882, 100.9}},
		{{100, -2.580, 98.8}, {400, -4.443, 101.3}},
		{{100, -4.762, 100}, {400, -6.836, 102}},
	}
	// Table 3: PTG, and α at the span ratios 0.40 and 0.45.
	spanRatioFactors = [][3]float64{{10, 1.027, 1.029}, {50, 1.264, 1.278}, {100, 1.412, 1.429}, {400, 1.680, 1.699}, {800, 1.773, 1.791}}
	// Table 4: α with intermediate piers. In print, its last two ranges are the same.
	proppedWide    = []line{{100, 0.083, 0.768}, {400, 0.122, 0.789}, {700, 0.130, 0.822}, {1000, 0.132, 0.854}, {1500, 0.129, 0.900}}
	proppedFactors = cableTable{
		{{100, 0.057, 0.821}, {1500, 0.033, 1.023}},
		{{100, 0.072, 0.768}, {400, 0.099, 0.819}, {1000, 0.099, 0.900}, {1500, 0.094, 0.945}},
		proppedWide, proppedWide,
	}
	// Table 5: β.
	linkFactors = cableTable{{{100, 0, 0.81}}, {{100, 0, 0.77}}, {{100, 0, 0.73}}, {{100, 0, 0.68}}}
	// Table 6: γ.
	springFactors = cableTable{{{100, -0.017, 1.009}}, {{100, -0.048, 1.028}}, {{100, -0.074, 1.043}}, {{100, -0.107, 1.059}}}
	// Table 7: the effective mass in per cent, with springs.
	sprungMasses = cableTable{
		{{100, -1.641, 101.2}},
		{{100, -7.612, 105.1}, {400, -5.817, 104.4}},
		{{100, -13.55, 109.5}, {400, -9.045, 106.4}},
		{{100, -19.90, 112.2}, {400, -12.77, 108.3}},
	}
)
