package bridge

import (
	"math"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/bridge/usual"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/demand/gauge"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// plainShaft is a column of any section of the plain deck, which is used as it is.
type plainShaft struct {
	pier    *Pier
	section syntax.Value
	// column is nil unless the section has bars.
	column *rc.Column
	// allowable is the ductility of its laws; zero if the deck gives none.
	allowable float64
}

func (p *Pier) readPlain(given, section syntax.Value, stated *syntax.Fields) shaft {
	p.Support.keys.Optional("shear_span").Fail("only a section with bars has hinges, and so a shear span")
	stated.Optional("rotation").Fail("only a section with bars and no behaviour has hinges; give ductility")
	s := plainShaft{pier: p, section: given, allowable: usual.Ductilities.Positive(stated.Optional("ductility"))}
	if section.Is(yaml.MappingNode) && section.Fields().Optional("bars").Present() {
		if !section.Fields().Optional("type").Present() {
			section.Fail("with a behaviour it is a section of the plain deck, so it needs type: rc")
		}
		s.column = new(p.Support.bridge.materials.ReadRC(section.Fields()))
		p.screenBars(*s.column, section.Fields(), stated)
	}
	return s
}

func (s plainShaft) sections(m *Model) layout {
	name := m.Section(s.pier.Support.Name+"-shaft", s.section)
	return layout{sections: [2]string{name, name}}
}

func (s plainShaft) weight(at Setting) float64 {
	return s.pier.deadLoad(at, Foot) - s.pier.deadLoad(at, Head)
}

// bars returns nil, or gives the section under the dead load that it has, whatever its key axial says.
func (s plainShaft) bars(at Setting) func(Plane) rc.Column {
	if s.column == nil {
		return nil
	}
	p, system := s.pier, s.pier.Support.bridge.Units()
	return func(plane Plane) rc.Column {
		c := *s.column
		if plane == Across {
			c.Section = c.Turned()
		}
		c.Axial = p.deadLoad(at, Foot) / float64(p.Columns) * system.Newtons
		c.Height = p.usualShearSpans()[plane] * 1000 * system.Metres
		return c
	}
}

// moments are one column's by Plane: as the deck states them or else, by its bars, at first yield.
func (s plainShaft) moments(at Setting) [2]float64 {
	moments, bars := s.pier.strength.moment, s.bars(at)
	if bars == nil || moments != [2]float64{} {
		return moments
	}
	for _, plane := range s.pier.Support.bridge.Planes() {
		if bending, err := bars(plane).Bend(); err == nil {
			moments[plane] = s.pier.Support.bridge.Units().FromMillimetres(bending.FirstYield.Force, 1, 1)
		}
	}
	return moments
}

func (s plainShaft) capacity(at Setting, plane Plane) capacity {
	p := s.pier
	moment := float64(p.Columns) * s.moments(at)[plane]
	own := capacity{moment: moment, resisting: moment, lateral: moment / p.usualShearSpans()[plane], shear: p.uncycledShear(s.bars(at), plane)}
	if p.IsFramed(plane) {
		own.resisting *= 2
	}
	return own
}

// yieldsIn reports whether the section has a law that yields in a plane. A fibre section has one for both.
func (s plainShaft) yieldsIn(at Setting, plane Plane) bool {
	return slices.ContainsFunc(at.Laws(s.pier.BeamName(0, 0)), func(law fem.Nonlinearity) bool {
		return law.Traits.Yield[0] > 0 && (law.Freedom == plane.beamMoment() || strings.HasPrefix(law.Name, "steel"))
	})
}

// ductility is the largest of its laws', with those of the two planes as if they peaked at one section. It is nil if none yields.
func (s plainShaft) ductility(at Setting) gauge.Signal {
	laws := at.laws(s.pier.beams())
	inPlane := func(plane Plane) gauge.Signal {
		own := slices.DeleteFunc(slices.Clone(laws), func(law fem.Nonlinearity) bool { return law.Freedom != plane.beamMoment() })
		return largestShare(own, yieldPoint)
	}
	along, across := inPlane(Along), inPlane(Across)
	switch {
	case along == nil:
		return across
	case across == nil:
		return along
	}
	return func(values []float64) float64 { return math.Hypot(along(values), across(values)) }
}

func (s plainShaft) demands(at Setting, d demand.Direction, planes []Plane) []demand.Demand {
	p := s.pier
	var demands []demand.Demand
	if ductility := s.ductility(at); ductility != nil {
		demands = append(demands, s.strain(at, d, ductility))
		if p.LimitsResidual(at.Kind) {
			// The ductility of a law is never below that of the pier's sway.
			demands = append(demands, p.residual(d, p.ownSway(at).in(planes), ductility))
		}
	}
	elastic := slices.ContainsFunc(planes, func(plane Plane) bool { return !s.yieldsIn(at, plane) })
	if elastic || p.strength.moment != [2]float64{} {
		limits := p.strength
		limits.moment = s.moments(at)
		bending := demand.Bound{Title: p.title(d, "bending", "曲げモーメント"), Places: limits.bending(at, p.beams(), planes, false)}
		if elastic || at.Kind == jra.Level1 {
			demands = append(demands, bending)
		} else {
			bending.Title = p.title(d, "stated moment", "入力した曲げ耐力")
			demands = append(demands, demand.Attained{Bound: bending, Ductility: s.ductility(at), Key: "strength.moment"})
		}
	}
	if p.strength.axial > 0 {
		axial := p.strength.bending(at, p.beams(), nil, true)
		demands = append(demands, demand.Bound{Title: p.title(d, "axial force", "軸力"), Places: axial})
	}
	capacities, derive, sources := p.shearCapacities(at.Kind, s.bars(at), planes)
	return append(demands, demand.Bound{
		Title: p.title(d, "shear", "せん断力"), Places: p.shearing(at, capacities, planes), Derive: derive, Sources: sources,
	})
}

// strain allows no yield under Level 1. Under Level 2 it cannot judge any yield without the deck's limit.
func (s plainShaft) strain(at Setting, d demand.Direction, ductility gauge.Signal) demand.Demand {
	c := demand.Component{Symbol: "μ", Label: sheet.Text{"strain or curvature over that at yield", "降伏点に対するひずみ・曲率の比"}, Signal: ductility, Limit: 1}
	bound := demand.Bound{Title: s.pier.title(d, "strain", "ひずみ")}
	switch {
	case at.Kind == jra.Level1:
	case s.allowable > 0:
		c.Limit = s.allowable
	default:
		bound.Beyond = "strength.ductility"
	}
	bound.Places = demand.At(c)
	return bound
}
