package fem

import (
	"fmt"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/element"
)

// sway is a P-delta beam or truss. If it has no stiffness, the axial link is its
// core's or its law's.
type sway struct {
	axial, across, member int
	stiffness, length     float64
}

// swayForces sets the P-delta forces from the ports' deformations. Their tangent
// leaves out the change of axial force, which keeps the matrix symmetric.
func (s *Structure) swayForces(x *snapshot) {
	for _, w := range s.sways {
		k := w.stiffness * x.deformation[w.axial] / w.length
		if w.stiffness == 0 {
			k = x.force[w.axial] / w.length
		}
		for i := w.across; i < w.across+s.model.Dimension-1; i++ {
			x.force[i], x.tangent[i] = k*x.deformation[i], k
		}
	}
}

// mostMovements is what a bearing in space has: two slips and two rotations.
const mostMovements = 4

// tilt is a P-delta rigid body or spring. Its ports are its movements, then its pairs.
type tilt struct {
	member, first, movements int
	couples                  []element.Couple
	// openings are the variables of its ties, and carried each couple's force.
	openings []int
	carried  []Quantity
	pairs    []pair
}

// pair is the port a + scale·b of two movements that act on each other. It has no
// force. It lets the tangent hold their product as squares, like any other port:
//
//	2·a·b = ((a + scale·b)² - a² - scale²·b²)/scale
type pair struct {
	a, b  int
	scale float64
}

// tiltMatrix gives the forces on a tilt's movements from those movements.
type tiltMatrix [mostMovements][mostMovements]float64

// addTilt adds the ports of a member's tilt to a run of links.
func (b *builder) addTilt(m int, t *element.Tilt, openings []int, toRow func([]element.Term) row, run *[]link) {
	made := tilt{member: m, first: len(*run), movements: len(t.Movements), couples: t.Couples, openings: openings}
	var lengths []float64 // that turn each movement into a distance
	for _, terms := range t.Movements {
		length, turns := 1.0, terms[0].Freedom.IsRotation()
		if turns {
			length = b.meanLength
		}
		// Something must resist a spring's moment, or that would be lost on an idle freedom.
		*run = append(*run, link{row: toRow(terms), member: m, passive: !turns || openings != nil})
		lengths = append(lengths, length)
	}
	for _, c := range t.Couples {
		p := pair{a: min(c.On, c.By), b: max(c.On, c.By)}
		p.scale = lengths[p.b] / lengths[p.a]
		if p.a == p.b || slices.Contains(made.pairs, p) {
			continue
		}
		sum := toRow(t.Movements[p.a]).plus(p.scale, toRow(t.Movements[p.b]))
		made.pairs, *run = append(made.pairs, p), append(*run, link{row: sum, member: m, passive: true})
	}
	b.tilts = append(b.tilts, made)
}

// findCarried tells each couple where its force lies among the values.
func (s *Structure) findCarried() {
	for i := range s.tilts {
		t := &s.tilts[i]
		for _, c := range t.couples {
			if c.Tie == element.Vertical {
				t.carried = append(t.carried, s.Force(t.member, element.UY))
			} else {
				t.carried = append(t.carried, s.reaction(t.openings[c.Tie]))
			}
		}
	}
}

// carry takes the forces that the tilts carry from values, and sets the trial's
// tangents to the symmetric part of their effect.
func (y *System) carry(values []float64) {
	for i := range y.structure.tilts {
		t, k := &y.structure.tilts[i], &y.tilts[i]
		*k = tiltMatrix{}
		for n, c := range t.couples {
			k[c.On][c.By] += c.Factor * values[t.carried[n]]
		}
		tangent := y.trial.tangent[t.first:]
		for a := range t.movements {
			tangent[a] = k[a][a]
		}
		for n, p := range t.pairs {
			mean := (k[p.a][p.b] + k[p.b][p.a]) / 2
			tangent[t.movements+n] = mean / p.scale
			tangent[p.a] -= mean / p.scale
			tangent[p.b] -= mean * p.scale
		}
	}
}

// tiltForces sets the tilts' entries of force from the trial's deformations.
func (y *System) tiltForces(force []float64) {
	for i := range y.structure.tilts {
		t := &y.structure.tilts[i]
		movements := y.trial.deformation[t.first:][:t.movements]
		for a := range movements {
			force[t.first+a] = shortDot(movements, y.tilts[i][a][:])
		}
	}
}

const (
	// nearBalance is the unbalance, as a share, under which a trial's reactions can be trusted.
	nearBalance = 1e-3
	// mayLag is the change in the tilts' forces, as a share, that a step of a
	// history may leave to the next. Displacements then differ from the plain path's by about as much.
	mayLag = 1e-7
)

// followCarried gives the tilts the forces that the trial has found in them. Those
// of rigid parts are reactions, which only the whole unbalance tells, so the
// outer loop converges on them. It reports whether it has changed the trial's forces.
func (y *System) followCarried() bool {
	s, x := y.structure, y.trial
	if s.tilts == nil || y.relative(y.largestUnbalance()) > nearBalance {
		return false
	}
	y.carry(x.values)
	y.tiltForces(y.fromForce)
	change := 0.0
	for _, t := range s.tilts {
		for i := t.first; i < t.first+t.movements; i++ {
			change = max(change, math.Abs(y.fromForce[i]-x.force[i])*s.weight[s.links[i].row[0].Variable])
		}
	}
	if y.motion != nil && !y.plain && y.relative(change) <= mayLag {
		return false
	}
	y.tiltForces(x.force)
	return true
}

// toppling is the error of a collapse.
type toppling struct{ error }

// Toppled tells it from a failure to converge.
func (toppling) Toppled() {}

// checkUpright reports a P-delta member or rigid body that has toppled.
func (y *System) checkUpright() error {
	s, x := y.structure, y.trial
	collapse := func(member int) error {
		return toppling{fmt.Errorf("the structure collapses: element %q sways by more than its length, and it moves most at %s",
			s.model.Members[member].Name, s.describe(s.movesMost(x.u)))}
	}
	for _, w := range s.sways {
		for _, across := range x.deformation[w.across:][:s.model.Dimension-1] {
			if math.Abs(across) > w.length {
				return collapse(w.member)
			}
		}
	}
	for _, t := range s.tilts {
		for _, turn := range x.deformation[t.first:][:t.movements] {
			if t.openings != nil && math.Abs(turn) > 1 {
				return collapse(t.member)
			}
		}
	}
	return nil
}

// IsSecondOrder reports whether a member's forces act on its displaced shape.
func (s *Structure) IsSecondOrder(member int) bool {
	core := s.members[member].core
	return core >= 0 && s.cores[core].Turns ||
		slices.ContainsFunc(s.sways, func(w sway) bool { return w.member == member }) ||
		slices.ContainsFunc(s.tilts, func(t tilt) bool { return t.member == member })
}
