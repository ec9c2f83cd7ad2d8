package family

import (
	"fmt"
	"math"
)

// hingedViaduct has elastic piers with a hinge at the base.
func hingedViaduct(d *deck, spans int) {
	d.laws.add("lrb: {type: bilinear, k: 39000, fy: 450, ratio: 0.154}")
	d.laws.add("along: {type: clough, yield: [0.00073, 24000], ultimate: [0.015, 28800]}")
	d.laws.add("across: {type: clough, yield: [0.00038, 34000], ultimate: [0.008, 40800]}")
	d.sections.add("pier: {E: 2.35e+7, A: 7.9, Iz: 1.4, Iy: 4, G: 1.0e+7, J: 3, weight: 194}")
	viaduct(d, spans, func(s station, foot, head string) {
		const pieces, hinge = 5, footLevel + 0.5
		var shaft []string
		for i := range pieces {
			shaft = append(shaft, s.node(fmt.Sprint(i), hinge+(headLevel-hinge)*float64(i)/pieces, 0))
		}
		ankle := s.node("ankle", hinge, 0)
		d.weights.add("%s: 900", head)
		d.beams(s.name+"-stub", s.pierKeys(), foot, ankle)
		d.elements.add("%s-hinge: {type: spring, nodes: [%s, %s], ux: rigid, uy: rigid, uz: rigid, rx: across, ry: 1.0e+8, rz: along, angle: %.4f}",
			s.name, ankle, shaft[0], s.degrees())
		d.beams(s.name+"-shaft", s.pierKeys(), append(shaft, head)...)
	})
	d.outputs.add("rotation: {element: P%d-hinge, deformation: rz}", spans/2)
}

// fibreViaduct has piers of one force-based beam each, with 306 fibres a section.
func fibreViaduct(d *deck, spans int) {
	d.laws.add("lrb: {type: bilinear, k: 65000, fy: 900, ratio: 0.154}")
	d.laws.add("core: {type: kent-park, peak: [0.004, 33000], residual: [0.03, 26000]}")
	d.laws.add("cover: {type: kent-park, peak: [0.002, 27000], residual: [0.008, 8000]}")
	d.laws.add("bar: {type: menegotto-pinto, E: 2.0e+8, fy: 345000, ratio: 0.015}")
	d.sections.add("pier:\n    GJ: 1.0e+7\n    fibres:")
	d.sections.add("    - {law: core, y: [-0.88, 0.88], z: [-1.18, 1.18], cells: [14, 14]}")
	for _, side := range []float64{-1, 1} {
		d.sections.add("    - {law: cover, y: [%g, %g], z: [-1.3, 1.3], cells: [1, 14]}", 0.88*side, side)
		d.sections.add("    - {law: cover, y: [-0.88, 0.88], z: [%g, %g], cells: [14, 1]}", 1.18*side, 1.3*side)
		d.sections.add("    - {law: bar, area: 0.00114, from: [%g, -1.18], to: [%[1]g, 1.18], count: 18}", 0.88*side)
		d.sections.add("    - {law: bar, area: 0.00114, from: [-0.704, %g], to: [0.704, %[1]g], count: 9}", 1.18*side)
	}
	viaduct(d, spans, func(s station, foot, head string) {
		d.weights.add("%s: 1600", head)
		d.beams(s.name+"-shaft", s.pierKeys()+", geometry: p-delta", foot, head)
	})
}

const girderLevel, headLevel, footLevel = 1.5, -1.0, -12.0

// viaduct is a girder on a circle, with two isolators on each pier and sprung
// footings. The function pier fills the gap between a pier's foot and its head.
func viaduct(d *deck, spans int, pier func(s station, foot, head string)) {
	const pieces, span = 8, 40.0
	radius := max(400, 22.5*float64(spans))
	d.sections.add("girder: {E: 2.0e+8, A: 0.9, Iz: 0.9, Iy: 9, G: 7.7e+7, J: 0.8, weight: 170}")
	var girder []string
	for i := range spans*pieces + 1 {
		s := station{d, fmt.Sprint("G", i), radius, float64(i) * span / pieces / radius}
		girder = append(girder, s.node("axis", girderLevel, 0))
		if i%pieces != 0 {
			continue
		}
		s.name = fmt.Sprint("P", i/pieces)
		head, foot, footing := s.node("head", headLevel, 0), s.node("foot", footLevel, 0), s.node("footing", footLevel-1, 0)
		for k, side := range []string{"L", "R"} {
			offset := 5*float64(k) - 2.5
			d.elements.add("B%d%s: {type: spring, nodes: [%s, %s], ux: lrb, uy: 4.0e+6, uz: lrb, angle: %.4f}",
				i/pieces, side, s.node("seat"+side, 0, offset), s.node("shoe"+side, 0, offset), s.degrees())
		}
		d.elements.add("%s-crossbeam: {type: rigid, nodes: [%s, %[1]s-shoeL, %[1]s-shoeR]}", s.name, girder[i])
		d.elements.add("%s-cap: {type: rigid, nodes: [%s, %[1]s-seatL, %[1]s-seatR]}", s.name, head)
		d.elements.add("%s-body: {type: rigid, nodes: [%s, %s]}", s.name, footing, foot)
		d.elements.add("%s-soil: {type: spring, nodes: [%s], ux: 2.0e+6, uy: 6.0e+6, uz: 2.0e+6, rx: 6.0e+7, ry: 5.0e+7, rz: 5.0e+7, angle: %.4f}",
			s.name, footing, s.degrees())
		d.weights.add("%s: 3500", footing)
		pier(s, foot, head)
	}
	d.beams("girder", "section: girder", girder...)
	for _, direction := range []string{"ux", "uy", "uz"} {
		d.outputs.add("girder_%s: {node: %s, displacement: %[1]s}", direction, girder[spans/2*pieces+pieces/2])
	}
	d.outputs.add("bearing: {element: B%dL, force: ux}", spans/2)
	d.outputs.add("moment: {element: P%d-shaft1, end: i, force: rz}", spans/2)
}

// station is a cross-section of a viaduct, which has turned by some radians from x towards z.
type station struct {
	*deck
	name         string
	radius, turn float64
}

// node adds a node at a level, and at an offset towards the centre of the circle.
func (s station) node(name string, level, offset float64) string {
	sin, cos := math.Sincos(s.turn)
	s.nodes.add("%s-%s: [%.4f, %.4f, %.4f]", s.name, name, (s.radius-offset)*sin, level, s.radius-(s.radius-offset)*cos)
	return s.name + "-" + name
}

func (s station) degrees() float64 { return -s.turn * 180 / math.Pi }

func (s station) pierKeys() string {
	return fmt.Sprintf("section: pier, y_axis: [%.6f, 0, %.6f]", math.Cos(s.turn), math.Sin(s.turn))
}
