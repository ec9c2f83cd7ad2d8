package bridge

import (
	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/internal/bridge/usual"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/demand/gauge"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// Abutment is fixed, or a rigid body on its foundation with its weight at half its height.
type Abutment struct {
	support *Support
	weight  float64
	// strength is horizontal, by Plane. It, and the others of one that is cast with the girder, are zero if the deck gives none.
	strength, moment [2]float64
	torsion          float64
}

func (s *Support) readAbutment() {
	f := s.keys
	s.Abutment = &Abutment{support: s}
	s.readBearings(true)
	s.readSeats(true)
	s.Abutment.readStrength(f.Optional("strength"))
	s.readFoundation()
	if s.Foundation.springs != nil {
		s.Height = usual.Heights.NonNegative(f.Required("height"))
		s.Abutment.weight = usual.Weights.NonNegative(f.Required("weight"))
	} else {
		for _, key := range []string{"height", "weight"} {
			f.Optional(key).Fail("an abutment without a foundation does not move, so this is not used")
		}
	}
	f.Done()
}

// readStrength reads a force or, for an integral abutment, a mapping.
func (a *Abutment) readStrength(v syntax.Value) {
	if !v.Is(yaml.MappingNode) {
		a.strength = byPlane(v, usual.Forces)
		return
	}
	f := v.Fields()
	a.strength = byPlane(f.Optional("shear"), usual.Forces)
	a.moment, a.torsion = byPlane(f.Optional("moment"), usual.Moments), usual.Moments.Positive(f.Optional("torsion"))
	if !restsOn[monolithic](a.support) {
		for _, key := range []string{"moment", "torsion"} {
			f.Optional(key).Fail("only an abutment with a monolithic connection is checked for this")
		}
	}
	f.Done()
}

// wallNode is on the back wall, at the girder's axis.
func (a *Abutment) wallNode() string { return a.support.Name + "-wall" }

func (a *Abutment) bodyNode() string { return a.support.Name + "-body" }

// nodes lists those that its foundation or the ground holds.
func (a *Abutment) nodes() []string {
	s := a.support
	nodes := []string{s.TopNode()}
	if s.Joint != nil {
		nodes = append(nodes, a.wallNode())
	}
	if s.Foundation.springs != nil {
		nodes = append(nodes, a.bodyNode())
	}
	return nodes
}

func (a *Abutment) build(m *Model) {
	s, b := a.support, a.support.bridge
	m.from(s.keys.Value)
	m.Node(s.TopNode(), "", s.point(0, b.level))
	if s.Joint != nil {
		m.Node(a.wallNode(), "", s.point(0, b.Girder.level()))
	}
	if s.Foundation.springs == nil {
		for _, node := range a.nodes() {
			m.Fix(node)
		}
		return
	}
	m.Node(a.bodyNode(), "footings", s.point(0, b.level-s.Height/2))
	m.Weight(a.bodyNode(), a.weight)
}

func (a *Abutment) label() (string, demand.Part) { return a.support.Name, demand.Abutment }

func (a *Abutment) demands(at Setting) []demand.Demand {
	s, b := a.support, a.support.bridge
	force := s.Foundation.shears(at)
	baseShear := pair{gauge.Of(at.BaseShear(element.UX)), gauge.Of(at.BaseShear(element.UZ))}
	demands := b.inEachDirection(func(d demand.Direction, planes []Plane) []demand.Demand {
		var components []demand.Component
		for _, plane := range planes {
			c := plane.component("H", "force", "水平力", sheet.Force, force[plane])
			c.Limit, c.Key = a.strength[plane], "strength"
			components = append(components, c)
		}
		own := []demand.Demand{demand.Bound{Title: title(s.Name, demand.Abutment, d, "horizontal force", "水平力"), Places: demand.At(components...)}}
		if restsOn[monolithic](s) {
			own = append(own, a.bending(at, d, planes))
		}
		if s.Foundation.springs != nil {
			return own
		}
		return append(own, demand.Rigidity{
			Title: title(s.Name, demand.Abutment, d, "assumed rigid", "剛体の仮定"), Force: force.in(planes), BaseShear: baseShear.in(planes),
			Most: constant(b.Constants.rigidAbutmentShare, usualRigidShare),
		})
	})
	if bearing := s.Bearings[0]; s.Joint == nil && (bearing.moves(Along) || !bearing.holdsAlong()) {
		demands = append(demands, a.unknownGap(at, bearing))
	}
	return demands
}

// bending is that of an integral abutment's wall: under the girder's end, and at its base.
func (a *Abutment) bending(at Setting, d demand.Direction, planes []Plane) demand.Demand {
	s, girder := a.support, a.support.bridge.Girder
	beam, end := beamName(0, 1), 0
	if s.index > 0 {
		beam, end = beamName(s.index-1, len(girder.stations(s.index-1))-1), 1
	}
	atTop := pair{Along: at.endForce(beam, end, element.RZ), Across: at.endForce(beam, end, element.RX)}
	bound := demand.Bound{Title: title(s.Name, demand.Abutment, d, "bending", "曲げモーメント")}
	for _, moments := range []pair{atTop, s.Foundation.moments(at)} {
		var components []demand.Component
		for _, plane := range planes {
			c := plane.component("M", "moment", "曲げモーメント", sheet.Moment, moments[plane])
			c.Limit, c.Key = a.moment[plane], "strength.moment"
			components = append(components, c)
		}
		if d != demand.Along {
			components = append(components, demand.Component{
				Symbol: "T", Label: sheet.Text{"twist in plan", "鉛直軸回りのねじりモーメント"}, Unit: sheet.Moment,
				Signal: at.endForce(beam, end, element.RY), Limit: a.torsion, Key: "strength.torsion",
			})
		}
		bound.Places = append(bound.Places, demand.Place{Components: components})
	}
	return bound
}

// unknownGap is that of a girder's end that moves, where the deck gives no joint.
func (a *Abutment) unknownGap(at Setting, bearing *Bearing) demand.Demand {
	s := a.support
	return demand.Bound{Title: title(s.Name, demand.Gap, demand.Along, "gap", "遊間"), Worst: true, Places: demand.At(demand.Component{
		Symbol: "u", Label: sheet.Text{"movement of the girder's end", "桁端の移動量"}, Unit: sheet.Length, Key: "joint.gap",
		Signal: at.shift(bearing.GirderNode(), s.TopNode(), s.Angle())[Along],
	})}
}
