package models

import (
	"fmt"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/input/materials"
	"github.com/taishin-fem/taishin/internal/input/syntax"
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
	// Limit, unless zero, is the multiple of the load at which it ends.
	Limit float64
}

func (r *reader) readPushover(f *syntax.Fields) Plan {
	before, direction, control := r.Failures, f.Required("direction"), f.Required("control")
	p := Pushover{UntilUltimate: f.Optional("until").Choice("ultimate") == 0}
	p.Control, _ = r.nodes.Find(control, "node")
	if which, v := f.RequiredOneOf("to", "steps"); which == 0 {
		by, step := f.RequiredOneOf("step", "arc")
		travel := materials.UseOf(r.freedom(direction)).Deformation
		p.Targets, p.Step = readProtocol(v.As(travel), step.As(travel))
		if by == 1 && len(p.Targets) > 1 {
			v.Fail("arc-length control takes one target")
		}
		p.Arc = by == 1
	} else {
		p.Steps = v.CountUpTo(maxSteps)
		if which == 1 {
			_, step := f.OneOf("step", "arc")
			step.Fail("a step length goes with to; with steps, the load is applied in that many equal parts")
		}
		f.Known = append(f.Known, "step", "arc")
	}
	if limit := f.Optional("limit"); limit.Present() {
		p.Limit = limit.Positive()
		if (len(p.Targets) != 1 || p.Arc) && r.Failures == before {
			limit.Fail("a limit goes with one target and a step")
		}
	}
	which, v := f.OneOf("pattern", "load", "mode")
	if which == 1 {
		p.Direction, p.Load = r.freedom(direction), r.load(v)
	} else if p.Direction = r.direction(direction); r.Failures == before {
		r.needMass(direction, p.Direction)
	}
	sound := r.deck.Structure != nil && r.Failures == before && control.Present() && direction.Present()
	if sound && slices.Contains(r.model.Nodes[p.Control].Fixed, p.Direction) {
		control.Fail(fmt.Sprintf("this node is fixed in %v; choose one that can move", p.Direction))
	}
	switch which {
	case 2:
		p.Mode = r.modeCount(v)
	case 0, -1:
		if coefficients := r.readCoefficients(v); sound {
			var err error
			p.Load, err = loadpattern.Seismic(r.deck.Structure, p.Direction, coefficients)
			f.Check(err)
		}
	}
	return p
}

// readCoefficients returns each node's seismic coefficient, or nil without a pattern.
func (r *reader) readCoefficients(pattern syntax.Value) []float64 {
	if !pattern.Present() {
		return nil
	}
	coefficients, from := make([]float64, len(r.model.Nodes)), make([]string, len(r.model.Nodes))
	for _, e := range pattern.Entries(text.Fold) {
		nodes, _ := r.groups.Find(e.Key, "group")
		coefficient := e.Value.Number()
		for _, node := range nodes {
			if from[node] != "" && coefficients[node] != coefficient {
				e.Key.Fail(fmt.Sprintf("node %q is in both %q and %q, which have different coefficients; keep it in one",
					r.model.Nodes[node].Name, from[node], e.Name))
				break
			}
			coefficients[node], from[node] = coefficient, e.Name
		}
	}
	return coefficients
}

// readProtocol reads the targets of a displacement, from zero, and its longest step:
// if absent, a thousandth of the way.
func readProtocol(to, step syntax.Value) (targets []float64, length float64) {
	if !to.Present() {
		return nil, step.Positive()
	}
	before, travel, at := to.Doc.Failures, 0.0, 0.0
	for _, target := range to.List() {
		targets = append(targets, target.Number())
		travel, at = travel+math.Abs(targets[len(targets)-1]-at), targets[len(targets)-1]
	}
	length = step.Or(travel/1000, syntax.Value.Positive)
	if length > 0 {
		checkSteps(step, travel/length)
	}
	if travel == 0 && to.Doc.Failures == before {
		to.Fail("nothing moves; targets are measured from the start")
	}
	return targets, length
}
