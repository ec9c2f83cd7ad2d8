// Package committee holds the constants of chapter 2 of the committee report on the ductility design of bridges, by
// Hoshikuma, Matsuda, Yabe and Unjoh, and of the rules that it cites without giving them.
package committee

import "github.com/taishin-fem/taishin/internal/code"

// The report's own.
var (
	SteelRatios = code.NewTable(code.Confirmed, "Section 2.3", "range of the longitudinal steel ratio", "軸方向鉄筋比の範囲",
		code.Range{Low: 0.007, High: 0.04})
	// EnergyFactors give the input energy over that of the largest loop.
	EnergyFactors = code.NewTable(code.Confirmed, "Section 2.4; table 2.4.5 marks 4 as a fit for an isolated pier",
		"factor α on one loop's energy", "履歴吸収エネルギーに対する係数 α",
		struct{ TypeI, TypeII, Isolated float64 }{2, 1, 4})
	StrengthFactors = code.NewTable(code.Confirmed, "Section 2.5", "factors of capacity design", "キャパシティデザインの係数",
		struct{ Overstrength, Shear, Flexure float64 }{1.4, 0.85, 0.9})
)

// The rules that it cites. The sheet of the displacement-based method works out the formulas.
var (
	ConfinedStrength = code.NewTable(code.Recalled, "Mander, cited in section 2.3", "Mander's confined strength", "Mander の拘束強度",
		code.Formula("fcc = fc·(2.254·√(1 + 7.94·fl/fc) − 2·fl/fc − 1.254)"))
	ShearShares = code.NewTable(code.Recalled, "Priestley, cited in section 2.3", "the three shares of shear", "せん断耐力の各負担分",
		code.Formula("Vc = k·√fc·0.8·Ag, k falling from 0.29 at μ = 2 to 0.1 at μ = 4; Vp = P·(D − cu)/(2·L); Vs = π/2·Ah·fyh·Ds/s·cot 30°"))
	HoopDefaults = code.NewTable(code.Recalled, "Common practice", "defaults of εsm and of the widest spacing in bar diameters",
		"εsm と最大間隔の既定値",
		struct{ StrainAtStrength, Spacing float64 }{0.1, 6})
)

// Tables lists this package's tables.
func Tables() []code.Entry {
	return []code.Entry{SteelRatios, EnergyFactors, StrengthFactors, ConfinedStrength, ShearShares, HoopDefaults}
}
