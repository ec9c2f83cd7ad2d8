package bridge

import (
	"math"

	"github.com/taishin-fem/taishin/element"
	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/demand/gauge"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// Changes make the model anew with other choices, to see whether a verdict hangs on them.
// The zero value changes nothing.
type Changes struct {
	// PDelta gives a linear model P-delta.
	PDelta bool
	// SoilDamping gives each part its own ratio, and keeps that of the soil in the soil.
	SoilDamping bool
	// YieldShafts makes nonlinear shafts elastic, at their yield stiffness.
	YieldShafts bool
	// Liquefied, unless empty, reduces the ground as that kind of motion liquefies it.
	Liquefied jra.Motion
	// ShearSpans and AxialShifts, which are added to a pier's axial forces, are by its name.
	ShearSpans  map[string]ShearSpans
	AxialShifts map[string]float64

	// cantilevers has the section analyses of the models so far.
	cantilevers map[cantileverKey]rc.Pier
}

// ShearSpans reach from a column's ends to their points of contraflexure. They are by End and Plane.
type ShearSpans [2][2]float64

// Seen is what a hinge has seen in a plane, through some histories.
type Seen struct {
	End   End
	Plane Plane
	// ShearSpan is its moment over its shear. Least and Most are the changes in its
	// axial force, from that which it was made for, at the peaks of its rotation.
	ShearSpan, Least, Most float64
}

// Words names the hinge and the plane.
func (s Seen) Words() sheet.Text {
	return sheet.Join(", ", "、", sheet.Text{s.End.String(), s.End.japanese()}, s.Plane.Direction().Words())
}

// sighting watches one hinge in one plane.
type sighting struct {
	end   End
	plane Plane
}

// The gauges of a sighting.
const (
	rotationPeak = iota
	momentWeight
	shearWeight
	gaugesPerSighting
)

func (h *HingedShaft) sightings(each func(column int, s sighting)) {
	for column := range h.pier.Columns {
		for _, end := range h.Ends() {
			for _, plane := range h.pier.Support.bridge.Planes() {
				each(column, sighting{end, plane})
			}
		}
	}
}

// Sight returns the gauges from which [HingedShaft.Seen] tells. The shear span is the fit
// of moment to shear with the square of the moment as the weight, so the peaks decide it.
func (h *HingedShaft) Sight(at Setting) (gauges []gauge.Gauge) {
	h.sightings(func(column int, s sighting) {
		name := h.pier.HingeName(column, s.end)
		moment, shear := at.force(name, s.plane.Rotation()), at.force(name, s.plane.Translation())
		compression := at.force(name, element.UY).Times(-1)
		gauges = append(gauges,
			gauge.Gauge{Signals: []gauge.Signal{at.deformation(name, s.plane.Rotation()), moment, compression}, Score: firstMagnitude},
			gauge.Gauge{Signals: []gauge.Signal{moment}, Score: func(x []float64) float64 { return x[0] * x[0] * x[0] * x[0] }},
			gauge.Gauge{Signals: []gauge.Signal{moment, shear}, Score: func(x []float64) float64 { return math.Abs(x[0] * x[0] * x[0] * x[1]) }},
		)
	})
	return gauges
}

func firstMagnitude(x []float64) float64 { return math.Abs(x[0]) }

// Seen leaves out a hinge in the records in which it stays far from yield, since its strength does not count there.
func (h *HingedShaft) Seen(records []demand.Record) (seen []Seen) {
	const farFromYield = 0.5
	type sums struct{ moment, shear, least, most float64 }
	totals, first := map[sighting]sums{}, 0
	h.sightings(func(_ int, s sighting) {
		for _, r := range records {
			readings := r.Readings[first:]
			peak := readings[rotationPeak].At
			if math.Abs(peak[1]) < farFromYield*h.hinges[s.end][s.plane].Yield.Force {
				continue
			}
			t, change := totals[s], peak[2]-h.axial[s.end]
			t.moment += readings[momentWeight].Total
			t.shear += readings[shearWeight].Total
			t.least, t.most = min(t.least, change), max(t.most, change)
			totals[s] = t
		}
		first += gaugesPerSighting
	})
	h.sightings(func(column int, s sighting) {
		if t := totals[s]; column == 0 && t.shear > 0 {
			seen = append(seen, Seen{s.end, s.plane, t.moment/t.shear + h.zones[s.end]/2, t.least, t.most})
		}
	})
	return seen
}

// ShearSpans returns those that the hinges were made for.
func (h *HingedShaft) ShearSpans() ShearSpans { return h.shearSpans }

// Axial returns the force that the hinges at an end were made for.
func (h *HingedShaft) Axial(end End) float64 { return h.axial[end] }

// Sensitivity is the share by which a change of axial force would change a hinge's
// strength or its ultimate displacement, whichever is more; 1 if it leaves no hinge.
func (h *HingedShaft) Sensitivity(end End, plane Plane, change float64) float64 {
	changed, err := h.analyse(h.columnUnder(h.axial[end]+change, end, plane, h.column.Limit), plane)
	if err != nil {
		return 1
	}
	was, now := h.cantilever(end, plane, h.column.Limit).Capacity.Ultimate, changed.Capacity.Ultimate
	return max(math.Abs(now.Force/was.Force-1), 1-now.Deformation/was.Deformation)
}
