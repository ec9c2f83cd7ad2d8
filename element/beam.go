package element

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
)

// Geometry says how a beam's displacements enter its equilibrium.
type Geometry int

// The geometries of a beam.
const (
	Linear       Geometry = iota // not at all
	PDelta                       // the axial force at mid-length acts on the chord's sway
	Corotational                 // the beam moves and turns any distance, with small strains
)

// Beam is exact if its section is elastic, and otherwise force-based.
type Beam struct {
	Section  Section
	Geometry Geometry
	// YAxis, made perpendicular to the member, is its local y in space. If zero
	// it is global y, or global -x for a member within 1e-3 rad of vertical.
	// In a plane, local y is local x turned by +90°.
	YAxis r3.Vec
	// Points is the number of Gauss-Lobatto sections of a force-based beam: 5 if zero.
	Points int
	// Hinges, if either is positive, are the lengths that the end sections stand
	// for, in place of Points. Interior, unless nil, is the section between them.
	Hinges   [2]float64
	Interior *Section
	// Releases lists the local moments that the ends i and j do not carry.
	Releases [2][]Freedom
	// RigidEnds are the lengths at the ends that do not deform.
	RigidEnds [2]float64
	// ConsistentMass spreads the mass by the cubic shape, not half to each end.
	ConsistentMass bool
	// Breaks are the places, as shares of its length, where its loads will act, begin
	// or end. A force-based beam has sections there, as if it were divided.
	Breaks []float64
}

// Place implements [Element].
func (b Beam) Place(dimension int, at []r3.Vec) (Parts, error) {
	span, err := b.span(dimension, at)
	if err = cmp.Or(err, b.Section.checkForBeam(dimension)); err != nil {
		return Parts{}, err
	}
	parts := Parts{Span: span, Weight: b.Section.Weight * span.length}
	parts.Expands = [2]float64{span.from * span.length, span.to * span.length}
	if parts.Breaks, err = b.orderedBreaks(); err != nil {
		return Parts{}, err
	}
	if b.ConsistentMass {
		parts.Masses = span.massPoints()
	}
	if b.Geometry == PDelta {
		parts.Sway = newSway(dimension, span.y, span.z, span.length)
	}
	if b.Section.isElastic() {
		err = b.placeElastic(&parts)
	} else {
		err = b.placeForceBased(&parts, dimension)
	}
	return parts, err
}

func (b Beam) placeElastic(parts *Parts) error {
	if b.Points != 0 || b.Hinges != [2]float64{} || b.Interior != nil {
		return errors.New("its section is elastic, so it has no points or hinges")
	}
	elastic := newElasticBeam(parts.Span, b.Section)
	parts.Euler = parts.Span.euler(&elastic.f)
	if b.Geometry == Corotational || b.hasArms(parts.Span) {
		parts.Core, parts.Load = newBeamCore(parts.Span, b.withArms(parts.Span, elastic), b.Geometry == Corotational)
		return nil
	}
	parts.Frame, parts.Load = elastic.frame()
	if parts.Sway != nil {
		parts.Sway.Axial, parts.Sway.Stiffness = parts.Span.ports()[axial], elastic.k[axial][axial]
	}
	return nil
}

func (b Beam) placeForceBased(parts *Parts, dimension int) error {
	body, err := b.forceBased(parts.Span, dimension, parts.Breaks)
	if err != nil {
		return err
	}
	parts.Euler = parts.Span.euler(body.inner)
	parts.Core, parts.Load = newBeamCore(parts.Span, b.withArms(parts.Span, body), b.Geometry == Corotational)
	for _, c := range body.slices {
		parts.Core.Effort += c.count + 20
	}
	return nil
}

func (b Beam) orderedBreaks() ([]float64, error) {
	if len(b.Breaks) == 0 {
		return nil, nil
	}
	breaks := []float64{0}
	for _, at := range slices.Sorted(slices.Values(b.Breaks)) {
		if !(at >= 0 && at <= 1) {
			return nil, errors.New("its loads must lie between the shares 0 and 1 of its length")
		}
		if at > breaks[len(breaks)-1]+samePlace && at < 1-samePlace {
			breaks = append(breaks, at)
		}
	}
	return append(breaks, 1), nil
}

func (b Beam) span(dimension int, at []r3.Vec) (*Span, error) {
	x, length, err := chord(at)
	if err != nil {
		return nil, err
	}
	y, err := b.localY(dimension, x)
	s := &Span{planar: dimension == 2, x: x, y: y, z: r3.Cross(x, y), length: length, from: b.RigidEnds[0] / length, to: 1 - b.RigidEnds[1]/length}
	if !(s.from >= 0 && s.to <= 1 && s.to-s.from > 1e-6) {
		return nil, fmt.Errorf("its rigid ends must leave some of its length, %.6g", length)
	}
	for k := s.count(); k < basicCount; k++ {
		s.released[k] = true
	}
	for end, freedoms := range b.Releases {
		for _, f := range freedoms {
			k, isMoment := map[Freedom]int{RX: torque, RY: momentYi + end, RZ: momentZi + end}[f]
			if !isMoment || k >= s.count() {
				return nil, fmt.Errorf("only a moment can be released, not %v; use a spring for that", f)
			}
			s.released[k], s.twists[end] = true, s.twists[end] || f == RX
		}
	}
	return s, err
}

func (b Beam) localY(dimension int, x r3.Vec) (r3.Vec, error) {
	given := b.YAxis != r3.Vec{}
	hint := r3.Vec{Y: 1}
	switch {
	case dimension == 2 && given:
		return r3.Vec{}, errors.New("y_axis has no meaning in a 2D model")
	case dimension == 2:
		return r3.Vec{X: -x.Y, Y: x.X}, nil
	case given:
		hint = r3.Unit(b.YAxis)
	case math.Hypot(x.X, x.Z) < math.Sin(1e-3):
		hint = r3.Vec{X: -1}
	}
	y := r3.Sub(hint, r3.Scale(r3.Dot(hint, x), x))
	if !(r3.Norm(y) > 1e-6) {
		return r3.Vec{}, errors.New("its y_axis lies along the member; give a direction across it")
	}
	return r3.Unit(y), nil
}
