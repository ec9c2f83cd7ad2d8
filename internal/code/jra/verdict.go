package jra

import "github.com/taishin-fem/taishin/internal/code"

// What is asked of a whole bridge. Lengths are in metres.
var (
	RecordCounts = code.NewTable(code.Recalled, partV, "records of each kind of motion", "地震動の種類ごとの波形数", ByMotion{1, 3, 3})
	WebCrushing  = code.NewTable(code.Recalled, partIII, "mean shear stress τmax that crushes a web, by the concrete's strength, in MPa",
		"コンクリートの平均せん断応力度の最大値 τmax", code.Points{At: []float64{21, 24, 27, 30, 40, 50}, Values: []float64{2.8, 3.2, 3.6, 4, 5.3, 6}})
	LeastSeat = code.NewTable(code.SecondHand, partV, "least seating length: a length, and a share of the span", "桁かかり長の最小値",
		struct{ Length, Share float64 }{0.7, 0.005})
	GroundStrains = code.NewTable(code.Recalled, partV, "strain of the ground εG, by its type", "地震時地盤ひずみ εG",
		[3]float64{0.0025, 0.00375, 0.005})
	FoundationOverstrength = code.NewTable(code.Recalled, partV, "factor on a pier's capacity for its foundation", "基礎の設計に用いる橋脚の耐力の割増係数", 1.1)
	FoundationLimits       = code.NewTable(code.SecondHand, partV+", 2012", "ductility and rotation of a foundation that yields", "基礎の許容塑性率と許容回転角",
		struct{ Ductility, Rotation float64 }{4, 0.02})
)
