package models

import (
	"errors"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

func (r *reader) readModel(top *fields) {
	before := r.failures
	part := top.required
	if r.bare = !top.optional("nodes").present() && !top.optional("elements").present(); r.bare {
		part = top.optional
	}
	dimension, nodes := part("dimension"), part("nodes")
	r.model.Gravity = r.deck.Units.Gravity()
	r.model.Dimension = int(dimension.dimension())
	sound := r.model.Dimension != 0
	r.readNodes(nodes)
	r.eachNode(top.optional("supports"), r.readSupport)
	r.eachNode(top.optional("weights"), func(node int, v value) { r.model.Nodes[node].Weight = v.nonNegative() })
	r.eachNode(top.optional("masses"), func(node int, v value) {
		r.eachFreedom(v.fields(), func(f element.Freedom, mass value) { r.model.Nodes[node].Mass[f] = mass.nonNegative() })
	})
	for _, e := range top.optional("groups").definitions("group") {
		r.groups.define(e, r.nodes.match(e.value, "node"))
	}
	r.readMaterials(top.optional("laws"), top.optional("sections"))
	for _, e := range top.optional("bearings").definitions("bearing") {
		r.bearings.define(e, r.bearing(e.value))
	}
	elements := part("elements")
	for _, e := range elements.definitions("element") {
		r.readMember(e)
	}
	r.readWater(top.optional("water"))
	if nodes.present() && elements.present() && sound {
		r.freeze(elements, r.failures == before)
	}
}

func (v value) dimension() float64 {
	return v.numberThat("2 or 3", func(n float64) bool { return n == 2 || n == 3 })
}

func (r *reader) readNodes(v value) {
	entries := v.definitions("node")
	if len(entries) > maxNodes {
		v.check(errTooManyNodes)
		entries = nil
	}
	for _, e := range entries {
		if r.model.Dimension == 0 {
			// The deck is already at fault. Go on with the likely dimension.
			r.model.Dimension = min(max(len(e.value.node.Content), 2), 3)
		}
		before := r.failures
		at := r.point(e.value)
		r.misplaced = append(r.misplaced, r.failures != before)
		r.nodes.define(e, len(r.model.Nodes))
		r.model.Nodes = append(r.model.Nodes, fem.Node{Name: e.name, At: at})
	}
	r.model.Dimension = max(r.model.Dimension, 2)
}

func (r *reader) point(v value) r3.Vec {
	form := map[int]string{2: "[x, y] in a 2D model", 3: "[x, y, z] in a 3D model"}[r.model.Dimension]
	c := append(v.tuple(r.model.Dimension, form, value.number), 0)
	return r3.Vec{X: c[0], Y: c[1], Z: c[2]}
}

// eachNode reads a mapping whose keys are nodes.
func (r *reader) eachNode(v value, read func(node int, v value)) {
	for _, e := range v.entries(text.Fold) {
		if node, ok := r.nodes.find(e.key, "node"); ok {
			read(node, e.value)
		}
	}
}

// eachFreedom reads a mapping whose keys are freedoms.
func (r *reader) eachFreedom(f *fields, read func(element.Freedom, value)) {
	if f.isEmpty() {
		f.expect("a mapping, such as {ux: 1}")
	}
	for _, freedom := range element.Freedoms(r.model.Dimension) {
		if given := f.optional(freedom.String()); given.present() {
			read(freedom, given)
		}
	}
	f.done()
}

// freedom reads the name of a freedom. After a fault it gives UX.
func (r *reader) freedom(v value) element.Freedom {
	return v.freedomAmong(element.Freedoms(r.model.Dimension))
}

// direction reads the name of a translation.
func (r *reader) direction(v value) element.Freedom {
	return v.freedomAmong(element.Freedoms(r.model.Dimension)[:r.model.Dimension])
}

func (v value) freedomAmong(freedoms []element.Freedom) element.Freedom {
	names := make([]string, len(freedoms))
	for i, f := range freedoms {
		names[i] = f.String()
	}
	for f := range element.RZ + 1 {
		if v.says(f.String()) && !slices.Contains(freedoms, f) {
			v.fail(fmt.Sprintf("%v cannot be used here; use one of %v", f, freedoms))
			return element.UX
		}
	}
	return freedoms[max(v.choice(names...), 0)]
}

func (r *reader) readSupport(node int, v value) {
	fixed := &r.model.Nodes[node].Fixed
	if v.says("fixed") {
		*fixed = element.Freedoms(r.model.Dimension)
		return
	}
	if v.node.Value != "" && len(v.node.Value) != len("ux") {
		v.expect("fixed, or a list of freedoms such as [ux, uy]")
		return
	}
	for _, item := range v.list() {
		*fixed = append(*fixed, r.freedom(item))
	}
}

// freeze places the model's own faults in the deck. If the model was not read
// whole, only those of the elements that were can be trusted.
func (r *reader) freeze(elements value, whole bool) {
	structure, err := r.model.Freeze()
	if err == nil {
		if whole {
			r.deck.Structure = structure
			if names := structure.Indeterminate(); names != nil {
				elements.warn(fmt.Sprintf("rigid parts hold the same movement twice at %q; the movement is right, "+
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
			place = r.members.places[f.Member]
		case !whole:
			continue
		case located && f.Node >= 0:
			place = r.nodes.places[f.Node]
		}
		place.key = ""
		place.check(err)
	}
}
