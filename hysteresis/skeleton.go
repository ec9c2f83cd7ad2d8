package hysteresis

import (
	"cmp"
	"fmt"
	"math"
)

// Point is a point of a force-deformation curve.
type Point struct {
	Deformation, Force float64
}

func (p Point) secant() float64 { return p.Force / p.Deformation }

func (p Point) slopeTo(q Point) float64 {
	return (q.Force - p.Force) / (q.Deformation - p.Deformation)
}

// Skeleton is one side of a curve under first loading. It runs from the origin
// through Crack (unless that is zero) and Yield to Ultimate, and on at that
// slope. A falling skeleton ends flat where it reaches zero force.
type Skeleton struct {
	Crack, Yield, Ultimate Point
}

func (s Skeleton) cracks() bool { return s.Crack != Point{} }

// elasticLimit is the end of the first straight stretch.
func (s Skeleton) elasticLimit() Point {
	if s.cracks() {
		return s.Crack
	}
	return s.Yield
}

func (s Skeleton) check() error {
	if err := cmp.Or(
		positive("the deformation of yield", s.Yield.Deformation), positive("the force of yield", s.Yield.Force),
		positive("the deformation of ultimate", s.Ultimate.Deformation), nonNegative("the force of ultimate", s.Ultimate.Force),
	); err != nil {
		return err
	}
	if s.Ultimate.Deformation <= s.Yield.Deformation {
		return fmt.Errorf("ultimate (at %g) must lie beyond yield (at %g); a point is [deformation, force]",
			s.Ultimate.Deformation, s.Yield.Deformation)
	}
	if after := s.Yield.slopeTo(s.Ultimate); after > s.Yield.secant() {
		return fmt.Errorf("the slope after yield (%.4g) is steeper than the line to yield (%.4g); a point is [deformation, force]",
			after, s.Yield.secant())
	}
	if !s.cracks() {
		return nil
	}
	if err := cmp.Or(positive("the deformation of crack", s.Crack.Deformation), positive("the force of crack", s.Crack.Force)); err != nil {
		return err
	}
	if s.Crack.Deformation >= s.Yield.Deformation || s.Crack.Force > s.Yield.Force {
		return fmt.Errorf("crack %v must lie before and below yield %v", s.Crack.pair(), s.Yield.pair())
	}
	if s.Crack.secant() < s.Yield.secant()*(1-1e-9) {
		return fmt.Errorf("the line to crack (slope %.4g) is softer than the line to yield (%.4g); a point is [deformation, force]",
			s.Crack.secant(), s.Yield.secant())
	}
	return nil
}

func (p Point) pair() string { return fmt.Sprintf("[%g, %g]", p.Deformation, p.Force) }

// stretchFrom returns the straight stretch that goes on from the deformation x,
// which is at or beyond the elastic limit.
func (s Skeleton) stretchFrom(x float64) line {
	if x < s.Yield.Deformation {
		return line{through: s.Crack, slope: s.Crack.slopeTo(s.Yield), end: s.Yield.Deformation}
	}
	last := line{through: s.Yield, slope: s.Yield.slopeTo(s.Ultimate), end: math.Inf(1)}
	if last.slope >= 0 {
		return last
	}
	if last.end = last.reaches(0); x < last.end {
		return last
	}
	return line{through: Point{Deformation: last.end}, end: math.Inf(1)}
}

// line is a straight stretch of a path, between two deformations.
type line struct {
	through    Point
	slope      float64
	begin, end float64
}

func (l *line) force(x float64) float64 {
	return l.through.Force + l.slope*(x-l.through.Deformation)
}

// reaches returns the deformation at which the line has the given force.
func (l *line) reaches(force float64) float64 {
	return l.through.Deformation + (force-l.through.Force)/l.slope
}

func lineBetween(from, to Point) line {
	l := line{through: from, begin: from.Deformation, end: max(from.Deformation, to.Deformation)}
	if l.end > l.begin {
		l.slope = from.slopeTo(to)
	}
	return l
}
