package design

import (
	"fmt"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/input/methods"
	"github.com/taishin-fem/taishin/internal/sheet"
)

func (r Result) ductility(law fem.Nonlinearity) float64 {
	low, high := r.span(law.Deformation)
	return max(high/law.Traits.Yield[0], -low/law.Traits.Yield[1])
}

// ultimateDuctility is that of a law's less ductile side.
func ultimateDuctility(law fem.Nonlinearity) float64 {
	return min(law.Traits.Ultimate[0]/law.Traits.Yield[0], law.Traits.Ultimate[1]/law.Traits.Yield[1])
}

// nearestLimit returns the law, among those of the members, that has used most of its
// ductility: of what alpha allows, unless that is zero.
func (t trial) nearestLimit(members []int, alpha float64) (worst fem.Nonlinearity, err error) {
	highest := -1.0
	for _, law := range t.structure.Nonlinearities() {
		if !slices.Contains(members, law.Member) || law.Traits.Yield[0] == 0 {
			continue
		}
		if alpha > 0 && law.Traits.Ultimate[0] == 0 {
			return worst, fmt.Errorf("the law of element %q has no ultimate point, so its ductility needs a limit",
				t.structure.Model().Members[law.Member].Name)
		}
		usage := 0.0
		for _, r := range t.records {
			usage += r.ductility(law)
		}
		if alpha > 0 {
			usage /= 1 + (ultimateDuctility(law)-1)/alpha
		}
		if usage > highest {
			worst, highest = law, usage
		}
	}
	return worst, nil
}

// ductility checks the law that is nearest to its limit: in each element, or in them all.
func (t trial) ductility(in methods.DuctilityCheck) error {
	alpha, members, together := 0.0, in.Elements, 1
	if t.motion.Level > 1 && in.Limits == nil {
		alpha = in.Alpha
		if alpha == 0 {
			alpha = jra.SafetyFactor(2002, t.motion.Kind, t.motion.Level).Value
		}
	}
	if in.WorstOnly {
		together = len(members)
	}
	for group := range slices.Chunk(members, together) {
		worst, err := t.nearestLimit(group, alpha)
		if err != nil {
			return err
		}
		name := t.structure.Model().Members[worst.Member].Name
		label := about(name+" "+worst.Name, "ductility", "応答塑性率")
		t.mean("μ", sheet.Plain, label, func(r Result) float64 { return r.ductility(worst) })
		switch {
		case t.motion.Level == 1:
			t.Given("μa", 1, sheet.Plain, "limit: no yield", "制限値（降伏しない）")
		case !t.limit(in.Limits, "μa", sheet.Plain):
			t.Given("μu", ultimateDuctility(worst), sheet.Plain, "ultimate over yield deformation", "終局塑性率")
			t.uses(jra.SafetyFactorsBefore2012.Source)
			t.Given("α", alpha, sheet.Plain, "safety factor", "安全係数")
			t.Work("μa = 1 + (μu − 1)/α", sheet.Plain, "allowable ductility", "許容塑性率")
		}
		t.judge("μ ≤ μa", sheet.Plain, label)
	}
	return nil
}

func (t trial) residual(in methods.ResidualCheck) error {
	if t.motion.Level != 2 {
		return nil
	}
	q := t.structure.Displacement(in.Node, in.Direction)
	name := t.structure.Model().Nodes[in.Node].Name + " " + in.Direction.String()
	label := about(name, "residual displacement", "残留変位")
	if in.YieldDisplacement.Given() {
		if in.Foot == nil {
			t.mean("δ", sheet.Length, about(name, "peak displacement", "最大応答変位"), func(r Result) float64 { return r.peak(q) })
		} else {
			own := about(name, "peak displacement, less the foot's sway and tilt", "基礎の変位と回転を除く最大応答変位")
			t.mean("δ", sheet.Length, own, func(r Result) float64 { return r.Sways.peak(in) })
		}
		yield := sheet.Text{"yield displacement", "降伏変位"}
		err := t.capacity(in.YieldDisplacement, "yield_displacement", "yield_displacement", "δy", sheet.Length, yield)
		if err != nil {
			return err
		}
		t.Work("μr = δ/δy", sheet.Plain, "response ductility", "最大応答塑性率")
		t.residualByFormula(in.Rule)
	} else {
		if at := slices.IndexFunc(t.records, func(r Result) bool { return r.Envelope.Residual == nil }); at >= 0 {
			return fmt.Errorf("%q has no residual values to check", t.records[at].Name)
		}
		t.mean("δR", sheet.Length, label, func(r Result) float64 { return math.Abs(r.Envelope.Residual[q] - r.Start.Values()[q]) })
	}
	if !t.limit(in.Limits, "δRa", sheet.Length) {
		t.Given("h", in.Height, sheet.Length, "height of the inertia force", "慣性力作用位置までの高さ")
		t.uses(jra.ResidualLimit.Source)
		t.Work(fmt.Sprint("δRa = h/", jra.ResidualLimit.Value), sheet.Length, "allowable residual displacement", "許容残留変位")
	}
	t.judge("δR ≤ δRa", sheet.Length, label)
	return nil
}

// residualByFormula needs μr and δy.
func (c *calculation) residualByFormula(in methods.ResidualRule) *sheet.Row {
	c.uses(jra.ResidualFactor.Source)
	c.Given("cR", in.Factor, sheet.Plain, "residual displacement factor", "残留変位補正係数")
	c.Given("r", in.Ratio, sheet.Plain, "post-yield stiffness ratio", "降伏剛性に対する二次剛性の比")
	return c.Work("δR = cR·max(μr − 1, 0)·(1 − r)·δy", sheet.Length, "residual displacement", "残留変位")
}

func (t trial) shear(in methods.ShearCheck) error {
	bySection := in.Section != nil
	if bySection {
		kind := t.motion.Kind
		t.shearCapacity(methods.ShearResistance{Section: in.Section}, kind, jra.CyclicFactors.Value.Of(kind))
	}
	for _, member := range in.Elements {
		freedoms := shearFreedoms(t.structure, member)
		if in.Freedom != nil {
			freedoms = []element.Freedom{*in.Freedom}
		}
		freedoms = slices.DeleteFunc(freedoms,
			func(f element.Freedom) bool { return slices.Max(forces(t.structure, member, f)) == fem.None })
		if len(freedoms) == 0 {
			return fmt.Errorf("element %q reports no such shear; name another freedom or element", t.structure.Model().Members[member].Name)
		}
		for _, f := range freedoms {
			label := about(t.structure.Model().Members[member].Name+" "+f.String(), "shear", "せん断力")
			t.mean("S", sheet.Force, label, func(r Result) float64 { return r.peak(forces(t.structure, member, f)...) })
			if !bySection && !t.limit(in.Limits, "Ps", sheet.Force) {
				if err := t.capacity(in.Capacity, "limit", "Ps", "Ps", sheet.Force, sheet.Text{"shear capacity", "せん断耐力"}); err != nil {
					return err
				}
			}
			t.judge("S ≤ Ps", sheet.Force, label)
		}
	}
	return nil
}

// bearingStrain combines a spring's peaks along x and z as if they came together,
// which bounds the true peak. A coupled bearing reports its resultant.
func (t trial) bearingStrain(in methods.BearingStrainCheck) {
	s := t.structure
	for _, member := range in.Elements {
		name := s.Model().Members[member].Name
		along, across := s.Deformation(member, element.UX), s.Deformation(member, element.UZ)
		if _, coupled := s.Model().Members[member].Element.(element.Bearing); coupled {
			for _, law := range s.Nonlinearities() {
				if law.Member == member && law.Freedom == element.UX {
					along, across = law.Deformation, fem.None
				}
			}
		}
		t.mean("u", sheet.Length, about(name, "shear displacement", "支承の水平変位"), func(r Result) float64 {
			return math.Hypot(r.peak(along), r.peak(across))
		})
		t.uses(jra.RubberStrainLimits.Source)
		t.Given("Σte", in.Thickness, sheet.Length, "total thickness of rubber", "ゴムの総厚")
		if !t.limit(in.Limits, "γa", sheet.Plain) {
			t.Given("γa", jra.RubberStrainLimits.Value.Level2, sheet.Plain, "allowable shear strain", "許容せん断ひずみ")
		}
		t.judge("u/Σte ≤ γa", sheet.Plain, about(name, "bearing strain", "支承のせん断ひずみ"))
	}
}
