// Package rc analyses reinforced concrete sections and piers by the method of the
// Japanese highway bridge specifications, part V. The method's constants are
// recalled or second-hand, as the manual says.
//
// The formulas are empirical, so everything here is in newtons and millimetres.
// An axial force is positive in compression. A section bends in the direction of
// its depth, its compressed side at positive Y.
package rc

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/internal/code/jra"
)

// SteelModulus is that of the bars.
const SteelModulus = 200000

// Section is a rectangle or a circle, solid or hollow.
type Section struct {
	Circular bool
	// Depth and Width are both the diameter of a circle. Wall is zero if it is solid.
	Depth, Width, Wall float64
	// Fc is the concrete's strength, and Ec its modulus: if zero, that of the specifications.
	Fc, Ec float64
	// Fy is the yield stress of the Bars.
	Fy    float64
	Bars  []Bar
	Hoops Hoops
	// BarStrain is the most that the bars may stretch at an ultimate point: if zero, 0.09.
	BarStrain float64
}

// Bar is a longitudinal bar, placed from the section's centre.
type Bar struct {
	Y, Z, Diameter, Area float64
}

// Hoops confine the core.
type Hoops struct {
	Diameter, Area, Spacing, Fy float64
	// Length is the longest side of the cells into which hoops and ties divide
	// the core, or a circular core's diameter.
	Length float64
}

// Turned returns the section for bending in the direction of its width.
func (s Section) Turned() Section {
	s.Depth, s.Width, s.Bars = s.Width, s.Depth, slices.Clone(s.Bars)
	for i, b := range s.Bars {
		s.Bars[i].Y, s.Bars[i].Z = b.Z, -b.Y
	}
	return s
}

// Modulus returns Ec.
func (s Section) Modulus() float64 {
	return cmp.Or(s.Ec, jra.ConcreteModuli.Value.Extended(s.Fc))
}

// MostBarStrain returns the bound on the bars' tensile strain.
func (s Section) MostBarStrain() float64 { return cmp.Or(s.BarStrain, jra.MostBarStrain.Value) }

// below returns the area of the concrete below the height y.
func (s Section) below(y float64) float64 {
	solid := func(depth, width float64) float64 {
		t := min(max(2*y/depth, -1), 1)
		if s.Circular {
			return depth * depth / 4 * (math.Acos(-t) + t*math.Sqrt(1-t*t))
		}
		return depth * width * (1 + t) / 2
	}
	if s.Wall == 0 {
		return solid(s.Depth, s.Width)
	}
	return solid(s.Depth, s.Width) - solid(s.Depth-2*s.Wall, s.Width-2*s.Wall)
}

// Area returns the gross area.
func (s Section) Area() float64 { return s.below(s.Depth) }

// Inertia returns the gross second moment of area.
func (s Section) Inertia() float64 {
	factor := 1. / 12
	if s.Circular {
		factor = math.Pi / 64
	}
	inertia := s.Width * math.Pow(s.Depth, 3)
	if s.Wall > 0 {
		inertia -= (s.Width - 2*s.Wall) * math.Pow(s.Depth-2*s.Wall, 3)
	}
	return factor * inertia
}

// Torsion returns the gross torsion constant: Bredt's for a hollow rectangle,
// and Roark's approximation for a solid one.
func (s Section) Torsion() float64 {
	long, short := max(s.Depth, s.Width), min(s.Depth, s.Width)
	switch {
	case s.Circular:
		return 2 * s.Inertia()
	case s.Wall > 0:
		return 2 * s.Wall * math.Pow((long-s.Wall)*(short-s.Wall), 2) / (long + short - 2*s.Wall)
	}
	return long * math.Pow(short, 3) * (1./3 - 0.21*short/long*(1-math.Pow(short/long, 4)/12))
}

// outermost returns the bars at the least and at the greatest Y.
func (s Section) outermost() (tension, compression Bar) {
	byY := func(a, b Bar) int { return cmp.Compare(a.Y, b.Y) }
	return slices.MinFunc(s.Bars, byY), slices.MaxFunc(s.Bars, byY)
}

func (s Section) check() error {
	h := s.Hoops
	for _, v := range []float64{s.Depth, s.Width, s.Fc, s.Modulus(), s.Fy, h.Diameter, h.Area, h.Spacing, h.Fy, h.Length} {
		if !(v > 0) || math.IsInf(v, 0) {
			return errors.New("the dimensions, the strengths and the hoops must all be positive")
		}
	}
	if most := s.MostBarStrain(); !(most > s.Fy/SteelModulus && most < 1) {
		return fmt.Errorf("the bars' most strain must lie between their yield strain and 1, not at %g", most)
	}
	if !(s.Wall >= 0 && 2*s.Wall < min(s.Depth, s.Width)) {
		return errors.New("the wall must be thinner than half the section")
	}
	for _, b := range s.Bars {
		inside := min(s.Depth/2-math.Abs(b.Y), s.Width/2-math.Abs(b.Z))
		if s.Circular {
			inside = s.Depth/2 - math.Hypot(b.Y, b.Z)
		}
		if !(b.Area > 0 && b.Diameter > 0 && inside > b.Diameter/2) || s.Wall > 0 && inside > s.Wall-b.Diameter/2 {
			return fmt.Errorf("the bar at (%.0f, %.0f) mm does not lie within the concrete", b.Y, b.Z)
		}
	}
	if !slices.ContainsFunc(s.Bars, func(b Bar) bool { return b.Y < 0 }) || !slices.ContainsFunc(s.Bars, func(b Bar) bool { return b.Y > 0 }) {
		return errors.New("it needs bars on both sides of its centre")
	}
	return nil
}
