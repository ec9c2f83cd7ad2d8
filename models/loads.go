package models

import (
	"go.yaml.in/yaml/v3"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// readLoads reads the loads on nodes and those along beams. Those of one name are one load.
func (r *reader) readLoads(nodal, spans syntax.Value) {
	var dead fem.Load
	if s := r.deck.Structure; s != nil {
		dead = s.Dead()
	}
	r.loads.Define(syntax.Entry{Name: "dead"}, dead)
	add := func(e syntax.Entry, load fem.Load) {
		if e.Key.Says("dead") {
			e.Key.Fail("the load dead is built in: it is all weights. Give this load another name")
		} else if at, known := r.loads.Index[text.Fold(e.Name)]; known {
			r.loads.Items[at] = r.loads.Items[at].Plus(load)
		} else {
			r.loads.Define(e, load)
		}
	}
	for _, e := range nodal.Definitions("load") {
		add(e, r.readNodalLoad(e.Value))
	}
	for _, e := range spans.Definitions("load") {
		add(e, r.readMemberLoad(e.Value))
	}
}

func (r *reader) readNodalLoad(v syntax.Value) fem.Load {
	var forces []fem.Force
	var movements []fem.Movement
	r.eachNode(v, func(node int, v syntax.Value) {
		f := v.Fields()
		r.eachFreedom(f.Optional("move").Fields(), func(freedom element.Freedom, v syntax.Value) {
			movements = append(movements, fem.Movement{Node: node, Freedom: freedom, Value: v.Number()})
		})
		r.eachFreedom(f, func(freedom element.Freedom, v syntax.Value) {
			forces = append(forces, fem.Force{Node: node, Freedom: freedom, Value: v.Number()})
		})
	})
	if r.deck.Structure == nil {
		return fem.Load{}
	}
	load, err := r.deck.Structure.NewLoad(forces)
	v.Check(err)
	moved, err := r.deck.Structure.NewMovement(movements)
	v.Check(err)
	return load.Plus(moved)
}

func (r *reader) readMemberLoad(v syntax.Value) fem.Load {
	var loads []fem.MemberLoad
	for _, e := range v.Entries(text.Fold) {
		members := r.members.Match(e.Key, "element")
		for _, item := range e.Value.OneOrMore() {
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
	v.Check(err)
	return load
}

func (r *reader) readSpanLoad(v syntax.Value) element.SpanLoad {
	f := v.Fields()
	var force [3]float64
	for axis := range element.Freedom(r.model.Dimension) {
		force[axis] = f.Optional(axis.String()).Number()
	}
	at := f.Optional("at")
	load := element.SpanLoad{
		Force: r3.Vec{X: force[0], Y: force[1], Z: force[2]}, Local: f.Optional("axes").Choice("global", "local") == 1,
		Point: at.Present(), At: at.NumberThat("a share of the length, from 0 to 1", func(n float64) bool { return n >= 0 && n <= 1 }),
	}
	f.Done()
	if v.Is(yaml.MappingNode) && len(f.Given) == 0 {
		v.Expect("a force, such as {uy: -10}")
	}
	return load
}

// load reads the name of a load.
func (r *reader) load(v syntax.Value) fem.Load {
	if v.Says("dead") {
		return r.loads.Items[0]
	}
	load, _ := r.loads.Find(v, "load")
	return load
}
