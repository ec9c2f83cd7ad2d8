package models

import (
	"fmt"
	"math"
	"slices"

	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// steelWeight is in N/mm³.
const steelWeight = 77e-6

// tower stands on a pier, with a fan of stays on each side.
type tower struct {
	syntax.Value
	section syntax.Value
	// height is above the top of the pier. stayRange is the length, down from the top, that holds the anchors.
	height, stayRange float64
	stays             int
}

// stays are sized by their stress under the dead load, unless they have an area.
type stays struct {
	e, stress, area, unitWeight float64
}

func (b *bridge) readTower(v syntax.Value) *tower {
	if !v.Present() {
		return nil
	}
	f := v.Fields()
	t := &tower{Value: v, section: f.Required("section"), height: f.Required("height").Positive(), stays: f.Required("stays").CountUpTo(200)}
	t.stayRange = b.assume(f, "stay_range", t.height/3, syntax.Value.NonNegative)
	f.Done()
	switch {
	case len(b.spans) == 0 || b.radius != 0:
		v.Fail("a tower needs straight spans beside it")
	case t.height > 0 && t.height-t.stayRange <= b.centroid:
		v.Fail("its lowest anchor must be above the girder; shorten stay_range")
	}
	return t
}

func (b *bridge) readStays() {
	f := b.Part("stays")
	at := slices.IndexFunc(b.supports, func(s *support) bool { return s.tower != nil })
	if at < 0 {
		f.Fail("no pier has a tower")
	}
	for _, s := range b.supports {
		if s.tower != nil && (s == b.supports[0] || s == b.supports[len(b.supports)-1] || s.joint != nil) {
			s.tower.Fail("a tower needs a girder that goes on past it")
		}
	}
	if at < 0 && !f.Present() {
		return
	}
	units := b.r.Units
	stress := func(low, high float64) func(syntax.Value) float64 {
		return func(v syntax.Value) float64 { return b.r.materials.Megapascals(v, low, high) * units.Megapascal() }
	}
	b.stays.e = b.assume(f, "E", 195000*units.Megapascal(), stress(50000, 250000))
	if which, v := f.OneOf("stress", "A"); which == 1 {
		b.stays.area = v.Positive()
	} else {
		b.stays.stress = b.assume(f, "stress", 500*units.Megapascal(), stress(50, 1500))
	}
	b.stays.unitWeight = b.assume(f, "unit_weight", units.FromMillimetres(steelWeight, 1, -3), syntax.Value.NonNegative)
	f.Done()
}

// staySpacing is that along a span, for the tower at one of its ends. The stays
// reach the far support or, if that has a tower too, the middle.
func (b *bridge) staySpacing(span, end int) float64 {
	n, length := float64(b.supports[span+end].tower.stays), b.spans[span].length
	if b.supports[span+1-end].tower != nil {
		return length / (2*n + 1)
	}
	return length / n
}

// anchors returns where the tower at one end of a span holds it, nearest first.
func (b *bridge) anchors(span, end int) (stations []float64) {
	t := b.supports[span+end].tower
	for k := 1; t != nil && k <= t.stays; k++ {
		reach := float64(k) * b.staySpacing(span, end)
		stations = append(stations, []float64{reach, b.spans[span].length - reach}[end])
	}
	return stations
}

// anchorHeight is that of a stay above the top of the pier.
func (t *tower) anchorHeight(k int) float64 {
	if t.stays == 1 {
		return t.height
	}
	return t.height - t.stayRange*float64(t.stays-1-k)/float64(t.stays-1)
}

// addTower carries a pier on upward.
func (d *draft) addTower(at int) {
	s := d.supports[at]
	t := s.tower
	d.line = t.Node.Line
	section, below, count := d.sectionName(s.name+"-tower", t.section), s.name+"-top", 0
	rise := func(height float64) {
		count++
		node := d.addNode(fmt.Sprintf("%s-tower-%d", s.name, count), "piers", d.point(s, 0, d.level+height))
		d.add("elements", fmt.Sprintf("%s-tower%d", s.name, count), upright(d.beam(below, node, section, "tower"), d.angle(s)))
		below = node
	}
	for k := 1; k < s.segments; k++ {
		rise(t.anchorHeight(0) * float64(k) / float64(s.segments))
	}
	tops := make([]string, t.stays)
	for k := range tops {
		if k == 0 || t.stayRange > 0 {
			rise(t.anchorHeight(k))
		}
		tops[k] = below
	}
	d.addStays(at, tops)
}

// addStays pulls each stay so that it lifts its own length of girder. The longest
// on the lighter side also takes what would bend the tower.
func (d *draft) addStays(at int, tops []string) {
	s := d.supports[at]
	var pulls [2][]float64 // horizontal, before and after the tower
	var moments [2]float64
	for side := range pulls {
		spacing := d.staySpacing(at-1+side, 1-side)
		for k := range tops {
			reach, rise := float64(k+1)*spacing, s.tower.anchorHeight(k)-d.centroid
			length := math.Hypot(reach, rise)
			// The lower end also carries half of the stay, whose area may follow its tension.
			pull := (d.spans[at-1+side].weight*spacing + d.stays.unitWeight*d.stays.area*length/2) * reach / rise
			if d.stays.area == 0 {
				pull /= max(1-d.stays.unitWeight*length*length/(2*d.stays.stress*rise), 0.5)
			}
			pulls[side], moments[side] = append(pulls[side], pull), moments[side]+pull*s.tower.anchorHeight(k)
		}
	}
	for side, pull := range pulls {
		pull[len(pull)-1] += max(moments[1-side]-moments[side], 0) / s.tower.height
		span := at - 1 + side
		for k, station := range d.anchors(span, 1-side) {
			reach := float64(k+1) * d.staySpacing(span, 1-side)
			tension, area := pull[k]*math.Hypot(reach, s.tower.anchorHeight(k)-d.centroid)/reach, d.stays.area
			if area == 0 {
				area = tension / d.stays.stress
			}
			stay := joining("cable", tops[k], d.nodeAt(span, station)).Number("tension", tension).NonZero("damping", d.damping["stay"]).
				With("section", plain.Map().Number("E", d.stays.e).Number("A", area).NonZero("weight", area*d.stays.unitWeight))
			if d.stays.unitWeight > 0 {
				stay.With("sag", plain.True())
			}
			d.add("elements", fmt.Sprintf("%s-stay%d-%d", s.name, side+1, k+1), stay)
		}
	}
}
