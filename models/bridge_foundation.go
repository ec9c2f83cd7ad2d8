package models

import (
	"cmp"
	"math"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/internal/ground"
	"github.com/taishin-fem/taishin/internal/input/materials"
	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/soil"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// foundation is a rigid footing on springs.
type foundation struct {
	// springs are along and across the bridge; nil if it is fixed. A Vertical or a
	// twist of zero is rigid.
	springs           *[2]ground.Springs
	twist             float64
	size              [2]float64
	thickness, weight float64
}

func (b *bridge) readFoundation(s *support) {
	given, boring, made := s.Optional("foundation"), s.Optional("boring"), &s.foundation
	var base ground.Foundation
	switch {
	case !given.Present():
		b.note(s.Fields, "foundation", plain.Word("fixed"))
	case !given.Is(yaml.MappingNode):
		given.Choice("fixed")
	default:
		made.springs = &[2]ground.Springs{}
		kinds := append([]syntax.Kind[*syntax.Document, ground.Foundation]{{Name: "springs", Read: made.readSprings}}, soil.FoundationKinds...)
		var sound bool
		base, sound = syntax.ReadKind(b.Doc, given.Fields(), kinds)
		if !sound {
			base = nil
		}
	}
	_, isCaisson := base.(ground.Caisson)
	log := cmp.Or(b.boring(boring), b.site.log)
	switch needed := base != nil && !isCaisson; {
	case !needed && b.r.Failures == 0:
		boring.Fail("only a spread footing or piles use a boring log")
	case needed && log == nil && !boring.Present() && !b.Part("site").Optional("boring").Present():
		given.Fail("its springs come from the ground, so give boring here or under site")
	}
	for axis := 0; base != nil && (log != nil || isCaisson) && axis < 2; axis++ {
		var err error
		made.springs[axis], err = base.Springs(*cmp.Or(log, &ground.Log{}), ground.Axis(axis), ground.DynamicModuli)
		given.Check(err)
	}
	b.readFooting(s, base)
}

// readSprings reads those that are given as numbers, which need no ground.
func (made *foundation) readSprings(_ *syntax.Document, f *syntax.Fields) ground.Foundation {
	read := func(f *syntax.Fields) ground.Springs {
		return ground.Springs{Ass: f.Required("Ass").Positive(), Asr: f.Optional("Asr").Number(), Arr: f.Required("Arr").Positive()}
	}
	along := read(f)
	along.Vertical, made.twist = f.Optional("Avv").Positive(), f.Optional("Att").Positive()
	*made.springs = [2]ground.Springs{along, along}
	if v := f.Optional("across"); v.Present() {
		across := v.Fields()
		made.springs[1] = read(across)
		across.Done()
	}
	return nil
}

func (b *bridge) readFooting(s *support, base ground.Foundation) {
	f, made := s.Part("footing"), &s.foundation
	if !f.Present() {
		if made.springs != nil && s.isPier {
			s.Required("footing")
		}
		return
	}
	made.thickness = f.Required("thickness").NonNegative()
	size, fill := f.Optional("size"), 1.0
	made.size = size.Pair("[along, across]", syntax.Value.Positive)
	if spread, ok := base.(ground.Spread); ok && !size.Present() {
		made.size = spread.Size
		if spread.Round {
			fill = math.Pi / 4
		}
	} else if !f.Optional("weight").Present() && b.r.Failures == 0 {
		f.RequiredOneOf("size", "weight")
	}
	volume := fill * made.size[0] * made.size[1] * made.thickness
	made.weight = b.assume(f, "weight", b.r.Units.FromMillimetres(materials.ConcreteWeight, 1, -3)*volume, syntax.Value.NonNegative)
	f.Done()
}

// addFoundation puts a rigid footing under a support, and joins nodes to it.
func (d *draft) addFoundation(s *support, standing ...string) {
	f, base := s.foundation, d.level-s.height
	sole := d.addNode(s.name+"-sole", "", d.point(s, 0, base-f.thickness))
	body := []string{sole}
	if f.weight > 0 {
		centre := d.addNode(s.name+"-footing", "footings", d.point(s, 0, base-f.thickness/2))
		d.add("weights", centre, plain.Number(f.weight))
		body = []string{centre, sole}
		mass := f.weight / d.r.Units.Gravity() / 12
		along, across, upright := mass*f.size[0]*f.size[0], mass*f.size[1]*f.size[1], mass*f.thickness*f.thickness
		d.addRotaryMass(centre, d.angle(s), across+upright, along+across, along+upright)
	}
	d.addRigid(s.name+"-footing", append(body, standing...)...)
	if f.springs == nil {
		d.add("supports", sole, plain.Word("fixed"))
		return
	}
	along, across := f.springs[0], f.springs[1]
	coupled := func(t plain.Tree, s ground.Springs) plain.Tree {
		return t.Number("Ass", s.Ass).Number("Asr", s.Asr).Number("Arr", s.Arr)
	}
	made, keys := joining("spring", sole).Number("ux", along.Ass).Number("rz", along.Arr), []string{"uy", "ry"}
	if along.Asr != 0 || across.Asr != 0 {
		made, keys = coupled(joining("foundation", sole), along), []string{"Avv", "Att"}
		if d.dimension == 3 {
			made.With("across", coupled(plain.Map(), across))
		}
	} else if d.dimension == 3 {
		made.Number("uz", across.Ass).Number("rx", across.Arr)
	}
	for i, k := range []float64{along.Vertical, f.twist}[:d.dimension-1] {
		made.NonZero(keys[i], k)
		if k == 0 {
			rigidIn(made, keys[i])
		}
	}
	d.add("elements", s.name+"-soil", made.NonZero("angle", d.angle(s)).NonZero("damping", d.damping["foundation"]))
}

// addAbutment adds a rigid body, with its weight at half its height.
func (d *draft) addAbutment(s *support) {
	body := []string{d.addNode(s.name+"-top", "", d.point(s, 0, d.level))}
	if s.joint != nil {
		body = append(body, d.addNode(s.name+"-wall", "", d.point(s, 0, d.level+d.centroid)))
	}
	if s.foundation.springs == nil {
		for _, node := range body {
			d.add("supports", node, plain.Word("fixed"))
		}
		return
	}
	centre := d.addNode(s.name+"-body", "footings", d.point(s, 0, d.level-s.height/2))
	d.add("weights", centre, plain.Number(s.topWeight))
	d.addFoundation(s, append(body, centre)...)
}
