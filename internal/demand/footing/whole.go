package footing

import (
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/ground"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// whole checks the shear or the moment against what the deck gives. Under Level 1 they take the safety factors of a
// footing's sliding and bearing.
func (f Foundation) whole(c Check, l level) Rule {
	given, key := f.Strength.Whole, "strength."
	if f.Log != nil && f.Log.Reduced {
		given, key = f.Strength.Liquefied, "strength.liquefied."
	}
	capacity, factor := given.Shear, jra.FootingSafety.Value.Sliding
	if c == Moment {
		capacity, factor = given.Moment, jra.FootingSafety.Value.Bearing
	}
	if capacity[ground.X] == 0 {
		return Rule{Lacking: key + c.Name()[sheet.English]}
	}
	var r Rule
	safety := l.safety(&r, factor, jra.FootingSafety.Source)
	r.Usage = func(l Load) float64 {
		if c == Moment {
			return safety * ellipse(l.Moment, capacity)
		}
		return safety * ellipse(l.Shear, capacity)
	}
	r.Show = func(s *sheet.Sheet, l Load) {
		showSafety(s, safety)
		if c == Moment {
			showMoment(s, l)
			showPair(s, "Mu", capacity, sheet.Moment, "stated moment capacity", "抵抗モーメント（入力値）")
			showUsage(s, "Fs·√((Mx/Mux)² + (Mz/Muz)²)", r.Usage(l))
			return
		}
		showShear(s, l)
		showPair(s, "Hu", capacity, sheet.Force, "stated horizontal capacity", "水平耐力（入力値）")
		showUsage(s, "Fs·√((Hx/Hux)² + (Hz/Huz)²)", r.Usage(l))
	}
	return r
}

// ellipse returns a biaxial demand over the ellipse through two capacities.
func ellipse(demand, capacity [2]float64) float64 {
	return resultant(demand[ground.X]/capacity[ground.X], demand[ground.Z]/capacity[ground.Z])
}
