package design

import (
	"fmt"
	"math"

	"github.com/taishin-fem/taishin/internal/code/committee"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// hoops finds the spacing that confinement and shear need.
func (s shaft) hoops() {
	section := s.in.Section
	s.Step("Hoops for confinement (equations 2.3.12 to 2.3.16)", "横拘束筋の設計（式2.3.12～2.3.16）")
	s.Given("fy", section.Fy, "MPa", "yield stress of the bars", "軸方向鉄筋の降伏点")
	s.Work("Lp = 0.08·L + 0.022·fy·db", sheet.Length, "plastic hinge length", "塑性ヒンジ長").As("hinge_length")
	s.Within("Lp/L", 0, 1, "equation 2.3.12", "式2.3.12")
	s.Work("μφ = 1 + (Δu/Δy − 1)/(3·Lp/L·(1 − 0.5·Lp/L))", sheet.Plain, "curvature ductility", "応答曲率塑性率").As("curvature_ductility")
	s.Work("φu = μφ·3·Δy/L²", sheet.Curvature, "ultimate curvature needed", "終局曲率の要求値").As("ultimate_curvature")
	s.Work("εcu = φu·cu", sheet.Plain, "ultimate strain needed", "終局ひずみの要求値").As("ultimate_strain")
	s.Given("fyh", s.stress(section.HoopFy), sheet.Stress, "yield stress of the hoops", "帯鉄筋の降伏点")
	s.Given("εsm", s.in.StrainAtStrength, sheet.Plain, "their strain at tensile strength", "引張強度時のひずみ")
	// Mander's strength rises with the hoops that it calls for, but ever more slowly.
	ratio, unconfined := 0.0, s.Value("0.74·max(εcu − 0.004, 0)·fc/(fyh·εsm)")
	for range 200 {
		pressure := 0.475 * ratio * section.HoopFy / section.Fc
		ratio = unconfined * (2.254*math.Sqrt(1+7.94*pressure) - 2*pressure - 1.254)
	}
	s.Given("fl", 0.475*ratio*s.Value("fyh"), sheet.Stress,
		"confining stress 0.95·ρs·fyh/2, by iteration", "有効拘束応力 0.95·ρs·fyh/2（収束値）")
	s.Work(string(committee.ConfinedStrength.Value), sheet.Stress, "confined strength, after Mander", "拘束コンクリート強度（Mander）")
	s.Confirm("ρs = 0.74·max(εcu − 0.004, 0)·fcc/(fyh·εsm)", ratio, sheet.Plain,
		"volumetric hoop ratio needed", "帯鉄筋体積比の要求値").As("hoop_ratio")

	s.Step("Hoops for shear (equation 2.3.17)", "せん断補強筋の設計（式2.3.17）")
	s.Given("φo", s.in.Overstrength, sheet.Plain, "overstrength factor", "耐力増加係数")
	s.Given("φs", s.in.ShearFactor, sheet.Plain, "reduction factor in shear", "せん断耐力低減係数")
	s.Work("Vr = max(φo·Mn/L, φo·Hd, Hu)", sheet.Force, "required shear", "必要せん断耐力").As("required_shear")
	s.Work("k = min(max(0.29 − 0.095·(Δu/Δy − 2), 0.1), 0.29)", sheet.Plain,
		"concrete's factor, falling with ductility", "塑性率に応じたコンクリートの係数")
	s.Given("f1", s.stress(1), sheet.Stress, "1 MPa", "1 N/mm²")
	s.Work("Vc = k·√(fc·f1)·0.8·Ag", sheet.Force, "concrete's share", "コンクリートの負担分")
	s.Work("Vp = P·(D − cu)/(2·L)", sheet.Force, "axial force's share", "軸力の負担分")
	s.Given("dh", s.length(section.Hoop), sheet.Length, "diameter of a hoop bar", "帯鉄筋の直径")
	s.Work("Ah = π·dh²/4", sheet.Area, "its area", "帯鉄筋の断面積")
	s.Work("Ds = D − 2·c + db + dh", sheet.Length, "diameter of the hoops", "帯鉄筋の中心径")
	s.Work("ρv = max(Vr/φs − Vc − Vp, 0)·8/(π·√3·fyh·Ds²)", sheet.Plain,
		"hoop ratio for shear, on a 30° crack", "せん断に必要な帯鉄筋体積比（ひび割れ角 30°）")
	s.Given("smax", s.length(section.Spacing), sheet.Length, "widest spacing", "最大間隔")
	spacing := s.Work("s = 4·Ah/(Ds·max(ρs, ρv, 4·Ah/(Ds·smax)))", sheet.Length, "spacing needed", "必要間隔").Result
	step := s.length(5)
	s.Given("s", max(math.Floor(spacing/step+1e-9), 1)*step, sheet.Length,
		"hoop spacing, down to 5 mm", "帯鉄筋の間隔（5 mm 単位で切下げ）").As("hoop_spacing")
	s.Work("Vs = π/2·Ah·fyh·Ds/s·√3", sheet.Force, "hoops' share", "帯鉄筋の負担分")
	s.Check("φs·(Vc + Vs + Vp) ≥ Vr", sheet.Force, "shear strength", "せん断耐力")
	s.Check("s − dh ≥ "+times(25, fmt.Sprint(s.length(1))), sheet.Length, "clear space between hoops, 25 mm", "帯鉄筋のあき（25 mm）")
	s.uses(committee.ConfinedStrength.Source, committee.ShearShares.Source, committee.HoopDefaults.Source)
}
