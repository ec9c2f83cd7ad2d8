package bridge

import (
	"math"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/demand/gauge"
	"github.com/taishin-fem/taishin/internal/sheet"
)

func (h *HingedShaft) demands(at Setting, d demand.Direction, planes []Plane) []demand.Demand {
	var demands []demand.Demand
	for _, end := range h.Ends() {
		demands = append(demands, h.rotation(at, d, planes, end))
	}
	demands = append(demands, h.shear(at, d, planes))
	if len(h.Ends()) == 2 {
		demands = append(demands, h.tension(at, d))
	}
	if places := h.betweenHinges(at, planes); places != nil {
		demands = append(demands, demand.Bound{Title: h.pier.title(d, "yield outside the hinges", "塑性ヒンジ以外の降伏"), Places: places})
	}
	if h.pier.LimitsResidual(at.Kind) {
		demands = append(demands, h.residual(at, d, planes))
	}
	return demands
}

func (h *HingedShaft) weight(Setting) float64 {
	return float64(h.pier.Columns) * h.unitWeight * h.pier.clear()
}

func (h *HingedShaft) bars(plane Plane) rc.Column { return h.columnAt(Foot, plane, h.column.Limit) }

// swaysAsFrame reports whether the columns bend in double curvature in a plane.
func (h *HingedShaft) swaysAsFrame(plane Plane) bool {
	return h.pier.IsFramed(plane) || len(h.Ends()) == 2 && h.shearSpans[Foot][plane] < 0.75*h.pier.clear()
}

func (h *HingedShaft) capacity(_ Setting, plane Plane) capacity {
	columns := float64(h.pier.Columns)
	moment := func(end End) float64 {
		return columns * h.Capacity(end, plane).Ultimate.Force * h.shearSpans[end][plane]
	}
	own := capacity{moment: moment(Foot), resisting: moment(Foot), shear: h.pier.uncycledShear(h.bars, plane)}
	own.lateral = own.moment / h.shearSpans[Foot][plane]
	if h.swaysAsFrame(plane) {
		own.resisting += moment(Head)
		own.lateral = own.resisting / h.pier.clear()
	}
	return own
}

// ductility is the largest of the hinges'.
func (h *HingedShaft) ductility(at Setting) gauge.Signal {
	return largestShare(at.laws(h.hingeNames()), yieldPoint)
}

func (h *HingedShaft) hingeNames() (names []string) {
	for _, end := range h.Ends() {
		for column := range h.pier.Columns {
			names = append(names, h.pier.HingeName(column, end))
		}
	}
	return names
}

// allowableRotation gives the cantilever the allowable displacement of the ductility method.
func (h *HingedShaft) allowableRotation(end End, plane Plane, kind jra.Motion) float64 {
	yield := h.hinges[end][plane].Yield.Deformation
	switch {
	case kind == jra.Level1:
		return yield
	case h.rotations[plane] > 0:
		return h.rotations[plane]
	}
	return yield + h.allowance(end, plane, kind).plastic()/h.arm(end, plane)
}

// arm is from a hinge's spring to its point of contraflexure.
func (h *HingedShaft) arm(end End, plane Plane) float64 {
	return h.shearSpans[end][plane] - h.zones[end]/2
}

func (h *HingedShaft) rotation(at Setting, d demand.Direction, planes []Plane, end End) demand.Demand {
	bound := demand.Bound{Title: h.pier.title(d, "rotation at the "+end.String(), end.japanese()+"の回転角")}
	for column := range h.pier.Columns {
		place := demand.Place{Name: h.pier.HingeName(column, end)}
		for _, plane := range planes {
			c := plane.component("θ", "rotation", "回転角", "rad", at.deformation(place.Name, plane.Rotation()))
			c.Limit, c.Key = h.allowableRotation(end, plane, at.Kind), "strength.rotation"
			place.Components = append(place.Components, c)
		}
		bound.Places = append(bound.Places, place)
	}
	if at.Kind == jra.Level1 || h.rotations != [2]float64{} {
		return bound
	}
	bound.Sources = h.allowance(end, Along, at.Kind).sources
	bound.Derive = func(s *sheet.Sheet) {
		for _, plane := range planes {
			s.Decide(plane.Direction().Words(), "", "allowable rotation", "許容回転角の算定方向")
			h.allowance(end, plane, at.Kind).show(s)
			s.Given("θy", h.hinges[end][plane].Yield.Deformation, "rad", "rotation at yield", "降伏回転角")
			s.Given("hs", h.arm(end, plane), sheet.Length, "from the hinge to the point of contraflexure", "塑性ヒンジから反曲点までの距離")
			s.Confirm("θa = θy + max(δa − δy, 0)/hs", h.allowableRotation(end, plane, at.Kind), "rad", "allowable rotation", "許容回転角")
		}
	}
	return bound
}

// ShearCapacities returns Ps of one column by Plane, and whether the deck's own values have gone into it.
func (h *HingedShaft) ShearCapacities(kind jra.Motion) (capacities [2]float64, stated bool) {
	b := h.pier.Support.bridge
	capacities, _, _ = h.pier.shearCapacities(kind, h.bars, b.Planes())
	return capacities, h.pier.strength.shear != [2]float64{} || b.Constants.CyclicFactor(kind).Given
}

func (h *HingedShaft) shear(at Setting, d demand.Direction, planes []Plane) demand.Demand {
	capacities, derive, sources := h.pier.shearCapacities(at.Kind, h.bars, planes)
	var places []demand.Place
	for _, name := range h.hingeNames() {
		force := func(plane Plane) gauge.Signal { return at.force(name, plane.Translation()) }
		places = append(places, strength{key: "strength", shear: capacities}.shears(name, planes, force))
	}
	places = append(places, h.pier.shearing(at, capacities, planes)...)
	return demand.Bound{Title: h.pier.title(d, "shear", "せん断力"), Places: places, Derive: derive, Sources: sources}
}

// tension is that of a frame's columns, whose hinges do not feel it.
func (h *HingedShaft) tension(at Setting, d demand.Direction) demand.Demand {
	bound := demand.Bound{Title: h.pier.title(d, "axial tension", "軸引張力")}
	yield := h.pier.Support.bridge.Units().FromMillimetres(barArea(h.column)*h.column.Fy, 1, 0)
	for _, name := range h.hingeNames() {
		bound.Places = append(bound.Places, demand.Place{Name: name, Components: []demand.Component{{
			Symbol: "T", Label: sheet.Text{"tension, which its bars take alone", "軸方向鉄筋が負担する引張力"}, Unit: sheet.Force,
			Signal: at.force(name, element.UY).Positive(), Limit: yield,
		}}})
	}
	return bound
}

// betweenHinges returns the places where higher modes, or a girder that holds the head, could make the
// shaft yield: by its laws, or by its moments if it is elastic.
func (h *HingedShaft) betweenHinges(at Setting, planes []Plane) (places []demand.Place) {
	p := h.pier
	for column := range p.Columns {
		for segment := range p.Segments {
			beam := p.BeamName(column, segment)
			if ductility := largestShare(at.Laws(beam), yieldPoint); ductility != nil {
				places = append(places, demand.Place{Name: beam, Components: []demand.Component{{
					Symbol: "μ", Label: sheet.Text{"curvature over that at yield", "降伏曲率に対する曲率の比"}, Signal: ductility, Limit: 1,
				}}})
			} else if atHinge := segment == p.Segments-1 && h.zones[Head] > 0; !atHinge {
				yield := strength{moment: h.yieldMoments[min(2*segment/p.Segments, len(h.Ends())-1)]}
				places = append(places, demand.Place{Name: endName(beam, 1), Components: yield.moments(at, beam, 1, planes)})
			}
		}
	}
	return places
}

func (h *HingedShaft) residual(at Setting, d demand.Direction, planes []Plane) demand.Demand {
	sway := h.pier.ownSway(at).in(planes)
	yields := make([]float64, len(planes))
	for i, plane := range planes {
		yields[i] = h.TopAtYield(plane)
	}
	return h.pier.residual(d, sway, func(values []float64) float64 {
		squares := 0.0
		for i, yield := range yields {
			share := sway[i](values) / yield
			squares += share * share
		}
		return math.Sqrt(squares)
	})
}
