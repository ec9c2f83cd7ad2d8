package design

import (
	"errors"
	"fmt"
	"math"
	"sort"

	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// The range of the longitudinal steel ratio.
const leastSteel, mostSteel = 0.007, 0.04

// shaft is a circular pier of one diameter, in millimetres, whose steel is being chosen.
type shaft struct {
	*calculation
	diameter float64
	// strengths remembers the analyses by the number of bars.
	strengths map[int]sectionStrength
}

// sectionStrength is in the deck's units. It is zero for a section that cannot be analysed.
type sectionStrength struct{ moment, neutralAxis float64 }

// displacementBased takes the first diameter for which the iteration finds a section.
func (c *calculation) displacementBased() error {
	var failures []error
	for _, diameter := range c.Lists["diameter"] {
		s := shaft{c, diameter, map[int]sectionStrength{}}
		err := s.iterate()
		if err == nil {
			for i, failure := range failures {
				c.Note("Rejected: "+failure.Error()+".", fmt.Sprintf("直径 %s %s では設計が成立しない。", sheet.Number(c.length(c.Lists["diameter"][i])), c.units.Length))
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
	assumed := s.Numbers["yield_displacement"]
	if assumed == 0 {
		assumed = 0.005 * s.Numbers["height"]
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
		s.Work("Icr = π·D⁴/64·(0.21 + 12·ρl + (0.1 + 205·(0.05 − ρl)²)·P/(fc·Ag))", sheet.Inertia, "second moment at first yield", "初降伏時の断面二次モーメント").As("Icr")
		s.Work("Kcr = 3·E·Icr/L³", sheet.Stiffness, "cracked stiffness", "ひびわれ剛性").As("Kcr")
		found := s.Work("Δy = Hd/Kcr", sheet.Length, "yield displacement", "修正降伏変位").As("yield_displacement").Result
		trials.Rows = append(trials.Rows, cells(assumed, s.Value("μ"), s.Value("ζ"), s.Value("Teff"), s.Value("Hd"), s.Value("ρl"), found))
		s.Given("n", float64(len(trials.Rows)), sheet.Plain, "trials", "繰返し回数").As("iterations")
		change := s.Work("e = abs(Δy/Δy0 − 1)", sheet.Plain, "change in the last trial", "仮定値との差").Result
		switch assumed = found; {
		case s.Err() != nil:
			return s.Err()
		case change > s.Numbers["tolerance"]:
		case !enough:
			return fmt.Errorf("no steel ratio up to %g%% gives the design moment; enlarge the diameter", 100*mostSteel)
		case found > s.Value("Δu"):
			return errors.New("the pier would yield beyond the target displacement; enlarge the diameter")
		default:
			if s.Spectrum == nil && len(trials.Rows) > 1 {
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
	s.input("W", "weight", sheet.Force, "equivalent weight", "等価重量")
	s.input("L", "height", sheet.Length, "height of the inertia force", "慣性力作用位置までの高さ")
	s.gravity()
	if has(s.Inputs, "drift") {
		s.Work("Δu = "+times(s.Numbers["drift"], "L"), sheet.Length, "target displacement", "設計水平変位").As("displacement")
	} else {
		s.input("Δu", "displacement", sheet.Length, "target displacement", "設計水平変位").As("displacement")
	}
	s.Given("Δy0", assumed, sheet.Length, "yield displacement assumed in the last trial", "降伏変位の仮定値（最終回）")
	s.Work("μ = max(Δu/Δy0, 1)", sheet.Plain, "ductility", "応答塑性率").As("ductility")
	s.input("r", "ratio", sheet.Plain, "post-yield stiffness ratio", "二次剛性比")
	damping := s.Work("ζ = 0.05 + (1 − (1 − r)/√μ − r·√μ)/π", sheet.Plain, "equivalent damping", "等価減衰定数").As("damping").Result
	if damping < 0.05-1e-12 {
		return errors.New("equation 2.3.1 gives negative hysteretic damping; lower the target displacement or ratio")
	}
	period := s.Numbers["period"]
	if s.Spectrum != nil {
		if period = s.periodFor(s.Value("Δu"), damping); period == 0 {
			return fmt.Errorf("the spectrum at %.1f%% damping does not reach the target displacement by 20 s; lower the target", 100*damping)
		}
	}
	s.Given("Teff", period, sheet.Seconds, "period at which the spectrum for ζ gives Δu", "等価固有周期（変位応答スペクトルより）").As("period")
	s.withinTable("Teff")
	s.Work("Keff = 4·π²·W/(g·Teff²)", sheet.Stiffness, "equivalent stiffness", "等価剛性").As("Keff")
	s.Step("Design force (equations 2.3.5 to 2.3.8)", "設計水平力の算出（式2.3.5～2.3.8）")
	s.Work("Hu = Keff·Δu", sheet.Force, "ultimate force", "終局水平力").As("Hu")
	s.Work("Mu = Hu·L", sheet.Moment, "ultimate moment", "終局曲げモーメント")
	s.Work("Hd = Hu/(r·μ − r + 1)", sheet.Force, "design force", "設計水平力").As("Hd")
	s.Work("Md = Hd·L", sheet.Moment, "design moment", "設計曲げモーメント").As("Md")
	return nil
}

// periodFor returns the shortest period at which the spectrum gives a displacement, or zero.
func (c *calculation) periodFor(displacement, damping float64) float64 {
	for high := 0.01; high < 20; high *= 1.01 {
		if c.spectralDisplacement(high, damping) < displacement {
			continue
		}
		for low := high / 1.01; high > low*(1+1e-12); {
			if middle := (low + high) / 2; c.spectralDisplacement(middle, damping) < displacement {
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
	n, radius := s.Numbers, s.diameter/2-s.Numbers["cover"]
	column := rc.Column{Axial: n["axial"] * s.units.Newtons, Limit: rc.TypeI, Section: rc.Section{
		Circular: true, Depth: s.diameter, Width: s.diameter, Fc: n["fc"], Ec: n["Ec"], Fy: n["fy"],
		Hoops: rc.Hoops{Diameter: n["hoop"], Area: math.Pi * n["hoop"] * n["hoop"] / 4, Spacing: n["spacing"], Fy: n["hoop_fy"], Length: 2 * radius},
	}}
	for i := range count {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(count))
		column.Bars = append(column.Bars, rc.Bar{Y: radius * cos, Z: radius * sin, Diameter: n["bar"], Area: ratio * column.Area() / float64(count)})
	}
	if b, err := column.Bend(); err == nil {
		depth := n["cover"] + column.Concrete().Peak().Deformation/b.Ultimate.Deformation
		s.strengths[count] = sectionStrength{s.units.FromMillimetres(b.Ultimate.Force, 1, 1), s.length(depth)}
	}
	return s.strengths[count]
}

// bars chooses the fewest bars, in fours, that give the design moment, and reports whether any do.
func (s shaft) bars() (enough bool) {
	n := s.Numbers
	s.Step("Longitudinal steel", "軸方向鉄筋の設計")
	s.Given("D", s.length(s.diameter), sheet.Length, "diameter", "断面の直径").As("diameter")
	s.Work("Ag = π·D²/4", sheet.Area, "gross area", "断面積")
	s.input("P", "axial", sheet.Force, "axial force", "軸力")
	s.Given("fc", s.stress(n["fc"]), sheet.Stress, "concrete strength", "コンクリート強度")
	s.Given("E", s.stress(rc.Section{Fc: n["fc"], Ec: n["Ec"]}.Modulus()), sheet.Stress, "its modulus", "コンクリートの弾性係数")
	s.Given("db", s.length(n["bar"]), sheet.Length, "diameter of a bar", "軸方向鉄筋の直径")
	s.Given("c", s.length(n["cover"]), sheet.Length, "cover to its centre", "かぶり（鉄筋中心まで）")
	each, needed, given := math.Pow(n["bar"]/s.diameter, 2), s.Value("Md"), has(s.Inputs, "steel_ratio")
	var found sectionStrength
	if given {
		found = s.analyse(64, s.input("ρl", "steel_ratio", sheet.Plain, "steel ratio, as given", "軸方向鉄筋比（入力値）").As("steel_ratio").Result)
	} else {
		least := max(int(math.Ceil(leastSteel/each/4)), 2)
		fours := least + sort.Search(int(mostSteel/each/4)-least, func(i int) bool {
			return s.analyse(4*(least+i), float64(4*(least+i))*each).moment >= needed
		})
		found = s.analyse(4*fours, float64(4*fours)*each)
		s.Given("nb", float64(4*fours), sheet.Plain, "bars: the fewest, in fours, that give Md", "軸方向鉄筋の本数（Md を満たす最小の4の倍数）").As("bars")
		s.Work("ρl = nb·(db/D)²", sheet.Plain, "steel ratio", "軸方向鉄筋比").As("steel_ratio")
		s.Check("π·(D − 2·c)/nb ≥ 2·db", sheet.Length, "spacing of the bars in one ring", "軸方向鉄筋の間隔（1段配筋）")
	}
	s.Within("ρl", leastSteel, mostSteel, "the longitudinal steel ratio", "軸方向鉄筋比")
	s.Given("Mn", found.moment, sheet.Moment, "flexural strength, by section analysis", "曲げ耐力（断面解析）").As("Mn")
	s.Check("Mn ≥ Md", sheet.Moment, "flexural strength", "曲げ耐力")
	if has(s.Inputs, "neutral_axis") {
		found.neutralAxis = n["neutral_axis"]
	}
	s.Given("cu", found.neutralAxis, sheet.Length, "depth of the neutral axis at the ultimate", "終局時の中立軸から圧縮縁までの距離").As("neutral_axis")
	return found.moment >= needed || given && found.moment > 0
}

// hoops finds the spacing that confinement and shear need.
func (s shaft) hoops() {
	n := s.Numbers
	s.Step("Hoops for confinement (equations 2.3.12 to 2.3.16)", "横拘束筋の設計（式2.3.12～2.3.16）")
	s.Given("fy", n["fy"], "MPa", "yield stress of the bars", "軸方向鉄筋の降伏点")
	s.Work("Lp = 0.08·L + 0.022·fy·db", sheet.Length, "plastic hinge length", "塑性ヒンジ長").As("hinge_length")
	s.Within("Lp/L", 0, 1, "equation 2.3.12", "式2.3.12")
	s.Work("μφ = 1 + (Δu/Δy − 1)/(3·Lp/L·(1 − 0.5·Lp/L))", sheet.Plain, "curvature ductility", "応答曲率塑性率").As("curvature_ductility")
	s.Work("φu = μφ·3·Δy/L²", sheet.Curvature, "ultimate curvature needed", "終局曲率の要求値").As("ultimate_curvature")
	s.Work("εcu = φu·cu", sheet.Plain, "ultimate strain needed", "終局ひずみの要求値").As("ultimate_strain")
	s.Given("fyh", s.stress(n["hoop_fy"]), sheet.Stress, "yield stress of the hoops", "帯鉄筋の降伏点")
	s.input("εsm", "strain_at_strength", sheet.Plain, "their strain at tensile strength", "引張強度時のひずみ")
	// Mander's strength rises with the hoops that it calls for, but ever more slowly.
	ratio, unconfined := 0.0, s.Value("0.74·max(εcu − 0.004, 0)·fc/(fyh·εsm)")
	for range 200 {
		pressure := 0.475 * ratio * n["hoop_fy"] / n["fc"]
		ratio = unconfined * (2.254*math.Sqrt(1+7.94*pressure) - 2*pressure - 1.254)
	}
	s.Given("fl", 0.475*ratio*s.Value("fyh"), sheet.Stress, "confining stress 0.95·ρs·fyh/2, by iteration", "有効拘束応力 0.95·ρs·fyh/2（収束値）")
	s.Work("fcc = fc·(2.254·√(1 + 7.94·fl/fc) − 2·fl/fc − 1.254)", sheet.Stress, "confined strength, after Mander", "拘束コンクリート強度（Mander）")
	s.Confirm("ρs = 0.74·max(εcu − 0.004, 0)·fcc/(fyh·εsm)", ratio, sheet.Plain, "volumetric hoop ratio needed", "帯鉄筋体積比の要求値").As("hoop_ratio")

	s.Step("Hoops for shear (equation 2.3.17)", "せん断補強筋の設計（式2.3.17）")
	s.input("φo", "overstrength", sheet.Plain, "overstrength factor", "耐力増加係数")
	s.input("φs", "shear_factor", sheet.Plain, "reduction factor in shear", "せん断耐力低減係数")
	s.Work("Vr = max(φo·Mn/L, φo·Hd, Hu)", sheet.Force, "required shear", "必要せん断耐力").As("required_shear")
	s.Work("k = min(max(0.29 − 0.095·(Δu/Δy − 2), 0.1), 0.29)", sheet.Plain, "concrete's factor, falling with ductility", "塑性率に応じたコンクリートの係数")
	s.Given("f1", s.stress(1), sheet.Stress, "1 MPa", "1 N/mm²")
	s.Work("Vc = k·√(fc·f1)·0.8·Ag", sheet.Force, "concrete's share", "コンクリートの負担分")
	s.Work("Vp = P·(D − cu)/(2·L)", sheet.Force, "axial force's share", "軸力の負担分")
	s.Given("dh", s.length(n["hoop"]), sheet.Length, "diameter of a hoop bar", "帯鉄筋の直径")
	s.Work("Ah = π·dh²/4", sheet.Area, "its area", "帯鉄筋の断面積")
	s.Work("Ds = D − 2·c + db + dh", sheet.Length, "diameter of the hoops", "帯鉄筋の中心径")
	s.Work("ρv = max(Vr/φs − Vc − Vp, 0)·8/(π·√3·fyh·Ds²)", sheet.Plain, "hoop ratio for shear, on a 30° crack", "せん断に必要な帯鉄筋体積比（ひび割れ角 30°）")
	s.Given("smax", s.length(n["spacing"]), sheet.Length, "widest spacing", "最大間隔")
	spacing := s.Work("s = 4·Ah/(Ds·max(ρs, ρv, 4·Ah/(Ds·smax)))", sheet.Length, "spacing needed", "必要間隔").Result
	step := s.length(5)
	s.Given("s", max(math.Floor(spacing/step+1e-9), 1)*step, sheet.Length, "hoop spacing, down to 5 mm", "帯鉄筋の間隔（5 mm 単位で切下げ）").As("hoop_spacing")
	s.Work("Vs = π/2·Ah·fyh·Ds/s·√3", sheet.Force, "hoops' share", "帯鉄筋の負担分")
	s.Check("φs·(Vc + Vs + Vp) ≥ Vr", sheet.Force, "shear strength", "せん断耐力")
	s.Check("s − dh ≥ "+times(25, fmt.Sprint(s.length(1))), sheet.Length, "clear space between hoops, 25 mm", "帯鉄筋のあき（25 mm）")
	s.unconfirmed("Mander's strength, the three shares of shear, and the defaults of εsm and the widest spacing", "Mander の拘束強度、せん断耐力の各負担分、εsm と最大間隔の既定値")
}
