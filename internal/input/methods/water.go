package methods

import (
	"fmt"
	"math"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/code/erection"
	"github.com/taishin-fem/taishin/internal/input/soil"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
)

// Water surrounds a pier. By 5.6 of the Honshu-Shikoku seismic standard, the mass that moves with the pier at the depth x
// is, per unit height,
//
//	α·β·(γ/g)·A·(x/d)^(1/3)
type Water struct {
	// Surface and Bed are values of y.
	Surface    float64 `view:"surface"`
	Bed        float64 `view:"bed"`
	Area       float64 `view:"area"`
	Alpha      float64 `view:"alpha"`
	UnitWeight float64 `view:"unit_weight"`
	// Size is the pier's, and AtBed the mass per height at the bed, along x and z.
	Size  [2]float64 `view:"size,list"`
	AtBed [2]float64 `view:"at_bed,list"`
	// Elements have been given the share Applied of the mass. Water that a method defines for itself has none.
	Elements []int   `view:"elements,list"`
	Applied  float64 `view:"applied,optional"`
}

// Depth returns d.
func (w Water) Depth() float64 { return w.Surface - w.Bed }

// DefineWaters reads the deck's key water, and adds the masses to the model's nodes.
func (d *Deck) DefineWaters(v syntax.Value) {
	for _, e := range v.Definitions("water") {
		f := newForm(d, e.Value.Fields())
		w := readWater(f)
		elements := f.Required("elements")
		w.Elements = d.Members.Match(elements, "element")
		f.Done()
		if f.sound() {
			w.Applied = w.submerge(d.Model)
			switch {
			case w.Applied == 0:
				elements.Fail("none of these elements has any height between the bed and the surface")
			case w.Applied > 1+1e-9:
				elements.Warn(fmt.Sprintf("these elements overlap in height, so they take %.3g times the water of one column", w.Applied))
			}
		}
		d.Waters.Define(e, w)
	}
}

func readWater(f *form) Water {
	w := Water{Surface: f.Required("surface").As(units.Length).Number(), Bed: f.Required("bed").As(units.Length).Number()}
	size, round := soil.ReadOutline(f.Fields)
	area := size[0] * size[1]
	if round {
		area *= math.Pi / 4
	}
	seaWater := f.deck.Units.FromMillimetres(erection.WaterDensity.Value*units.StandardGravity, 1, -3)
	w.Size = size
	w.Area = f.Optional("area").As(units.Area).Or(area, syntax.Value.Positive)
	w.Alpha = f.Optional("alpha").Or(1, syntax.Value.Positive)
	w.UnitWeight = f.Optional("unit_weight").As(units.UnitWeight).Or(seaWater, syntax.Value.Positive)
	if !f.sound() {
		return w
	}
	if w.Depth() <= 0 {
		f.Optional("surface").Fail("the surface must be above the bed; both are values of y")
		return w
	}
	for axis := range 2 {
		along, across := size[axis], size[1-axis]
		breadth := across / w.Depth()
		if breadth > 4 && (axis == 0 || f.deck.Model.Dimension == 3) {
			f.Warn(fmt.Sprintf("its width is %.3g times the depth, outside the formula's range of 0 to 4; the factor at 4 is used", breadth))
		}
		w.AtBed[axis] = w.Alpha * across / along * erection.WaterShape(breadth) * w.UnitWeight / f.deck.Units.Gravity() * w.Area
	}
	return w
}

// submerge shares the water along each element between its lowest and highest nodes, so that its sum and its centre are
// kept. It returns the share of the whole mass that it has placed.
func (w Water) submerge(model *fem.Model) (applied float64) {
	horizontal := []element.Freedom{element.UX}
	if model.Dimension == 3 {
		horizontal = append(horizontal, element.UZ)
	}
	depthOf := func(node int) float64 { return (w.Surface - model.Nodes[node].At.Y) / w.Depth() }
	for _, m := range w.Elements {
		member := model.Members[m]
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
		sum := 3. / 4 * (math.Pow(to, 4./3) - math.Pow(from, 4./3))
		moment := 3. / 7 * (math.Pow(to, 7./3) - math.Pow(from, 7./3))
		onLower := (moment - sum*depthOf(upper)) / (depthOf(lower) - depthOf(upper))
		for axis, freedom := range horizontal {
			model.Nodes[upper].Mass[freedom] += (sum - onLower) * w.Depth() * w.AtBed[axis]
			model.Nodes[lower].Mass[freedom] += onLower * w.Depth() * w.AtBed[axis]
		}
		applied += sum / (3. / 4)
	}
	return applied
}

// AddedMass has the inputs of the type added-mass.
type AddedMass struct {
	Water Water `view:"water"`
}

func (in *AddedMass) read(f *form) {
	v := f.Required("water")
	if v.Is(yaml.MappingNode) {
		in.Water = *part(f, v, readWater)
	} else {
		in.Water, _ = f.deck.Waters.Find(v, "water")
	}
}
