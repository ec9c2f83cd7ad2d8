package design

import (
	"fmt"
	"math"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/integrator"
	"github.com/taishin-fem/taishin/internal/code/committee"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/input/methods"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/loadpattern"
)

func (c *calculation) energyIsolated(in *methods.EnergyIsolated) error {
	c.Step("Two masses", "2質点系")
	c.bilinear("bearing", in.Bearing, in.Weight)
	c.Given("WP", in.PierWeight, sheet.Force, "weight of the pier", "橋脚躯体の重量")
	c.Given("WF", in.FootingWeight, sheet.Force, "weight of the footing", "フーチングの重量")
	c.Given("Py", in.PierYield, sheet.Force, "yield force of the pier", "橋脚の降伏荷重")
	c.Work("M = (WU + WP + WF)/g", sheet.Mass, "whole mass", "全体系の総質量")
	c.Work("βP = Py/(M·g)", sheet.Plain, "yield coefficient of the pier", "橋脚の降伏震度").As("pier_yield_coefficient")
	c.Within("βP/β", 2, 3, "the one-mass equivalence", "1質点系との等価性")
	if in.PierStiffness > 0 {
		c.Given("KP", in.PierStiffness, sheet.Stiffness, "yield stiffness of the pier", "橋脚の降伏剛性")
		c.twoMassRoots("WU", "K", "WP", "KP")
		c.Work("T = 2·π·√(A + B)", sheet.Seconds, "elastic period", "弾性周期").As("period")
	}
	alpha := committee.EnergyFactors.Value.Isolated
	if err := c.inputEnergy(in.Energy, jra.ByType{TypeI: alpha, TypeII: alpha}); err != nil {
		return err
	}
	c.isolatedBalance(in)
	if in.Motion == nil {
		return nil
	}
	return c.twoMassHistory(in)
}

// twoMassRoots adds A and B, with which two masses on two springs have the periods 2π·√(A ± B).
func (c *calculation) twoMassRoots(upperWeight, upperSpring, lowerWeight, lowerSpring string) {
	c.Work(fmt.Sprintf("A = (%[1]s/%[2]s + (%[1]s + %[3]s)/%[4]s)/(2·g)", upperWeight, upperSpring, lowerWeight, lowerSpring),
		"s²", "mean of the two modes' 1/ω²", "1/ω² の平均")
	c.Work(fmt.Sprintf("B = √(A² − %[1]s·%[3]s/(%[2]s·%[4]s·g²))", upperWeight, upperSpring, lowerWeight, lowerSpring), "s²",
		"half their difference", "1/ω² の差の半分")
}

// isolatedBalance lets the bearing carry at most the pier's yield force, and gives the pier what energy is left.
func (c *calculation) isolatedBalance(in *methods.EnergyIsolated) {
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
	c.Work("δpl = max(E/α − Wi, 0)/(4·Py)", sheet.Length,
		"plastic displacement of the pier", "橋脚の塑性変位").As("pier_plastic_displacement")
	if in.PierStiffness > 0 {
		c.Work("δP = "+force+"/KP + δpl", sheet.Length, "peak displacement of the pier's top", "橋脚上端の最大変位").As("pier_displacement")
	}
	c.Note("The second mode is left out, so the bearing's displacement is low: by up to a third in the publication.",
		"2次モードを無視するため、免震支承の変位は過小となる（原論文では最大約34%）。")
}

// twoMassHistory sets the estimate, and the one-mass input energy, beside those of the two masses.
func (c *calculation) twoMassHistory(in *methods.EnergyIsolated) error {
	yield, motion := hysteresis.Point{Deformation: c.Value("Py/KP"), Force: c.Value("Py")}, in.Motion.Motion
	far := hysteresis.Point{Deformation: 100 * yield.Deformation, Force: yield.Force}
	pier := hysteresis.Clough{Skeleton: hysteresis.Skeleton{Yield: yield, Ultimate: far}}
	along := func(law hysteresis.Law) element.Spring {
		return element.Spring{Laws: map[element.Freedom]hysteresis.Law{element.UX: law}}
	}
	held := []element.Freedom{element.UY, element.RZ}
	s, err := fem.Model{
		Dimension: 2, Gravity: c.units.Gravity(),
		Nodes: []fem.Node{{Name: "pier", Weight: c.Value("WP"), Fixed: held}, {Name: "girder", Weight: c.Value("WU"), Fixed: held}},
		Members: []fem.Member{
			{Name: "pier", Nodes: []int{0}, Element: along(pier), Damping: in.Damping},
			{Name: "bearing", Nodes: []int{0, 1}, Element: along(in.Bearing)},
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
	history := integrator.History{Motions: [3]loadpattern.Motion{motion}, Damping: fem.Damping{Modes: modes}, Step: step}
	// The peak may come in the free vibration. Two periods on the yielded bearing hold its first swings.
	history.Duration = motion.Duration() + 2*modes[0].Period/math.Sqrt(max(in.Bearing.Ratio, 0.01))
	_, err = history.Run(s.NewState(), integrator.Options{Observe: func(p integrator.Progress) error {
		top = max(top, math.Abs(p.Values[s.Deformation(0, element.UX)]))
		shift = max(shift, math.Abs(p.Values[s.Deformation(1, element.UX)]))
		energy = p.Energy.Input
		return nil
	}})
	c.Step("Time history of the two masses (equation 2.4.7)", "2質点系の時刻歴応答解析との比較（式2.4.7）")
	c.Given("δit", shift, sheet.Length, "bearing, in the time history", "時刻歴応答解析の支承の最大変位").As("history_bearing_displacement")
	c.Given("δPt", top, sheet.Length, "pier's top, in the time history", "時刻歴応答解析の橋脚上端の最大変位").As("history_pier_displacement")
	c.Given("E2", energy, sheet.Moment, "input energy of the two masses", "2質点系への総エネルギー入力")
	c.Work("VE2 = √(2·E2·g/(WU + WP))", sheet.Velocity, "its equivalent velocity", "その等価速度").As("two_mass_velocity")
	c.Given("e", in.Tolerance, sheet.Plain, "difference that counts as nearly the same", "等価とみなす差")
	c.Check("abs(VE/VE2 − 1) ≤ e", sheet.Plain, "one mass against two, in equivalent velocity", "1質点系と2質点系の等価速度の差")
	return err
}
