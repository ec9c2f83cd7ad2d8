package bridge

import (
	"math"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/internal/code"
	"github.com/taishin-fem/taishin/internal/code/aashto"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/demand/gauge"
	"github.com/taishin-fem/taishin/internal/shear"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// What every kind of column must show.

func (p *Pier) title(d demand.Direction, english, japanese string) demand.Title {
	return title(p.Support.Name, demand.Column, d, english, japanese)
}

// capacity is a pier's in one plane, for all its columns. What is not known is zero.
type capacity struct {
	// moment is at the feet, and lateral is the force that forms the mechanism.
	moment, lateral float64
	// shear is without cycling.
	shear float64
	// resisting is the sum of the moments at the ends that resist a sway.
	resisting float64
}

func (p *Pier) demands(at Setting) []demand.Demand {
	b := p.Support.bridge
	demands := b.inEachDirection(func(d demand.Direction, planes []Plane) []demand.Demand {
		own := append(p.shaft.demands(at, d, planes), p.pDelta(at, d, planes))
		if p.Columns == 2 && d != demand.Along {
			own = append(own, p.capDemands(at, d)...)
		}
		return own
	})
	if at.Kind != jra.Level1 {
		demands = append(demands, p.leastStrength(at, Along), p.leastStrength(at, Across))
	}
	return demands
}

func (p *Pier) beams() (names []string) {
	for column := range p.Columns {
		for segment := range p.Segments {
			names = append(names, p.BeamName(column, segment))
		}
	}
	return names
}

// sumOfColumns adds up a force at an end of the shafts.
func (p *Pier) sumOfColumns(at Setting, end End, f element.Freedom) gauge.Signal {
	sum := gauge.Constant(0)
	for column := range p.Columns {
		sum = sum.Plus(1, at.endForce(p.BeamName(column, int(end)*(p.Segments-1)), int(end), f))
	}
	return sum
}

// deadLoad is the compression in all columns at an end.
func (p *Pier) deadLoad(at Setting, end End) float64 {
	force := p.sumOfColumns(at, end, element.UX)(at.Dead)
	if end == Head {
		return -force
	}
	return force
}

// shearing returns the places along the columns, with the capacities of one column.
func (p *Pier) shearing(at Setting, capacities [2]float64, planes []Plane) []demand.Place {
	return strength{key: "strength", shear: capacities}.shearing(at, p.beams(), planes)
}

// shearCapacities returns Ps of one column by Plane, as the deck states it or else from the section's
// bars, which may be nil. With them come their working and the constants that they rest on.
func (p *Pier) shearCapacities(kind jra.Motion, bars func(Plane) rc.Column, planes []Plane) (
	capacities [2]float64, derive func(*sheet.Sheet), sources []code.Source,
) {
	if p.strength.shear != [2]float64{} || bars == nil {
		return p.strength.shear, nil, nil
	}
	b := p.Support.bridge
	cyclic := b.Constants.CyclicFactor(kind)
	var sections []shear.Section
	for _, plane := range planes {
		if section, err := shear.Of(bars(plane)); err == nil {
			capacity, _ := section.Capacity(b.Units(), cyclic.Value)
			capacities[plane] = min(capacity, section.Crushing(b.Units()))
			sections = append(sections, section)
		}
	}
	derive = func(s *sheet.Sheet) {
		for i, section := range sections {
			s.Decide(planes[i].Direction().Words(), "", "capacity in shear", "せん断耐力の算定方向")
			section.Show(s, b.Units(), cyclic.Value)
			section.ShowCrushing(s, b.Units())
		}
	}
	return capacities, derive, slices.Concat(shear.Sources, cyclic.Sources, []code.Source{jra.WebCrushing.Source})
}

// uncycledShear is Ps0 of all columns.
func (p *Pier) uncycledShear(bars func(Plane) rc.Column, plane Plane) float64 {
	one := p.strength.shear[plane]
	if one == 0 && bars != nil {
		if section, err := shear.Of(bars(plane)); err == nil {
			_, one = section.Capacity(p.Support.bridge.Units(), 1)
		}
	}
	return float64(p.Columns) * one
}

// FootNode is the one whose sway and tilt are no part of the pier's own sway in a plane.
// In a frame the foundation's movement strains the pier, so it is "" there.
func (p *Pier) FootNode(plane Plane) string {
	if p.IsFramed(plane) {
		return ""
	}
	return p.Support.Foundation.soleNode()
}

// ownSway is that of the pier's top, in its own axes.
func (p *Pier) ownSway(at Setting) (own pair) {
	s := p.Support
	top, sole := at.Node(s.TopNode()), at.Node(s.Foundation.soleNode())
	own = turned(s.Angle(), func(plane Plane) gauge.Signal {
		return gauge.OwnSway(at.Structure.Structure, top, sole, plane.Translation())
	})
	whole := turned(s.Angle(), func(plane Plane) gauge.Signal { return at.displacement(s.TopNode(), plane.Translation()) })
	for plane := range own {
		if p.FootNode(Plane(plane)) == "" {
			own[plane] = whole[plane]
		}
	}
	return own
}

// LimitsResidual reports whether a kind of motion may leave the pier only a small residual displacement.
func (p *Pier) LimitsResidual(kind jra.Motion) bool {
	return kind != jra.Level1 && p.Support.bridge.Site.Level == 2
}

func (p *Pier) residual(d demand.Direction, sway []gauge.Signal, ductility gauge.Signal) demand.Demand {
	constants := p.Support.bridge.Constants
	return demand.Residual{
		Title: p.title(d, "residual displacement", "残留変位"), Sway: sway, Ductility: ductility,
		Height: p.Support.Height, Factor: constants.ResidualFactor(), Drift: constants.ResidualDrift(),
	}
}

// pDelta takes the weight to move with the pier's top, and further with any bearing that shears.
func (p *Pier) pDelta(at Setting, d demand.Direction, planes []Plane) demand.Demand {
	s, b := p.Support, p.Support.bridge
	carrier := s.TopNode()
	if b.IsAlone() || !slices.ContainsFunc(s.Bearings, func(bearing *Bearing) bool { return !bearing.Shears(Along) }) {
		carrier = s.Bearings[0].GirderNode()
	}
	sway := at.shift(carrier, s.Foundation.soleNode(), s.Angle())
	weight := max(p.deadLoad(at, Foot)+p.deadLoad(at, Head), 0) / 2
	share := fromTable(b.Constants.pDeltaShare, aashto.PDeltaShare)
	var components []demand.Component
	for _, plane := range planes {
		c := plane.component("PΔ", "moment of the weight", "P·Δ モーメント", sheet.Moment, sway[plane].Times(weight))
		c.Limit, c.Key = share.Value*p.shaft.capacity(at, plane).resisting, "strength.moment"
		components = append(components, c)
	}
	return demand.Bound{
		Title: p.title(d, "P·Δ", "P·Δ効果"), Places: demand.At(components...), Sources: share.Sources,
		Derive: func(sh *sheet.Sheet) {
			sh.Given("P", weight, sheet.Force, "dead load at mid-height, which the sway Δ multiplies", "柱の中央高さでの死荷重（変位 Δ を乗じる）")
			share.Show(sh, "k", "share of the moment capacity that is the limit", "制限値とする曲げ耐力の割合")
		},
	}
}

func (p *Pier) leastStrength(at Setting, plane Plane) demand.Demand {
	s, b := p.Support, p.Support.bridge
	shear := p.sumOfColumns(at, Foot, plane.beamShear())
	carried := turned(s.Angle(), func(acting Plane) gauge.Signal { return gauge.Constant(shear(at.Swayed[acting])) })
	own := p.shaft.capacity(at, plane)
	return demand.LeastStrength{
		Title: p.title(plane.Direction(), "least strength", "最低限の水平耐力"), Strength: own.lateral, Shear: own.shear, Key: "strength.moment",
		Carried: math.Abs(carried[plane](nil)), Weight: p.shaft.weight(at) + p.capWeight, Zone: b.Site.zones.Of(at.Kind),
		Factor: fromTable(b.Constants.leastStrength, jra.LeastStrength), Share: fromTable(b.Constants.pierWeightShare, jra.PierWeightShare),
	}
}

// capDemands are what a bent's columns pass to its cap, which the model holds rigid. The
// cap also spans between them, as if the girder's weight lay evenly on it.
func (p *Pier) capDemands(at Setting, d demand.Direction) []demand.Demand {
	moments := demand.Bound{Title: p.title(d, "moment on the cap", "横梁の曲げ")}
	shears := demand.Bound{Title: p.title(d, "shear in the cap", "横梁のせん断")}
	spanning := gauge.Constant(max(p.deadLoad(at, Head), 0) * p.spacing / 8)
	for column := range p.Columns {
		beam := p.BeamName(column, p.Segments-1)
		atHead := func(f element.Freedom) gauge.Signal { return at.endForce(beam, 1, f).Magnitude() }
		moments.Places = append(moments.Places, demand.Place{Name: p.columnName(column), Components: []demand.Component{{
			Symbol: "M", Label: sheet.Text{"moment on the cap", "横梁に作用する曲げモーメント"}, Unit: sheet.Moment,
			Signal: atHead(Across.beamMoment()).Plus(p.capArm, atHead(Across.beamShear())).Plus(1, spanning),
			Limit:  p.capMoment, Key: "cap.strength.moment",
		}}})
		shears.Places = append(shears.Places, demand.Place{Name: p.columnName(column), Components: []demand.Component{{
			Symbol: "S", Label: sheet.Text{"shear in the cap", "横梁のせん断力"}, Unit: sheet.Force,
			Signal: atHead(element.UX), Limit: p.capShear, Key: "cap.strength.shear",
		}}})
	}
	return []demand.Demand{moments, shears}
}
