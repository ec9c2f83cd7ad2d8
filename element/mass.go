package element

import (
	"gonum.org/v1/gonum/integrate/quad"
	"gonum.org/v1/gonum/spatial/r3"
)

// MassPoint carries a share of a member's mass.
type MassPoint struct {
	Share float64
	// At is its place, as a share of the length from end i.
	At float64
	// Moves is its movement along each global axis.
	Moves [][]Term
}

// massPoints returns four Gauss points on the beam's cubic shape, whose masses
// sum to the consistent mass matrix exactly.
func (s *Span) massPoints() []MassPoint {
	var places, shares [4]float64
	quad.Legendre{}.FixedLocations(places[:], shares[:], 0, 1)
	points, ports := make([]MassPoint, len(places)), s.ports()
	for n, at := range places {
		points[n].Share, points[n].At = shares[n], at
		for _, e := range globalAxes[:1+s.count()/3] {
			terms := append(along(0, UX, r3.Scale(1-at, e)), along(1, UX, r3.Scale(at, e))...)
			for k := momentZi; k < min(torque, len(ports)); k++ {
				size := s.length * []float64{r3.Dot(s.y, e), -r3.Dot(s.z, e)}[(k-1)/2] * s.bulge(k, at)
				for _, t := range ports[k] {
					if t.Factor *= size; size != 0 {
						terms = append(terms, t)
					}
				}
			}
			points[n].Moves = append(points[n].Moves, terms)
		}
	}
	return points
}

// bulge is the deflection from the chord, per length, for a unit end rotation.
func (s *Span) bulge(k int, at float64) float64 {
	shapes, end := [2]float64{at * (1 - at) * (1 - at), -at * at * (1 - at)}, (k-1)%2
	switch other := k + 1 - 2*end; {
	case s.released[k]:
		return 0
	case s.released[other]:
		return shapes[end] - shapes[1-end]/2
	}
	return shapes[end]
}
