package models

import (
	"errors"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/bridge"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

func (r *reader) readModel(top *syntax.Fields) {
	before := r.Failures
	part := top.Required
	r.bare = !top.Optional("nodes").Present() && !top.Optional("elements").Present()
	if r.bare {
		part = top.Optional
	}
	dimension, nodes := part("dimension"), part("nodes")
	r.model.Gravity, r.model.SpanForces = r.Units.Gravity(), true
	r.model.Dimension = int(bridge.ReadDimension(dimension))
	sound := r.model.Dimension != 0
	r.readNodes(nodes)
	r.eachNode(top.Optional("supports"), r.readSupport)
	r.eachNode(top.Optional("weights"), func(node int, v syntax.Value) {
		r.model.Nodes[node].Weight = v.As(units.Force).NonNegative()
	})
	r.eachNode(top.Optional("masses"), func(node int, v syntax.Value) {
		r.eachFreedom(v.Fields(), func(f element.Freedom, mass syntax.Value) {
			kind := units.Mass
			if f.IsRotation() {
				kind = units.RotaryMass
			}
			r.model.Nodes[node].Mass[f] = mass.As(kind).NonNegative()
		})
	})
	for _, e := range top.Optional("groups").Definitions("group") {
		r.groups.Define(e, r.nodes.Match(e.Value, "node"))
	}
	r.materials.Define(top.Optional("laws"), top.Optional("sections"), top.Optional("bearings"))
	elements := part("elements")
	for _, e := range elements.Definitions("element") {
		r.readMember(e)
	}
	r.soFar().DefineWaters(top.Optional("water"))
	r.readMemberLoads(top.Optional("member_loads"))
	if nodes.Present() && elements.Present() && sound && r.beamsFit(elements) {
		r.freeze(elements, r.Failures == before)
	}
}

func (r *reader) readNodes(v syntax.Value) {
	entries := v.Definitions("node")
	if len(entries) > maxNodes {
		v.Check(errTooManyNodes)
		entries = nil
	}
	for _, e := range entries {
		if r.model.Dimension == 0 {
			// The deck is already at fault. Go on with the likely dimension.
			r.model.Dimension = min(max(len(e.Value.Node.Content), 2), 3)
		}
		before := r.Failures
		at := r.point(e.Value)
		r.misplaced = append(r.misplaced, r.Failures != before)
		r.nodes.Define(e, len(r.model.Nodes))
		r.model.Nodes = append(r.model.Nodes, fem.Node{Name: e.Name, At: at})
	}
	r.model.Dimension = max(r.model.Dimension, 2)
}

func (r *reader) point(v syntax.Value) r3.Vec {
	form := "[x, y] in a 2D model"
	if r.model.Dimension == 3 {
		form = "[x, y, z] in a 3D model"
	}
	c := append(v.As(units.Length).Tuple(r.model.Dimension, form, syntax.Value.Number), 0)
	return r3.Vec{X: c[0], Y: c[1], Z: c[2]}
}

// eachNode reads a mapping whose keys are nodes.
func (r *reader) eachNode(v syntax.Value, read func(node int, v syntax.Value)) {
	for _, e := range v.Entries(text.Fold) {
		if node, ok := r.nodes.Find(e.Key, "node"); ok {
			read(node, e.Value)
		}
	}
}

// eachFreedom reads a mapping whose keys are freedoms.
func (r *reader) eachFreedom(f *syntax.Fields, read func(element.Freedom, syntax.Value)) {
	if f.IsEmpty() {
		f.Expect("a mapping, such as {ux: 1}")
	}
	for _, freedom := range element.Freedoms(r.model.Dimension) {
		if given := f.Optional(freedom.String()); given.Present() {
			read(freedom, given)
		}
	}
	f.Done()
}

// freedom reads the name of a freedom. After a fault it gives UX.
func (r *reader) freedom(v syntax.Value) element.Freedom {
	return freedomAmong(v, element.Freedoms(r.model.Dimension))
}

// direction reads the name of a translation.
func (r *reader) direction(v syntax.Value) element.Freedom {
	return freedomAmong(v, element.Freedoms(r.model.Dimension)[:r.model.Dimension])
}

func freedomAmong(v syntax.Value, freedoms []element.Freedom) element.Freedom {
	names := make([]string, len(freedoms))
	for i, f := range freedoms {
		names[i] = f.String()
	}
	for f := range element.RZ + 1 {
		if v.Says(f.String()) && !slices.Contains(freedoms, f) {
			v.Fail(fmt.Sprintf("%v cannot be used here; use one of %v", f, freedoms))
			return element.UX
		}
	}
	return freedoms[max(v.Choice(names...), 0)]
}

func (r *reader) readSupport(node int, v syntax.Value) {
	fixed := &r.model.Nodes[node].Fixed
	if v.Says("fixed") {
		*fixed = element.Freedoms(r.model.Dimension)
		return
	}
	if v.Node.Value != "" && len(v.Node.Value) != len("ux") {
		v.Expect("fixed, or a list of freedoms such as [ux, uy]")
		return
	}
	for _, item := range v.List() {
		*fixed = append(*fixed, r.freedom(item))
	}
}

// freeze places the model's own faults in the deck. If the model was not read
// whole, only those of the elements that were can be trusted.
func (r *reader) freeze(elements syntax.Value, whole bool) {
	structure, err := r.model.Freeze()
	if err == nil {
		if whole {
			r.deck.Structure = structure
			if names := structure.Indeterminate(); names != nil {
				elements.Warn(fmt.Sprintf("rigid parts hold the same movement twice at %q; the movement is right, "+
					"but how these share their reactions and rigid forces is arbitrary", names[:min(len(names), 6)]))
			}
		}
		return
	}
	list := []error{err}
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		list = joined.Unwrap()
	}
	for _, err := range list {
		place := elements
		f, located := errors.AsType[*fem.Fault](err)
		switch {
		case located && f.Member >= 0 && r.model.Members[f.Member].Element != nil:
			place = r.members.Places[f.Member]
		case !whole:
			continue
		case located && f.Node >= 0:
			place = r.nodes.Places[f.Node]
		}
		place.Path = ""
		place.Check(err)
	}
}
