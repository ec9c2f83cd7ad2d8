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

// strength is what a deck states of a member. What it leaves out is zero.
type strength struct {
	// key is the one that holds it.
	key string
	// moment and shear are by Plane.
	moment, shear [2]float64
	axial         float64
}

// readStrength reads the keys that every kind of member has, and leaves the mapping open.
func readStrength(f *syntax.Fields, key string) strength {
	return strength{
		key:    key,
		moment: byPlane(f.Optional("moment"), usual.Moments),
		shear:  byPlane(f.Optional("shear"), usual.Forces),
		axial:  usual.AxialForces.Positive(f.Optional("axial")),
	}
}

func readMemberStrength(v syntax.Value, key string) strength {
	f := v.Fields()
	s := readStrength(f, key)
	f.Done()
	return s
}

// byPlane reads one number for both planes, or one for each.
func byPlane(v syntax.Value, size syntax.Range) [2]float64 {
	return oneOrTwo(v, "one number, or [along, across]", size)
}

func oneOrTwo(v syntax.Value, form string, size syntax.Range) [2]float64 {
	if v.Is(yaml.SequenceNode) {
		return v.Pair(form, size.Positive)
	}
	both := size.Positive(v)
	return [2]float64{both, both}
}

// component starts one of a response in a plane.
func (p Plane) component(symbol, english, japanese string, unit sheet.Unit, signal gauge.Signal) demand.Component {
	return demand.Component{
		Symbol: symbol + p.pick("x", "z"), Unit: unit, Signal: signal,
		Label: sheet.Text{english + " " + p.String() + " the bridge", p.Direction().Words()[sheet.Japanese] + "の" + japanese},
	}
}

// beamMoment and beamShear are a beam's local freedoms in a plane. Its local y lies in the plane along the bridge.
func (p Plane) beamMoment() element.Freedom {
	if p == Along {
		return element.RZ
	}
	return element.RY
}

func (p Plane) beamShear() element.Freedom {
	if p == Along {
		return element.UY
	}
	return element.UZ
}

// endName is that of an end of a beam.
func endName(beam string, end int) string { return beam + " " + "ij"[end:end+1] }

// moments returns a beam's at an end.
func (s strength) moments(at Setting, beam string, end int, planes []Plane) []demand.Component {
	var components []demand.Component
	for _, plane := range planes {
		c := plane.component("M", "moment", "曲げモーメント", sheet.Moment, at.endForce(beam, end, plane.beamMoment()))
		c.Limit, c.Key = s.moment[plane], s.key+".moment"
		components = append(components, c)
	}
	return components
}

func (s strength) axialForce(at Setting, beam string, end int) demand.Component {
	return demand.Component{
		Symbol: "N", Label: sheet.Text{"axial force", "軸力"}, Unit: sheet.Force, Signal: at.endForce(beam, end, element.UX),
		Limit: s.axial, Key: s.key + ".axial", Direct: true,
	}
}

// bending returns the ends of beams, each with its moments and, if wanted or if its strength is stated, its axial force.
func (s strength) bending(at Setting, beams []string, planes []Plane, withAxial bool) []demand.Place {
	var places []demand.Place
	for _, beam := range beams {
		for end := range 2 {
			components := s.moments(at, beam, end, planes)
			if withAxial || s.axial > 0 {
				components = append(components, s.axialForce(at, beam, end))
			}
			places = append(places, demand.Place{Name: endName(beam, end), Components: components})
		}
	}
	return places
}

// shears returns a place with a shear force in each plane.
func (s strength) shears(name string, planes []Plane, force func(Plane) gauge.Signal) demand.Place {
	place := demand.Place{Name: name}
	for _, plane := range planes {
		c := plane.component("S", "shear", "せん断力", sheet.Force, force(plane))
		c.Limit, c.Key = s.shear[plane], s.key+".shear"
		place.Components = append(place.Components, c)
	}
	return place
}

// shearing returns the ends of beams, each with its shear forces.
func (s strength) shearing(at Setting, beams []string, planes []Plane) []demand.Place {
	var places []demand.Place
	for _, beam := range beams {
		for end := range 2 {
			force := func(plane Plane) gauge.Signal { return at.endForce(beam, end, plane.beamShear()) }
			places = append(places, s.shears(endName(beam, end), planes, force))
		}
	}
	return places
}

// strutDemands hold the beams of a tower or an arch to their strength. The subject, such as " of the rib", may be empty.
func (b *Bridge) strutDemands(at Setting, part Part, subject sheet.Text, beams []string, s strength) []demand.Demand {
	support, kind := part.label()
	return b.inEachDirection(func(d demand.Direction, planes []Plane) []demand.Demand {
		heading := func(english, japanese string) demand.Title {
			return title(support, kind, d, english+subject[sheet.English], subject[sheet.Japanese]+japanese)
		}
		return []demand.Demand{
			demand.Bound{Title: heading("bending with axial force", "軸力と曲げ"), Places: s.bending(at, beams, planes, true)},
			demand.Bound{Title: heading("shear", "せん断力"), Places: s.shearing(at, beams, planes)},
		}
	})
}
