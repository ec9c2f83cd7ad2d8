package bridge

import (
	"fmt"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/internal/bridge/usual"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/demand/gauge"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// girderStrength is what a deck states of a span. What it leaves out is zero.
type girderStrength struct {
	sagging, hogging, lateralMoment float64
	shear, lateralShear             float64
	axial, torsion                  float64
}

func readGirderStrength(v syntax.Value) girderStrength {
	f := v.Fields()
	vertical := oneOrTwo(f.Optional("moment"), "one number, or [sagging, hogging]", usual.Moments)
	s := girderStrength{
		sagging: vertical[0], hogging: vertical[1],
		lateralMoment: usual.Moments.Positive(f.Optional("lateral_moment")),
		shear:         usual.Forces.Positive(f.Optional("shear")),
		lateralShear:  usual.Forces.Positive(f.Optional("lateral_shear")),
		axial:         usual.AxialForces.Positive(f.Optional("axial")),
		torsion:       usual.Moments.Positive(f.Optional("torsion")),
	}
	f.Done()
	return s
}

func (g *Girder) demands(at Setting) (demands []demand.Demand) {
	for span := range g.spans {
		demands = append(demands, g.bridge.inEachDirection(func(d demand.Direction, _ []Plane) []demand.Demand {
			return g.spanDemands(at, span, d)
		})...)
	}
	return demands
}

func (g *Girder) spanDemands(at Setting, span int, d demand.Direction) []demand.Demand {
	bound := func(english, japanese string) demand.Bound {
		return demand.Bound{Title: title("", demand.Girder, d, fmt.Sprintf("%s in span %d", english, span+1), fmt.Sprintf("第%d径間の%s", span+1, japanese))}
	}
	s, lateral := g.spans[span].strength, d != demand.Along
	bending, shear, torsion := bound("bending", "曲げ"), bound("shear", "せん断力"), bound("torsion", "ねじり")
	for k := 1; k < len(g.stations(span)); k++ {
		beam := beamName(span, k)
		for end := range 2 {
			// The ends' forces act on the beam, so at end i a sagging moment is negative.
			moment := at.endForce(beam, end, element.RZ).Times(float64(2*end - 1))
			bending.Places = append(bending.Places, g.bendingAt(at, span, beam, endName(beam, end), end, moment, lateral))
			shear.Places = append(shear.Places, s.shearAt(at, beam, end, lateral))
		}
		within := gauge.Of(at.SpanMoment(at.Member(beam), element.RZ))
		bending.Places = append(bending.Places, g.bendingAt(at, span, beam, beam, 0, within, lateral))
		torsion.Places = append(torsion.Places, demand.Place{Name: beam, Components: []demand.Component{
			stated("T", "torque", "ねじりモーメント", sheet.Moment, at.endForce(beam, 0, element.RX), s.torsion, "torsion"),
		}})
	}
	if lateral && (g.radius != 0 || s.torsion > 0) {
		return []demand.Demand{bending, shear, torsion}
	}
	return []demand.Demand{bending, shear}
}

// stated returns a component whose limit is a key of the girder's strength.
func stated(symbol, english, japanese string, unit sheet.Unit, signal gauge.Signal, limit float64, key string) demand.Component {
	return demand.Component{
		Symbol: symbol, Label: sheet.Text{english, japanese}, Unit: unit, Signal: signal, Limit: limit, Key: "girder.strength." + key,
	}
}

// bendingAt takes the lateral moment and the axial force from an end of the beam. The stresses of all three add up at a corner.
func (g *Girder) bendingAt(at Setting, span int, beam, name string, end int, moment gauge.Signal, lateral bool) demand.Place {
	s := g.spans[span].strength
	components := []demand.Component{
		stated("Ms", "sagging moment", "正の曲げモーメント", sheet.Moment, moment.Positive(), s.sagging, "moment"),
		stated("Mh", "hogging moment", "負の曲げモーメント", sheet.Moment, moment.Times(-1).Positive(), s.hogging, "moment"),
	}
	if lateral {
		c := stated("Ml", "lateral moment", "面外曲げモーメント", sheet.Moment, at.endForce(beam, end, element.RY), s.lateralMoment, "lateral_moment")
		c.Direct = true
		components = append(components, c)
	}
	if g.isStayed(span) || s.axial > 0 {
		c := stated("N", "axial force", "軸力", sheet.Force, at.endForce(beam, end, element.UX), s.axial, "axial")
		c.Direct = true
		components = append(components, c)
	}
	return demand.Place{Name: name, Components: components}
}

func (s girderStrength) shearAt(at Setting, beam string, end int, lateral bool) demand.Place {
	components := []demand.Component{stated("S", "shear", "せん断力", sheet.Force, at.endForce(beam, end, element.UY), s.shear, "shear")}
	if lateral {
		force := at.endForce(beam, end, element.UZ)
		components = append(components, stated("Sl", "lateral shear", "面外せん断力", sheet.Force, force, s.lateralShear, "lateral_shear"))
	}
	return demand.Place{Name: endName(beam, end), Components: components}
}
