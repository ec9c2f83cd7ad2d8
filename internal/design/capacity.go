package design

import (
	"fmt"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/internal/compare"
	"github.com/taishin-fem/taishin/internal/input/methods"
	"github.com/taishin-fem/taishin/internal/sheet"
)

func (c *calculation) capacityDesign(in *methods.CapacityDesign) error {
	c.Step("Factors (equations 2.5.2 to 2.5.4)", "係数（式2.5.2～2.5.4）")
	c.Given("φo", in.Overstrength, sheet.Plain, "overstrength factor", "耐力増加係数")
	c.Given("ω", in.Amplification, sheet.Plain, "dynamic amplification", "動的増幅係数")
	c.Given("φs", in.ShearFactor, sheet.Plain, "reduction factor in shear", "せん断耐力低減係数")
	if in.AxialRatio != nil {
		c.Given("n", *in.AxialRatio, sheet.Plain, "axial force over fc·Ag", "軸力比")
		c.Work("φf = max(0.9 − 2·n, 0.5)", sheet.Plain, "reduction factor in flexure", "曲げ耐力低減係数").As("flexure_factor")
	} else {
		c.Given("φf", in.FlexureFactor, sheet.Plain, "reduction factor in flexure", "曲げ耐力低減係数")
	}
	if name := in.Pushover; name != "" {
		return c.protectFrame(in.Members, c.earlier[name])
	}
	c.Step("Plastic hinges (equation 2.5.1)", "塑性ヒンジの設計（式2.5.1）")
	var moments []string
	for i, hinge := range in.Hinges {
		nominal, required := fmt.Sprint("Mn", i+1), fmt.Sprint("Mr", i+1)
		label := func(english, japanese string) (string, string) {
			return fmt.Sprintf("hinge %d: %s", i+1, english), fmt.Sprintf("ヒンジ%d：%s", i+1, japanese)
		}
		if hinge.Required > 0 {
			english, japanese := label("required moment", "必要曲げ耐力")
			c.Given(required, hinge.Required, sheet.Moment, english, japanese)
		}
		english, japanese := label("nominal strength", "公称曲げ耐力")
		if hinge.Nominal == 0 {
			c.Work(nominal+" = "+required+"/φf", sheet.Moment, english, japanese).As(fmt.Sprint("nominal_moment_", i+1))
		} else {
			c.Given(nominal, hinge.Nominal, sheet.Moment, english, japanese)
		}
		if hinge.Nominal > 0 && hinge.Required > 0 {
			english, japanese = label("dependable strength", "信頼耐力")
			c.Check("φf·"+nominal+" ≥ "+required, sheet.Moment, english, japanese)
		}
		moments = append(moments, nominal)
	}
	c.Step("Shear in the pier (equation 2.5.3)", "橋脚のせん断（式2.5.3）")
	c.Given("L", in.Height, sheet.Length, "height", "橋脚高さ")
	c.Work("Sm = ("+strings.Join(moments, " + ")+")/L", sheet.Force, "shear at the nominal moments", "公称曲げ耐力時のせん断力").As("shear")
	c.protect(in.ShearStrength, shearing, "pier")
	for _, member := range in.Members {
		name := member.Name
		c.Step("Protected member "+name, "塑性化させない部材 "+name).Key = "member " + name
		if member.Shear > 0 {
			c.Given("Sm", member.Shear, sheet.Force, "shear at the nominal moments", "公称曲げ耐力時のせん断断面力")
			c.protect(member.ShearStrength, shearing, name)
		}
		if member.Moment > 0 {
			c.Given("Mm", member.Moment, sheet.Moment, "moment at the nominal moments", "公称曲げ耐力時の曲げ断面力")
			c.protect(member.MomentStrength, bending, name)
		}
	}
	return nil
}

// action is shear or bending in a member that must stay elastic.
type action struct {
	key, japanese, symbol, factor string
	unit                          sheet.Unit
}

var (
	shearing = action{"shear", "せん断", "S", "φs", sheet.Force}
	bending  = action{"moment", "曲げ", "M", "φf", sheet.Moment}
)

// protect goes from the action at the hinges' nominal strength to the strength that it calls for, and checks any that is provided.
func (c *calculation) protect(provided float64, a action, name string) {
	x := a.symbol
	c.Work(x+"r = ω·φo·"+x+"m", a.unit, "required "+a.key, "必要"+a.japanese+"耐力").As("required_" + a.key)
	c.Work(x+"n = "+x+"r/"+a.factor, a.unit, "least nominal "+a.key+" strength", "必要な公称"+a.japanese+"耐力").As("nominal_" + a.key)
	if provided > 0 {
		c.Given(x+"n", provided, a.unit, "nominal "+a.key+" strength provided", "公称"+a.japanese+"耐力")
		c.Check(a.factor+"·"+x+"n ≥ "+x+"r", a.unit, name+": dependable "+a.key+" strength", name+"："+a.japanese+"の信頼耐力")
	}
}

// protectFrame takes the actions from a pushover of a model with nominal strengths.
func (c *calculation) protectFrame(protected []methods.ProtectedMember, push Result) error {
	s := c.structure
	for _, way := range push.ways() {
		if _, yields := firstEvent(way.Trace, false); !yields {
			return fmt.Errorf("nothing yields in %q, one way or both, so it does not show the forces at the hinges' strength; "+
				"push further", push.Name)
		}
	}
	c.Note("The forces are the greatest of "+push.Name+" and of the same push the other way.",
		"断面力は "+push.Name+" を正負両方向に載荷したときの最大値である。")
	var waiting []string
	for i, law := range s.Nonlinearities() {
		own := func(e compare.Event) bool { return e.Law == i }
		yielded := slices.ContainsFunc(push.Trace.Events, own) && slices.ContainsFunc(push.Reversed.Trace.Events, own)
		_, isBeam := s.Axes(law.Member)
		low, high := push.span(law.Deformation)
		if !yielded && !isBeam && high-low > 0.01*law.Traits.Yield[0] && law.Traits.Yield[0] > 0 {
			waiting = append(waiting, s.Model().Members[law.Member].Name)
		}
	}
	if list := strings.Join(slices.Compact(waiting), ", "); list != "" {
		c.Warn("these have not yielded in "+push.Name+", one way or both, so the forces may still grow: "+list,
			push.Name+" で降伏していない要素があり、断面力はさらに増える可能性がある："+list)
	}
	for _, in := range protected {
		for _, member := range in.Elements {
			name, axes := s.Model().Members[member].Name, []element.Freedom{element.RZ, element.RX}
			if _, isBeam := s.Axes(member); isBeam {
				axes[1] = element.RY
			}
			c.Step("Protected member "+name, "塑性化させない部材 "+name).Key = "member " + name
			c.Given("Sm", push.peakAmong(s, member, shearFreedoms(s, member)), sheet.Force,
				"greatest shear in "+push.Name, push.Name+" の最大せん断力").As("shear")
			c.protect(in.ShearStrength, shearing, name)
			c.Given("Mm", push.peakAmong(s, member, axes), sheet.Moment,
				"greatest moment in "+push.Name, push.Name+" の最大曲げモーメント").As("moment")
			c.protect(in.MomentStrength, bending, name)
		}
	}
	return nil
}
