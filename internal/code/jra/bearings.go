package jra

import "github.com/taishin-fem/taishin/internal/code"

// Laminated rubber bearings. Stresses are in MPa.
var (
	RubberStrainLimits = code.NewTable(code.Recalled, bearingManual, "limit of rubber's shear strain", "ゴムの許容せん断ひずみ",
		struct{ Level1, Level2 float64 }{1.5, 2.5})
	RuptureStrain = code.NewTable(code.Recalled, "JIS K 6411, the least that a bridge bearing must reach in its test",
		"shear strain at which rubber ruptures", "ゴムの破断せん断ひずみ", 3.0)
	EffectiveShare = code.NewTable(code.Recalled, bearingManual, "effective over design displacement", "有効設計変位の係数", 0.7)
	LeadRule       = code.NewTable(code.Recalled, bearingManual, "stresses of a lead plug", "鉛プラグのせん断応力度", code.Formula(
		"q0 = 23.82·γe up to 0.35, then 8.337; "+
			"q = 29.7·γe up to 0.35, 10.395 up to 0.5, 15.9805 − 12.5604·γe + 2.7752·γe² up to 2, then 1.961"))
	LeadStiffnessRatio = code.NewTable(code.Recalled, bearingManual, "K1/K2 of a lead-rubber bearing", "鉛プラグ入り積層ゴム支承の K1/K2", 6.5)
)

// LeadStresses returns a lead plug's stress q0 at zero displacement and q at the peak, in a loop of an effective strain.
func LeadStresses(strain float64) (atZero, atPeak float64) {
	switch {
	case strain <= 0.35:
		return 23.82 * strain, 29.7 * strain
	case strain <= 0.5:
		return 8.337, 10.395
	case strain <= 2:
		return 8.337, 15.9805 - 12.5604*strain + 2.7752*strain*strain
	}
	return 8.337, 1.961
}
