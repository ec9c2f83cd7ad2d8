package jra

import "github.com/taishin-fem/taishin/internal/code"

// The shear capacity of a pier's column, in newtons and millimetres.
var (
	// LeverArmDivisor turns the effective depth into the reach of the hoops.
	LeverArmDivisor = code.NewTable(code.SecondHand, partV, "effective depth over the lever arm in Ss", "Ss における有効高の除数", 1.15)

	MostShearSteelStress = code.NewTable(code.SecondHand, partV, "most yield stress of hoops in shear, in MPa",
		"せん断に対する帯鉄筋の降伏点の上限", 345.0)

	ShearStresses = code.NewTable(code.Recalled, partV+"; second-hand up to 30 MPa", "τc by the concrete's strength, in MPa",
		"τc の表", code.Points{
			At:     []float64{21, 24, 27, 30, 40},
			Values: []float64{0.33, 0.35, 0.36, 0.37, 0.41},
		})
	DepthFactors = code.NewTable(code.Recalled, partV+"; second-hand but for its start", "ce by the effective depth in mm",
		"ce の表", code.Points{
			At:     []float64{1000, 3000, 5000, 10000},
			Values: []float64{1, 0.7, 0.6, 0.5},
		})
	SteelFactors = code.NewTable(code.Recalled, partV+"; second-hand but for its start", "cpt by the tension steel in per cent",
		"cpt の表", code.Points{
			At:     []float64{0.2, 0.3, 0.5, 1},
			Values: []float64{0.9, 1, 1.2, 1.5},
		})
	// CyclicFactors are the shares of the concrete's strength in shear that load reversals leave.
	CyclicFactors = code.NewTable(code.Recalled, partV, "factor cc for load reversals", "正負交番繰返し作用に関する補正係数 cc", ByType{0.6, 0.8})
)
