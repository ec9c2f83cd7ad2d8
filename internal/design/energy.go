package design

import (
	"fmt"
	"math"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/loadpattern"
)

// bilinear puts a law on the sheet, with the weight on it.
func (c *calculation) bilinear(key string) hysteresis.Bilinear {
	law := hysteresis.Bilinear{K: c.Lists[key][0], Fy: c.Lists[key][1], Ratio: c.Lists[key][2]}
	c.input("WU", "weight", sheet.Force, "weight carried", "上部構造の重量")
	c.gravity()
	c.Given("K", law.K, sheet.Stiffness, key+": first stiffness", "一次剛性")
	c.Given("Fy", law.Fy, sheet.Force, key+": yield force", "降伏荷重")
	c.Given("r", law.Ratio, sheet.Plain, key+": post-yield ratio", "剛性低下率")
	c.Work("δy = Fy/K", sheet.Length, "yield displacement", "降伏変位")
	c.Work("Qd = (1 − r)·Fy", sheet.Force, "force at zero displacement", "切片荷重")
	c.Work("β = Fy/WU", sheet.Plain, "yield coefficient", "降伏震度").As("yield_coefficient")
	return law
}

// oscillate shakes one mass of the period T and the yield coefficient β.
func (c *calculation) oscillate(ratio float64) (loadpattern.YieldingResponse, error) {
	one := loadpattern.Yielding{Law: hysteresis.Bilinear{K: 1, Fy: 1, Ratio: ratio}, Period: c.Value("T"), Damping: c.Numbers["damping"]}
	response, err := one.WithStrength(c.Motions[0].Motion, c.Value("β·g"))
	if err == nil && math.IsInf(response.Ductility, 0) {
		err = fmt.Errorf("the system collapses under motion %q; check the units of its strength", c.Motions[0].Name)
	}
	return response, err
}

// inputEnergy adds E for the mass M, and α: that of the deck, or the one for Type I or II.
func (c *calculation) inputEnergy(typeI, typeII float64) error {
	c.Step("Input energy (equation 2.4.5)", "総エネルギー入力（式2.4.5）")
	if c.Motions == nil {
		c.input("VE", "velocity", sheet.Velocity, "equivalent velocity", "等価速度").As("velocity")
	} else {
		response, err := c.oscillate(0)
		if err != nil {
			return err
		}
		name := c.Motions[0].Name
		c.input("h", "damping", sheet.Plain, "damping ratio", "減衰定数")
		c.Given("VE", response.EnergyVelocity, sheet.Velocity, "elastic-plastic energy spectrum of "+name+" at T and β", name+" の非線形エネルギースペクトル").As("velocity")
		c.Within("T", 0.2, 2, "the published study", "原論文の検討")
	}
	c.Work("E = M·VE²/2", sheet.Moment, "input energy", "総エネルギー入力").As("energy")
	alpha := c.Numbers["alpha"]
	if alpha == 0 {
		alpha = map[string]float64{"type-1": typeI, "type-2": typeII}[c.Words["kind"]]
	}
	c.Given("α", alpha, sheet.Plain, "input energy over that of the largest loop", "1サイクルの履歴吸収エネルギーに対する係数").As("alpha")
	return nil
}

func (c *calculation) energyBased() error {
	c.Step("One mass", "1質点系")
	law := c.bilinear("law")
	c.Work("M = WU/g", sheet.Mass, "mass", "質量")
	c.Work("T = 2·π·√(M/K)", sheet.Seconds, "elastic period", "弾性周期").As("period")
	if err := c.inputEnergy(2, 1); err != nil {
		return err
	}
	c.Within("α", 1, 3, "the published study", "原論文の検討")
	c.Step("Balance of energy (equation 2.4.6)", "エネルギーの釣り合い（式2.4.6）")
	c.Work("δ = δy + E/(4·α·Qd)", sheet.Length, "peak displacement, from E = α·4·Qd·(δ − δy)", "最大変位（E = α·4·Qd·(δ − δy) より）").As("displacement")
	c.Work("μ = δ/δy", sheet.Plain, "ductility", "応答塑性率").As("ductility")
	if has(c.Inputs, "limit") {
		c.input("δa", "limit", sheet.Length, "allowable displacement", "許容変位")
		c.Check("δ ≤ δa", sheet.Length, "estimated displacement", "推定最大変位")
	}
	if c.Motions == nil {
		return nil
	}
	response, err := c.oscillate(law.Ratio)
	c.Step("Time history of the same system", "時刻歴応答解析との比較")
	c.Given("δt", response.Displacement, sheet.Length, "peak displacement in the time history", "時刻歴応答解析の最大変位").As("history_displacement")
	c.Work("e = δ/δt", sheet.Plain, "estimate over time history", "推定値の比").As("ratio")
	return err
}

func (c *calculation) energyIsolated() error {
	c.Step("Two masses", "2質点系")
	bearing := c.bilinear("bearing")
	c.input("WP", "pier_weight", sheet.Force, "weight of the pier", "橋脚躯体の重量")
	c.input("WF", "footing_weight", sheet.Force, "weight of the footing", "フーチングの重量")
	c.input("Py", "pier_yield", sheet.Force, "yield force of the pier", "橋脚の降伏荷重")
	c.Work("M = (WU + WP + WF)/g", sheet.Mass, "whole mass", "全体系の総質量")
	c.Work("βP = Py/(M·g)", sheet.Plain, "yield coefficient of the pier", "橋脚の降伏震度").As("pier_yield_coefficient")
	c.Within("βP/β", 2, 3, "the one-mass equivalence", "1質点系との等価性")
	if has(c.Inputs, "pier_stiffness") {
		c.input("KP", "pier_stiffness", sheet.Stiffness, "yield stiffness of the pier", "橋脚の降伏剛性")
		c.twoMassRoots("WU", "K", "WP", "KP")
		c.Work("T = 2·π·√(A + B)", sheet.Seconds, "elastic period", "弾性周期").As("period")
	}
	if err := c.inputEnergy(4, 4); err != nil {
		return err
	}
	c.isolatedBalance()
	if c.Motions == nil {
		return nil
	}
	return c.twoMassHistory(bearing)
}

// twoMassRoots adds A and B, with which two masses on two springs have the periods 2π·√(A ± B).
func (c *calculation) twoMassRoots(upperWeight, upperSpring, lowerWeight, lowerSpring string) {
	c.Work(fmt.Sprintf("A = (%[1]s/%[2]s + (%[1]s + %[3]s)/%[4]s)/(2·g)", upperWeight, upperSpring, lowerWeight, lowerSpring), "s²", "mean of the two modes' 1/ω²", "1/ω² の平均")
	c.Work(fmt.Sprintf("B = √(A² − %[1]s·%[3]s/(%[2]s·%[4]s·g²))", upperWeight, upperSpring, lowerWeight, lowerSpring), "s²", "half their difference", "1/ω² の差の半分")
}

// isolatedBalance lets the bearing carry at most the pier's yield force, and gives the pier what energy is left.
func (c *calculation) isolatedBalance() {
	c.Step("Balance of energy (equation 2.4.8)", "エネルギーの釣り合い（式2.4.8）")
	c.Work("δb = δy + (Py − Fy)/(r·K)", sheet.Length, "displacement of the bearing when the pier yields", "橋脚降伏時の支承の変位")
	c.Work("Wi = 4·Qd·(δb − δy)", sheet.Moment, "energy of that loop", "免震支承の1サイクルの履歴吸収エネルギー")
	bearing, force := "δi = δb", "Py"
	if c.Value("α·Wi") > c.Value("E") {
		bearing, force = "δi = δy + E/(4·α·Qd)", "(Fy + r·K·(δi − δy))"
		c.Decide(sheet.Text{"elastic", "弾性"}, "α·Wi > E", "the pier", "橋脚").As("pier")
	} else {
		c.Decide(sheet.Text{"yields", "降伏"}, "α·Wi ≤ E", "the pier", "橋脚").As("pier")
	}
	c.Work(bearing, sheet.Length, "peak displacement of the bearing", "免震支承の最大変位").As("bearing_displacement")
	c.Work("δpl = max(E/α − Wi, 0)/(4·Py)", sheet.Length, "plastic displacement of the pier", "橋脚の塑性変位").As("pier_plastic_displacement")
	if has(c.Inputs, "pier_stiffness") {
		c.Work("δP = "+force+"/KP + δpl", sheet.Length, "peak displacement of the pier's top", "橋脚上端の最大変位").As("pier_displacement")
	}
	c.Note("The second mode is left out, so the bearing's displacement is low: by up to a third in the publication.",
		"2次モードを無視するため、免震支承の変位は過小となる（原論文では最大約34%）。")
}

// twoMassHistory sets the estimate, and the one-mass input energy, beside those of the two masses.
func (c *calculation) twoMassHistory(bearing hysteresis.Bilinear) error {
	yield, motion := hysteresis.Point{Deformation: c.Value("Py/KP"), Force: c.Value("Py")}, c.Motions[0].Motion
	pier := hysteresis.Clough{Skeleton: hysteresis.Skeleton{Yield: yield, Ultimate: hysteresis.Point{Deformation: 100 * yield.Deformation, Force: yield.Force}}}
	along := func(law hysteresis.Law) element.Spring {
		return element.Spring{Laws: map[element.Freedom]hysteresis.Law{element.UX: law}}
	}
	held := []element.Freedom{element.UY, element.RZ}
	s, err := fem.Model{
		Dimension: 2, Gravity: c.units.Gravity(),
		Nodes: []fem.Node{{Name: "pier", Weight: c.Value("WP"), Fixed: held}, {Name: "girder", Weight: c.Value("WU"), Fixed: held}},
		Members: []fem.Member{
			{Name: "pier", Nodes: []int{0}, Element: along(pier), Damping: c.Numbers["damping"]},
			{Name: "bearing", Nodes: []int{0, 1}, Element: along(bearing)},
		},
	}.Freeze()
	if err != nil {
		return err
	}
	modes, err := s.NewState().Modes(2)
	if err != nil {
		return err
	}
	step := motion.Step / min(math.Ceil(40*motion.Step/modes[len(modes)-1].Period), 50)
	var top, shift, energy float64
	_, err = integrator.History{Motions: [3]loadpattern.Motion{motion}, Damping: fem.Damping{Modes: modes}, Step: step}.
		Run(s.NewState(), integrator.Options{Observe: func(p integrator.Progress) error {
			top, shift = max(top, math.Abs(p.Values[s.Deformation(0, element.UX)])), max(shift, math.Abs(p.Values[s.Deformation(1, element.UX)]))
			energy = p.Energy.Input
			return nil
		}})
	c.Step("Time history of the two masses (equation 2.4.7)", "2質点系の時刻歴応答解析との比較（式2.4.7）")
	c.Given("δit", shift, sheet.Length, "bearing, in the time history", "時刻歴応答解析の支承の最大変位").As("history_bearing_displacement")
	c.Given("δPt", top, sheet.Length, "pier's top, in the time history", "時刻歴応答解析の橋脚上端の最大変位").As("history_pier_displacement")
	c.Given("E2", energy, sheet.Moment, "input energy of the two masses", "2質点系への総エネルギー入力")
	c.Work("VE2 = √(2·E2·g/(WU + WP))", sheet.Velocity, "its equivalent velocity", "その等価速度").As("two_mass_velocity")
	c.input("e", "tolerance", sheet.Plain, "difference that counts as nearly the same", "等価とみなす差")
	c.Check("abs(VE/VE2 − 1) ≤ e", sheet.Plain, "one mass against two, in equivalent velocity", "1質点系と2質点系の等価速度の差")
	return err
}
