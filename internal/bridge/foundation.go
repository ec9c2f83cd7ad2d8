package bridge

import (
	"cmp"
	"math"

	"go.yaml.in/yaml/v3"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/internal/bridge/draft"
	"github.com/taishin-fem/taishin/internal/bridge/usual"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/ground"
	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/soil"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
)

// Foundation is a rigid footing, fixed or on springs.
type Foundation struct {
	support *Support
	// base is nil unless the springs come from the ground or from a caisson's movements.
	base ground.Foundation
	// log is the support's own or the site's; nil if there is none.
	log      *ground.Log
	strength ground.Strength
	// springs are by Plane; nil if it is fixed. A Vertical or a twist of zero is rigid.
	springs *[2]ground.Springs
	twist   float64
	// size is the footing's, by Plane.
	size              [2]float64
	thickness, weight float64
}

func (s *Support) readFoundation() {
	d, given := &Foundation{support: s}, s.keys.Optional("foundation")
	s.Foundation = d
	switch {
	case !given.Present():
		s.bridge.doc.Note(s.keys, "foundation", "fixed")
	case !given.Is(yaml.MappingNode):
		given.Choice("fixed")
	default:
		d.readKind(given.Fields())
	}
	d.findSprings(given)
	d.readFooting(s.keys.Part("footing"))
}

func (d *Foundation) readKind(f *syntax.Fields) {
	kinds := []syntax.Kind[*syntax.Document, ground.Foundation]{
		{Name: "fixed", Read: func(*syntax.Document, *syntax.Fields) ground.Foundation { return nil }},
		{Name: "springs", Read: d.readSprings},
	}
	strength := f.Optional("strength")
	if !f.Optional("type").Says("fixed") {
		d.springs = &[2]ground.Springs{}
	}
	if base, sound := syntax.ReadKind(f.Doc, f, append(kinds, soil.FoundationKinds...)); sound {
		d.base, d.strength = base, soil.ReadStrength(strength, base)
	}
}

// readSprings reads those that are given as numbers, which need no ground.
func (d *Foundation) readSprings(_ *syntax.Document, f *syntax.Fields) ground.Foundation {
	along := readSwayRocking(f)
	along.Vertical, d.twist = usual.SoilSways.Positive(f.Optional("Avv")), usual.SoilTurns.Positive(f.Optional("Att"))
	*d.springs = [2]ground.Springs{along, along}
	if v := f.Optional("across"); v.Present() {
		across := v.Fields()
		d.springs[Across] = readSwayRocking(across)
		across.Done()
	}
	return nil
}

func readSwayRocking(f *syntax.Fields) ground.Springs {
	coupling := f.Optional("Asr").As(units.Force)
	s := ground.Springs{Ass: usual.SoilSways.Positive(f.Required("Ass")), Asr: coupling.Number(), Arr: usual.SoilTurns.Positive(f.Required("Arr"))}
	if s.Asr > 0 {
		coupling.Doubt("it is negative for piles and caissons, whose heads tilt the way that they sway")
	}
	return s
}

// findSprings works them out from the support's own boring log, or else from the site's.
func (d *Foundation) findSprings(given syntax.Value) {
	b, boring := d.support.bridge, d.support.keys.Optional("boring")
	d.log = cmp.Or(readBoring(boring), b.Site.log)
	if kind := b.Changes.Liquefied; kind != "" && d.log != nil {
		d.log = new(d.log.Liquefied(kind, b.Site.surface(kind).Value))
	}
	_, isCaisson := d.base.(ground.Caisson)
	if d.base == nil {
		return
	}
	if d.log == nil && !isCaisson {
		if !boring.Present() && !b.Block.Part("site").Optional("boring").Present() {
			given.Fail("its springs come from the ground, so give boring here or under site")
		}
		return
	}
	for plane := range d.springs {
		var err error
		d.springs[plane], err = d.base.Springs(*cmp.Or(d.log, &ground.Log{}), ground.Axis(plane), ground.DynamicModuli)
		given.Check(err)
	}
}

func (d *Foundation) readFooting(f *syntax.Fields) {
	s, b := d.support, d.support.bridge
	if !f.Present() {
		if d.springs != nil && s.Pier != nil {
			s.keys.Required("footing")
		}
		return
	}
	d.thickness = usual.Offsets.NonNegative(f.Required("thickness"))
	size, fill := f.Optional("size"), 1.0
	d.size = size.Pair("[along, across]", usual.Widths.Positive)
	if size.Present() && b.doc.Failures == 0 {
		d.screenSize(size)
	}
	if spread, ok := d.base.(ground.Spread); ok && !size.Present() {
		d.size = spread.Size
		if spread.Round {
			fill = math.Pi / 4
		}
	} else if !f.Optional("weight").Present() && b.doc.Failures == 0 {
		f.RequiredOneOf("size", "weight")
	}
	volume := fill * d.size[Along] * d.size[Across] * d.thickness
	concrete := b.Units().FromMillimetres(jra.ReinforcedConcrete.Value.UnitWeight, 1, -3)
	d.weight = b.doc.Assume(f, "weight", concrete*volume, usual.Weights.NonNegative)
	f.Done()
}

func (d *Foundation) soleNode() string { return d.support.Name + "-sole" }
func (d *Foundation) soilName() string { return d.support.Name + "-soil" }

// hasFooting is false under a fixed abutment, whose own nodes are held.
func (d *Foundation) hasFooting() bool { return d.support.Pier != nil || d.springs != nil }

func (d *Foundation) label() (string, demand.Part) { return d.support.Name, demand.Foundation }

func (d *Foundation) build(m *Model) {
	if !d.hasFooting() {
		return
	}
	s := d.support
	sole := m.Node(d.soleNode(), "", s.point(0, s.base()-d.thickness))
	body := []string{sole}
	if d.weight > 0 {
		body = []string{d.addMass(m), sole}
	}
	if s.Pier != nil {
		body = append(body, s.Pier.feet...)
	} else {
		body = append(body, s.Abutment.nodes()...)
	}
	m.rigid(s.Name+"-footing", body...)
	if d.springs == nil {
		m.Fix(sole)
		return
	}
	m.Soil = append(m.Soil, d.soilName())
	m.Element(d.soilName(), d.soil(m).NonZero("angle", s.Angle()).NonZero("damping", m.Bridge.Modelling.Damping.Foundation))
}

// addMass returns the node at the footing's centre.
func (d *Foundation) addMass(m *Model) string {
	s := d.support
	centre := m.Node(s.Name+"-footing", "footings", s.point(0, s.base()-d.thickness/2))
	m.Weight(centre, d.weight)
	mass := d.weight / m.Bridge.Units().Gravity() / 12
	along := mass * d.size[Along] * d.size[Along]
	across := mass * d.size[Across] * d.size[Across]
	upright := mass * d.thickness * d.thickness
	m.RotaryMass(centre, s.Angle(), r3.Vec{X: across + upright, Y: along + across, Z: along + upright})
	return centre
}

// soil returns a plain spring, unless sway and rocking are coupled.
func (d *Foundation) soil(m *Model) plain.Tree {
	along, across := d.springs[Along], d.springs[Across]
	var entry plain.Tree
	vertical, twist := "uy", "ry"
	if along.Asr == 0 && across.Asr == 0 {
		entry = draft.Joining("spring", d.soleNode()).Number("ux", along.Ass).Number("rz", along.Arr)
		if m.Dimension == 3 {
			entry.Number("uz", across.Ass).Number("rx", across.Arr)
		}
	} else {
		vertical, twist = "Avv", "Att"
		entry = withCoupled(draft.Joining("foundation", d.soleNode()), along)
		if m.Dimension == 3 {
			entry.With("across", withCoupled(plain.Map(), across))
		}
	}
	withStiffness(entry, vertical, along.Vertical)
	if m.Dimension == 3 {
		withStiffness(entry, twist, d.twist)
	}
	return entry
}

func withCoupled(entry plain.Tree, s ground.Springs) plain.Tree {
	return entry.Number("Ass", s.Ass).Number("Asr", s.Asr).Number("Arr", s.Arr)
}

// withStiffness takes zero as rigid.
func withStiffness(entry plain.Tree, key string, stiffness float64) {
	if stiffness == 0 {
		draft.RigidIn(entry, key)
	} else {
		entry.Number(key, stiffness)
	}
}
