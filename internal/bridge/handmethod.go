package bridge

import (
	"cmp"
	"slices"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/internal/code"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/input/materials"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// cantileverKey is all that the hand method's answer depends on.
type cantileverKey struct {
	section           *yaml.Node
	axial, fy, height float64
	plane             Plane
	limit             rc.Limit
}

// inPlane returns the column with its depth in a plane.
func (h *HingedShaft) inPlane(plane Plane) rc.Column {
	c := h.column
	if plane == Across {
		c.Section = c.Turned()
	}
	return c
}

// columnAt gives it the axial force and the shear span of an end.
func (h *HingedShaft) columnAt(end End, plane Plane, limit rc.Limit) rc.Column {
	return h.columnUnder(h.axial[end], end, plane, limit)
}

// columnUnder gives it any axial force. The hand method needs a section that is not yet
// cracked, so tension beyond that is taken out of the bars' strength, which is on the safe side.
func (h *HingedShaft) columnUnder(axial float64, end End, plane Plane, limit rc.Limit) rc.Column {
	system, c := h.pier.Support.bridge.Units(), h.inPlane(plane)
	c.Axial = axial * system.Newtons
	c.Height = h.shearSpans[end][plane] * 1000 * system.Metres
	c.Limit = limit
	if cracking := -0.9 * jra.CrackingStress(c.Fc) * c.Area(); c.Axial < cracking {
		c.Fy = max(c.Fy-(cracking-c.Axial)/barArea(c), 0.1*c.Fy)
		c.Axial = cracking
	}
	return c
}

func barArea(c rc.Column) (area float64) {
	for _, bar := range c.Bars {
		area += bar.Area
	}
	return area
}

// cantilever applies the hand method to an end of a column, up to its point of
// contraflexure, in N and mm. It returns the zero value after a fault.
func (h *HingedShaft) cantilever(end End, plane Plane, limit rc.Limit) rc.Pier {
	hand, err := h.analyse(h.columnAt(end, plane, limit), plane)
	h.pier.Support.keys.Check(err)
	return hand
}

// analyse lets piers that are alike, and the models that are made anew, share their section analyses.
func (h *HingedShaft) analyse(c rc.Column, plane Plane) (rc.Pier, error) {
	known := h.pier.Support.bridge.Changes.cantilevers
	key := cantileverKey{h.section.Node, c.Axial, c.Fy, c.Height, plane, c.Limit}
	if hand, found := known[key]; found {
		return hand, nil
	}
	hand, err := c.Pier()
	if err == nil {
		known[key] = hand
	}
	return hand, err
}

func (h *HingedShaft) capacityAt(end End, plane Plane, limit rc.Limit) hysteresis.Skeleton {
	return materials.InUnits(h.pier.Support.bridge.Units(), h.cantilever(end, plane, limit).Capacity, 1, 0)
}

// Capacity is the force-displacement curve of that cantilever, as the model has it.
func (h *HingedShaft) Capacity(end End, plane Plane) hysteresis.Skeleton {
	return h.capacityAt(end, plane, h.column.Limit)
}

// allowance is the displacement that the ductility method allows a cantilever.
type allowance struct {
	yield, ultimate float64
	safety          demand.Constant
	// isolation multiplies the safety factor; it is zero unless the pier carries isolators.
	isolation demand.Constant
	// onWhole is set if the factor divides the whole displacement, as since 2012, and not only its plastic part.
	onWhole bool
	sources []code.Source
}

func (h *HingedShaft) allowance(end End, plane Plane, kind jra.Motion) allowance {
	b := h.pier.Support.bridge
	limit := b.Site.LimitState(kind)
	if h.section.Fields().Optional("limit").Present() {
		limit = h.column.Limit
	}
	own := h.capacityAt(end, plane, limit)
	a := allowance{
		yield: own.Yield.Deformation, ultimate: own.Ultimate.Deformation, onWhole: b.Site.Edition >= 2012,
		safety: fromTable(b.Constants.safetyFactor, jra.SafetyFactor(b.Site.Edition, kind, b.Site.Level)),
	}
	if slices.ContainsFunc(h.pier.Support.Bearings, func(b *Bearing) bool { return is[isolator](b) && b.Shears(plane) }) {
		a.isolation = fromTable(b.Constants.isolationFactor, jra.IsolationFactor)
	}
	a.sources = slices.Concat(a.safety.Sources, a.isolation.Sources, []code.Source{jra.ConfinementRule.Source, jra.HingeRuleBefore2012.Source})
	if limit >= rc.State2 {
		a.sources = append(a.sources[:len(a.sources)-1], jra.HingeRule.Source, jra.BarStrainRule.Source)
	}
	if h.cantilever(end, plane, limit).AtBound {
		a.sources = append(a.sources, jra.MostBarStrain.Source)
	}
	return a
}

// plastic is the part beyond yield.
func (a allowance) plastic() float64 {
	factor := a.safety.Value * cmp.Or(a.isolation.Value, 1)
	if a.onWhole {
		return max(a.ultimate/factor-a.yield, 0)
	}
	return (a.ultimate - a.yield) / factor
}

// show ends with δa.
func (a allowance) show(s *sheet.Sheet) {
	s.Given("δy", a.yield, sheet.Length, "yield displacement of the cantilever, by section analysis", "降伏変位（断面解析）")
	s.Given("δu", a.ultimate, sheet.Length, "its displacement at the ultimate or limit state", "終局（限界状態）変位")
	a.safety.Show(s, "α", "safety factor", "安全係数")
	factor := "α"
	if a.isolation.Value > 0 {
		a.isolation.Show(s, "m", "factor for isolators", "免震橋の割増係数")
		factor = "(m·α)"
	}
	formula := "δa = δy + (δu − δy)/" + factor
	if a.onWhole {
		formula = "δa = δu/" + factor
	}
	s.Work(formula, sheet.Length, "allowable displacement", "許容変位")
}

// SafetyFactor is the one that, dividing the hinge's plastic rotation, leaves the allowable rotation.
func (h *HingedShaft) SafetyFactor(end End, plane Plane, kind jra.Motion) float64 {
	hinge := h.hinges[end][plane]
	yield := hinge.Yield.Deformation
	// Where nothing beyond yield is allowed, the factor is as good as infinite.
	return max((hinge.Ultimate.Deformation-yield)/max(h.allowableRotation(end, plane, kind)-yield, 1e-6*yield), 1)
}

// TopAtYield is the sway of the pier's top when it yields, on a rigid foundation.
func (h *HingedShaft) TopAtYield(plane Plane) float64 {
	sway := h.Capacity(Foot, plane).Yield.Deformation
	if h.swaysAsFrame(plane) {
		return sway + h.Capacity(Head, plane).Yield.Deformation
	}
	share := min(h.pier.Support.Height/h.shearSpans[Foot][plane], 1)
	return sway * share * share * (3 - share) / 2
}
