package models

import (
	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
)

func (r *reader) readLoads(v value) {
	s := r.deck.Structure
	var dead fem.Load
	if s != nil {
		dead = s.Dead()
	}
	r.loads.define(entry{name: "dead"}, dead)
	for _, e := range v.definitions("load") {
		if e.key.says("dead") {
			e.key.fail("the load dead is built in: it is all weights. Give this load another name")
		}
		var forces []fem.Force
		r.eachNode(e.value, func(node int, v value) {
			r.eachFreedom(v, func(f element.Freedom, v value) {
				forces = append(forces, fem.Force{Node: node, Freedom: f, Value: v.number()})
			})
		})
		var load fem.Load
		if s != nil {
			var err error
			load, err = s.NewLoad(forces)
			e.value.check(err)
		}
		r.loads.define(e, load)
	}
}

// load reads the name of a load.
func (r *reader) load(v value) fem.Load {
	if v.says("dead") {
		return r.loads.items[0]
	}
	load, _ := r.loads.find(v, "load")
	return load
}
