package models

import (
	"fmt"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/loadpattern"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// Pushover scales a load, under displacement control if it has Targets, and
// otherwise in Steps equal parts.
type Pushover struct {
	plan
	Direction element.Freedom
	// Control is a node.
	Control int
	Targets []float64
	Step    float64
	Steps   int
	// Arc is set if Step is an arc length, and the one target is where to stop.
	Arc bool
	// Load is the pattern, unless Mode is set: then that mode's inertia forces are.
	Load          fem.Load
	Mode          int
	UntilUltimate bool
}

func (r *reader) readPushover(f *fields) Plan {
	before, direction, control := r.failures, f.required("direction"), f.required("control")
	p := Pushover{UntilUltimate: f.optional("until").choice("ultimate") == 0}
	p.Control, _ = r.nodes.find(control, "node")
	if which, v := f.requiredOneOf("to", "steps"); which == 0 {
		by, step := f.requiredOneOf("step", "arc")
		if p.Targets, p.Step = readProtocol(v, step); by == 1 && len(p.Targets) > 1 {
			v.fail("arc-length control takes one target")
		}
		p.Arc = by == 1
	} else {
		if p.Steps = v.countUpTo(maxSteps); which == 1 {
			_, step := f.oneOf("step", "arc")
			step.fail("a step length goes with to; with steps, the load is applied in that many equal parts")
		}
		f.known = append(f.known, "step", "arc")
	}
	which, v := f.oneOf("pattern", "load", "mode")
	if which == 1 {
		p.Direction, p.Load = r.freedom(direction), r.load(v)
	} else if p.Direction = r.direction(direction); r.failures == before {
		r.needMass(direction, p.Direction)
	}
	sound := r.deck.Structure != nil && r.failures == before && control.present() && direction.present()
	if sound && slices.Contains(r.model.Nodes[p.Control].Fixed, p.Direction) {
		control.fail(fmt.Sprintf("this node is fixed in %v; choose one that can move", p.Direction))
	}
	switch which {
	case 2:
		p.Mode = r.modeCount(v)
	case 0, -1:
		if coefficients := r.readCoefficients(v); sound {
			var err error
			p.Load, err = loadpattern.Seismic(r.deck.Structure, p.Direction, coefficients)
			f.check(err)
		}
	}
	return p
}

// readCoefficients returns each node's seismic coefficient, or nil without a pattern.
func (r *reader) readCoefficients(pattern value) []float64 {
	if !pattern.present() {
		return nil
	}
	coefficients, from := make([]float64, len(r.model.Nodes)), make([]string, len(r.model.Nodes))
	for _, e := range pattern.entries(text.Fold) {
		nodes, _ := r.groups.find(e.key, "group")
		coefficient := e.value.number()
		for _, node := range nodes {
			if from[node] != "" && coefficients[node] != coefficient {
				e.key.fail(fmt.Sprintf("node %q is in both %q and %q, which have different coefficients; keep it in one",
					r.model.Nodes[node].Name, from[node], e.name))
				break
			}
			coefficients[node], from[node] = coefficient, e.name
		}
	}
	return coefficients
}

// readProtocol reads the targets of a displacement, from zero, and its longest step:
// if absent, a thousandth of the way.
func readProtocol(to, step value) (targets []float64, length float64) {
	if !to.present() {
		return nil, step.positive()
	}
	before, travel, at := to.doc.failures, 0.0, 0.0
	for _, target := range to.list() {
		targets = append(targets, target.number())
		travel, at = travel+math.Abs(targets[len(targets)-1]-at), targets[len(targets)-1]
	}
	if length = step.or(travel/1000, value.positive); length > 0 {
		step.checkSteps(travel / length)
	}
	if travel == 0 && to.doc.failures == before {
		to.fail("nothing moves; targets are measured from the start")
	}
	return targets, length
}
