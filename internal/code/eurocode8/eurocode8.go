// Package eurocode8 holds the constants of the horizontal elastic spectrum of EN 1998-1:2004, which was not at hand.
package eurocode8

import (
	"math"

	"github.com/taishin-fem/taishin/internal/code"
)

const clause = "EN 1998-1:2004, 3.2.2.2"

// Shape has the soil factor and the corner periods of a spectrum.
type Shape struct {
	S, TB, TC, TD float64
}

// The recommended values, by ground type. A national annex may give others.
var (
	Type1 = code.NewTable(code.Recalled, clause, "type 1 spectrum", "タイプ1スペクトル", map[string]Shape{
		"A": {1, 0.15, 0.4, 2},
		"B": {1.2, 0.15, 0.5, 2},
		"C": {1.15, 0.2, 0.6, 2},
		"D": {1.35, 0.2, 0.8, 2},
		"E": {1.4, 0.15, 0.5, 2},
	})
	Type2 = code.NewTable(code.Recalled, clause, "type 2 spectrum", "タイプ2スペクトル", map[string]Shape{
		"A": {1, 0.05, 0.25, 1.2},
		"B": {1.35, 0.05, 0.25, 1.2},
		"C": {1.5, 0.1, 0.25, 1.2},
		"D": {1.8, 0.1, 0.3, 1.2},
		"E": {1.6, 0.05, 0.25, 1.2},
	})
	PlateauRule = code.NewTable(code.Recalled, clause, "plateau over ag·S", "最大応答倍率", code.Formula("2.5·max(√(10/(5 + 100·h)), 0.55)"))
)

// Recommended returns the shape of the spectrum type 1 or 2 on a ground type, and whether there is one.
func Recommended(spectrumType int, ground string) (shape Shape, known bool) {
	switch spectrumType {
	case 1:
		shape, known = Type1.Value[ground]
	case 2:
		shape, known = Type2.Value[ground]
	}
	return shape, known
}

// Plateau returns the spectrum's plateau over ag·S at a damping ratio.
func Plateau(damping float64) float64 { return 2.5 * max(math.Sqrt(10/(5+100*damping)), 0.55) }

// Tables lists this package's tables.
func Tables() []code.Entry { return []code.Entry{Type1, Type2, PlateauRule} }
