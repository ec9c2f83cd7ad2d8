package footing

import (
	"math"

	"github.com/taishin-fem/taishin/internal/code"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/ground"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// Shaking is a design motion at a site.
type Shaking struct {
	Motion jra.Motion
	// GroundType is 1, 2 or 3.
	Edition, GroundType int
	// Zone is the factor of this motion.
	Zone float64
}

// Coefficient returns khg.
func (s Shaking) Coefficient() float64 {
	return s.Zone * jra.SurfaceCoefficients(s.Motion, s.Edition).Value[s.GroundType-1]
}

// Result is what an assessment of liquefaction finds.
type Result struct {
	// Assessed is set if any soil had to be. LeastFL is then 0.01 or more, and otherwise zero.
	Assessed bool
	LeastFL  float64
	// Liquefies is set if FL is 1 or less anywhere, or the log states a loss. Undermined is set if that is below a spread
	// footing or the piles' tips.
	Liquefies, Undermined bool
	// Lacking, unless empty, is the key without which a layer could not be assessed.
	Lacking string
	Sources []code.Source
	// Log has the losses.
	Log ground.Log
}

// Liquefaction assesses a log under a foundation, which may be nil. It gives the sheet's current step a table of the
// depths, and ends with the least FL if there is one.
func Liquefaction(s *sheet.Sheet, log ground.Log, base ground.Foundation, shaking Shaking) Result {
	trials, lacking := log.Assess(shaking.Motion, shaking.Coefficient())
	r := Result{
		Assessed: trials != nil, Lacking: lacking, Sources: []code.Source{jra.LiquefactionScope.Source},
		Log: log.Liquefied(shaking.Motion, shaking.Coefficient()),
	}
	lose := func(slice ground.Slice) {
		r.Liquefies, r.Undermined = true, r.Undermined || slice.Bottom > bearingDepth(base)+1e-9*log.Metre
	}
	for _, slice := range log.Slices(0, math.Inf(1)) {
		if slice.Loss > 0 {
			lose(slice)
		}
	}
	if !r.Assessed {
		if lacking == "" {
			s.Decide(sheet.Text{"none", "なし"}, "", "saturated alluvial sand that must be assessed", "液状化の判定が必要な土層")
		}
		return r
	}
	r.LeastFL = math.Inf(1)
	for _, t := range trials {
		r.LeastFL = min(r.LeastFL, max(t.Resistance, 0.01))
		if t.Resistance <= 1 {
			lose(t.Slice)
		}
	}
	surface := jra.SurfaceCoefficients(shaking.Motion, shaking.Edition)
	r.Sources = append(r.Sources, surface.Source, jra.LiquefactionRule.Source, jra.LiquefactionFactors.Source)
	showTrials(s, trials)
	s.Given("cz", shaking.Zone, sheet.Plain, "zone factor", "地域別補正係数")
	s.Given("khg0", surface.Value[shaking.GroundType-1], sheet.Plain, "standard coefficient at the surface", "地盤面の設計水平震度の標準値")
	s.Work("khg = cz·khg0", sheet.Plain, "seismic coefficient at the surface", "地盤面の設計水平震度")
	s.Given("FL", r.LeastFL, sheet.Plain, "least resistance to liquefaction", "液状化に対する抵抗率の最小値")
	if shaking.Edition != 2012 {
		s.Note("Liquefaction is assessed by the formulas of 2012.", "液状化の判定は2012年版の式による。")
	}
	return r
}

// bearingDepth returns the depth of the ground that a foundation stands on, or infinity if it is unknown.
func bearingDepth(base ground.Foundation) float64 {
	switch base := base.(type) {
	case ground.Spread:
		return base.Depth
	case ground.Piles:
		return base.Depth + base.Length
	}
	return math.Inf(1)
}

func showTrials(s *sheet.Sheet, trials []ground.Trial) {
	table := &sheet.Table{Columns: []sheet.Text{
		s.Column("top", "上端", sheet.Length), s.Column("bottom", "下端", sheet.Length), sheet.Same("N"), sheet.Same("FC (%)"),
		s.Column("σv", "σv", sheet.Stress), s.Column("σv′", "σv′", sheet.Stress), sheet.Same("Na"), sheet.Same("R = cw·RL"),
		sheet.Same("L = (1 − 0.015·x)·khg·σv/σv′"), sheet.Same("FL = R/L"), sheet.Same("DE"),
	}}
	for _, t := range trials {
		var row []sheet.Text
		for _, x := range []float64{
			t.Top, t.Bottom, t.N, 100 * t.Fines, t.Total, t.Effective, t.Corrected, t.Cyclic, t.Stress, t.Resistance, min(t.Factor, 1-t.Loss),
		} {
			row = append(row, sheet.Same(sheet.Number(x)))
		}
		table.Rows = append(table.Rows, row)
		if !t.HasFines && t.Median == 0 {
			s.Note("A layer without fines is assessed as clean alluvial sand, which is the safe side. Give gravel its D50, which counts against it.",
				"fines のない層は細粒分のない沖積砂質土として安全側に判定した。礫質土には D50 を与えること（抵抗率が下がる）。")
		}
	}
	s.Sections[len(s.Sections)-1].Table = table
}
