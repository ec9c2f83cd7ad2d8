package hysteresis

import (
	"errors"
	"fmt"
	"math"
)

// degrading holds the constants of a law that heads for its peaks. Side 0 is the
// positive one.
type degrading struct {
	sides  [2]Skeleton
	alpha  float64
	family family
}

// family is the set of rules that a path follows.
type family int

const (
	takedaRules family = iota // with inner loops, and unloading that aims at the far crack point
	cloughRules
	mutoRules // Clough's, but towards the origin until yield
	originRules
	peakRules
)

func newDegrading(positive, negative Skeleton, alpha float64, family family) *degrading {
	if negative == (Skeleton{}) {
		negative = positive
	}
	return &degrading{sides: [2]Skeleton{positive, negative}, alpha: alpha, family: family}
}

func (g *degrading) start() (State, error) {
	if err := g.check(); err != nil {
		return nil, err
	}
	return &degradingState{committed: newPath(g)}, nil
}

func (g *degrading) check() error {
	if err := g.sides[0].check(); err != nil {
		return err
	}
	if err := g.sides[1].check(); err != nil {
		return fmt.Errorf("on the negative side, %w", err)
	}
	if g.sides[0].cracks() != g.sides[1].cracks() {
		return errors.New("give a crack point on both sides or on neither")
	}
	if !(g.alpha >= 0 && g.alpha <= 1) {
		return fmt.Errorf("alpha must lie between 0 and 1, not %g", g.alpha)
	}
	return nil
}

func (g *degrading) traits() Traits {
	t := Traits{Kind: Hysteretic}
	for i, s := range g.sides {
		t.Initial += s.elasticLimit().secant() / 2
		t.Hardening += s.Yield.slopeTo(s.Ultimate) / 2
		t.Yield[i], t.Ultimate[i] = s.Yield.Deformation, s.Ultimate.Deformation
	}
	t.Scale = t.Initial
	return t
}

// unloadingSlope is the slope on a side with the given peak. It is never below
// the secant to that peak: the zero-force points of the two sides then keep
// their order, so that no loop runs backwards and gains energy.
func (g *degrading) unloadingSlope(side int, peak Point) float64 {
	yield, far := g.sides[side].Yield, g.sides[1-side].Crack
	pivot := Point{-far.Deformation, -far.Force}
	switch g.family {
	case originRules:
		return peak.secant()
	case peakRules:
		return g.sides[side].elasticLimit().secant()
	case mutoRules:
		pivot = Point{}
	}
	slope := pivot.slopeTo(peak)
	if peak.Deformation > yield.Deformation {
		slope = pivot.slopeTo(yield) * math.Pow(peak.Deformation/yield.Deformation, -g.alpha)
	}
	return max(slope, peak.secant())
}

// degradingState copies its path only for a trial that leaves the current
// straight stretch, which few do.
type degradingState struct {
	committed, trial path
	turned           bool    // whether the last trial is in trial
	x                float64 // otherwise, where it is on the committed stretch
}

func (s *degradingState) Trial(deformation, _ float64) Response {
	p := &s.committed
	s.x = p.local(deformation)
	if s.turned = s.x < p.begin || s.x > p.end; s.turned {
		s.trial = s.committed
		p = &s.trial
		p.walk(deformation)
	}
	return Response{Force: p.sign * p.force(p.local(deformation)), Stiffness: p.slope}
}

func (s *degradingState) Commit() {
	if s.turned {
		s.committed = s.trial
	} else {
		s.committed.slide(s.x)
	}
}

func (s *degradingState) Stored() float64 { return s.committed.stored() }
func (s *degradingState) Clone() State    { return new(*s) }
