package models

import (
	"fmt"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/input/materials"
	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/units"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// readLoads reads the loads on nodes, and makes those on members. Those of one name are one load.
func (r *reader) readLoads(nodal syntax.Value) {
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
	for _, read := range r.memberLoads {
		add(read.Entry, r.makeMemberLoad(read))
	}
}

func (r *reader) readNodalLoad(v syntax.Value) fem.Load {
	var forces []fem.Force
	var movements []fem.Movement
	r.eachNode(v, func(node int, v syntax.Value) {
		r.loaded = append(r.loaded, node)
		f := v.Fields()
		r.eachFreedom(f.Optional("move").Fields(), func(freedom element.Freedom, v syntax.Value) {
			size := v.As(materials.UseOf(freedom).Deformation).Number()
			movements = append(movements, fem.Movement{Node: node, Freedom: freedom, Value: size})
		})
		r.eachFreedom(f, func(freedom element.Freedom, v syntax.Value) {
			forces = append(forces, fem.Force{Node: node, Freedom: freedom, Value: v.As(materials.UseOf(freedom).Force).Number()})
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

func (r *reader) makeMemberLoad(read memberLoad) fem.Load {
	if r.deck.Structure == nil {
		return fem.Load{}
	}
	load, err := r.deck.Structure.NewMemberLoad(read.loads)
	read.Value.Check(err)
	return load
}

// readCombinations defines loads that are sums of others, each times its factor.
func (r *reader) readCombinations(v syntax.Value) {
	for _, e := range v.Definitions("combination") {
		var sum fem.Load
		for _, part := range e.Value.Entries(text.Fold) {
			sum = sum.Plus(r.load(part.Key).Times(part.Value.As(units.Ratio).Number()))
		}
		if e.Value.IsEmpty() || e.Value.Is(yaml.MappingNode) && len(e.Value.Node.Content) == 0 {
			e.Value.Fail("it needs loads with their factors, such as {dead: 1.05, live: 1.25}")
		}
		_, taken := r.loads.Index[text.Fold(e.Name)]
		if taken || e.Key.Says("dead") {
			e.Key.Fail(fmt.Sprintf("there is a load %q already; give this combination another name", e.Name))
			continue
		}
		r.loads.Define(e, sum)
	}
}

// load reads the name of a load.
func (r *reader) load(v syntax.Value) fem.Load {
	if v.Says("dead") {
		return r.loads.Items[0]
	}
	load, _ := r.loads.Find(v, "load")
	return load
}
