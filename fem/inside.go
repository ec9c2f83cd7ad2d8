package fem

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/fem/internal/quintic"
)

// A force inside a beam is the straight line between its values at the ends, plus
// what the loads along it add, plus what its own inertia adds. The loads' part is a
// cubic between any two of the beam's breaks. Its coefficients lie in the load,
// by piece, freedom and power, and so they add up and scale with it.
const cubicTerms = 4

// wholeBeam is the breaks of a beam that has named none.
var wholeBeam = []float64{0, 1}

// Probe is a force inside a beam, in its local axes: what the part towards end j
// does to the part towards end i. So tension is positive, and so is an RZ that sags.
type Probe struct {
	Member  int
	Freedom element.Freedom
	// At is a share of the length from end i. Where the force jumps, it is taken on the side of end i.
	At float64
	// Largest asks, in place of At, for the value of greatest magnitude along the beam.
	Largest bool
}

// spanMoment is the bending moment where it turns between a beam's ends.
type spanMoment struct {
	// i and j are its values at the ends. Unless it is negative, single is where
	// its one cubic lies among the diagrams, and there is no inertia to add.
	i, j, single int32
	member       int32
	freedom      element.Freedom
}

// WithProbe returns a structure that also has a force inside a beam, as its last
// quantity. All other quantities, and all loads, serve it as they did this one.
func (s *Structure) WithProbe(p Probe) (*Structure, Quantity, error) {
	if s.EndForce(p.Member, 0, p.Freedom) == None || !isAmount(p.At, 1-p.At) {
		return nil, None, fmt.Errorf("%+v is no place in a beam of the model", p)
	}
	if !s.model.SpanForces {
		return nil, None, errors.New("a force inside a beam needs a model with SpanForces")
	}
	probed := *s
	probed.probes = append(slices.Clip(s.probes), p)
	probed.layout = newLayout(&probed)
	return &probed, Quantity(probed.layout.probes + len(s.probes)), nil
}

// Probes returns the forces that [Structure.WithProbe] has added, by their quantities.
func (s *Structure) Probes() map[Quantity]Probe {
	probes := map[Quantity]Probe{}
	for n, p := range s.probes {
		probes[Quantity(s.layout.probes+n)] = p
	}
	return probes
}

// SpanMoment is a beam's bending moment, signed as a [Probe] is, where it peaks
// between the ends. While it has no such peak, it is that of the end which the load
// bends most its own way. With the end forces it holds the beam's largest moment.
// It is None in a plane in which nothing acts along the beam, and in a model
// without SpanForces.
func (s *Structure) SpanMoment(member int, f element.Freedom) Quantity {
	if !s.has(member, f) || s.members[member].spanMoments[f] < 0 {
		return None
	}
	return Quantity(s.layout.spanMoments + s.members[member].spanMoments[f])
}

// EulerLoad is the compression at which a beam or a truss would buckle between
// pins at its ends, which it cannot show. It is zero if that is not known.
func (s *Structure) EulerLoad(member int) float64 {
	if !s.has(member, element.UX) {
		return 0
	}
	return s.members[member].euler
}

// planDiagram makes room for the loads along a beam, and lists the planes in which they may bend it.
func (s *Structure) planDiagram(m int, parts element.Parts) {
	member := &s.members[m]
	member.breaks = parts.Breaks
	if parts.Breaks == nil {
		member.breaks = wholeBeam
	}
	member.diagram = s.diagrams
	s.diagrams += (len(member.breaks) - 1) * len(s.freedoms) * cubicTerms
	axes := parts.Span.Axes()
	for plane, f := range []element.Freedom{element.RZ, element.RY}[:s.model.Dimension-1] {
		weighs := parts.Weight > 0 && math.Abs(axes[1+plane].Y) > 1e-9
		if weighs || parts.Breaks != nil || member.inertia != nil {
			member.spanMoments[f] = len(s.spanMoments)
			s.spanMoments = append(s.spanMoments, spanMoment{member: int32(m), freedom: f})
		}
	}
}

// findSpanMoments tells each where its parts lie.
func (s *Structure) findSpanMoments() {
	for n := range s.spanMoments {
		p := &s.spanMoments[n]
		m := int(p.member)
		p.i, p.j, p.single = int32(s.EndForce(m, 0, p.freedom)), int32(s.EndForce(m, 1, p.freedom)), -1
		if member := &s.members[m]; len(member.breaks) == 2 && member.inertia == nil {
			p.single = int32(s.cubicPlace(member, 0, p.freedom))
		}
	}
}

func (s *Structure) cubicPlace(member *memberParts, piece int, f element.Freedom) int {
	return member.diagram + (piece*len(s.freedoms)+slices.Index(s.freedoms, f))*cubicTerms
}

// addDiagram adds a load to its beam's diagrams.
func (s *Structure) addDiagram(load loadParts, l MemberLoad) {
	member := &s.members[l.Member]
	for piece := range len(member.breaks) - 1 {
		forces := member.span.Diagram(l.SpanLoad, (member.breaks[piece]+member.breaks[piece+1])/2)
		for _, f := range s.freedoms {
			for power, c := range forces[f] {
				load.diagrams[s.cubicPlace(member, piece, f)+power] += c
			}
		}
	}
}

// checkBreaks refuses a load that the beam's diagrams cannot hold.
func (member *memberParts) checkBreaks(l element.SpanLoad) error {
	from, to := l.Extent()
	for _, at := range [...]float64{from, to} {
		near := func(b float64) bool { return math.Abs(b-at) < 1e-6 }
		if member.breaks != nil && !slices.ContainsFunc(member.breaks, near) {
			return fmt.Errorf("a load acts at %g of its length, which is not among its breaks", at)
		}
	}
	return nil
}

// departure returns what loads and inertia add to a force in one piece of a beam.
func (s *Structure) departure(x *snapshot, m, piece int, f element.Freedom) (p quintic.Poly) {
	member := &s.members[m]
	p.Add(1, x.load.diagrams[s.cubicPlace(member, piece, f):][:cubicTerms])
	if member.inertia != nil {
		member.inertia.addDiagram(&p, x, member.span.Axes(), f)
	}
	return p
}

// inside returns a force in one piece of a beam.
func (s *Structure) inside(x *snapshot, m, piece int, f element.Freedom) quintic.Poly {
	p := s.departure(x, m, piece, f)
	i, j := -x.values[s.EndForce(m, 0, f)], x.values[s.EndForce(m, 1, f)]
	p[0], p[1] = p[0]+i, p[1]+j-i
	return p
}

func (s *Structure) forceAt(x *snapshot, m int, f element.Freedom, at float64) float64 {
	breaks := s.members[m].breaks
	piece, _ := slices.BinarySearch(breaks[1:len(breaks)-1], at)
	p := s.inside(x, m, piece, f)
	return p.At(at)
}

// extreme is a value of a force, and whether it lies between the beam's ends.
type extreme struct {
	value   float64
	between bool
}

// extremes returns the least and the greatest value of a force along a beam.
func (s *Structure) extremes(x *snapshot, m int, f element.Freedom) (low, high extreme) {
	low.value, high.value = math.Inf(1), math.Inf(-1)
	breaks := s.members[m].breaks
	for piece := range len(breaks) - 1 {
		p := s.inside(x, m, piece, f)
		see := func(at float64) {
			here := extreme{p.At(at), at > 0 && at < 1}
			if here.value < low.value {
				low = here
			}
			if here.value > high.value {
				high = here
			}
		}
		see(breaks[piece])
		see(breaks[piece+1])
		turns, count := p.Turns(breaks[piece], breaks[piece+1])
		for _, at := range turns[:count] {
			see(at)
		}
	}
	return low, high
}

func larger(a, b float64) float64 {
	if math.Abs(a) > math.Abs(b) {
		return a
	}
	return b
}

// anySpanMoment serves for all loads.
func (s *Structure) anySpanMoment(x *snapshot, m int, f element.Freedom) float64 {
	low, high := s.extremes(x, m, f)
	if low.between && high.between {
		return larger(low.value, high.value)
	}
	first := s.departure(x, m, 0, f)
	if low.between || !high.between && first.At(s.members[m].breaks[1]/2) < 0 {
		return low.value
	}
	return high.value
}

// reportInside sets the span moments and the probes, once the end forces are whole.
func (s *Structure) reportInside(x *snapshot) {
	values, diagrams := x.values, x.load.diagrams
	moments := values[s.layout.spanMoments:][:len(s.spanMoments)]
	for n := range moments {
		p := &s.spanMoments[n]
		if p.single < 0 || diagrams[p.single+3] != 0 {
			moments[n] = s.anySpanMoment(x, int(p.member), p.freedom)
			continue
		}
		// Nearly all are parabolas, from the beams' own weight.
		c := (*[cubicTerms]float64)(diagrams[p.single:])
		start, slope, at := c[0]-values[p.i], c[1]+values[p.i]+values[p.j], 0.5
		if c[2] != 0 {
			at = -0.5 * slope / c[2]
		}
		if at < 0 {
			at = 0
		} else if at > 1 {
			at = 1
		}
		moments[n] = start + at*(slope+at*c[2])
	}
	for n, p := range s.probes {
		if p.Largest {
			low, high := s.extremes(x, p.Member, p.Freedom)
			values[s.layout.probes+n] = larger(low.value, high.value)
		} else {
			values[s.layout.probes+n] = s.forceAt(x, p.Member, p.Freedom, p.At)
		}
	}
}

// sampleCount is at how many places a mode gives the forces inside a beam with inertia.
const sampleCount = 15

// reportInsideMode is reportInside for a mode. The largest value along a beam does not
// combine over modes, so it gives samples from which [Structure.FindSpanPeaks] takes that.
func (s *Structure) reportInsideMode(x *snapshot) {
	for n, p := range s.probes {
		if !p.Largest {
			x.values[s.layout.probes+n] = s.forceAt(x, p.Member, p.Freedom, p.At)
		}
	}
	for n := 0; s.model.SpanForces && n < len(s.inertias); n++ {
		m := s.inertias[n].member
		for _, f := range s.freedoms {
			samples := s.samples(x.values, m, f)
			for k := range samples {
				samples[k] = s.forceAt(x, m, f, float64(k+1)/(sampleCount+1))
			}
		}
	}
}

func (s *Structure) samples(values []float64, m int, f element.Freedom) []float64 {
	inertia := s.members[m].inertia
	if inertia == nil {
		return nil
	}
	return values[s.layout.samples+(inertia.number*len(s.freedoms)+slices.Index(s.freedoms, f))*sampleCount:][:sampleCount]
}

// FindSpanPeaks sets the span moments, and the probes for largest values, among
// peaks that were combined from those of [State.ModeValues]. Each becomes the
// largest along its beam.
func (s *Structure) FindSpanPeaks(peaks []float64) {
	largest := func(m int, f element.Freedom) float64 {
		peak := max(peaks[s.EndForce(m, 0, f)], peaks[s.EndForce(m, 1, f)])
		for _, v := range s.samples(peaks, m, f) {
			peak = max(peak, v)
		}
		return peak
	}
	for n, p := range s.spanMoments {
		peaks[s.layout.spanMoments+n] = largest(int(p.member), p.freedom)
	}
	for n, p := range s.probes {
		if p.Largest {
			peaks[s.layout.probes+n] = largest(p.Member, p.Freedom)
		}
	}
}
