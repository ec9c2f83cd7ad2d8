package bridge

import (
	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/input/materials"
)

// cantileverKey is all that the hand method's answer depends on.
type cantileverKey struct {
	section       *yaml.Node
	axial, height float64
	plane         Plane
	limit         rc.Limit
}

// inPlane returns the column with its depth in a plane.
func (h *HingedShaft) inPlane(plane Plane) rc.Column {
	c := h.column
	if plane == Across {
		c.Section = c.Turned()
	}
	return c
}

// cantilever applies the hand method to an end of a column, up to its point of
// contraflexure, in N and mm. It returns the zero value after a fault.
func (h *HingedShaft) cantilever(end End, plane Plane, limit rc.Limit) rc.Pier {
	b, c := h.pier.Support.bridge, h.inPlane(plane)
	c.Axial = h.axial[end] * b.Units().Newtons
	c.Height = h.shearSpans[plane] * 1000 * b.Units().Metres
	c.Limit = limit
	key := cantileverKey{h.section.Node, c.Axial, c.Height, plane, limit}
	if known, found := b.cantilevers[key]; found {
		return known
	}
	hand, err := c.Pier()
	h.pier.Support.keys.Check(err)
	b.cantilevers[key] = hand
	return hand
}

func (h *HingedShaft) capacityAt(end End, plane Plane, limit rc.Limit) hysteresis.Skeleton {
	return materials.InUnits(h.pier.Support.bridge.Units(), h.cantilever(end, plane, limit).Capacity, 1, 0)
}

// Capacity is the force-displacement curve of that cantilever, as the model has it.
func (h *HingedShaft) Capacity(end End, plane Plane) hysteresis.Skeleton {
	return h.capacityAt(end, plane, h.column.Limit)
}

// SafetyFactor is the one that, dividing the hinge's plastic rotation, gives the
// pier the allowable displacement of the ductility method.
func (h *HingedShaft) SafetyFactor(end End, plane Plane, kind jra.Motion) float64 {
	site := h.pier.Support.bridge.Site
	limit := site.LimitState(kind)
	if h.section.Fields().Optional("limit").Present() {
		limit = h.column.Limit
	}
	own := h.capacityAt(end, plane, limit)
	yield, ultimate := own.Yield.Deformation, own.Ultimate.Deformation
	alpha := jra.SafetyFactor(site.Edition, kind, site.Level).Value
	if restsOn[isolator](h.pier.Support) {
		alpha *= jra.IsolationFactor.Value
	}
	plastic := (ultimate - yield) / alpha
	if site.Edition >= 2012 {
		plastic = ultimate/alpha - yield
	}
	// Where nothing beyond yield is allowed, the factor is as good as infinite.
	model := h.Capacity(end, plane)
	return (model.Ultimate.Deformation - model.Yield.Deformation) / max(plastic, 1e-6*yield)
}

// TopAtYield is the sway of the pier's top when it yields, on a rigid foundation.
func (h *HingedShaft) TopAtYield(plane Plane) float64 {
	sway := h.Capacity(Foot, plane).Yield.Deformation
	if h.pier.IsFramed(plane) {
		return sway + h.Capacity(Head, plane).Yield.Deformation
	}
	share := min(h.pier.Support.Height/h.shearSpans[plane], 1)
	return sway * share * share * (3 - share) / 2
}
