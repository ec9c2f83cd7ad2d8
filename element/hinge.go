package element

import (
	"errors"
	"fmt"
	"maps"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/taishin-fem/taishin/hysteresis"
)

// Interaction says how the laws of two planes of bending act on each other.
type Interaction int

// The interactions.
const (
	Independent Interaction = iota // not at all
	// Ellipse has them yield together, as a [hysteresis.Ellipse]. Their gauges then give its equivalent deformations.
	Ellipse
)

func (i Interaction) start(first, second hysteresis.Law) (*hysteresis.EllipseState, error) {
	a, isFirst := first.(hysteresis.Takeda)
	b, isSecond := second.(hysteresis.Takeda)
	if i != Ellipse || !isFirst || !isSecond {
		return nil, errors.New("its interaction must be an ellipse, with a takeda law in each plane of bending")
	}
	return hysteresis.Ellipse{a, b}.Start()
}

// placeHinge places a spring whose two Takeda rotations are one core.
func (s Spring) placeHinge(dimension int, at []r3.Vec) (Parts, error) {
	if dimension == 2 {
		return Parts{}, errors.New("an interaction has no meaning in a 2D model")
	}
	var bent []Freedom
	for _, f := range []Freedom{RX, RY, RZ} {
		if _, isTakeda := s.Laws[f].(hysteresis.Takeda); isTakeda {
			bent = append(bent, f)
		}
	}
	if len(bent) != 2 {
		return Parts{}, fmt.Errorf("its interaction needs a takeda law in two of rx, ry and rz, not in %d", len(bent))
	}
	law, err := s.Interaction.start(s.Laws[bent[0]], s.Laws[bent[1]])
	if err != nil {
		return Parts{}, err
	}
	first, second := s.Laws[bent[0]].Traits(), s.Laws[bent[1]].Traits()
	s.Interaction, s.Laws = Independent, maps.Clone(s.Laws)
	delete(s.Laws, bent[0])
	delete(s.Laws, bent[1])
	parts, err := s.placeAround(dimension, at, bent, bent)
	if err != nil {
		return Parts{}, err
	}
	core := parts.Core
	core.Material = diagonalMatrix(first.Initial, second.Initial)
	core.Acting, core.Skew = core.Material, first.Hardening+second.Hardening > 0
	core.Gauges = []Gauge{{bent[0].String(), bent[0], first}, {bent[1].String(), bent[1], second}}
	core.Start = (&hingeState{law: law, least: [2]float64{leastShare * first.Initial, leastShare * second.Initial}}).Clone
	return parts, nil
}

type hingeState struct {
	law              *hysteresis.EllipseState
	least            [2]float64
	rotation, moment [2]float64 // of the last trial
}

func (h *hingeState) Trial(deformation, _ []float64, _ bool, force, tangent []float64) float64 {
	var k [2][2]float64
	h.rotation = [2]float64(deformation)
	h.moment, k = h.law.Trial(h.rotation)
	copy(force, h.moment[:])
	tangent[0], tangent[1], tangent[2], tangent[3] = k[0][0]+h.least[0], k[0][1], k[1][0], k[1][1]+h.least[1]
	return 0
}

func (h *hingeState) Report(_, _, gauges, _ []float64) {
	reportEquivalents(h.law, h.rotation, h.moment, gauges)
}

func reportEquivalents(law *hysteresis.EllipseState, deformation, force [2]float64, gauges []float64) {
	deformation, force = law.Equivalent(deformation, force)
	gauges[0], gauges[1], gauges[2], gauges[3] = deformation[0], force[0], deformation[1], force[1]
}

func (h *hingeState) Commit(lost []float64) {
	h.law.Commit()
	each := h.law.Lost()
	copy(lost, each[:])
}

func (*hingeState) Reset() {}

func (h *hingeState) Clone() CoreState {
	copied := *h
	copied.law = h.law.Clone()
	return &copied
}
