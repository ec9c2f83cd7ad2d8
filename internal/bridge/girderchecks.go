package bridge

import (
	"fmt"
	"math"
	"slices"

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
	return append(demands, g.omissions()...)
}

// A span needs so many elements for its mass to bend it, and a curved one an element to each so many degrees for its torsion.
const (
	leastSegments = 4
	mostArc       = 10
)

// omissions are the defaults and the meshes that would understate the demands on a girder and its bearings.
func (g *Girder) omissions() (demands []demand.Demand) {
	lack := func(check, remark sheet.Text, key string) {
		demands = append(demands, demand.Known{
			Title: demand.Title{Part: demand.Girder, Direction: demand.Both, Check: check},
			Work:  func(*sheet.Sheet) demand.Finding { return demand.Lacking(remark, 0, key) },
		})
	}
	needed, coarse := leastSegments, false
	for _, s := range g.spans {
		own := leastSegments
		if g.radius != 0 {
			own = max(own, int(math.Ceil(s.length/math.Abs(g.radius)*180/math.Pi/mostArc)))
		}
		needed, coarse = max(needed, own), coarse || s.segments < own
	}
	if coarse {
		lack(sheet.Text{"elements", "要素分割"}, sheet.Text{"so few elements understate its forces", "要素数が少なく、断面力を過小に評価する"},
			fmt.Sprint("girder.segments: ", needed))
	}
	if g.bridge.Dimension == 2 {
		return demands
	}
	if slices.ContainsFunc(g.spans, func(s span) bool { return s.width == 0 }) {
		lack(sheet.Text{"width", "幅員"}, sheet.Text{"the model has no inertia in roll", "橋軸回りの回転慣性がモデルにない"}, "girder.width")
	}
	if g.centroid == 0 {
		lack(sheet.Text{"centroid", "重心高さ"},
			sheet.Text{"its weight lies at the level of the bearings, so it does not tip", "重心が支承の高さにあり、転倒モーメントが生じない"},
			"girder.centroid")
	}
	return demands
}

func (g *Girder) spanDemands(at Setting, span int, d demand.Direction) []demand.Demand {
	bound := func(english, japanese string) demand.Bound {
		english, japanese = fmt.Sprintf("%s in span %d", english, span+1), fmt.Sprintf("第%d径間の%s", span+1, japanese)
		return demand.Bound{Title: title("", demand.Girder, d, english, japanese)}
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
	if lateral && (!g.bridge.IsSquare() || s.torsion > 0) {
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
	section := g.spans[span].section
	axial := stated("N", "axial force", "軸力", sheet.Force, at.endForce(beam, end, element.UX), s.axial, "axial")
	axial.Direct, axial.Negligible = true, negligibleStrain*section.E*section.A
	return demand.Place{Name: name, Components: append(components, axial)}
}

// negligibleStrain is that of an axial force which needs no stated strength: 20 MPa in steel, and 3 in concrete.
const negligibleStrain = 1e-4

func (s girderStrength) shearAt(at Setting, beam string, end int, lateral bool) demand.Place {
	components := []demand.Component{stated("S", "shear", "せん断力", sheet.Force, at.endForce(beam, end, element.UY), s.shear, "shear")}
	if lateral {
		force := at.endForce(beam, end, element.UZ)
		components = append(components, stated("Sl", "lateral shear", "面外せん断力", sheet.Force, force, s.lateralShear, "lateral_shear"))
	}
	return demand.Place{Name: endName(beam, end), Components: components}
}
