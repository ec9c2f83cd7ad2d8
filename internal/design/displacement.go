package design

import (
	"errors"
	"fmt"
	"math"
	"sort"

	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/internal/code/committee"
	"github.com/taishin-fem/taishin/internal/input/methods"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// shaft is a circular pier of one diameter, in millimetres, whose steel is being chosen.
type shaft struct {
	*calculation
	in       *methods.DisplacementBased
	diameter float64
	// strengths remembers the analyses by the number of bars.
	strengths map[int]sectionStrength
}

// sectionStrength is in the deck's units. It is zero for a section that cannot be analysed.
type sectionStrength struct{ moment, neutralAxis float64 }

// displacementBased takes the first diameter for which the iteration finds a section.
func (c *calculation) displacementBased(in *methods.DisplacementBased) error {
	var failures []error
	for _, diameter := range in.Section.Diameters {
		s := shaft{c, in, diameter, map[int]sectionStrength{}}
		err := s.iterate()
		if err == nil {
			for i, failure := range failures {
				c.Note("Rejected: "+failure.Error()+".",
					fmt.Sprintf("直径 %s %s では設計が成立しない。", sheet.Number(c.length(in.Section.Diameters[i])), c.units.Length))
			}
			s.hoops()
			return nil
		}
		failures = append(failures, fmt.Errorf("with a diameter of %s %s, %w", sheet.Number(c.length(diameter)), c.units.Length, err))
	}
	return errors.Join(failures...)
}

// iterate works each trial on a new sheet, and keeps the last.
func (s shaft) iterate() error {
	assumed := s.in.YieldDisplacement
	if assumed == 0 {
		assumed = 0.005 * s.in.Height
	}
	trials := &sheet.Table{Columns: []sheet.Text{
		s.Column("Δy assumed", "Δy 仮定値", sheet.Length), sheet.Same("μ"), sheet.Same("ζ"), s.Column("Teff", "Teff", sheet.Seconds),
		s.Column("Hd", "Hd", sheet.Force), sheet.Same("ρl"), s.Column("Δy found", "Δy 計算値", sheet.Length),
	}}
	for range 60 {
		s.Sheet = sheet.New(s.units.Force, s.units.Length)
		if err := s.designForce(assumed); err != nil {
			return err
		}
		enough := s.bars()
		s.Step("Yield displacement (equations 2.3.9 to 2.3.11)", "降伏変位の算定と収束チェック（式2.3.9～2.3.11）").Table = trials
		s.Work("Icr = π·D⁴/64·(0.21 + 12·ρl + (0.1 + 205·(0.05 − ρl)²)·P/(fc·Ag))", sheet.Inertia,
			"second moment at first yield", "初降伏時の断面二次モーメント").As("Icr")
		s.Work("Kcr = 3·E·Icr/L³", sheet.Stiffness, "cracked stiffness", "ひびわれ剛性").As("Kcr")
		found := s.Work("Δy = Hd/Kcr", sheet.Length, "yield displacement", "修正降伏変位").As("yield_displacement").Result
		trials.Rows = append(trials.Rows,
			cells(assumed, s.Value("μ"), s.Value("ζ"), s.Value("Teff"), s.Value("Hd"), s.Value("ρl"), found))
		s.Given("n", float64(len(trials.Rows)), sheet.Plain, "trials", "繰返し回数").As("iterations")
		change := s.Work("e = abs(Δy/Δy0 − 1)", sheet.Plain, "change in the last trial", "仮定値との差").Result
		assumed = found
		switch {
		case s.Err() != nil:
			return s.Err()
		case change > s.in.Tolerance:
		case !enough:
			return fmt.Errorf("no steel ratio up to %g%% gives the design moment; enlarge the diameter",
				100*committee.SteelRatios.Value.High)
		case found > s.Value("Δu"):
			return errors.New("the pier would yield beyond the target displacement; enlarge the diameter")
		default:
			if !s.in.Spectrum.Given() && len(trials.Rows) > 1 {
				s.Warn("the damping changed during the trials, but the given period did not; read it again at the last ζ, or give a spectrum",
					"繰返し計算で ζ が変化したが、入力した等価固有周期は更新されていない")
			}
			return nil
		}
	}
	return errors.New("the yield displacement does not settle; loosen the tolerance, or use smaller bars")
}

func (s shaft) designForce(assumed float64) error {
	s.Step("Equivalent stiffness (equations 2.3.1 to 2.3.4)", "等価剛性の算出（式2.3.1～2.3.4）")
	s.Given("W", s.in.Weight, sheet.Force, "equivalent weight", "等価重量")
	s.Given("L", s.in.Height, sheet.Length, "height of the inertia force", "慣性力作用位置までの高さ")
	s.gravity()
	if s.in.Drift > 0 {
		s.Work("Δu = "+times(s.in.Drift, "L"), sheet.Length, "target displacement", "設計水平変位").As("displacement")
	} else {
		s.Given("Δu", s.in.Displacement, sheet.Length, "target displacement", "設計水平変位").As("displacement")
	}
	s.Given("Δy0", assumed, sheet.Length, "yield displacement assumed in the last trial", "降伏変位の仮定値（最終回）")
	s.Work("μ = max(Δu/Δy0, 1)", sheet.Plain, "ductility", "応答塑性率").As("ductility")
	s.Given("r", s.in.Ratio, sheet.Plain, "post-yield stiffness ratio", "二次剛性比")
	damping := s.Work("ζ = 0.05 + (1 − (1 − r)/√μ − r·√μ)/π", sheet.Plain, "equivalent damping", "等価減衰定数").As("damping").Result
	if damping < 0.05-1e-12 {
		return errors.New("equation 2.3.1 gives negative hysteretic damping; lower the target displacement or ratio")
	}
	period := s.in.Period
	if s.in.Spectrum.Given() {
		period = periodFor(s.in.Spectrum, s.Value("Δu"), damping)
		if period == 0 {
			return fmt.Errorf("the spectrum at %.1f%% damping does not reach the target displacement by 20 s; lower the target", 100*damping)
		}
	}
	s.Given("Teff", period, sheet.Seconds, "period at which the spectrum for ζ gives Δu", "等価固有周期（変位応答スペクトルより）").As("period")
	s.withinTable(s.in.Spectrum, "Teff")
	s.Work("Keff = 4·π²·W/(g·Teff²)", sheet.Stiffness, "equivalent stiffness", "等価剛性").As("Keff")
	s.Step("Design force (equations 2.3.5 to 2.3.8)", "設計水平力の算出（式2.3.5～2.3.8）")
	s.Work("Hu = Keff·Δu", sheet.Force, "ultimate force", "終局水平力").As("Hu")
	s.Work("Mu = Hu·L", sheet.Moment, "ultimate moment", "終局曲げモーメント")
	s.Work("Hd = Hu/(r·μ − r + 1)", sheet.Force, "design force", "設計水平力").As("Hd")
	s.Work("Md = Hd·L", sheet.Moment, "design moment", "設計曲げモーメント").As("Md")
	return nil
}

// periodFor returns the shortest period at which the spectrum gives a displacement, or zero.
func periodFor(s methods.Spectrum, displacement, damping float64) float64 {
	for high := 0.01; high < 20; high *= 1.01 {
		if spectralDisplacement(s, high, damping) < displacement {
			continue
		}
		for low := high / 1.01; high > low*(1+1e-12); {
			if middle := (low + high) / 2; spectralDisplacement(s, middle, damping) < displacement {
				low = middle
			} else {
				high = middle
			}
		}
		return high
	}
	return 0
}

// analyse finds the moment at which the concrete at the bars reaches its peak. It
// takes the hoops at their widest, which errs toward less strength and a deeper axis.
func (s shaft) analyse(count int, ratio float64) sectionStrength {
	if known, ok := s.strengths[count]; ok {
		return known
	}
	section := s.in.Section
	radius := s.diameter/2 - section.Cover
	column := rc.Column{Axial: s.in.Axial * s.units.Newtons, Limit: rc.TypeI, Section: rc.Section{
		Circular: true, Depth: s.diameter, Width: s.diameter, Fc: section.Fc, Ec: section.Ec, Fy: section.Fy,
		Hoops: rc.Hoops{
			Diameter: section.Hoop, Area: math.Pi * section.Hoop * section.Hoop / 4, Spacing: section.Spacing, Fy: section.HoopFy,
			Length: 2 * radius,
		},
	}}
	for i := range count {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(count))
		area := ratio * column.Area() / float64(count)
		column.Bars = append(column.Bars, rc.Bar{Y: radius * cos, Z: radius * sin, Diameter: section.Bar, Area: area})
	}
	if b, err := column.Bend(); err == nil {
		depth := section.Cover + column.Concrete().Peak().Deformation/b.Ultimate.Deformation
		if b.AtBound {
			depth = section.Cover + 2*radius - column.MostBarStrain()/b.Ultimate.Deformation
		}
		s.strengths[count] = sectionStrength{s.units.FromMillimetres(b.Ultimate.Force, 1, 1), s.length(depth)}
	}
	return s.strengths[count]
}

// bars chooses the fewest bars, in fours, that give the design moment, and reports whether any do.
func (s shaft) bars() (enough bool) {
	section, usual := s.in.Section, committee.SteelRatios.Value
	s.Step("Longitudinal steel", "軸方向鉄筋の設計")
	s.Given("D", s.length(s.diameter), sheet.Length, "diameter", "断面の直径").As("diameter")
	s.Work("Ag = π·D²/4", sheet.Area, "gross area", "断面積")
	s.Given("P", s.in.Axial, sheet.Force, "axial force", "軸力")
	s.Given("fc", s.stress(section.Fc), sheet.Stress, "concrete strength", "コンクリート強度")
	s.Given("E", s.stress(rc.Section{Fc: section.Fc, Ec: section.Ec}.Modulus()), sheet.Stress, "its modulus", "コンクリートの弾性係数")
	s.Given("db", s.length(section.Bar), sheet.Length, "diameter of a bar", "軸方向鉄筋の直径")
	s.Given("c", s.length(section.Cover), sheet.Length, "cover to its centre", "かぶり（鉄筋中心まで）")
	each, needed, given := math.Pow(section.Bar/s.diameter, 2), s.Value("Md"), s.in.SteelRatio > 0
	var found sectionStrength
	if given {
		s.Given("ρl", s.in.SteelRatio, sheet.Plain, "steel ratio, as given", "軸方向鉄筋比（入力値）").As("steel_ratio")
		found = s.analyse(64, s.in.SteelRatio)
	} else {
		least := max(int(math.Ceil(usual.Low/each/4)), 2)
		fours := least + sort.Search(int(usual.High/each/4)-least, func(i int) bool {
			return s.analyse(4*(least+i), float64(4*(least+i))*each).moment >= needed
		})
		found = s.analyse(4*fours, float64(4*fours)*each)
		s.Given("nb", float64(4*fours), sheet.Plain, "bars: the fewest, in fours, that give Md", "軸方向鉄筋の本数（Md を満たす最小の4の倍数）").As("bars")
		s.Work("ρl = nb·(db/D)²", sheet.Plain, "steel ratio", "軸方向鉄筋比").As("steel_ratio")
		s.Check("π·(D − 2·c)/nb ≥ 2·db", sheet.Length, "spacing of the bars in one ring", "軸方向鉄筋の間隔（1段配筋）")
	}
	s.Within("ρl", usual.Low, usual.High, "the longitudinal steel ratio", "軸方向鉄筋比")
	s.Given("Mn", found.moment, sheet.Moment, "flexural strength, by section analysis", "曲げ耐力（断面解析）").As("Mn")
	s.Check("Mn ≥ Md", sheet.Moment, "flexural strength", "曲げ耐力")
	if s.in.NeutralAxis > 0 {
		found.neutralAxis = s.in.NeutralAxis
	}
	s.Given("cu", found.neutralAxis, sheet.Length, "depth of the neutral axis at the ultimate", "終局時の中立軸から圧縮縁までの距離").As("neutral_axis")
	return found.moment >= needed || given && found.moment > 0
}
