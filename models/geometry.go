package models

import (
	"fmt"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/hysteresis"
)

// reviewGeometry warns of members whose axes or second-order moments are not what
// the rest of the deck suggests. It runs once the loads have been read.
func (r *reader) reviewGeometry() {
	if r.deck.Structure == nil {
		return
	}
	r.reviewLeans()
	if !slices.ContainsFunc(r.model.Members, isSecondOrder) {
		return
	}
	joints, stiff := r.countJoints(), r.stiffAgainstSlip()
	var links, bearings []int
	for m, member := range r.model.Members {
		if isSecondOrder(member) || !slices.ContainsFunc(member.Nodes, r.canTilt) {
			continue
		}
		switch e := member.Element.(type) {
		case element.Rigid:
			if r.carriesOverAHeight(member.Nodes, joints) {
				links = append(links, m)
			}
		case element.Bearing:
			if len(member.Nodes) == 2 {
				bearings = append(bearings, m)
			}
		case element.Spring:
			if len(member.Nodes) == 2 && r.slipsUnderWeight(e, stiff) {
				bearings = append(bearings, m)
			}
		}
	}
	const loses = "other elements have second-order geometry, but this one loses the moment of the load that it carries as it "
	r.warnOfAll(links, loses+"tilts; give it geometry: p-delta")
	r.warnOfAll(bearings, loses+"slips; give it geometry: p-delta")
}

// warnOfAll gives one warning, at the first of the members.
func (r *reader) warnOfAll(members []int, cause string) {
	const shown = 4
	if len(members) == 0 {
		return
	}
	var others []string
	for _, m := range members[1:min(len(members), shown+1)] {
		others = append(others, r.model.Members[m].Name)
	}
	if others != nil {
		cause += fmt.Sprintf(". The same holds for %q", others)
	}
	if more := len(members) - 1 - shown; more > 0 {
		cause += fmt.Sprintf(" and %d more", more)
	}
	place := r.members.Places[members[0]]
	place.Path = ""
	place.Warn(fmt.Sprintf("element %q: %s", r.model.Members[members[0]].Name, cause))
}

func (r *reader) reviewLeans() {
	var turned []int
	first := 0.0
	for m, member := range r.model.Members {
		beam, isBeam := member.Element.(element.Beam)
		if !isBeam || r.model.Dimension == 2 {
			continue
		}
		turn := beam.TurnByLean(r.model.Nodes[member.Nodes[0]].At, r.model.Nodes[member.Nodes[1]].At)
		if turn == 0 {
			continue
		}
		if turned == nil {
			first = turn
		}
		turned = append(turned, m)
	}
	r.warnOfAll(turned, fmt.Sprintf("it leans, so its local y follows the lean, %.0f degrees from that of a plumb member, "+
		"and its section turns with that; give it a y_axis: [-1, 0, 0] keeps Iz resisting sway along x", first))
}

func isSecondOrder(m fem.Member) bool {
	switch e := m.Element.(type) {
	case element.Beam:
		return e.Geometry != element.Linear
	case element.Truss:
		return e.Geometry != element.Linear
	case element.Rigid:
		return e.Geometry != element.Linear
	case element.Spring:
		return e.Geometry != element.Linear
	case element.Bearing:
		return e.Spring.Geometry != element.Linear
	}
	return false
}

func (r *reader) canTilt(node int) bool {
	aboutX, _ := r.deck.Structure.Mobility(node, element.RX)
	aboutZ, _ := r.deck.Structure.Mobility(node, element.RZ)
	return aboutX || aboutZ
}

// countJoints returns how many members, supports, weights and loads each node has.
func (r *reader) countJoints() []int {
	joints := make([]int, len(r.model.Nodes))
	for n, node := range r.model.Nodes {
		if node.Weight > 0 || node.Fixed != nil {
			joints[n]++
		}
	}
	for _, n := range r.loaded {
		joints[n]++
	}
	for _, member := range r.model.Members {
		for _, n := range member.Nodes {
			joints[n]++
		}
	}
	return joints
}

// carriesOverAHeight reports whether forces can reach a rigid body at two levels.
func (r *reader) carriesOverAHeight(nodes, joints []int) bool {
	var levels []float64
	for _, n := range nodes {
		if joints[n] > 1 {
			levels = append(levels, r.model.Nodes[n].At.Y)
		}
	}
	return len(slices.Compact(levels)) > 1
}

// stiffAgainstSlip returns the stiffness above which the whole weight, times the slip
// under a shear, is less than a hundredth of that shear times the model's height.
// It is zero if the model has no weight or no height.
func (r *reader) stiffAgainstSlip() float64 {
	weight, low, high := r.deck.Structure.MovableMass(element.UY)*r.model.Gravity, r.model.Nodes[0].At.Y, r.model.Nodes[0].At.Y
	for _, node := range r.model.Nodes {
		low, high = min(low, node.At.Y), max(high, node.At.Y)
	}
	if high == low {
		return 0
	}
	return 100 * weight / (high - low)
}

func (r *reader) slipsUnderWeight(s element.Spring, stiff float64) bool {
	vertical := s.Laws[element.UY]
	if !slices.Contains(s.Rigid, element.UY) && (vertical == nil || vertical.Traits().Kind == hysteresis.Rate) {
		return false
	}
	slips := func(f element.Freedom) bool {
		elastic, _ := s.Laws[f].(hysteresis.Elastic)
		return !slices.Contains(s.Rigid, f) && (stiff == 0 || elastic.K < stiff)
	}
	return slips(element.UX) || r.model.Dimension == 3 && slips(element.UZ)
}
