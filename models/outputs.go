package models

import (
	"fmt"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/input/materials"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// Output is a column of the result files.
type Output struct {
	Name     string
	Quantity fem.Quantity
}

func (r *reader) readOutputs(v syntax.Value) {
	for _, e := range v.Definitions("output") {
		if e.Name == "step" || e.Name == "time" {
			e.Key.Fail(e.Name + " names the first column of the results; give this output another name")
		}
		f, q := e.Value.Fields(), fem.None
		switch which, subject := f.RequiredOneOf("node", "element", "base_shear"); which {
		case 0:
			q = r.nodeOutput(f, subject)
		case 1:
			q = r.elementOutput(f, subject)
		case 2:
			if direction := r.direction(subject); r.deck.Structure != nil {
				q = r.deck.Structure.BaseShear(direction)
			}
		default:
			f.Known = append(f.Known, "displacement", "acceleration", "force", "deformation", "end", "at", "reaction")
		}
		f.Done()
		r.deck.Outputs = append(r.deck.Outputs, Output{e.Name, q})
	}
}

// outputDimensions returns what each of the sound outputs measures, by its folded name.
func outputDimensions(outputs syntax.Value) map[string]*units.Dimension {
	dimensions := map[string]*units.Dimension{}
	for _, e := range outputs.Entries(text.Fold) {
		for _, key := range e.Value.Entries(syntax.Keyword) {
			use, acceleration := materials.Translation, units.Acceleration
			if key.Value.Says("rx") || key.Value.Says("ry") || key.Value.Says("rz") {
				use, acceleration = materials.Rotation, nil
			}
			switch name := text.Fold(e.Name); syntax.Keyword(key.Name) {
			case "displacement", "deformation":
				dimensions[name] = use.Deformation
			case "force", "reaction", "base_shear":
				dimensions[name] = use.Force
			case "acceleration":
				dimensions[name] = acceleration
			}
		}
	}
	return dimensions
}

func (r *reader) nodeOutput(f *syntax.Fields, name syntax.Value) fem.Quantity {
	before, s := r.Failures, r.deck.Structure
	node, _ := r.nodes.Find(name, "node")
	which, v := f.RequiredOneOf("displacement", "acceleration", "reaction")
	freedom := r.freedom(v)
	switch {
	case s == nil || which < 0 || r.Failures != before:
		return fem.None
	case which == 0:
		return s.Displacement(node, freedom)
	case which == 2:
		return r.reaction(v, node, freedom)
	}
	if !s.HasInertia(node, freedom) {
		v.Warn("no mass moves with this freedom, so its acceleration may swing from step to step; give the node its mass")
	}
	return s.Acceleration(node, freedom)
}

func (r *reader) reaction(v syntax.Value, node int, f element.Freedom) fem.Quantity {
	s := r.deck.Structure
	var found []fem.Quantity
	for _, support := range s.Supports() {
		if q := s.Reaction(support, f); support.Node == node && q != fem.None {
			found = append(found, q)
		}
	}
	switch len(found) {
	case 0:
		v.Fail(fmt.Sprintf("the node has no support in %v and no one-node spring", f))
	case 1:
		return found[0]
	default:
		v.Fail("several supports and springs hold this node; ask for a spring's force, or see reactions.csv")
	}
	return fem.None
}

func (r *reader) elementOutput(f *syntax.Fields, name syntax.Value) fem.Quantity {
	before, s := r.Failures, r.deck.Structure
	member, _ := r.members.Find(name, "element")
	which, v := f.RequiredOneOf("force", "deformation")
	freedom := r.freedom(v)
	where, end := f.OneOf("end", "at")
	side, probe := -1, fem.Probe{Member: member, Freedom: freedom}
	switch {
	case where != 1:
		side = end.Choice("i", "j")
	case end.Says("largest"):
		probe.Largest = true
	default:
		probe.At = end.As(units.Ratio).NumberThat("largest, or a share of the length from 0 to 1",
			func(n float64) bool { return n >= 0 && n <= 1 })
	}
	if s == nil || which < 0 || r.Failures != before {
		return fem.None
	}
	_, isBeam := s.Axes(member)
	switch {
	case isBeam && which == 1:
		v.Fail("a beam gives end forces, not deformations; ask for its nodes' displacements")
	case isBeam && where == 1:
		return r.probe(end, probe)
	case isBeam && side < 0:
		f.Fail("a beam's force needs end: i or end: j, or a place inside it such as at: 0.5 or at: largest")
	case isBeam:
		return s.EndForce(member, side, freedom)
	case s.Deformation(member, element.UX) == fem.None:
		name.Fail("a rigid element reports no forces; use a spring with rigid freedoms, or a beam beside it")
	case end.Present():
		end.Fail("only a beam has ends and places along it; leave this out")
	case s.Deformation(member, freedom) == fem.None:
		v.Fail("a truss or a cable has only ux, along its axis")
	case which == 0:
		return s.Force(member, freedom)
	default:
		return s.Deformation(member, freedom)
	}
	return fem.None
}

// probe gives the deck's structure a force inside a beam.
func (r *reader) probe(v syntax.Value, p fem.Probe) fem.Quantity {
	probed, q, err := r.deck.Structure.WithProbe(p)
	if v.Check(err) {
		r.deck.Structure = probed
	}
	return q
}
