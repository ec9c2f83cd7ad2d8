package models

import (
	"go.yaml.in/yaml/v3"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// readLoads reads the loads on nodes and those along beams. Those of one name are one load.
func (r *reader) readLoads(nodal, spans value) {
	var dead fem.Load
	if s := r.deck.Structure; s != nil {
		dead = s.Dead()
	}
	r.loads.define(entry{name: "dead"}, dead)
	add := func(e entry, load fem.Load) {
		if e.key.says("dead") {
			e.key.fail("the load dead is built in: it is all weights. Give this load another name")
		} else if at, known := r.loads.index[text.Fold(e.name)]; known {
			r.loads.items[at] = r.loads.items[at].Plus(load)
		} else {
			r.loads.define(e, load)
		}
	}
	for _, e := range nodal.definitions("load") {
		add(e, r.readNodalLoad(e.value))
	}
	for _, e := range spans.definitions("load") {
		add(e, r.readMemberLoad(e.value))
	}
}

func (r *reader) readNodalLoad(v value) fem.Load {
	var forces []fem.Force
	var movements []fem.Movement
	r.eachNode(v, func(node int, v value) {
		f := v.fields()
		r.eachFreedom(f.optional("move").fields(), func(freedom element.Freedom, v value) {
			movements = append(movements, fem.Movement{Node: node, Freedom: freedom, Value: v.number()})
		})
		r.eachFreedom(f, func(freedom element.Freedom, v value) {
			forces = append(forces, fem.Force{Node: node, Freedom: freedom, Value: v.number()})
		})
	})
	if r.deck.Structure == nil {
		return fem.Load{}
	}
	load, err := r.deck.Structure.NewLoad(forces)
	v.check(err)
	moved, err := r.deck.Structure.NewMovement(movements)
	v.check(err)
	return load.Plus(moved)
}

func (r *reader) readMemberLoad(v value) fem.Load {
	var loads []fem.MemberLoad
	for _, e := range v.entries(text.Fold) {
		members := r.members.match(e.key, "element")
		for _, item := range e.value.oneOrMore() {
			load := r.readSpanLoad(item)
			for _, m := range members {
				loads = append(loads, fem.MemberLoad{Member: m, SpanLoad: load})
			}
		}
	}
	if r.deck.Structure == nil {
		return fem.Load{}
	}
	load, err := r.deck.Structure.NewMemberLoad(loads)
	v.check(err)
	return load
}

func (r *reader) readSpanLoad(v value) element.SpanLoad {
	f := v.fields()
	var force [3]float64
	for axis := range element.Freedom(r.model.Dimension) {
		force[axis] = f.optional(axis.String()).number()
	}
	at := f.optional("at")
	load := element.SpanLoad{
		Force: r3.Vec{X: force[0], Y: force[1], Z: force[2]}, Local: f.optional("axes").choice("global", "local") == 1,
		Point: at.present(), At: at.numberThat("a share of the length, from 0 to 1", func(n float64) bool { return n >= 0 && n <= 1 }),
	}
	if f.done(); v.is(yaml.MappingNode) && len(f.entries) == 0 {
		v.expect("a force, such as {uy: -10}")
	}
	return load
}

// load reads the name of a load.
func (r *reader) load(v value) fem.Load {
	if v.says("dead") {
		return r.loads.items[0]
	}
	load, _ := r.loads.find(v, "load")
	return load
}
