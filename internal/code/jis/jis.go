// Package jis holds the sizes and grades of reinforcing bars of JIS G 3112, which was not at hand. Names are in lower case.
package jis

import "github.com/taishin-fem/taishin/internal/code"

const standard = "JIS G 3112"

// The bars.
var (
	Diameters = code.NewTable(code.Recalled, standard, "nominal diameters, in mm", "異形棒鋼の公称直径", map[string]float64{
		"d6": 6.35, "d10": 9.53, "d13": 12.7, "d16": 15.9, "d19": 19.1, "d22": 22.2, "d25": 25.4, "d29": 28.6,
		"d32": 31.8, "d35": 34.9, "d38": 38.1, "d41": 41.3, "d51": 50.8,
	})
	Grades = code.NewTable(code.Recalled, standard+"; second-hand from SD345", "yield stresses, in MPa", "鉄筋の降伏点",
		map[string]float64{"sr235": 235, "sd295": 295, "sd345": 345, "sd390": 390, "sd490": 490})
)

// Tables lists this package's tables.
func Tables() []code.Entry { return []code.Entry{Diameters, Grades} }
