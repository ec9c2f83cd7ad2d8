package models

import (
	"fmt"
	"math"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/internal/input/soil"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
)

// readWater adds the mass of water to submerged piers, by 5.6 of the
// Honshu-Shikoku seismic standard. At the depth x it is, per unit height,
//
//	α·β·(γ/g)·A·(x/d)^(1/3)
func (r *reader) readWater(v syntax.Value) {
	for _, e := range v.Definitions("water") {
		f := r.newForm(e.Value.Fields())
		f.water()
		f.elements("elements", "", func(int) bool { return true })
		f.Required("elements")
		f.Done()
		if f.sound() {
			f.submerge()
		}
		r.waters.Define(e, f.Inputs)
	}
}

// water reads a pier in water, and finds the mass per height at the bed, along x and z.
func (f *form) water() {
	f.need(syntax.Value.Number, "surface", "bed")
	size, round := soil.ReadOutline(f.Fields)
	f.assume("area", size[0]*size[1]*map[bool]float64{false: 1, true: math.Pi / 4}[round], syntax.Value.Positive)
	f.assume("alpha", 1, syntax.Value.Positive)
	f.assume("unit_weight", f.r.Units.FromMillimetres(1.03e-6*units.StandardGravity, 1, -3), syntax.Value.Positive)
	n := f.Numbers
	depth := n["surface"] - n["bed"]
	if !f.sound() {
		return
	}
	if depth <= 0 {
		f.Optional("surface").Fail("the surface must be above the bed; both are values of y")
		return
	}
	f.Lists["size"] = size[:]
	for axis := range 2 {
		along, across := size[axis], size[1-axis]
		shape := 1 - across/depth/4
		if across/depth > 2 {
			shape = 0.7 - min(across/depth, 4)/10
		}
		if across/depth > 4 && (axis == 0 || f.r.model.Dimension == 3) {
			f.Warn(fmt.Sprintf("its width is %.3g times the depth, outside the formula's range of 0 to 4; the factor at 4 is used", across/depth))
		}
		f.Lists["at_bed"] = append(f.Lists["at_bed"], n["alpha"]*across/along*shape*n["unit_weight"]/f.r.Units.Gravity()*n["area"])
	}
}

// submerge shares the water along each element between its lowest and highest
// nodes, so that its sum and its centre are kept.
func (f *form) submerge() {
	model, surface := &f.r.model, f.Numbers["surface"]
	depth, wet := surface-f.Numbers["bed"], 0.0
	depthOf := func(node int) float64 { return (surface - model.Nodes[node].At.Y) / depth }
	for _, m := range f.Lists["elements"] {
		member := model.Members[int(m)]
		if member.Element == nil || len(member.Nodes) < 2 {
			continue
		}
		upper, lower := member.Nodes[0], member.Nodes[0]
		for _, node := range member.Nodes {
			if depthOf(node) < depthOf(upper) {
				upper = node
			} else if depthOf(node) > depthOf(lower) {
				lower = node
			}
		}
		from, to := max(depthOf(upper), 0), min(depthOf(lower), 1)
		if to <= from {
			continue
		}
		sum, moment := 3./4*(math.Pow(to, 4./3)-math.Pow(from, 4./3)), 3./7*(math.Pow(to, 7./3)-math.Pow(from, 7./3))
		onLower := (moment - sum*depthOf(upper)) / (depthOf(lower) - depthOf(upper))
		for axis, freedom := range []element.Freedom{element.UX, element.UZ}[:model.Dimension-1] {
			model.Nodes[upper].Mass[freedom] += (sum - onLower) * depth * f.Lists["at_bed"][axis]
			model.Nodes[lower].Mass[freedom] += onLower * depth * f.Lists["at_bed"][axis]
		}
		wet += sum / (3. / 4)
	}
	f.Numbers["applied"] = wet
	switch {
	case wet == 0:
		f.Optional("elements").Fail("none of these elements has any height between the bed and the surface")
	case wet > 1+1e-9:
		f.Optional("elements").Warn(fmt.Sprintf("these elements overlap in height, so they take %.3g times the water of one column", wet))
	}
}

func (f *form) addedMass() {
	if v := f.Required("water"); v.Is(yaml.MappingNode) {
		f.part("water", v, (*form).water)
	} else if water, ok := f.r.waters.Find(v, "water"); ok {
		f.Parts["water"] = []Inputs{water}
	}
}
