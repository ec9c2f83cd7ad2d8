package results

import (
	"cmp"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem"
)

// Excess is a member with the ratio by which it has outgrown its element.
type Excess struct {
	Member int
	Ratio  float64
}

func worstFirst(list []Excess) []Excess {
	slices.SortStableFunc(list, func(a, b Excess) int { return cmp.Compare(b.Ratio, a.Ratio) })
	return list
}

// These shares of the Euler load between pins count as near it. A beam that stands free
// buckles at a quarter of that load. If it is bent, it moves a tenth more than one element
// shows at a tenth of it, and 70% more at a fifth. A truss only carries it.
const (
	nearEulerInBentBeam = 0.1
	nearEulerInBeam     = 0.2
	nearEulerInTruss    = 0.8
)

// isBent reports whether a beam has had end moments beyond the rounding of its compression.
func (e *Envelope) isBent(s *fem.Structure, member int, compression float64) bool {
	model := s.Model()
	nodes := model.Members[member].Nodes
	rounding := 1e-6 * compression * r3.Norm(r3.Sub(model.Nodes[nodes[1]].At, model.Nodes[nodes[0]].At))
	for end := range nodes {
		for _, f := range []element.Freedom{element.RZ, element.RY} {
			if moment, _ := e.Peak(s.EndForce(member, end, f)); moment > rounding {
				return true
			}
		}
	}
	return false
}

// Struts lists the members that have come near their Euler load, with the share of it
// that they have reached. Base, unless nil, holds values that the envelope's add to.
func (e *Envelope) Struts(s *fem.Structure, base []float64) []Excess {
	reach := func(q fem.Quantity, sign float64) float64 {
		most := max(sign*e.low[q], sign*e.high[q])
		if base != nil {
			most += sign * base[q]
		}
		return most
	}
	var struts []Excess
	for m := range s.Model().Members {
		euler := s.EulerLoad(m)
		if euler == 0 {
			continue
		}
		compression, near := reach(s.Force(m, element.UX), -1), nearEulerInTruss
		if _, isBeam := s.Axes(m); isBeam {
			compression, near = max(reach(s.EndForce(m, 0, element.UX), 1), reach(s.EndForce(m, 1, element.UX), -1)), nearEulerInBeam
			if e.isBent(s, m, compression) {
				near = nearEulerInBentBeam
			}
		}
		if compression >= near*euler {
			struts = append(struts, Excess{m, compression / euler})
		}
	}
	return worstFirst(struts)
}

// slightExcess is the ratio up to which a beam's sections stand for its largest moment.
const slightExcess = 1.02

// bent is the largest moment and ductility of a beam's sections, in one sense of one plane.
type bent struct {
	moment, ductility float64
}

// UnseenMoments lists the nonlinear beams that would yield between their sections,
// with the ratio of the moment there to the largest at a section.
func (e *Envelope) UnseenMoments(s *fem.Structure) []Excess {
	var unseen []Excess
	for demands := e.Demands(s); len(demands) > 0; {
		m, count := demands[0].Member, 1
		for count < len(demands) && demands[count].Member == m {
			count++
		}
		if ratio := e.unseenMoment(s, m, demands[:count]); ratio > slightExcess {
			unseen = append(unseen, Excess{m, ratio})
		}
		demands = demands[count:]
	}
	return worstFirst(unseen)
}

func (e *Envelope) unseenMoment(s *fem.Structure, member int, sections []Demand) (ratio float64) {
	beam, _ := s.Model().Members[member].Element.(element.Beam)
	if in := beam.Interior; in != nil && in.BendingZ == nil && in.BendingY == nil && in.Fibres == nil {
		return 0 // It is meant to stay elastic.
	}
	for _, f := range []element.Freedom{element.RZ, element.RY} {
		for side := range 2 {
			between, seen := e.reach(s.SpanMoment(member, f), side), e.mostBent(sections, f, side)
			if between <= (1+1e-9)*e.atRigidEnds(s, member, beam, f, side) {
				continue // It may be the moment of such an end, which no section need see.
			}
			if seen.moment > 0 && seen.ductility*between/seen.moment >= 1 {
				ratio = max(ratio, between/seen.moment)
			}
		}
	}
	return ratio
}

// atRigidEnds returns how far the moment inside a beam has gone on one side, at those of its ends that are rigid.
func (e *Envelope) atRigidEnds(s *fem.Structure, member int, beam element.Beam, f element.Freedom, side int) (most float64) {
	if beam.RigidEnds[0] > 0 {
		most = e.reach(s.EndForce(member, 0, f), 1-side) // The force on end i is the opposite of that inside.
	}
	if beam.RigidEnds[1] > 0 {
		most = max(most, e.reach(s.EndForce(member, 1, f), side))
	}
	return most
}

// reach returns how far a quantity has gone on its positive (0) or its negative (1) side.
func (e *Envelope) reach(q fem.Quantity, side int) float64 {
	if side == 0 {
		return e.high[q]
	}
	return -e.low[q]
}

func (e *Envelope) mostBent(sections []Demand, f element.Freedom, side int) (most bent) {
	for _, d := range sections {
		here := bent{e.high[d.Force], d.Ductility} // Fibres give the size of the moment alone.
		if strings.HasPrefix(d.Name, d.Freedom.String()) {
			if d.Freedom != f || d.Traits.Yield[side] == 0 {
				continue
			}
			here = bent{e.reach(d.Force, side), e.reach(d.Deformation, side) / d.Traits.Yield[side]}
		}
		most = bent{max(most.moment, here.moment), max(most.ductility, here.ductility)}
	}
	return most
}
